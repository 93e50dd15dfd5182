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
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;

/** A manager writes a harvest rule in the browser, with no YAML and no DRL. */
class ClausesBrowserIT extends InBrowser {
  @TempDir static Path folder;
  private static Path workspace;

  @BeforeAll
  static void start() throws Exception {
    workspace = folder.resolve("workspace");
    stock("hake", "Hake", 6000);
    stock("sole", "Sole", 13000);
    open(folder, workspace);
  }

  private static void stock(String id, String name, int biomass) {
    Product.write(
        workspace,
        "stocks/" + id + ".yaml",
        "name: %s\nyear: 2027\nestimates: {biomass: %d, b_msy: 10000, msy: 2000, f_msy: 0.2, f: 0.15, m: 0.2}\n"
            .formatted(name, biomass));
  }

  /**
   * The hake is at 0.6 of Bmsy, halfway up a ramp from 0.2 to 1, so its ABC is half of its MSY of
   * 2,000 t. The second clause takes a tenth off, which leaves 900 t.
   */
  @Test
  void twoClausesAreWrittenPreviewedSavedRecordedAndReplayed() throws IOException {
    browser.get(server.url("/policies"));
    find("#new [name=title]").sendKeys("The council's rule");
    find("#new [name=name]").sendKeys("council");
    new Select(find("#new [name=template]")).selectByValue("ramp");
    press("Continue");
    shows("h1", "The clauses of council");
    shows("#result", "the stock gives 1,000 t of its MSY");
    find("#result [data-chart] svg");

    press("A blank clause");
    String second = ".clause + .clause ";
    type(second + "[name$='.name']", "A tenth is held back");
    type(second + "[name$='.set']", "tac");
    type(second + "[name$='.to']", "0.9 * abcc");
    shows("#result .error", "abcc");
    picture("clauses-error");
    type(second + "[name$='.to']", "0.9 * ");
    find("#names summary").sendKeys(Keys.ENTER);
    find("#names [data-inserts=abc]").click();
    find("#names summary").sendKeys(Keys.ENTER);
    type(second + "[name$='.says']", "A tenth of {abc} is held back.");
    shows("#result", "A tenth of 1,000 t is held back.");
    shows("#result", "900 t");
    browser.executeScript("scrollTo(0, 0)");
    picture("clauses");

    press("Preview the effect");
    shows("#effects", "Not under this policy");
    shows("#trial", "900 t");
    picture("clauses-review");
    find("[name=reason]").sendKeys("Council decision 3");
    assertThat(browser.findElements(By.name("consent"))).isEmpty();
    press("Save the policy");
    shows("main", "The policy is saved");

    browser.get(server.url("/stocks/hake/edit"));
    new Select(find("#policy")).selectByValue("council");
    press("Use this policy and save the values");
    shows(".sheet", "900 t");
    find("a[data-value=tac]").sendKeys(Keys.ENTER);
    shows("#drawer", "a tenth of 1,000 t is held back.");
    find("#drawer #working summary").sendKeys(Keys.ENTER);
    shows("#drawer", "A tenth is held back");
    find("#drawer button").sendKeys(Keys.ENTER);

    press("Keep as a worked example");
    shows("main", "Kept as a worked example");
    assertThat(Files.readString(workspace.resolve("policies/council.yaml")))
        .contains("{value: 900");
    assertThat(Product.run(workspace, "check").exit()).isZero();

    browser.get(server.url("/stocks/hake"));
    press("Record this advice");
    press("Approve 900 t");
    shows("#status", "approved");
    Files.delete(workspace.resolve("policies/council.yaml"));
    assertThat(Product.run(workspace, "ledger", "replay").exit()).isZero();
  }

  private static void type(String selector, String text) {
    WebElement field = find(selector);
    field.clear();
    field.sendKeys(text);
  }
}
