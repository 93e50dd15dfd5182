package dev.plimsoll.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.report.sheet.OnRecord;
import dev.plimsoll.report.sheet.Sheet;
import dev.plimsoll.support.Product;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sheet's two pages: its standing, its years, and that they agree with each other. */
class SheetRecordTest {
  @TempDir Path folder;

  private static String decisionPages(String page) {
    return page.substring(page.indexOf("<main>"), page.indexOf("Annex:"))
        .replaceAll("<[^>]*>", " ")
        .replaceAll("\\s+", " ");
  }

  private static String shipped(String id) {
    return decisionPages(Sheet.page(Product.shipped(id), OnRecord.UNKNOWN));
  }

  private String advise(int year, int biomass, String flag) {
    Product.write(
        folder,
        "policies/plan.yaml",
        "extends: custom\nclauses: [{name: Harvest, set: abc, to: 0.1 * biomass}]");
    String stock =
        "{name: S, year: %s, units: {catch: t}, policy: plan, estimates: {biomass: %s}}"
            .formatted(year, biomass);
    Path file = Product.write(folder, "stocks/s.yaml", stock);
    return decisionPages(
        Product.run(folder, "advise", file.toString(), "--format", "html", flag).out());
  }

  @Test
  void theSheetHasItsDecisionAndLastYearsBesideIt() {
    assertThat(advise(2025, 2000, "--record")).contains("Decision 1, not yet approved · recorded");
    Product.run(folder, "ledger", "approve", "1", "--by", "C", "--tac", "180", "--reason", "Care");

    assertThat(advise(2026, 3000, "--previous-from-ledger"))
        .contains(
            "Draft, not recorded",
            "TAC advised 200 t 300 t",
            "TAC set 180 t (decision 1) -",
            "200 t 200 t 180 t (decision 1) 2026");
  }

  @Test
  void theKilkasTwoEffortsAreToldApartAndItsTacIsTheAdvisedRow() {
    assertThat(shipped("kilka"))
        .contains(
            "TAC ◀ advised 22,020",
            "The effort target, 7,658 vessel-night, is lower than that for the TAC.",
            "about 61 vessels");
  }

  @Test
  void aCatchHeldForYearsIsNotOnThePagesOfTheDecision() {
    assertThat(shipped("simulated-hake"))
        .contains("Each catch is taken in ")
        .doesNotContain("every year from");
  }

  @Test
  void theKnownHalfOfAStatusIsShown() {
    Headline headline = new Headline(Product.advise("estimates: {b_ratio: 0.01}"));

    assertThat(headline.sector()).isEqualTo("unknown");
    assertThat(headline.sectorWords()).isEqualTo("overfished");
    assertThat(headline.sectorStyle()).isEqualTo("alarm");
  }
}
