package dev.plimsoll.policy;

import static dev.plimsoll.support.Product.number;
import static dev.plimsoll.support.Product.warnings;
import static dev.plimsoll.support.Product.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.support.Product;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a clause takes the place of a shipped rule, all that follows is of the clause's result. */
class ClausesOverRulesTest {
  /** 1,000 t of fish that all spawn and are all fished, and 500 t of recruits a year. */
  private static final String FORECAST =
      """
      year: 2026
      models:
        age_structured:
          numbers_year: 2026
          recruits: 500000
          table:
            - {age: 1, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 500000}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 500000}
      """;

  @TempDir Path home;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "five-tier; f_abc; biomass: 200, b_msy: 500, u_msy: 0.2",
        "five-tier; f_abc; msy: 1000, cpue_msy: 2, cpue: 3",
        "five-tier; f_tier; msy: 1000, cpue_msy: 2, cpue: 3",
        "five-tier; u_abc; msy: 1000, cpue_msy: 2, cpue: 3",
        "five-tier; u_abc; biomass: 600, b_msy: 500, u_msy: 0.2",
        "npfmc; f_abc; biomass: 600, m: 0.2",
        "ices-msy; u_abc; biomass: 600, b_trigger: 500, f_msy: 0.3, m: 0.2, fishable_biomass: 600"
      })
  void aRateOfZeroClosesTheFisheryInAnyTier(String parent, String rate, String estimates) {
    Advice advice = advise(parent, "{set: " + rate + ", to: 0}", "estimates: {" + estimates + "}");

    assertThat(number(advice, "abc")).isZero();
    assertThat(number(advice, "tac")).isZero();
  }

  @Test
  void aRateThatTheAbcDoesNotComeFromIsSaidToBeUnused() {
    String tier4 = "estimates: {msy: 1000, cpue_msy: 2, cpue: 3}";
    String tier1 = "estimates: {biomass: 600, b_msy: 500, u_msy: 0.2}";

    assertThat(warnings(advise("five-tier", "{set: u_abc, to: 0.05}", tier4)))
        .contains("rate-unused");
    Advice used = advise("five-tier", "{set: u_abc, to: 0.05}", tier1);
    assertThat(number(used, "tac")).isEqualTo(30);
    assertThat(warnings(used)).doesNotContain("rate-unused");
  }

  /**
   * An F of 0.2 takes 1,000 × ½ × (1 − e^−0.4) t, and leaves 1,000 e^−0.4 t beside the recruits.
   */
  @Test
  void theForecastIsOfTheCatchThatAClauseAdvises() {
    Advice advice =
        advise(
            "ices-msy",
            "{set: abc, to: catch_at(0.2)}",
            FORECAST + "estimates: {f_msy: 0.5, b_trigger: 800}");

    assertThat(number(advice, "tac")).isCloseTo(500 * (1 - Math.exp(-0.4)), within(1e-6));
    assertThat(number(advice, advice.advisedF().orElseThrow())).isCloseTo(0.2, within(1e-6));
    assertThat(number(advice, "biomass_next_year"))
        .isCloseTo(500 + 1000 * Math.exp(-0.4), within(1e-3));
    assertThat(Product.run(home, "options", "stocks/s.yaml").out().lines())
        .filteredOn(line -> line.strip().startsWith("ABC") || line.contains("* ABC"))
        .anyMatch(line -> line.contains("164.8"));
  }

  @Test
  void theSecondYearIsNotThatOfATierWhichAClauseReplaced() {
    assertThat(
            advise("npfmc", "{set: f_abc, when: year < 0, to: 0}", FORECAST)
                .shown("abc_second_year"))
        .isPresent();
    assertThat(advise("npfmc", "{set: f_abc, to: 0.5 * f_40}", FORECAST).shown("abc_second_year"))
        .isEmpty();
  }

  /** A tenth of the catch survives, so an ABC of 50 t holds 45 t of dead catch. */
  @Test
  void nextYearBuildsOnTheDeadPartOfTheAbcThatWasAdvised() {
    String stock =
        """
        estimates: {previous_abc: {2025: 100}, discard_rate: 0.2, discard_survival: 0.5}
        data: [{year: 2021, cpue: 1}, {year: 2022, cpue: 1}, {year: 2023, cpue: 1}, {year: 2024, cpue: 1}, {year: 2025, cpue: 1}%s]
        """;
    advise(
        "ices-2-over-3",
        "{set: abc, when: year == 2026, to: 0.5 * previous_abc}",
        stock.formatted(""));
    Product.run(home, "advise", "--record");
    Product.run(home, "ledger", "approve", "1", "--by", "Council");
    write(
        home,
        "stocks/s.yaml",
        "name: S\npolicy: plan\n" + stock.formatted(", {year: 2026, cpue: 1}"));

    assertThat(
            Product.run(home, "advise", "--previous-from-ledger", "--format", "json")
                .json()
                .at("/advice/0/values/tac/value")
                .asDouble())
        .isCloseTo(50, within(1e-9));
  }

  @Test
  void aTacAboveTheClausesOwnCeilingGetsAWarning() {
    Advice advice =
        advise(
            "five-tier",
            "{set: tac_ceiling, to: 0}, {set: tac, to: 0.8 * previous_tac}",
            "estimates: {msy: 1000, cpue_msy: 2, cpue: 3, previous_tac: 600}");

    assertThat(warnings(advice)).contains("tac-above-ceiling");
  }

  @ParameterizedTest
  @CsvSource({"2024, false", "2025, true"})
  void seriesThatHaveOnlyOldYearsInCommonGetAWarning(int last, boolean warned) {
    Advice advice =
        advise(
            "common",
            "{set: abc, to: previous_tac * latest(data.cpue / lag(data.cpue))}",
            "estimates: {previous_tac: 100}\ndata: [{year: 2022, cpue: 1}, {year: 2023, cpue: 1.5}, {year: %s, cpue: 0.9}]"
                .formatted(last));

    assertThat(warnings(advice).contains("series-ends-early")).isEqualTo(warned);
  }

  private Advice advise(String parent, String clauses, String stock) {
    write(home, "policies/plan.yaml", "extends: " + parent + "\nclauses: [" + clauses + "]\n");
    write(home, "stocks/s.yaml", "name: S\npolicy: plan\n" + stock + "\n");
    return Product.advise(Product.ADVISOR, home, "s");
  }
}
