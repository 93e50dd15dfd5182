package dev.plimsoll.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plimsoll.support.MadeFiles;
import dev.plimsoll.support.Product;
import dev.plimsoll.support.Served;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** A manager's work, in a real Chromium. */
class BrowserIT extends InBrowser {
  private static final String MARKUP = "<img src=x onerror=alert(1)> میگو";

  @TempDir static Path folder;

  @BeforeAll
  static void start() throws Exception {
    Path workspace = folder.resolve("workspace");
    Served.copyStocks(workspace, "kilka.yaml", "kilka.csv");
    // B/Bmsy is 1 and F/Fmsy is 1, so that its mark lies where the Kobe plot's lines cross.
    Product.write(
        workspace,
        "stocks/markup.yaml",
        "name: '"
            + MARKUP
            + "'\nestimates: {biomass: 1000, b_msy: 1000, f_msy: 0.3, f: 0.3, m: 0.2}\n");
    open(folder, workspace);
  }

  /** Five years of 1,000 t are tier 5, whose ABC is 0.75 of the mean catch. */
  @Test
  void fromAnUploadToAdviceItsReasonsAChangeOfPolicyAndApproval() throws IOException {
    browser.get(server.url("/"));
    press("Add a stock");
    find("[type=file]").sendKeys(workbook().toString());
    press("Continue");
    shows("h1", "Confirm how");
    choose("f0s1.use", "Catch, effort or indices");
    choose("f0s1.role.B", "Catch");
    find("#name").clear();
    find("#name").sendKeys("Gulf shrimp");
    shows("#outcome", "Gulf shrimp: advice for 2026");
    shows("#outcome", "750 t");
    press("Save the stock");
    shows(".sheet h1", "Gulf shrimp");

    find("a[data-value=abc]").sendKeys(Keys.ENTER);
    shows("#drawer h1", "750 t");
    assertThat(find("#drawer").getText()).doesNotContain("abc =", "advice.calculate");
    find("#drawer #working summary").sendKeys(Keys.ENTER);
    shows("#drawer", "abc = 750 t");
    shows("#drawer pre", "advice.calculate");
    shows("#drawer #unfired", "did not fire");
    shows("#drawer #unfired", "Because");
    new Actions(browser).sendKeys(Keys.ESCAPE).perform();

    press("What if");
    find("[name='set.management_buffer']").sendKeys("20%");
    shows("#outcome", "TAC 750 t 600 t");

    press("Policies");
    press("Five tiers, by the information there is");
    find("[name='set.management_buffer']").clear();
    find("[name='set.management_buffer']").sendKeys("۱۰٪");
    press("Preview the effect");
    shows("#effects", "750 t → 675 t");
    shows("#examples", "example");
    find("[name=reason]").sendKeys("Council decision 14");
    browser.findElements(By.name("consent")).forEach(WebElement::click);
    press("Save the policy");
    shows("main", "The policy is saved");
    shows("main", "Council decision 14");
    assertThat(Files.readString(folder.resolve("workspace/policies/five-tier.yaml")))
        .contains("  management_buffer: 0.1\n", "# The buffer, the limits on change");

    press("Stocks");
    find("[name=search]").sendKeys("gulf");
    shows("#stocks", "1 of 3 stocks");
    press("Gulf shrimp");
    press("Record this advice");
    press("Approve 675 t");
    shows("#status", "approved");
    press("Decisions");
    shows("tbody", "675 t 675 t approved");
    assertThat(Product.run(folder.resolve("workspace"), "ledger", "verify").exit()).isZero();
  }

  /** Catch over effort falls by 0.001 a day from 2, so Schaefer's MSY is 2² / 0.004 = 1,000 t. */
  @Test
  void aWorkbookWithSheetsOfCatchAndEffortComesToATac() throws IOException {
    Path file = folder.resolve("Gulf.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      for (String name : List.of("Effort East", "Effort West", "Catch East", "Catch West")) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, name.equals("Catch West") ? "" : "Year");
        sheet.value(0, 1, "Demersal");
        sheet.value(0, 2, "Pelagic");
        for (int row = 1; row <= 6; row++) {
          double effort = 150 * row;
          sheet.value(row, 0, 2019 + row);
          sheet.value(row, 1, 7);
          sheet.value(row, 2, name.startsWith("Effort") ? effort : effort * (2 - effort / 1000));
        }
      }
    }
    upload(file);
    shows("#outcome", "Say which of its sheets");
    shows("#f0s3", "6 rows, 2020 to 2025");
    choose("f0s1.use", "Catch, effort or indices");
    choose("f0s1.role.C", "Effort");
    choose("f0s3.use", "Catch, effort or indices");
    choose("f0s3.role.C", "Catch");
    shows("#outcome", "effort from \"Pelagic\"");
    shows("#outcome", "catch from \"Pelagic\"");
    assertThat(saved("gulf").at("/abc/value").asDouble()).isCloseTo(1000, within(1e-6));
    shows(".sheet", "TAC");
    press("Record this advice");
    shows("#status", "advised");
    assertThat(Product.run(folder.resolve("workspace"), "ledger", "replay").exit()).isZero();
    retire("gulf");
  }

  /** Six years of 1,000 t are tier 5. Under the 2 over 3 rule a steady index keeps the last ABC. */
  @Test
  void aPairOfFilesWithFleetsAndIndicesComesToATac() {
    StringBuilder catches = new StringBuilder("Yr,SPN,JPN\n");
    StringBuilder indices = new StringBuilder("Yr,JPN.LL,POR\n");
    for (int year = 2020; year <= 2025; year++) {
      catches.append(year).append(",700,300\n");
      indices.append(year).append(",2,").append(year).append('\n');
    }
    upload(Product.write(folder, "catchSWO.csv", catches.toString()));
    choose("f0s0.role.B", "Catch");
    choose("f0s0.role.C", "Catch");
    find("#file").sendKeys(Product.write(folder, "cpueSWO.csv", indices.toString()).toString());
    press("Add the file");
    shows("#outcome", "cpue_por from");
    shows("#outcome", "750 t");
    choose("f1s0.role.C", "not used");
    choose("f1s0.timing.B", "in October");
    shows("#outcome", "taken 0.79 of the way");
    shows("#suggested", "ices-2-over-3 · needs");
    find("[name=suggested][value=ices-2-over-3]").sendKeys(Keys.ENTER);
    find("[name='set.previous_abc']").sendKeys("1,100", Keys.ENTER);
    shows("#suggested", "ices-2-over-3 · gives a TAC");
    JsonNode values = saved("catchswo");
    assertThat(values.at("/catch/value").asDouble()).isEqualTo(1000);
    assertThat(values.at("/previous_abc/value").asDouble()).isEqualTo(1100);
    assertThat(values.at("/index_ratio/value").asDouble()).isEqualTo(1);
    assertThat(values.has("tac")).isTrue();
    retire("catchswo");
  }

  /** A year on, σ is 0.5, and the buffer for a chance of 45% is exp(0.5 × −0.12566) = 0.939. */
  @Test
  void aStockSynthesisReportComesToATacOnceItsYearIsGiven() {
    upload(Product.write(folder, "Report.sso", MadeFiles.REPORT));
    shows("#suggested", "pfmc-40-10 · needs");
    find("[name=suggested][value=pfmc-40-10]").sendKeys(Keys.ENTER);
    shows("#needs", "pfmc-40-10 needs");
    find("[name='set.assessment_year']").sendKeys("۲۰۲۰");
    press("Use these values");
    shows("#outcome", "939 t");
    assertThat(saved("report").at("/tac/value").asDouble()).isCloseTo(939, within(1e-9));
    retire("report");
  }

  /** Baranov: 18,000 × 0.3 / 0.5 × (1 − exp(−0.5)) = 4,249 t. */
  @Test
  void anIcesFileSaysWhatItNeedsAndIsRenamedRetiredAndBroughtBack() {
    upload(Product.write(folder, "cod.xml", MadeFiles.XML));
    find("[name=suggested][value=ices-msy]").sendKeys(Keys.ENTER);
    shows("#needs", "ices-msy needs");
    assertThat(saved("cod").has("tac")).isFalse();
    press("Update");
    find("[name='set.m']").sendKeys("0.2");
    find("[name='set.fishable_biomass']").sendKeys("18,000");
    press("Use this policy and save the values");
    shows(".sheet", "4,249 t");

    press("Update");
    find("#rename [name=name]").clear();
    find("#rename [name=name]").sendKeys("Northern cod");
    find("#rename [name=id]").sendKeys("-north");
    press("Rename the stock");
    shows(".sheet h1", "Northern cod");
    assertThat(browser.getCurrentUrl()).contains("/stocks/cod-north");
    retire("cod-north");
    assertThat(find("#stocks").getText()).doesNotContain("Northern cod");
    find("[name=retired][value=cod-north]").sendKeys(Keys.ENTER);
    shows(".sheet", "4,249 t");
    retire("cod-north");
  }

  @Test
  void aStockNamedWithMarkupStaysTextInTooltipsToo() {
    for (String page :
        List.of("/stocks/markup", "/stocks/markup/what-if", "/stocks/markup/edit", "/")) {
      browser.get(server.url(page));
      shows("main", MARKUP);
      assertThat(browser.findElements(By.cssSelector("main img"))).isEmpty();
    }
    WebElement plot = find("[data-chart]:has(svg)");
    browser.executeScript(
        """
        const chart = echarts.getInstanceByDom(arguments[0]);
        const points = JSON.parse(arguments[0].dataset.chart).layers[0].points;
        const dataIndex = points.findIndex((point) => point[3] === arguments[1]);
        chart.dispatchAction({type: 'showTip', seriesIndex: 1, dataIndex});""",
        plot,
        MARKUP);
    shows("[data-chart] svg", "Fishing ratio (1 = the threshold): 1");
    // Shortened beside the stock's point, and whole in its tooltip.
    assertThat(plot.findElements(By.cssSelector("text")))
        .extracting(text -> text.getDomProperty("textContent"))
        .filteredOn(text -> text != null && text.startsWith("<img"))
        .hasSize(2)
        .contains(MARKUP);
    assertThat(browser.findElements(By.cssSelector("main img"))).isEmpty();
  }

  @Test
  void everyPageFitsAPhone() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    try {
      for (String page :
          List.of(
              "/",
              "/stocks/kilka",
              "/stocks/kilka/what-if",
              "/stocks/kilka/edit",
              "/stocks/kilka/why?value=tac",
              "/upload",
              "/policies",
              "/policies/five-tier",
              "/policies/mafmc/clauses",
              "/decisions")) {
        browser.get(server.url(page));
        assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
            .as(page)
            .isLessThanOrEqualTo(360);
      }
      // A fifth off the kilka's 22,020 t.
      browser.get(server.url("/stocks/kilka/what-if"));
      find("[name='set.management_buffer']").sendKeys("20%");
      shows("#outcome", "17,616 t");
      press("Compare");
      Number top =
          (Number)
              browser.executeScript(
                  "return arguments[0].getBoundingClientRect().top", find("#outcome"));
      assertThat(top.doubleValue()).as("the top of the result").isBetween(-1.0, 100.0);
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  private static Path workbook() throws IOException {
    Path file = folder.resolve("Shrimp 2025.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "From the port offices");
      Worksheet sheet = book.newWorksheet("Data");
      sheet.value(0, 0, "Year");
      sheet.value(0, 1, "Weighed (kg)");
      for (int row = 1; row <= 5; row++) {
        sheet.value(row, 0, 2020 + row);
        sheet.value(row, 1, 1_000_000);
      }
    }
    return file;
  }

  private static void upload(Path file) {
    browser.get(server.url("/upload"));
    find("[type=file]").sendKeys(file.toString());
    press("Continue");
    shows("h1", "Confirm how");
  }

  /** Saves the upload, and gives the values of the stock's advice. */
  private static JsonNode saved(String id) {
    assertThat(find("#outcome").getText()).doesNotContain("stock file", "beside file");
    press("Save the stock");
    shows("main", "The stock is saved");
    return server.client().get("/api/v1/stocks/" + id + "/advice").json().at("/advice/0/values");
  }

  private static void retire(String id) {
    browser.get(server.url("/stocks/" + id + "/edit"));
    press("Retire the stock");
    shows("#retired", id);
  }
}
