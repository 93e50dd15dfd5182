package dev.plimsoll.policy;

import static dev.plimsoll.support.Product.advise;
import static dev.plimsoll.support.Product.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.support.Product;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes that people have made with control rules. */
class PitfallsTest {
  @Test
  void biomassIsThatOfTheYearAdvisedOnAndNotOfTheNumbers() {
    Advice advice =
        advise(
            """
            year: 2026
            policy: ices-msy
            estimates: {b_trigger: 4000, f_msy: 0.4}
            models:
              age_structured:
                table:
                  - {age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 2000000}
                  - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
                numbers_year: 2025
                recruits: 1000
                interim_catch: {2025: 0}
            """);

    double survivors = 3000 * Math.exp(-0.2);
    assertThat(number(advice, "biomass")).isCloseTo(survivors, within(1e-9));
    assertThat(number(advice, "f_abc")).isCloseTo(0.4 * survivors / 4000, within(1e-12));
  }

  @Test
  void adviceForAnEarlierYearDoesNotSeeLaterData() {
    Advice advice =
        advise(
            "year: 2024\ndata: [{year: 2021, catch: 90}, {year: 2022, catch: 100}, {year: 2023, catch: 110}, {year: 2024, catch: 120}]");

    assertThat(number(advice, "mean_catch")).isEqualTo(100);
    assertThat(Product.warnings(advice)).contains("later-data");
  }

  @Test
  void aBufferActsOnCatchAndNotOnF() {
    Advice advice =
        advise(
            "parameters: {management_buffer: 0.25}\nestimates: {biomass: 1000, f_0_1: 1.5, m: 0.2}");

    assertThat(number(advice, "f_abc")).isEqualTo(1.5);
    assertThat(number(advice, "tac"))
        .isCloseTo(0.75 * 1000 * 1.5 / 1.7 * (1 - Math.exp(-1.7)), within(1e-9));
  }

  @Test
  void theRampLowersTheCatchLimitAndLeavesTheAbc() {
    Advice advice =
        advise(
            "year: 2025\npolicy: pfmc-40-10\nestimates: {assessment_year: 2023, ofl: 1000, depletion: 0.25}");

    assertThat(number(advice, "abc")).isEqualTo(935);
    assertThat(number(advice, "tac")).isCloseTo(935 * (0.4 / 0.25) * 0.5, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          five-tier  | msy: 500, cpue_msy: 2, cpue: 0.08
          npfmc      | biomass: 10, b_40: 1000, f_40: 0.2, f_35: 0.25
          pfmc-25-5  | assessment_year: 2023, ofl: 600, depletion: 0.05
          japan-1a   | biomass: 10, b_lim: 1000, b_ban: 100, f_msy: 0.5
          ramp-20-35 | depletion: 0.1, f_msy: 0.3
          """)
  void aLimitOnChangeNeverUndoesAClosure(String policy, String estimates) {
    Advice advice =
        advise(
            "year: 2025\nparameters: {max_decrease: 0.1}\npolicy: "
                + policy
                + "\nestimates: {previous_tac: 500, "
                + estimates
                + "}");

    assertThat(number(advice, "tac_limited")).isEqualTo(450);
    assertThat(number(advice, "tac")).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          five-tier     | tier5_years: 3                      | mean_catch  | 140
          five-tier     | tier5_from: 2020                    | mean_catch  | 125
          five-tier     | tier5_to: 2022, tier5_years: 3      | mean_catch  | 110
          five-tier     | tier5_from: 2021, tier5_to: 2023    | mean_catch  | 120
          npfmc         | tier6_from: 2020, tier6_to: 2021    | ofl         | 105
          ices-2-over-3 | recent_years: 1, earlier_years: 5   | index_ratio | 1.25
          ices-rb       | recent_years: 1, earlier_years: 5   | index_ratio | 1.25
          ices-rfb      | recent_years: 1, earlier_years: 5   | index_ratio | 1.25
          """)
  void aConfiguredPeriodIsTheOneAveraged(
      String policy, String parameters, String name, double mean) {
    String rows =
        IntStream.range(0, 6)
            .mapToObj(
                i ->
                    "{year: "
                        + (2020 + i)
                        + ", catch: "
                        + (100 + 10 * i)
                        + ", cpue: "
                        + (100 + 10 * i)
                        + "}")
            .collect(Collectors.joining(", "));

    Advice advice =
        advise("policy: " + policy + "\nparameters: {" + parameters + "}\ndata: [" + rows + "]");

    assertThat(number(advice, name)).isCloseTo(mean, within(1e-9));
  }
}
