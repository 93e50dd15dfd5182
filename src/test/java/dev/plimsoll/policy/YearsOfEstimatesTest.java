package dev.plimsoll.policy;

import static dev.plimsoll.support.Product.label;
import static dev.plimsoll.support.Product.number;
import static dev.plimsoll.support.Product.warnings;
import static dev.plimsoll.support.Product.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.report.Headline;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Document;
import dev.plimsoll.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A value of the stock's state knows its year, and an override knows whether it mattered. */
class YearsOfEstimatesTest {
  private static final String OF_2025 =
      "name: S\nyear: 2025\nestimates: {biomass: 900, b_msy: 1000, u_msy: 0.2, assessment_year: 2005}\n";

  @TempDir Path home;

  @Test
  void anEstimateIsCurrentInItsOwnYearWarnedOfInAnotherAndUnusedWhenVeryOld() {
    assertThat(warnings(in(2025))).isEmpty();
    assertThat(warnings(in(2026))).containsExactly("estimates-of-another-year");
    assertThat(warnings(in(2029))).containsExactly("estimates-of-another-year", "old-data");
    assertThat(in(2029).fact("b_ratio").orElseThrow().year()).isEqualTo(2025);
    assertThat(warnings(in(2036))).containsExactly("stale-data");
    assertThat(label(in(2036), "tac")).isEqualTo("absent");
  }

  /** With r = 0.5 and K = 1,000, biomass falls from 507.2 in 2016 to 482.2 in 2017. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "indicator: depletion, points: [[0, 0], [1, 1]]",
        "indicator: b_ratio, points: [[0, 0], [2, 1]]"
      })
  void aRampReadsTheYearAdvisedOnAndTheStatusThatOfTheData(String ramp) {
    write(
        home,
        "policies/ramp.yaml",
        "extends: custom\nparameters: {production_min_years: 6}\ncontrol_rule: {"
            + ramp
            + ", times: [u_msy, biomass], gives: abc}");
    write(
        home,
        "stocks/s.yaml",
        """
        name: S
        policy: ramp
        data: [{year: 2011, catch: 100, cpue: 1000}, {year: 2012, catch: 150, cpue: 900}, {year: 2013, catch: 200, cpue: 795},
          {year: 2014, catch: 200, cpue: 676.5}, {year: 2015, catch: 200, cpue: 585.9}, {year: 2016, catch: 150, cpue: 507.2}]
        models: {surplus_production: {initial_biomass: unfished, bootstrap: 0}}
        """);
    Advice advice = Product.advise(Product.ADVISOR, home, "s");

    assertThat(number(advice, "abc")).isCloseTo(0.4822 * 0.25 * 482.2, within(0.2));
    assertThat(number(advice, "b_ratio")).isCloseTo(507.2 / 500, within(0.002));
    assertThat(List.of("b_ratio", "depletion"))
        .map(name -> advice.fact(name).orElseThrow().year())
        .containsExactly(2016, 2017);
  }

  @Test
  void theChecksProtectAWorkspacesOlderCopies() {
    Advice advice =
        Product.ADVISOR.advise(
            Workspace.open(Product.HOME.resolve("src/test/resources/release-1.0.0/workspace"))
                .loadInline(
                    new Document(
                        "s.yaml",
                        "{name: S, year: 2025, policy: pfmc-40-10, estimates: {assessment_year: 2023, ofl: 1000, depletion: 22}}"),
                    Choices.NONE));

    assertThat(new Headline(advice).sentence())
        .contains("no advice, because depletion is 22", "write 22% as 0.22");
  }

  @Test
  void anOverrideThatChangedNothingSaysSo() {
    Advice advice =
        Product.advise(
            "estimates: {msy: 1000, cpue_msy: 2, cpue: 3, previous_tac: 950}\nparameters: {alpha: 0.2, max_increase: 0.5, management_buffer: 0.1}");

    assertThat(advice.idle()).extracting(Departure::name).containsExactly("alpha", "max_increase");
    assertThat(new Headline(advice).departures())
        .filteredOn(line -> line.endsWith("which changed nothing"))
        .hasSize(2);
  }

  @Test
  void oneThatOnlyAModelReadsIsNotTakenForIdle() {
    Workspace workspace = Product.SHIPPED;
    Advice advice =
        Product.ADVISOR.advise(
            workspace.load(
                workspace.stocks("simulated-hake").get(0),
                Choices.NONE.withSet(Map.of("b_target_fraction", "0.6"))));

    assertThat(advice.idle()).isEmpty();
  }

  private Advice in(int year) {
    return Product.ADVISOR.advise(
        Product.SHIPPED.loadInline(
            new Document("s.yaml", OF_2025),
            new Choices(Optional.empty(), Optional.of(year), Map.of(), List.of())));
  }
}
