package dev.plimsoll.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedNumberTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "18,000; false; 18000", "1,234,567.5; false; 1234567.5", "18 000; false; 18000",
            "0,5; false; 0.5", "1.500; false; 1.500",
        "10%; true; 0.1", "17.7 %; true; 0.177", "۱۰٪; true; 0.1", "۱۸٬۰۰۰; false; 18000",
            "۰/۲۵; true; 0.25",
        "10%; false; 10%", "1,23,4; false; 1,23,4", "lots; true; lots"
      })
  void takesANumberAsTheAppPrintsItAndLeavesAnythingElse(
      String typed, boolean fraction, String plain) {
    assertThat(TypedNumber.plain(typed, fraction)).isEqualTo(plain);
  }
}
