package dev.plimsoll.input.data;

import static dev.plimsoll.input.data.TableFolder.number;
import static dev.plimsoll.input.data.TableFolder.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.report.chart.Chart;
import dev.plimsoll.report.chart.StatusCharts;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Kobe;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssessmentsTest {
  @TempDir Path folder;

  private TableFolder files() {
    return new TableFolder(folder)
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
    Stock stock = files().stock("assessment: report");
    assertThat(values(stock))
        .containsAllEntriesOf(
            Map.of(
                "depletion", 0.3, "b_ratio", 1.2, "f_ratio", 0.3 / 0.2, "msy", 80.0, "ofl", 70.0))
        .containsKey("assessment.ofl_mismatch")
        .hasSize(6);
    assertThat(stock.year()).contains(2021);
    assertThat(stock.values().get("b_ratio").orElseThrow().origin().describe())
        .isEqualTo("assessment: report:10 (SSB_2021 / SSB_MSY)");
  }

  @Test
  void followsTheYearTheUnitAndTheEstimatesOfTheStock() {
    assertThat(
            values(
                files()
                    .stock(
                        "assessment: report\nyear: 2022\nunits: {catch: kg}\nestimates: {msy: 5}")))
        .containsEntry("depletion", 0.28)
        .containsEntry("ofl", 65_000.0)
        .containsEntry("f_ratio", 0.3 / 0.2)
        .containsEntry("msy", 5.0);
    assertThat(files().refusal("assessment: report\nyear: 2030"))
        .contains("2030", "from 2020 to 2022");
  }

  @ParameterizedTest
  @CsvSource({"(F)/(Fmsy), 0.3", "(F)/(F40%SPR), 0.6", "(F)/(F_at_B40%), 0.15"})
  void bringsFToFmsyFromItsBasis(String basis, double ratio) {
    Stock stock =
        files().save("report", Samples.REPORT.replace("_abs_F", basis)).stock("assessment: report");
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
    assertThat(values(files().save("old", old).stock("assessment: old")))
        .isEqualTo(values(files().stock("assessment: report")));
  }

  @Test
  void leavesOutWhatItCannotTrustAndSaysSo() {
    Stock stock =
        files()
            .save(
                "report",
                Samples.REPORT
                    .replace("_abs_F", "(F)/(Fnew)")
                    .replace("SSB_MSY 250", "SSB_MSY -nan"))
            .stock("assessment: report");
    assertThat(values(stock)).containsOnlyKeys("depletion", "msy");
    assertThat(stock.warnings().get(0).message()).contains("b_ratio", "(F)/(Fnew)");
    assertThat(
            files()
                .save("report", Samples.REPORT.replace("SSB_2021 300", "SSB_2021 -300"))
                .refusal("assessment: report"))
        .startsWith("report:10: depletion");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{file: summary, reference_points: points, stock: cod}", "upload"})
  void takesTheLatestOfTheAdviceFromStandardGraphs(String assessment) {
    Stock stock = files().stock("assessment: " + assessment);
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
    assertThat(number(files().stock("year: 2018\nassessment: " + assessment), "biomass"))
        .isEqualTo(800);
    assertThat(warnings(files().stock("year: 2021\nassessment: " + assessment)))
        .containsExactly("assessment-earlier");
  }

  @Test
  void neverTakesARatioOrAnIndexForABiomass() {
    String sag = "assessment: {file: summary, reference_points: points, stock: %s}";
    assertThat(values(files().stock(sag.formatted("ank"))))
        .isEqualTo(
            Map.of("b_ratio", 1.5, "f_ratio", 0.4, "catch", 10.0, "assessment_year", 2019.0));
    Stock indexed = files().stock(sag.formatted("nep"));
    assertThat(values(indexed))
        .isEqualTo(Map.of("f_ratio", 0.5, "catch", 10.0, "assessment_year", 2019.0));
    assertThat(warnings(indexed)).containsExactly("assessment-incomplete");
  }

  @Test
  void refusesWhatDoesNotSettleOneAssessment() {
    assertThat(files().refusal("assessment: summary")).contains("3 stocks", "stock: CODE");
    assertThat(files().refusal("assessment: {file: report, stock: cod}"))
        .contains("does not apply");
    assertThat(
            files()
                .save("points", Samples.POINTS + "cod,2019,500,0.4,1000\n")
                .refusal("assessment: {file: summary, reference_points: points, stock: cod}"))
        .contains("differ in FMSY");
    assertThat(
            files()
                .save("upload", Samples.XML.replace("Advice", "Bench"))
                .refusal("assessment: upload"))
        .contains("not Advice");
    assertThat(files().save("d.csv", "year,catch\n2003,1\n").refusal("assessment: d.csv"))
        .contains("under data");
  }

  @Test
  void neverFollowsAnExternalEntity() {
    files().save("other.txt", "700");
    String xml =
        Samples.XML
            .replace(
                "<Assessment>",
                "<!DOCTYPE a [<!ENTITY x SYSTEM \""
                    + folder.resolve("other.txt").toUri()
                    + "\">]><Assessment>")
            .replace("700<", "&x;<");
    assertThat(files().save("upload", xml).refusal("assessment: upload")).contains("DOCTYPE");
  }

  @Test
  void takesMediansAndChancesFromTheDrawsOfTheLastYear() {
    Stock stock = files().stock("assessment: draws");
    assertThat(values(stock)).isEqualTo(Map.of("b_ratio", 1.0, "f_ratio", 0.8));
    Advice advice = advise("assessment: draws");
    assertThat(Kobe.SECTORS)
        .map(sector -> Product.number(advice, "p_" + sector))
        .containsExactly(0.4, 0.2, 0.1, 0.3);
    assertThat(stock.assessed().orElseThrow().column("b_ratio")).containsExactly(3, 1);
    assertThat(stock.readings().get(0).notes()).contains("year 2020", "2 methods pooled");
    assertThat(Product.number(advise("assessment: {file: draws, where: {method: b}}"), "p_red"))
        .isEqualTo(0.75);
    assertThat(files().save("draws", "BtoBmsy,FtoFmsy\n1,1\n").refusal("assessment: draws"))
        .contains("at least 20");
  }

  @ParameterizedTest
  @CsvSource({
    "0.001, 12.5 is ln(determinant)., ''",
    "0.5, '', assessment-unconverged",
    "1.6e+09, '', model-rejected",
    "-nan, '', model-rejected",
    "0.001, 0 is ln(determinant). Hessian is not positive definite, model-rejected"
  })
  void aRunIsJudgedByItsGradientAndHessian(String gradient, String hessian, String warning) {
    files()
        .save(
            "run",
            Samples.REPORT
                .replace("F_2021 0.9", "F_2021 0.35")
                .replace(
                    "End_year",
                    "Convergence_Level: "
                        + gradient
                        + " is_final_gradient\nHessian: "
                        + hessian
                        + "\nEnd_year"));
    Advice advice =
        advise("assessment: run\npolicy: pfmc-40-10\nestimates: {assessment_year: 2020}");

    assertThat(String.join(" ", Product.warnings(advice))).isEqualTo(warning);
    assertThat(advice.values().has("tac")).isEqualTo(!warning.equals("model-rejected"));
  }

  @Test
  void aCatchAtAnFThatIsNoReferenceRateIsNoOfl() {
    files().save("run", Samples.REPORT.replace("F_2021 0.9", "F_2021 0.03"));
    Advice advice = advise("assessment: run");

    assertThat(Product.label(advice, "ofl")).isEqualTo("absent");
    assertThat(Product.number(advice, "depletion")).isEqualTo(0.3);
    assertThat(Product.warnings(advice)).contains("assessment-incomplete");
  }

  @Test
  void aRunWithNoForecastGivesItsLastYearAndSaysSo() {
    Stock stock =
        files()
            .save("run", Samples.REPORT.replaceAll("(?m)^(End_year|\\w+_202[12]).*\n", ""))
            .stock("assessment: run");

    assertThat(values(stock)).containsEntry("depletion", 0.35).containsEntry("b_ratio", 1.4);
    assertThat(stock.year()).contains(2021);
    assertThat(stock.warnings()).extracting(Warning::code).contains("assessment-earlier");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    0.59,SSB,tonnes,1,0.9,F,,1 | catch f_ratio
    48,SSB,tonnes,,1.2,F,Year-1, | catch
    1.3,Biomass relative to Bmsy,,,0.6,F/Fmsy,, | b_ratio catch f_ratio
    28000,,,15000,0.16,,,0.39 | b_trigger biomass catch f f_msy
    28000,SSB,tonnes,15000,3.9,F,%,7.9 | b_trigger biomass catch f_ratio
    28000,SSB,tonnes,15000,3.9,F,,7.9 | b_trigger biomass catch f_ratio
    """)
  void standardGraphsAreJudgedByTheirFiguresAsWellAsTheirLabels(String row, String names) {
    Stock stock =
        files()
            .save(
                "sag",
                "FishStock,AssessmentYear,Year,Catches,StockSize,StockSizeDescription,StockSizeUnits,MSYBtrigger,"
                    + "FishingPressure,FishingPressureDescription,FishingPressureUnits,FMSY\nx,2022,2021,7484,"
                    + row
                    + "\n")
            .stock("assessment: sag");

    assertThat(values(stock)).containsOnlyKeys(("assessment_year " + names).split(" ", -1));
  }

  @Test
  void aPlainTableGivesItsLastYearAndATrack() {
    files().save("table", "Year;B/Bmsy;F/Fmsy\n2019;1,5;0,5\n2020;1,1;0,9\n2021;0,8;1,2\n");
    Advice advice = advise("assessment: table");

    assertThat(advice.stock().year()).contains(2022);
    assertThat(Product.label(advice, "kobe")).isEqualTo("red");
    List<Chart> charts = new StatusCharts(advice).main();
    assertThat(charts)
        .extracting(Chart::title)
        .containsExactly("Fishing pressure over that at MSY", "Biomass over Bmsy", "Kobe plot");
    assertThat(charts.get(2).layers().get(0).points())
        .extracting(Chart.Point::x)
        .containsExactly(1.5, 1.1, 0.8);
  }

  @Test
  void aPlainTableOfBiomassIsConvertedWithItsReferencePoints() {
    Stock stock =
        files()
            .save("table", "year,SSB (kt),Fbar,Bmsy,Fmsy\n2020,9,0.3,10,0.25\n2021,8,,10,0.25\n")
            .stock("assessment: table");

    assertThat(values(stock))
        .isEqualTo(Map.of("biomass", 8000.0, "b_msy", 10_000.0, "f", 0.3, "f_msy", 0.25));
    assertThat(stock.year()).contains(2021);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stock", "area", "Species name"})
  void theRowsOfManyStocksAreNotDraws(String heading) {
    files()
        .save(
            "table",
            heading
                + ",year,bbmsy,ffmsy\n"
                + IntStream.range(0, 29)
                    .mapToObj(i -> "fish " + i + ",2021," + (1 + i) + ",0.5\n")
                    .collect(Collectors.joining()));

    assertThat(files().refusal("assessment: table"))
        .contains("29 different entries", "where: {" + heading + ": fish 0}");
    assertThat(values(files().stock("assessment: {file: table, where: {" + heading + ": fish 2}}")))
        .containsEntry("b_ratio", 3.0);
  }

  private Advice advise(String yaml) {
    files().save("s.yaml", yaml + "\nname: Test\n");
    return Product.advise(folder.resolve("s.yaml"));
  }
}
