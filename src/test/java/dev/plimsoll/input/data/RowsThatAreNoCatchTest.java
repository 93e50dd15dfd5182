package dev.plimsoll.input.data;

import static dev.plimsoll.input.data.TableFolder.catches;
import static dev.plimsoll.input.data.TableFolder.everyYear;
import static dev.plimsoll.input.data.TableFolder.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.stock.Stock;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits, parts of other rows, copies, projections and unfinished years among the catches. */
class RowsThatAreNoCatchTest {
  @TempDir Path folder;

  private Stock read(String text, String options) {
    return new TableFolder(folder).table(text.replace('|', '\n') + "\n", options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Spain,700|France,300|Total,1000|TAC,1200",
        "Spain,700|France,300|Agreed TAC (t),1200",
        "Trawl,700|of which beam trawl,250|Nets,300",
        "Chalut,700|dont pélagique,250|Filet,300|Total,1000"
      })
  void aLimitOrAPartOfAnotherRowIsNotAdded(String rows) {
    Stock stock = read(everyYear("Fleet,Catch", rows), "sum: true");

    assertThat(catches(stock).values()).containsOnly(1000.0);
    assertThat(String.join("; ", stock.readings().get(0).notes())).contains("left out as limits");
    assertThat(stock.warnings()).isEmpty();
  }

  @Test
  void norIsItWithTheYearsAcross() {
    Stock stock = read("Country,2021,2022,2023|Spain,7,7,7|France,3,3,3|TAC,12,12,12", "sum: true");

    assertThat(catches(stock).values()).containsOnly(10.0);
  }

  @Test
  void butAFleetOfThatNameCountsOnceItIsListed() {
    Stock stock =
        read(
            everyYear("Fleet,Catch", "TAC,700|Free,300"), "sum: true, where: {Fleet: [TAC, Free]}");

    assertThat(catches(stock).values()).containsOnly(1000.0);
  }

  @Test
  void aRowThatTheOnlyTotalLeavesOutIsDoubted() {
    Stock stock =
        read(everyYear("Fleet,Catch", "Spain,700|France,300|Total,1000|Cupo,1200"), "sum: true");

    assertThat(warnings(stock)).containsExactly("total-mismatch");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "27.4,700|27.4.a,450|27.4.b,250|27.7,300; 1000",
        "VI,300|VIIa,450|VIIb,250|VII,700; 1000",
        "27.4,70|27.4.a,450|27.4.b,250|27.7,300; 1070"
      })
  void anAreaThatIsTheSumOfItsDivisionsCountsOnce(String rows, double caught) {
    assertThat(catches(read(everyYear("Area,Catch", rows), "sum: true")).values())
        .containsOnly(caught);
  }

  @Test
  void rowsPastedTwiceAreNamedAndALogbooksLikeRowsAreNot() {
    String gears = everyYear("Gear,Catch", "Trawl,700|Line,300");

    assertThat(warnings(read(gears + "2023,Line,300", "sum: true"))).contains("repeated-rows");
    assertThat(warnings(read(gears + "2023,Line,300|2023,Line,20", "sum: true")))
        .doesNotContain("repeated-rows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Year,Catch|2023,9|2024,8|2025 Q1,3; true",
        "Year,Catch|2023,9|2024,8|2025 (to June),3; true",
        "Year,Catch|2023,9|2024,8|2025 Q1,3|2025 Q2,2; true",
        "Year,Jan,Feb,Catch|2023,4,5,9|2024,4,4,8|2025,3,,3; true",
        "Year,Catch|2023,9|2024,8|2025 H1,3|2025 H2,5; false",
        "Year,Catch|2023,9|2024,8|2025*,7; false",
        "Year,Price,Boats,Catch|2023,4,50,9|2024,4,40,8|2025,3,,7; false"
      })
  void aLastYearThatIsNotOverIsSaidToBeSo(String table, boolean unfinished) {
    assertThat(warnings(read(table, "sum: true")).contains("incomplete-year"))
        .isEqualTo(unfinished);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Year,Catch|2023,9|2024,8|2025 (forecast),13",
        "Year,Catch|2023,9|2024,8|Projected|2025,13|2026,14",
        "Year,Kind,Catch|2023,Reported,9|2024,Reported,8|2025,Projection,13"
      })
  void aProjectionIsNoObservation(String table) {
    Stock stock = read(table, "sum: false");

    assertThat(catches(stock)).containsOnlyKeys(2023, 2024);
    assertThat(warnings(stock)).containsExactly("projection-left-out");
  }
}
