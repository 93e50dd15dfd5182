package dev.plimsoll.policy;

import static dev.plimsoll.support.Product.label;
import static dev.plimsoll.support.Product.number;
import static dev.plimsoll.support.Product.warnings;
import static dev.plimsoll.support.Product.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.entry.StoredFile;
import dev.plimsoll.support.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A workspace's copies of shipped rule files, and its policies that list them by earlier names. */
class CopiesTest {
  private static final String MIXED =
      """
      estimates: {f_0_1: 0.2}
      species:
        - {id: a, catch_share: 1, estimates: {biomass: 400, f: 0.5, m: 0.2, f_40: 0.3}}
        - {id: b, catch_share: 1, estimates: {biomass: 600, f: 0.5, m: 0.2, f_40: 0.6}}
      """;

  @TempDir Path home;

  @Test
  void aCopyThatLacksACorrectionIsWarnedOfWhereThatBearsOnTheAdvice() throws IOException {
    copy("1.1.0", "mixed-fishery", "// Ours.\n");
    Advice unprotected = advise("extends: five-tier\nclauses: [{set: f_abc, to: 1}]", MIXED);

    assertThat(number(unprotected, "f_abc")).isEqualTo(1);
    assertThat(unprotected.warnings().get(0).message())
        .startsWith("The copy rules/mixed-fishery.drl lacks a correction of release 1.2.0")
        .contains("weakest stock");
    assertThat(warnings(advise("extends: five-tier", MIXED))).doesNotContain("outdated-copy");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0"})
  void onlyTheFirstReleasesCopyKeepsTheOldRamp(String release) throws IOException {
    copy(release, "control-rule", "");
    Advice advice =
        advise(
            "extends: custom\ncontrol_rule: {indicator: b_ratio, points: [[0, 0], [1, 1]], times: [msy], gives: abc}",
            "estimates: {biomass: 400, b_msy: 800, msy: 100}");

    assertThat(number(advice, "tac")).isEqualTo(50);
    assertThat(warnings(advice).contains("outdated-copy")).isEqualTo(release.equals("1.0.0"));
  }

  @Test
  void aRuleThatWasDeletedFromACopyStaysDeleted() {
    write(home, "rules/effort.drl", "// This council gives no advice on effort.");

    assertThat(label(advise("extends: five-tier", MIXED), "effort_cut")).isEqualTo("absent");
  }

  /** That release's file has a rule, since removed, which reads the parameter. */
  @Test
  void aCopyStillReadsTheParametersOfTodaysPolicy() throws IOException {
    copy("1.1.0", "ices-msy", "");
    Advice advice =
        advise(
            "extends: ices-msy\nparameters: {trigger_lag: 1}",
            "estimates: {biomass: 1000, biomass_last_year: 500, b_trigger: 1000, f_msy: 0.3}");

    assertThat(number(advice, "f_abc")).isEqualTo(0.15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "plimsoll-scale"})
  void aDescribedThresholdStillChecks(String copied) throws IOException {
    if (!copied.isEmpty()) {
      copy("1.1.0", copied, "// Ours.\n");
    }
    Advice advice =
        advise(
            "extends: five-tier\nparameters: {check.max_biomass_multiple: {value: 10, means: Tightened by the council}}",
            "estimates: {biomass: 16000, b_msy: 800, u_msy: 0.2}");

    assertThat(label(advice, "tac")).isEqualTo("absent");
  }

  @Test
  void aPolicyMayListFilesByTheirEarlierNames() {
    Advice advice =
        advise(
            "extends: five-tier\nrules: [five-tier, rules/Sub-Tiers.drl, tiers/sub-tiers]", MIXED);

    assertThat(label(advice, "tier")).isEqualTo("3");
  }

  private void copy(String release, String name, String comment) throws IOException {
    Path pinned = Product.HOME.resolve("src/test/resources/release-" + release + "/ledger.db");
    try (Ledger ledger = Ledger.open(Files.copy(pinned, home.resolve("old.db")).toString())) {
      StoredFile file =
          ledger.decisionsAfter(0, 100).stream()
              .flatMap(decision -> decision.files(StoredFile.Role.RULES).stream())
              .filter(each -> each.name().equals("rules/" + name + ".drl"))
              .findFirst()
              .orElseThrow();
      write(home, file.name(), comment + ledger.text(file.hash()));
    }
  }

  private Advice advise(String policy, String stock) {
    write(home, "policies/plan.yaml", policy + "\n");
    write(home, "stocks/s.yaml", "name: S\npolicy: plan\n" + stock + "\n");
    return Product.advise(Product.ADVISOR, home, "s");
  }
}
