package dev.plimsoll.input.data;

import static dev.plimsoll.input.data.TableFolder.catches;
import static dev.plimsoll.input.data.TableFolder.number;
import static dev.plimsoll.input.data.TableFolder.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.plimsoll.stock.Stock;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A unit is converted, doubted or refused wherever a table states it, and in any language. */
class StatedUnitsTest {
  @TempDir Path folder;

  private static String lines(String table) {
    return table.replace('|', '\n') + "\n";
  }

  private Stock assessed(String table) {
    return new TableFolder(folder).save("a.csv", lines(table)).stock("assessment: a.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Year,Captura miles de toneladas|2024,2; columns: {catch: B}",
        "Year,Captures en milliers de tonnes|2024,2; columns: {catch: B}",
        "Year,Fangst tusen tonn|2024,2; columns: {catch: B}",
        "Year,Улов (тыс. т)|2024,2; columns: {catch: B}",
        "Year,漁獲量千トン|2024,2; columns: {catch: B}",
        "Year,Catch,UOM,SCALAR_FACTOR|2024,2,Tonnes,thousands; sum: false",
        "Year,OBS_VALUE,UNIT_MEASURE,UNIT_MULT|2024,2,KG,6; columns: {catch: B}",
        "UNIT_MULT,Area,2022,2023,2024|3,Gulf,1,1,2; sum: false",
        "Year,What,Value|2024,Catch (kg),2000000|2024,Effort,7; where: {What: Catch (kg)}, columns: {catch: C}"
      })
  void twoThousandTonnesAreReadAsThat(String table, String options) {
    assertThat(catches(new TableFolder(folder).table(lines(table), options)).get(2024))
        .isCloseTo(2000, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(in thousands)",
        "All figures x 1000",
        "Desembarques en miles de toneladas",
        "Fänge in Tausend Tonnen",
        "单位：万吨",
        "Capturas (mil toneladas)"
      })
  void aTitleWithAnotherUnitGetsAWarning(String title) {
    assertThat(
            warnings(
                new TableFolder(folder).table(lines(title + "|Year,Catch|2024,2"), "sum: false")))
        .containsExactly("unit-in-title");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Year,Catch mil tons|2024,2; cannot be converted",
        "Year,Catch|,lb|2022,2000|2023,2100|,kg|2024,950; The unit changes to",
        "Year,Catch,UNIT_MULT|2024,2,lots; no multiplier"
      })
  void aUnitInDoubtIsRefused(String table, String cause) {
    assertThat(new TableFolder(folder).refusal(lines(table), "columns: {catch: B}"))
        .contains(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Year,Landings,ICES catch|2024,7,9",
        "Year,Catch,Total removals|2024,7,9",
      })
  void aFullerCatchIsNotPassedOverInSilence(String table) {
    assertThat(warnings(new TableFolder(folder).table(lines(table), "sum: false")))
        .containsExactly("column-passed-over");
  }

  @Test
  void anAssessmentsColumnOfUnitsAndItsPercentagesAreRead() {
    Stock stock = assessed("Year,SSB,F (%),Fmsy (%),MSY,Unit|2024,9000,20,25,500,kg");

    assertThat(number(stock, "biomass")).isEqualTo(9);
    assertThat(number(stock, "msy")).isEqualTo(0.5);
    assertThat(number(stock, "f")).isEqualTo(0.2);
    assertThat(number(stock, "f_msy")).isEqualTo(0.25);
  }

  @Test
  void anAssessmentsWeightWithNoUnitIsDoubtedBesideAnother() {
    Stock beside = assessed("Year,SSB (kt),Catch,F,MSY|2024,5,800,0.2,900");

    assertThat(number(beside, "msy")).isEqualTo(900);
    assertThat(warnings(beside)).contains("unit-assumed");
    assertThat(warnings(assessed("Weights in pounds|Year,SSB,F|2024,9000,0.2")))
        .contains("unit-in-title");
    assertThat(warnings(assessed("Weights in pounds|Year,B/Bmsy,F/Fmsy|2024,1,1")))
        .doesNotContain("unit-in-title");
  }

  @Test
  void ofAnEstimateAndItsIntervalTheEstimateIsTaken() {
    assertThat(number(assessed("Year,B/Bmsy (2.5%),B/Bmsy (50%),F/Fmsy|2024,0.5,0.8,1"), "b_ratio"))
        .isEqualTo(0.8);
  }

  @Test
  void anAssessmentsProjectionGivesTheOflButNotTheStatus() {
    Stock stock =
        assessed(
            "Year,Type,B/Bmsy,F/Fmsy,OFL|2024,fit,0.8,1.2,|2025,prj,0.9,0.7,50|2026,prj,1.3,0.7,70");

    assertThat(stock.year()).contains(2025);
    assertThat(number(stock, "b_ratio")).isEqualTo(0.8);
    assertThat(number(stock, "f_ratio")).isEqualTo(1.2);
    assertThat(number(stock, "ofl")).isEqualTo(50);
  }
}
