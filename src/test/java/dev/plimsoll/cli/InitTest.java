package dev.plimsoll.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.Location;
import dev.plimsoll.support.MadeFiles;
import dev.plimsoll.support.Product;
import dev.plimsoll.workspace.draft.Preview;
import dev.plimsoll.workspace.draft.Selection;
import dev.plimsoll.workspace.draft.Source;
import dev.plimsoll.workspace.draft.StockDraft;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class InitTest {
  @TempDir Path folder;

  private Product.Ran init(String... more) {
    return Product.run(
        folder,
        Stream.concat(Stream.of("init", folder.resolve("new").toString()), Stream.of(more))
            .toArray(String[]::new));
  }

  private Product.Ran draft(String name, String text) {
    return init("--from", Product.write(folder, name, text).toString(), "--format", "json");
  }

  private static String kilka() throws IOException {
    return Files.readString(Product.HOME.resolve("stocks/kilka.csv"));
  }

  @Test
  void makesAWorkspaceWhoseExamplesAndGuideWork() throws IOException {
    assertThat(init().out()).contains("stocks/kilka.yaml", "plimsoll advise stocks");
    Path made = folder.resolve("new");
    assertThat(made.resolve("policies")).isEmptyDirectory();
    assertThat(made.resolve("rules")).isEmptyDirectory();
    String guide = Files.readString(made.resolve("README.md"));
    Product.write(made, "policies/council.yaml", guide.substring(guide.indexOf("    title:")));
    Product.Ran advised =
        Product.run(made, "advise", "kilka", "--policy", "council", "--format", "json");
    assertThat(advised.json().at("/advice/0/values/tac/value").asDouble())
        .isCloseTo(0.9 * 22_883.26, within(0.1));
  }

  @Test
  void overwritesNothingAndPairsNoExampleWithAUsersData() throws IOException {
    Path own = Product.write(folder, "new/stocks/kilka.csv", "mine");
    assertThat(init().words()).contains("left alone - stocks/kilka.csv");
    assertThat(own.resolveSibling("kilka.yaml")).doesNotExist();
    assertThat(draft("kilka.csv", kilka()).exit()).isEqualTo(2);
    assertThat(own).hasContent("mine");
    assertThat(draft("other.csv", kilka()).exit()).isZero();
    assertThat(draft("other.csv", kilka()).err()).contains("other.yaml", "nothing is overwritten");
  }

  @Test
  void proposesTheOnlyHeadingThatSpeaksOfACatchRate() {
    draft(
        "ling.csv",
        "Year,Catch,Standardised CPUE,Standardised CPUE SE\n2020,5,1.5,0.1\n2021,6,1.2,0.2\n");

    assertThat(folder.resolve("new/stocks/ling.yaml"))
        .content()
        .containsPattern("cpue: .?Standardised CPUE[^ ]");
  }

  @Test
  void draftsAStockThatCanBeAdvisedOn() throws IOException {
    Product.Ran ran =
        draft("kilka #1.csv", kilka().replace(',', ';').replace("catch", "Landings (t)"));
    assertThat(ran.json().at("/draft/models").toString())
        .isEqualTo("[\"equilibrium\",\"state_space\",\"surplus_production\",\"catch_msy\"]");
    Advice advice = Product.advise(folder.resolve("new/stocks/kilka #1.yaml"));
    assertThat(Product.number(advice, "equilibrium.msy")).isCloseTo(22_883.26, within(0.1));
    assertThat(advice.stock().name()).isEqualTo("kilka #1");
  }

  @Test
  void namesWhatMayBeAnIndexWhenItLeavesOneOut() {
    Path file =
        Product.write(
            folder,
            "dab.csv",
            "Year,Catch,Index (harvest rate),Price\n2020,5,0.1,9\n2021,6,0.2,9\n");
    assertThat(init("--from", file.toString()).words())
        .contains("passed over: \"Index (harvest rate)\" -")
        .doesNotContain("cpue from");
  }

  @Test
  void takesNeitherRowNumbersNorAHarvestRateFromAFileOfIndices() {
    assertThat(
            draft(
                    "survey.csv",
                    "Year,index,Harvest rate,Spring\n2016,0,0.1,9\n2017,1,0.2,8\n2018,2,0.2,7\n2019,3,0.3,7\n2020,4,0.3,6\n")
                .json()
                .at("/draft/columns")
                .toString())
        .isEqualTo("{\"cpue_spring\":\"Spring\",\"year\":\"Year\"}");
  }

  @Test
  void namesTheSheetsThatCouldHaveServedAsWell() throws IOException {
    Path file = folder.resolve("stocks.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "From the port offices");
      for (String name : List.of("Cod", "Sole")) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "Year");
        sheet.value(0, 1, "Catch");
        sheet.value(1, 0, 2020);
        sheet.value(1, 1, 500);
      }
    }
    assertThat(init("--from", file.toString()).words())
        .contains("sheet \"Cod\"", "Other sheets could have been read: \"Sole\". If");
    Files.delete(folder.resolve("new/stocks/stocks.yaml"));
    assertThat(init("--from", file.toString(), "--sheet", "Sole").words())
        .contains("sheet \"Sole\"")
        .doesNotContain("Other sheets");
  }

  @Test
  void offersOnlyWhatTheDataSupport() throws IOException {
    String catches = kilka().replace("effort", "price");
    assertThat(draft("a.csv", catches).json().at("/draft/models").toString())
        .isEqualTo("[\"catch_msy\"]");
    assertThat(draft("b.csv", catches.replace("2009,25483", "2009,")).json().at("/draft/models"))
        .isEmpty();
  }

  @Test
  void draftsFromSeveralFilesWithTheFleetsAndIndicesThatAreNamed() {
    String catches =
        Product.write(folder, "catch.csv", "Yr,Spain,Japan,Value\n2020,700,300,9\n2021,600,200,9\n")
            .toString();
    String indices =
        Product.write(
                folder,
                "cpue.csv",
                "Yr,JPN.II,POR\n2017,1,6\n2018,2,7\n2019,3,8\n2020,4,9\n2021,5,10\n")
            .toString();
    assertThat(init("--from", catches, indices, "--column", "Spian").err())
        .contains("No table", "Spian");
    assertThat(
            init("--from", catches, indices, "--column", "Spain", "--column", "catch=Japan")
                .words())
        .contains("catch from \"Spain\", \"Japan\"", "cpue_jpn_ii from");
    assertThat(Product.advise(folder.resolve("new/stocks/catch.yaml")).stock().history().all())
        .extracting(series -> series.name() + " " + series.latest())
        .containsExactly("data.catch 800.0", "data.cpue_jpn_ii 5.0", "data.cpue_por 10.0");
  }

  @Test
  void saysWhatAPolicyLacksAndSavesItWithoutOverwriting() {
    String report = Product.write(folder, "Report.sso", MadeFiles.REPORT).toString();
    assertThat(init("--from", report).words()).contains("pfmc-40-10: needs assessment_year");
    assertThat(
            init("--from", report, "--policy", "pfmc-40-10", "--set", "assesment_year=2019").err())
        .contains("assessment_year");
    assertThat(
            init("--from", report, "--policy", "pfmc-40-10", "--set", "assessment_year=۲۰۱۹")
                .words())
        .contains("Its policy, pfmc-40-10: gives a TAC");
    assertThat(
            Product.number(
                Product.advise(folder.resolve("new/stocks/Report.yaml")), "assessment_year"))
        .isEqualTo(2019);
    assertThat(init("--from", report, "--set", "assessment_year=2020").err())
        .contains("nothing is overwritten");
  }

  @Test
  void asksForAnInputOfAPolicysOwnClauses() {
    Product.write(
        folder,
        "new/policies/local.yaml",
        """
        extends: custom
        inputs: {swept_area: {unit: catch, means: Biomass by the survey}}
        clauses:
          - {set: abc, to: 0.1 * swept_area}
        """);
    assertThat(
            draft("a.csv", "year,catch\n2024,900\n").json().at("/draft/policies/local").toString())
        .isEqualTo("[\"swept_area\"]");
    assertThat(
            init(
                    "--from",
                    folder.resolve("a.csv").toString(),
                    "--policy",
                    "local",
                    "--set",
                    "swept_area=8,000")
                .exit())
        .isZero();
    assertThat(
            Product.run(folder.resolve("new"), "advise", "a", "--format", "json")
                .json()
                .at("/advice/0/values/abc/value")
                .asDouble())
        .isEqualTo(800);
  }

  @Test
  void draftsTheCalendarAndAnAssessment() {
    draft("a.csv", "سال,صید\n۱۳۸۲,۵\n");
    assertThat(Product.advise(folder.resolve("new/stocks/a.yaml")).stock().year()).contains(2004);
    draft("b.csv", "BtoBmsy,FtoFmsy\n" + "0.5,2\n".repeat(20));
    assertThat(Product.label(Product.advise(folder.resolve("new/stocks/b.yaml")), "kobe"))
        .isEqualTo("red");
  }

  @Test
  void letsTheUserChooseColumnsWhenNoneIsRecognised() {
    assertThat(
            draft("a.csv", "Fangstatistik\nJahr;Fang\n2003;1,5\n")
                .json()
                .at("/draft/problem")
                .asText())
        .contains("\"Jahr\", \"Fang\"");
    Path stock = folder.resolve("new/stocks/a.yaml");
    Folder stocks = Folder.holding(stock, "a.yaml", Optional.empty());
    Preview preview =
        Preview.of(
                stocks.dataFile(Node.typed("file", "a.csv", Location.of("form"))), Long.MAX_VALUE)
            .tables()
            .get(0);
    assertThat(preview.columns()).extracting(Preview.Column::name).containsExactly("Jahr", "Fang");
    assertThat(preview.columns())
        .flatExtracting(Preview.Column::cells)
        .containsExactly("2003", "1,5");
    String name = "Cod\"\npolicy: other # \\";
    Selection selection =
        new Selection(
            Selection.Use.DATA,
            Map.of("year", List.of("Jahr"), "catch", List.of("Fang")),
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of("unit", "kt"));
    StockDraft chosen =
        StockDraft.of(name, "t", List.of(new Source("a.csv", preview, selection)), stocks);
    Advice advice = Product.advise(Product.write(folder, "new/stocks/a.yaml", chosen.text()));
    assertThat(advice.stock().name()).isEqualTo(name);
    assertThat(Product.number(advice, "catch")).isEqualTo(1500);
  }
}
