package dev.plimsoll.policy;

import static dev.plimsoll.support.Product.label;
import static dev.plimsoll.support.Product.number;
import static dev.plimsoll.support.Product.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.report.Headline;
import dev.plimsoll.support.Product;
import dev.plimsoll.workspace.Workspace;
import dev.plimsoll.workspace.check.ExampleResult;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyFilesTest {
  private static final String TIER_4 = "estimates: {msy: 1000, cpue_msy: 2, cpue: 1}\n";

  @TempDir Path folder;

  private Advice advise(String policy, String stock) {
    Product.write(folder, "policies/own.yaml", policy);
    return Product.advise(Product.write(folder, "hake.yaml", "name: Hake\npolicy: own\n" + stock));
  }

  @ParameterizedTest
  @CsvSource({"2004, 0.05", "2026, 0.1", "2027, 0.2", "2040, 0.2"})
  void aParameterTakesTheValueOfTheYearAdvisedOnOrElseItsInheritedOne(int year, double alpha) {
    Advice advice =
        advise(
            "extends: five-tier\nparameters: {alpha: {from: {2005: 0.1, 2027: 0.2}}}",
            TIER_4 + "year: " + year);

    assertThat(number(advice, "abc")).isCloseTo(1000 * (0.5 - alpha) / (1 - alpha), within(1e-9));
  }

  @Test
  void aDatedParameterNeedsAYear() {
    assertThat(
            refusal(
                () ->
                    advise("extends: five-tier\nparameters: {alpha: {from: {2027: 0.2}}}", TIER_4)))
        .startsWith("policies/own.yaml:2: alpha depends on the year");
  }

  @Test
  void aStockOverridesAParameterVisibly() {
    Advice advice = advise("extends: five-tier", TIER_4 + "parameters: {alpha: 0.5}");

    assertThat(label(advice, "tier")).isEqualTo("4c");
    assertThat(new Headline(advice).departures())
        .containsExactly("alpha = 0.5 instead of 0.05 (hake.yaml:4)");
  }

  @Test
  void aStockCanUnsetALimitButNotAThreshold() {
    String policy = "extends: five-tier\nparameters: {max_increase: 0.1}";

    assertThat(label(advise(policy, TIER_4 + "parameters: {max_increase: unset}"), "max_increase"))
        .isEqualTo("absent");
    assertThat(refusal(() -> advise(policy, TIER_4 + "parameters: {alpha: }")))
        .contains("alpha has no value");
  }

  @Test
  void aLockedParameterCannotBeOverridden() {
    String policy = "extends: five-tier\nparameters: {alpha: {value: 0.1, locked: true}}";

    assertThat(refusal(() -> advise(policy, TIER_4 + "parameters: {alpha: 0}")))
        .startsWith("hake.yaml:4: alpha is locked");
    assertThat(
            Product.run(
                    folder, "advise", "stocks/kilka.yaml", "--policy", "own", "--set", "alpha=0")
                .err())
        .contains("--set: alpha is locked");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parameters: {alpah: 0.1}                   | Did you mean "alpha"?
          parameters: {closure_days: 30}             | To declare it
          parameters: {tier5_multiplier: 0.4}        | It must be a number from 0.5 to 1
          parameters: {alpha: {min: 0.1}}            | alpha is 0.05. It must be a number from 0.1
          parameters: {objective: mye}               | Did you mean "mey"?
          parameters: {tier5_years: 2.5}             | It must be a whole number
          rules: [tack]                              | Did you mean "tac"?
          rules: [../../etc/passwd]                  | There is no rule file
          paramters: {}                              | Did you mean "parameters"?
          control_rule: {indicator: depletion, points: [[0, 1]], times: [msy], gives: abc} | so it would be ignored
          control_rule: {indicator: depleton, points: [[0, 1]], times: [msy], gives: abc}  | Did you mean "depletion"?
          control_rule: {indicator: cpue, points: [[2, 1], [1, 0]], times: [msy], gives: abc} | out of order
          control_rule: {indicator: b_ratio, points: [[40, 0], [100, 1]], times: [msy], gives: abc} | Write 40% as 0.4
          control_rule: {indicator: b_ratio, points: [[0.4, 0], [1, 90]], times: [msy], gives: abc} | Write 40% as 0.4
          control_rule: {indicator: b_ratio, points: [[0, 1]], times: [msy], gives: f_abc}  | msy is a weight
          control_rule: {indicator: b_ratio, points: [[0, 1]], times: [u_msy], gives: abc}  | u_msy is a rate
          parameters: {max_increase: 15}             | from 0 to 2
          """)
  void aMistakeInAPolicyIsRefusedAtItsLine(String line, String message) {
    assertThat(refusal(() -> advise("extends: five-tier\n" + line, TIER_4)))
        .startsWith("policies/own.yaml:2: ")
        .contains(message);
  }

  @Test
  void aModelsOptionIsNoWayRoundALock() {
    assertThat(
            refusal(
                () ->
                    advise(
                        "extends: five-tier\nparameters: {b_lim_fraction: {locked: true}}",
                        "models: {surplus_production: {b_lim_fraction: 0.1}}")))
        .startsWith("hake.yaml:3: b_lim_fraction is locked");
  }

  @Test
  void policiesThatExtendEachOtherAreRefused() {
    Product.write(folder, "policies/other.yaml", "extends: own");

    assertThat(refusal(() -> advise("extends: other", TIER_4)))
        .contains("policies/other.yaml:1", "own → other → own");
  }

  @Test
  void aWorkspacesPolicyWinsOverTheShippedOneOfItsName() {
    Product.write(
        folder,
        "policies/five-tier-mey.yaml",
        "extends: five-tier\nparameters: {management_buffer: 0.5}");

    Advice advice = advise("extends: five-tier-mey", TIER_4);

    assertThat(number(advice, "tac")).isEqualTo(number(advice, "abc") / 2);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 100", "1, 100", "1.001, 500.5", "1.5, 750", "9, 1000"})
  void aControlRuleIsFlatBeyondItsPointsAndAtAStepTheFirstHolds(double cpue, double abc) {
    Advice advice =
        advise(
            """
            extends: custom
            parameters: {share: {value: 0.5, means: The share of MSY}}
            control_rule: {indicator: cpue, points: [[1, 0.1], [1, 0.5], [2, 1]], times: [msy, share], gives: abc}
            """,
            "estimates: {msy: 2000, cpue: " + cpue + "}");

    assertThat(number(advice, "tac")).isCloseTo(abc, within(1e-9));
  }

  @Test
  void anExampleWithNoYearTakesTheEarliestValues() {
    Product.write(
        folder,
        "policies/own.yaml",
        "extends: five-tier\nparameters: {alpha: {from: {2027: 0.2}}}\nexamples: [{name: Undated, stock: {notes: none}, expect: {alpha: 0.05}}]");

    assertThat(ExampleResult.of(Product.ADVISOR, Workspace.open(folder), "own"))
        .singleElement()
        .matches(ExampleResult::passed);
  }

  @Test
  void aChildDoesNotInheritExamples() {
    Product.write(folder, "policies/own.yaml", "extends: five-tier");

    assertThat(Workspace.open(folder).examples("own")).isEmpty();
  }
}
