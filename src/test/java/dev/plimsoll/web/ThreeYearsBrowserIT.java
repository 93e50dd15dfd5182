package dev.plimsoll.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.support.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** A manager takes a stock through three years, and types each figure once. */
class ThreeYearsBrowserIT extends InBrowser {
  @TempDir static Path folder;
  private static Path workspace;

  @BeforeAll
  static void start() throws Exception {
    workspace = folder.resolve("workspace");
    Product.write(
        workspace,
        "stocks/sprat.csv",
        "year,catch,effort\n2022,16000,8000\n2023,17000,8500\n2024,18000,9000\n");
    Product.write(
        workspace,
        "stocks/sprat.yaml",
        """
        name: Sprat
        units: {catch: t, effort: day}
        data: sprat.csv
        parameters: {max_increase: 0.1}
        estimates: {msy: 25000, cpue_msy: 1}
        """);
    for (int i = 10; i < 62; i++) {
      Product.write(
          workspace,
          "stocks/whiting-" + i + ".yaml",
          "name: Whiting %s\nyear: 2025\nestimates: {msy: %s0, cpue_msy: 1, cpue: 2}\n"
              .formatted(i, i));
    }
    open(folder, workspace);
  }

  /**
   * The catch rate stays above that at MSY, so the rule gives the MSY of 25,000 t every year. From
   * the 18,000 t first approved, a tenth more is 19,800 t, and a tenth more again is 21,780 t.
   */
  @Test
  void theLimitOnChangeStartsEachYearFromTheApprovedTac() throws IOException {
    browser.get(server.url("/stocks/sprat"));
    shows("#advised", "Advised for 2025 25,000 t");
    shows("#previous", "No TAC is approved for 2024");
    press("Record this advice");
    shows("#overrides", "The most that the TAC may rise from the previous one");
    shows("#warnings", "that limit was not applied");
    find("details:has([name=tac]) summary").click();
    find("[name=tac]").sendKeys("۱۸٬۰۰۰");
    find("[name=reason]").sendKeys("The council's vote");
    press("Approve this TAC");
    shows(".notice.good", "18,000 t");
    browser.get(server.url("/stocks/sprat"));
    shows(".recommendation", "A TAC of 18,000 t has been approved for this year, on decision 1.");
    browser.get(server.url("/decisions/1"));

    startYear(2026, "18,000 t", "17,900", "8,800");
    shows("#advised", "Advised for 2026 19,800 t");
    shows("#previous", "18,000 t is taken from decision 1, approved for 2025");
    shows("#recorded", "not yet");
    shows("#moved", "19,800 t is 1,800 t above the 18,000 t approved for 2025");
    shows("#moved", "The approval +7,000 t");
    shows("#moved", "Limits on change −5,200 t");
    picture("next-year-advice");
    press("Record this advice");
    press("Approve 19,800 t");
    shows("#status", "approved");

    startYear(2027, "19,800 t", "19,650", "9,400");
    shows("#advised", "Advised for 2027 21,780 t");
    assertThat(
            server
                .client()
                .get("/api/v1/stocks/sprat/advice")
                .json()
                .at("/advice/0/values/previous_tac/from")
                .asText())
        .startsWith("ledger: decision 3, approved for 2026");
    press("Record this advice");
    shows("#moved", "Limits on change +1,980 t");
    picture("next-year-decision");
    press("Approve 21,780 t");
    shows("#status", "approved");
    press("See the stock as it is today.");
    shows("#approved", "21,780 t");
    shows("#changed", "Nothing has changed since decision 5");

    // A buffer of a fifth leaves 20,000 t, which the limit lets through.
    Path file = workspace.resolve("stocks/sprat.yaml");
    assertThat(Files.readString(file)).doesNotContain("previous_tac");
    press("Update");
    browser.executeScript(
        "const text = arguments[0]; text.value = text.value.replace('0.1}', '0.1, management_buffer: 0.2}')",
        find("[name=text]"));
    press("Save");
    shows("#changed", "Changed since decision 5 was recorded: the stock's file");
    shows("#moved", "New data no effect");
    shows("#moved", "The policy −5,000 t");
    shows("#moved", "Limits on change +3,220 t");
    press("Stocks");
    shows("tbody tr", "21,780 t changed since 21,780 t");
    assertThat(find("tbody tr").getText()).doesNotContain("for 20");
    picture("next-year-stocks");
    assertThat(Product.run(workspace, "ledger", "replay").out()).contains("Reproduced: 3.");
  }

  @Test
  void theListIsPagedInTheOrderChosen() {
    browser.get(server.url("/?sort=-tac"));
    assertThat(browser.findElements(By.cssSelector(".stacked tbody tr"))).hasSize(50);
    press("Next page");
    shows(".pages", "Page 2 of 2");
    assertThat(
            browser.findElements(By.cssSelector(".stacked tbody th a")).stream()
                .map(link -> link.getText()))
        .containsExactly("Whiting 12", "Whiting 11", "Whiting 10");
  }

  private static void startYear(int year, String approved, String caught, String effort)
      throws IOException {
    press("See the stock as it is today.");
    press("Start next year");
    shows("#carried", approved);
    assertThat(browser.findElements(By.cssSelector(".next-year input:not([type=hidden])")))
        .hasSize(2);
    find("[name='effort." + (year - 1) + "']").sendKeys(effort);
    press("Start " + year);
    shows("[role=alert]", "needs the catch of " + (year - 1));
    find("[name='catch." + (year - 1) + "']").sendKeys(caught);
    press("Preview the advice");
    shows("#checked", "+10%");
    picture("next-year-form");
    press("Start " + year);
  }
}
