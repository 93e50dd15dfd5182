package dev.plimsoll.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.support.Product;
import dev.plimsoll.support.Served;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.FluentWait;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A manager's work, in a real Chromium. */
class BrowserIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)> میگو";

  @TempDir static Path folder;
  private static Served server;
  private static ChromeDriver browser;

  @BeforeAll
  static void start() throws Exception {
    Optional<File> chromium = onPath("chromium");
    Optional<File> driver = onPath("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      System.err.println(
          "Skipped the browser tests: chromium and chromedriver are not both on the PATH.");
      Assumptions.abort("chromium and chromedriver are not both on the PATH");
    }
    Path workspace = folder.resolve("workspace");
    Served.copyStocks(workspace, "kilka.yaml", "kilka.csv");
    // B/Bmsy is 1 and F/Fmsy is 1, so that its mark lies where the Kobe plot's lines cross.
    Product.write(
        workspace,
        "stocks/markup.yaml",
        "name: '"
            + MARKUP
            + "'\nestimates: {biomass: 1000, b_msy: 1000, f_msy: 0.3, f: 0.3, m: 0.2}\n");
    server = Served.start(workspace);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments(
                "--headless",
                "--window-size=1280,1000",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--user-data-dir=" + folder.resolve("profile"));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  @AfterAll
  static void stop() throws IOException {
    if (browser != null) {
      browser.quit();
    }
    if (server != null) {
      server.close();
    }
  }

  @AfterEach
  void nothingFailedOrBrokeTheContentPolicy() {
    assertThat(browser.manage().logs().get("browser").getAll().stream().map(LogEntry::getMessage))
        .allMatch(message -> message.contains("422"));
  }

  /** Five years of 1,000 t are tier 5, whose ABC is 0.75 of the mean catch. */
  @Test
  void fromAnUploadToAdviceItsReasonsAChangeOfPolicyAndApproval() throws IOException {
    browser.get(server.url("/"));
    press("Add a stock");
    find("[type=file]").sendKeys(workbook().toString());
    press("Continue");
    shows("h1", "Confirm how");
    new Select(find("[name='column.catch']")).selectByVisibleText("Weighed (kg)");
    find("#name").clear();
    find("#name").sendKeys("Gulf shrimp");
    shows("#outcome", "Gulf shrimp: advice for 2026");
    shows("#outcome", "750 t");
    press("Save the stock");
    shows(".sheet h1", "Gulf shrimp");

    find("a[data-value=abc]").sendKeys(Keys.ENTER);
    shows("#drawer", "abc = 750 t");
    shows("#drawer pre", "advice.conclude");
    shows("#drawer #unfired", "did not fire");
    shows("#drawer #unfired", "Because");
    new Actions(browser).sendKeys(Keys.ESCAPE).perform();

    press("What if");
    find("[name='set.management_buffer']").sendKeys("0.2");
    shows("#outcome", "TAC 750 t 600 t");

    press("Policies");
    press("Five tiers, by the information there is");
    find("[name='set.management_buffer']").clear();
    find("[name='set.management_buffer']").sendKeys("0.1");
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
    // Once beside the stock's point, and once in its tooltip.
    assertThat(plot.findElements(By.cssSelector("text")))
        .filteredOn(text -> MARKUP.equals(text.getDomProperty("textContent")))
        .hasSize(2);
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
              "/decisions")) {
        browser.get(server.url(page));
        assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
            .as(page)
            .isLessThanOrEqualTo(360);
      }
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

  private static void press(String words) {
    By control = By.xpath("//*[self::a or self::button][normalize-space()='" + words + "']");
    patiently(words)
        .until(
            unused -> {
              browser.findElement(control).sendKeys(Keys.ENTER);
              return true;
            });
  }

  private static WebElement find(String selector) {
    return patiently(selector).until(unused -> browser.findElement(By.cssSelector(selector)));
  }

  private static void shows(String selector, String words) {
    patiently(words)
        .until(
            unused ->
                browser
                    .findElement(By.cssSelector(selector))
                    .getText()
                    .replaceAll("\\s+", " ")
                    .contains(words));
  }

  private static FluentWait<WebDriver> patiently(String what) {
    return new WebDriverWait(browser, Duration.ofSeconds(60), Duration.ofMillis(100))
        .ignoring(WebDriverException.class)
        .withMessage(
            () ->
                what
                    + " in:\n"
                    + browser.findElement(By.tagName("body")).getText()
                    + "\n"
                    + server.log());
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(each -> new File(each, program))
        .filter(File::canExecute)
        .findFirst();
  }
}
