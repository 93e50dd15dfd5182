package dev.plimsoll.input.data;

import static dev.plimsoll.input.data.Desk.number;
import static dev.plimsoll.input.data.Desk.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Value;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssessmentsTest {
  @TempDir Path folder;

  private Desk desk() {
    return new Desk(folder)
        .save("report", Samples.REPORT)
        .save("summary", Samples.SUMMARY)
        .save("points", Samples.POINTS)
        .save("upload", Samples.XML)
        .save("draws", Samples.DRAWS);
  }

  private static Map<String, Object> values(Stock stock) {
    return stock.values().all().stream().collect(Collectors.toMap(Value::name, Value::content));
  }

  @Test
  void takesStatusFromSpawningOutputAndNeverABiomass() {
    Stock stock = desk().stock("assessment: report");
    assertThat(values(stock))
        .isEqualTo(
            Map.of(
                "depletion", 0.3, "b_ratio", 1.2, "f_ratio", 0.3 / 0.2, "msy", 80.0, "ofl", 70.0));
    assertThat(stock.year()).contains(2021);
    assertThat(stock.values().get("b_ratio").orElseThrow().origin().describe())
        .isEqualTo("assessment: report:10 (SSB_2021 / SSB_MSY)");
  }

  @Test
  void followsTheYearTheUnitAndTheEstimatesOfTheStock() {
    assertThat(
            values(
                desk()
                    .stock(
                        "assessment: report\nyear: 2022\nunits: {catch: kg}\nestimates: {msy: 5}")))
        .containsEntry("depletion", 0.28)
        .containsEntry("ofl", 65_000.0)
        .containsEntry("f_ratio", 0.3 / 0.2)
        .containsEntry("msy", 5.0);
    assertThat(desk().refusal("assessment: report\nyear: 2030"))
        .contains("2030", "from 2020 to 2022");
  }

  @ParameterizedTest
  @CsvSource({"(F)/(Fmsy), 0.3", "(F)/(F40%SPR), 0.6", "(F)/(F_at_B40%), 0.15"})
  void bringsFToFmsyFromItsBasis(String basis, double ratio) {
    Stock stock =
        desk().save("report", Samples.REPORT.replace("_abs_F", basis)).stock("assessment: report");
    assertThat(number(stock, "f_ratio")).isCloseTo(ratio, within(1e-12));
  }

  @Test
  void readsTheOlderLabelsAndFindsTheEndYearFromTheForecast() {
    String old =
        Samples.REPORT
            .replace("End_year", "x")
            .replace("SSB_2", " SPB_2")
            .replace("SSB_V", " SPB_V")
            .replace("annF", "Fstd")
            .replace("Dead_Catch", "TotYield");
    assertThat(values(desk().save("old", old).stock("assessment: old")))
        .isEqualTo(values(desk().stock("assessment: report")));
  }

  @Test
  void leavesOutWhatItCannotTrustAndSaysSo() {
    Stock stock =
        desk()
            .save(
                "report",
                Samples.REPORT
                    .replace("_abs_F", "(F)/(Fnew)")
                    .replace("SSB_MSY 250", "SSB_MSY -nan"))
            .stock("assessment: report");
    assertThat(values(stock)).containsOnlyKeys("depletion", "msy", "ofl");
    assertThat(stock.warnings().get(0).message()).contains("b_ratio", "(F)/(Fnew)");
    assertThat(
            desk()
                .save("report", Samples.REPORT.replace("SSB_2021 300", "SSB_2021 -300"))
                .refusal("assessment: report"))
        .startsWith("report:10: depletion");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{file: summary, reference_points: points, stock: cod}", "upload"})
  void takesTheLatestOfTheAdviceFromStandardGraphs(String assessment) {
    Stock stock = desk().stock("assessment: " + assessment);
    assertThat(values(stock))
        .isEqualTo(
            Map.of(
                "biomass",
                700.0,
                "f",
                0.6,
                "catch",
                44.0,
                "f_msy",
                0.3,
                "b_trigger",
                1000.0,
                "b_lim",
                500.0,
                "assessment_year",
                2019.0));
    assertThat(stock.year()).contains(2019);
    assertThat(number(desk().stock("year: 2018\nassessment: " + assessment), "biomass"))
        .isEqualTo(800);
    assertThat(warnings(desk().stock("year: 2021\nassessment: " + assessment)))
        .containsExactly("assessment-earlier");
  }

  @Test
  void neverTakesARatioOrAnIndexForABiomass() {
    String sag = "assessment: {file: summary, reference_points: points, stock: %s}";
    assertThat(values(desk().stock(sag.formatted("ank"))))
        .isEqualTo(
            Map.of("b_ratio", 1.5, "f_ratio", 0.4, "catch", 10.0, "assessment_year", 2019.0));
    Stock indexed = desk().stock(sag.formatted("nep"));
    assertThat(values(indexed))
        .isEqualTo(Map.of("f_ratio", 0.5, "catch", 10.0, "assessment_year", 2019.0));
    assertThat(warnings(indexed)).containsExactly("assessment-incomplete");
  }

  @Test
  void refusesWhatDoesNotSettleOneAssessment() {
    assertThat(desk().refusal("assessment: summary")).contains("3 stocks", "stock: CODE");
    assertThat(desk().refusal("assessment: {file: report, stock: cod}")).contains("does not apply");
    assertThat(
            desk()
                .save("points", Samples.POINTS + "cod,2019,500,0.4,1000\n")
                .refusal("assessment: {file: summary, reference_points: points, stock: cod}"))
        .contains("differ in FMSY");
    assertThat(
            desk()
                .save("upload", Samples.XML.replace("Advice", "Bench"))
                .refusal("assessment: upload"))
        .contains("not Advice");
    assertThat(desk().save("d.csv", "year,catch\n2003,1\n").refusal("assessment: d.csv"))
        .contains("under data");
  }

  @Test
  void neverFollowsAnExternalEntity() {
    desk().save("other.txt", "700");
    String xml =
        Samples.XML
            .replace(
                "<Assessment>",
                "<!DOCTYPE a [<!ENTITY x SYSTEM \""
                    + folder.resolve("other.txt").toUri()
                    + "\">]><Assessment>")
            .replace("700<", "&x;<");
    assertThat(desk().save("upload", xml).refusal("assessment: upload")).contains("DOCTYPE");
  }

  @Test
  void takesMediansAndChancesFromTheDrawsOfTheLastYear() {
    Stock stock = desk().stock("assessment: draws");
    assertThat(values(stock))
        .isEqualTo(
            Map.of(
                "b_ratio",
                1.0,
                "f_ratio",
                0.8,
                "p_green",
                0.4,
                "p_yellow",
                0.2,
                "p_orange",
                0.1,
                "p_red",
                0.3));
    assertThat(stock.readings().get(0).notes()).contains("year 2020", "2 methods pooled");
    assertThat(number(desk().stock("assessment: {file: draws, where: {method: b}}"), "p_red"))
        .isEqualTo(0.75);
    assertThat(desk().save("draws", "BtoBmsy,FtoFmsy\n1,1\n").refusal("assessment: draws"))
        .contains("at least 20");
  }
}
