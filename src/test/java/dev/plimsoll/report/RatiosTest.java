package dev.plimsoll.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.support.Product;
import dev.plimsoll.value.Numbers;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatiosTest {
  @ParameterizedTest
  @CsvSource({
    "1.008523, 1.01",
    "0.979362, 0.98",
    "0.00767234, 0.0077",
    "0.125, 0.125",
    "1.004321, 1.004",
    "0.997654, 0.9977",
    "0.498765, 0.4988"
  })
  void aRatioHasTwoDecimalsUnlessItWasTypedOrWouldSeemToReachABorder(double ratio, String shown) {
    assertThat(Numbers.ratio(ratio)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"88.84, 7514, 89", "-751.37, 22020, -751", "1.2345, 19.93, 1.23", "0.26, 7514, 0.3"})
  void aDifferenceEndsWhereItsFiguresDo(double change, double size, double shown) {
    assertThat(Numbers.difference(change, size)).isEqualTo(shown);
  }

  /** 2.39 / 3 is 0.7967, which would round to the threshold that it is under. */
  @Test
  void aSentenceNeverSaysThatANumberIsUnderItself(@TempDir Path home) {
    Product.write(
        home,
        "stocks/s.yaml",
        "name: S\nestimates: {msy: 9, cpue_msy: 3, cpue: 2.39}\nparameters: {overfished_threshold: 0.8}\n");
    assertThat(Product.run(home, "explain", "s", "overfished").words())
        .contains("The biomass ratio, 0.7967, is under 0.8");
  }
}
