package dev.plimsoll.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.plimsoll.advice.Advice;
import dev.plimsoll.report.sheet.OnRecord;
import dev.plimsoll.report.sheet.Sheet;
import dev.plimsoll.support.Product;
import dev.plimsoll.workspace.Example;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.text.StringEscapeUtils;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class SheetTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>\"'</script>";
  private static final Pattern CHART = Pattern.compile("data-chart=\"([^\"]*)\"");

  @TempDir Path folder;

  private static List<String> chartTitles(Advice advice) {
    return Pattern.compile("<figcaption>(.*?)</figcaption>")
        .matcher(Sheet.body(advice, OnRecord.UNKNOWN, name -> "#"))
        .results()
        .map(found -> StringEscapeUtils.unescapeHtml4(found.group(1)))
        .toList();
  }

  @Test
  void theRecommendationComesFirstAndThePageNeedsNothingFromElsewhere() {
    String page = Sheet.page(Product.shipped("kilka"), OnRecord.UNKNOWN);
    String html = page.substring(0, page.indexOf("<script>"));

    assertThat(html)
        .containsSubsequence(
            "The catch in 2018 should be no more than 22,020 t, with effort cut by 17.7%.",
            "Why:</strong> The objective is maximum economic yield",
            "<h2>Warnings",
            "<h2>Status",
            "<h2>Catch options",
            "<h2>History of advice",
            "<b>MEY</b>: maximum economic yield",
            "Annex:",
            "<h2>Calculation",
            "<h2>The rules that fired",
            "<h2>Sources")
        .doesNotContainPattern("(src|href)=\"[^#]")
        .doesNotContain("url(");
    assertThat(page).containsOnlyOnce("</script>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kilka             | Kobe plot;The control rule;Catch;Effort;Catch rate;Yield against effort;Revenue and cost against effort
          kilka-complex     | Kobe plot;Yield per recruit;Spawners per recruit, of unfished
          blanes-red-shrimp | Yield against effort;Revenue and cost against effort
          caspian-carp      | The control rule;Biomass against its reference points
          simulated-hake    | Biomass against its reference points;The fit to cpue: residuals (deterministic model);The spread of MSY (deterministic model);Biomass with the last years left out (deterministic model)
          """)
  void aStockGetsTheChartsThatFitIt(String stock, String titles) {
    assertThat(chartTitles(Product.shipped(stock))).contains(titles.split(";"));
  }

  @Test
  void everyExampleOfEveryPolicyHasASheetWhoseChartsAreJsonWithATable() throws IOException {
    for (String policy : Product.SHIPPED.policyNames()) {
      for (Example example : Product.SHIPPED.examples(policy)) {
        String html =
            Sheet.body(
                Product.ADVISOR.advise(example.dossier().get()), OnRecord.UNKNOWN, name -> "#");
        List<MatchResult> charts = CHART.matcher(html).results().toList();

        assertThat(html).as(example.name()).doesNotContain("NaN", "Infinity", "NOT_FOUND");
        assertThat(html.split("<summary>The numbers", -1)).hasSize(charts.size() + 1);
        for (MatchResult chart : charts) {
          assertThat(
                  new ObjectMapper()
                      .readTree(StringEscapeUtils.unescapeHtml4(chart.group(1)))
                      .get("layers"))
              .isNotEmpty();
        }
      }
    }
  }

  @Test
  void markupInAUsersTextStaysText() throws IOException {
    String text = new ObjectMapper().writeValueAsString(MARKUP);
    String stock =
        "{name: %s, notes: %s, units: {catch: %s}, year: 2026, estimates: {b_ratio: 1, f_ratio: 1}, species: [{id: a, name: %s, catch_share: 1, estimates: {biomass: 1, b_40: 1, f: 1, f_40: 1, m: 1}}]}"
            .formatted(text, text, text, text);
    Path one = Product.write(folder, "stocks/one.yaml", stock);
    Product.write(folder, "stocks/two.yaml", "name: Two\n" + text + ": 1");

    for (Path path : List.of(one, one.getParent())) {
      String page = Product.run(folder, "advise", path.toString(), "--format", "html").out();
      assertThat(page.substring(0, page.indexOf("<script>")))
          .contains("&lt;img src=x")
          .doesNotContain("<img", "</script>");
    }
  }

  @Test
  void severalStocksShareOneKobePlot() {
    String page = Product.run(Product.HOME, "advise", "stocks", "--format", "html").out();

    assertThat(CHART.matcher(page).results())
        .singleElement()
        .extracting(MatchResult::group)
        .asString()
        .contains("Caspian kilka", "Kilka complex");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1", "a;=1", "کیلکا;=1"})
  void noTextBecomesAFormula(String name) throws IOException {
    String stock =
        Product.write(
                folder,
                "s.yaml",
                "name: '" + name + "'\nestimates: {msy: 1000.5, cpue_msy: 2, cpue: 3}")
            .toString();

    String csv = Product.run(folder, "advise", stock, "--format", "csv").out();
    byte[] xlsx = Product.run(folder, "advise", stock, "--format", "xlsx").bytes();

    CSVRecord record =
        CSVFormat.RFC4180
            .builder()
            .setHeader()
            .get()
            .parse(new StringReader(csv))
            .getRecords()
            .get(0);
    assertThat(record.get("name").split(";")).noneMatch(cell -> cell.strip().matches("[=+@-].*"));
    assertThat(record.get("tac")).isEqualTo("1000.5");
    try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(xlsx))) {
      Row row = workbook.getFirstSheet().read().get(1);
      assertThat(row.getCell(1).getType()).isEqualTo(CellType.STRING);
      assertThat(row.getCellText(1)).isEqualTo(name.strip());
      assertThat(row.getCellAsNumber(8).orElseThrow()).isEqualByComparingTo("1000.5");
    }
  }
}
