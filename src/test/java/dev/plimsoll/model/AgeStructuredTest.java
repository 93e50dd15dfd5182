package dev.plimsoll.model;

import static dev.plimsoll.support.Product.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgeStructuredTest {
  private static final String YOUNG =
      "{age: 1, m: 0.2, maturity: 0, weight: 1, selectivity: 0, numbers: 1000000}";
  private static final String ADULT =
      "{age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}";

  private static Advice advise(String first, String second, String options) {
    return Product.advise(
        "year: 2026\nmodels:\n  age_structured:\n    table:\n      - "
            + first
            + "\n      - "
            + second
            + "\n    "
            + options.replace("; ", "\n    "));
  }

  /** Yield per recruit is in proportion to F/(F + M), whose slope is a tenth at M (√10 − 1). */
  @Test
  void aPlusGroupOfConstantWeightHasAClosedFormF01AndNoFmax() {
    Advice advice = advise(ADULT, YOUNG, "");

    assertThat(number(advice, "f_0_1")).isCloseTo(0.2 * (Math.sqrt(10) - 1), within(1e-7));
    assertThat(number(advice, "f_35"))
        .isCloseTo(-Math.log(1 - (1 - Math.exp(-0.2)) / 0.35) - 0.2, within(1e-10));
    assertThat(advice.values().has("f_max")).isFalse();
  }

  @Test
  void withoutAPlusGroupSpawnersFallOnlyByTheFishingBeforeSpawning() {
    Advice advice =
        advise(
            YOUNG,
            ADULT,
            "plus_group: false; f_before_spawning: 0.5; female_share: 0.5; recruits: 1000000");

    assertThat(number(advice, "f_40")).isCloseTo(-2 * Math.log(0.4), within(1e-10));
    assertThat(number(advice, "b_100")).isCloseTo(500 * Math.exp(-0.2), within(1e-9));
  }

  @Test
  void theInterimCatchIsTakenByBaranovsEquation() {
    double caught = 1000 * 0.3 / 0.5 * (1 - Math.exp(-0.5));

    Advice advice =
        advise(
            YOUNG, ADULT, "numbers_year: 2025; recruits: 1; interim_catch: {2025: " + caught + "}");

    assertThat(number(advice, "f")).isCloseTo(0.3, within(1e-10));
    assertThat(number(advice, "biomass"))
        .isCloseTo(1000 * (Math.exp(-0.2) + Math.exp(-0.5)), within(1e-7));
  }

  @Test
  void theSizesThatShowATablesScaleAreReported() {
    String adult = ADULT.replace("selectivity: 1", "selectivity: 0.4, catch_weight: 3");
    String young = YOUNG.replace("weight: 1", "weight: 0.5, catch_weight: 1");

    Advice advice = advise(young, adult, "recruits: 1000");

    assertThat(number(advice, "age_structured.heaviest_weight")).isEqualTo(3);
    assertThat(number(advice, "age_structured.highest_selectivity")).isEqualTo(0.4);
    assertThat(number(advice, "age_structured.total_biomass")).isEqualTo(1500);
    assertThat(number(advice, "age_structured.recruits_ratio")).isEqualTo(0.001);
    assertThat(advise(young, adult, "mean_f_ages: [2, 2]").values().all())
        .extracting(Value::term)
        .doesNotContain("highest_selectivity", "recruits_ratio");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interim_catch: {2025: 500} | true
          interim_f: {2025: 0.9}     | true
          interim_catch: {2025: 0}   | false
          """)
  void theDataWinOverAnAssumedYear(String assumed, boolean warned) {
    Advice advice =
        advise(
            YOUNG,
            ADULT,
            "numbers_year: 2025; recruits: 1000000; "
                + assumed
                + "\ndata: [{year: 2025, catch: 0}]");

    assertThat(number(advice, "biomass")).isCloseTo(2000 * Math.exp(-0.2), within(1e-9));
    assertThat(Product.warnings(advice).contains("interim-replaced")).isEqualTo(warned);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maturity: 1 | maturity: 1.2 | recruits: 1                                                | :6: maturity is 1.2
          age: 2      | age: 3        | recruits: 1                                                | :6: Age 3 follows age 1
          m: 0.2      | m: 0          | recruits: 1                                                | :6: m is 0
          age: 2      | age: 2        | numbers_year: 2025; recruits: 1                            | :3: age_structured needs an interim_catch for 2025
          age: 2      | age: 2        | numbers_year: 2027                                         | :7: The numbers are of 2027
          age: 2      | age: 2        | numbers_year: 2025; recruits: 1; interim_catch: {2025: 1001} | :9: The catch of 2025
          """)
  void whatCannotBeIsRefusedAtItsLine(String good, String bad, String options, String message) {
    assertThat(Product.refusal(() -> advise(YOUNG, ADULT.replace(good, bad), options)))
        .startsWith("stock.yaml" + message);
  }
}
