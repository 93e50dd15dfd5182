package dev.plimsoll.model;

import static dev.plimsoll.support.Product.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.support.Product;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each table has 1,000 t of each age and an M of 0.2, so that its catch has a closed form. */
@Tag("slow")
class FleetsAndSexesTest {
  private static final String FLEETS =
      """
      age,m,maturity,weight,numbers,a_f,a_weight,b_f,b_weight
      1,0.2,0,1,1000000,0,,0,
      2,0.2,1,1,1000000,0.5,1,0.1,1
      """;
  private static final String SEXES =
      """
      sex,age,m,maturity,weight,catch_weight,selectivity,numbers
      female,1,0.2,0,1,1,0,1000000
      female,2,0.2,1,1,1,1,1000000
      male,1,0.2,,,1,0,1000000
      male,2,0.2,,,1,0.5,1000000
      """;
  private static final String BOTH = "fleets: [a, b]; mean_f_ages: [2, 2]";

  @TempDir Path folder;

  /** The options start on line 10. */
  private Advice advise(String table, double f, String options) {
    Product.write(folder, "ages.csv", table);
    return Product.advise(
        Product.write(
            folder,
            "stock.yaml",
            """
            name: Test
            year: 2026
            policy: ices-msy
            estimates: {f_msy: %s, b_trigger: 1}
            models:
              age_structured:
                numbers_year: 2026
                recruits: 1000000
                %s
                %s
            """
                .formatted(
                    f,
                    options.startsWith("table") ? "" : "table: ages.csv",
                    options.replace("; ", "\n    "))));
  }

  private static double baranov(double own, double all) {
    return 1000 * own / (all + 0.2) * (1 - Math.exp(-all - 0.2));
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0.2, 0.1", "0.1, 0, 0.1", "0.04, 0, 0.04"})
  void aHeldFleetKeepsItsFUntilItAloneExceedsTheMean(double f, double a, double b) {
    Advice advice = advise(FLEETS, f, BOTH + "; held_fleets: [b]");

    assertThat(number(advice, "a.abc")).isCloseTo(baranov(a, f), within(1e-9));
    assertThat(number(advice, "b.abc")).isCloseTo(baranov(b, f), within(1e-9));
  }

  @Test
  void aHeldFleetOutsideTheMeanAgesFishesOnAndStopsAtAClosure() {
    String young = FLEETS.replace("0,,0,", "0,,0.1,1").replace("0.5,1,0.1,1", "0.5,1,0,");

    Advice advice = advise(young, 0.3, BOTH + "; held_fleets: [b]");

    assertThat(number(advice, "a.abc")).isCloseTo(baranov(0.3, 0.3), within(1e-9));
    assertThat(number(advice, "b.abc")).isCloseTo(baranov(0.1, 0.1), within(1e-9));
    assertThat(((Forecast) advice.fact("age_structured.forecast").orElseThrow()).catchAt(0))
        .isZero();
  }

  @Test
  void bothSexesAreCaughtAndOnlyFemalesSpawn() {
    Advice advice = advise(SEXES, 0.4, "");

    assertThat(number(advice, "abc"))
        .isCloseTo(baranov(0.4, 0.4) + baranov(0.2, 0.2), within(1e-9));
    assertThat(number(advice, "biomass")).isEqualTo(1000);
    assertThat(number(advice, "b_100")).isCloseTo(500 / Math.expm1(0.2), within(1e-9));
    assertThat(number(advice, "age_structured.recruits_ratio")).isEqualTo(0.5);
  }

  @Test
  void aSexPickedByWhereIsATableOfOneSex() {
    Advice advice = advise(SEXES, 0.4, "table: {file: ages.csv, where: {sex: female}}");

    assertThat(number(advice, "abc")).isCloseTo(baranov(0.4, 0.4), within(1e-9));
  }

  @Test
  void popesCatchIsTakenHalfwayThroughTheYear() {
    Advice advice = advise(FLEETS, 0.3, BOTH + "; catch_equation: pope");

    assertThat(number(advice, "abc"))
        .isCloseTo(1000 * (1 - Math.exp(-0.3)) * Math.exp(-0.1), within(1e-9));
  }

  @Test
  void theMeanCatchOfTwoYearsStepsTheStockOnce() {
    Forecast forecast =
        (Forecast) advise(FLEETS, 0.3, BOTH).fact("age_structured.forecast").orElseThrow();

    assertThat(forecast.meanCatchAt(0.3, 2))
        .isCloseTo(baranov(0.3, 0.3) * (1 + Math.exp(-0.2) + Math.exp(-0.5)) / 2, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (?m)^male.*\\n   | ''       | ''                                          | ages.csv:2: The table has a column sex, but no male rows
          (?m)^male,1.*\\n | ''       | ''                                          | ages.csv:2: Age 1 has no male row
          (?m)^male,2      | mael,2   | ''                                          | ages.csv:5: sex is "mael"
          female,2,0.2,1   | female,2,0.2, | ''                                     | ages.csv:3: maturity is empty
          ^                | ''       | female_share: 0.5                           | stock.yaml:10: The table has rows for each sex
          selectivity      | f_at_age | ''                                          | stock.yaml:9: The column f_at_age needs mean_f_ages
          ^                | ''       | mean_f_ages: [2, 3]                         | stock.yaml:10: mean_f_ages reaches outside the table
          ^                | ''       | mean_f_ages: [1, 1]                         | stock.yaml:10: No F that can be scaled
          ^                | ''       | interim_f: {2025: 1}; interim_catch: {2025: 1} | stock.yaml:10: 2025 has both
          ^                | ''       | fleets: [a]                                 | ages.csv:1: The table has selectivity
          """)
  void aTableThatMixesItsOptionsWronglyIsRefusedAtItsLine(
      String good, String bad, String options, String message) {
    assertThat(Product.refusal(() -> advise(SEXES.replaceAll(good, bad), 0.3, options)))
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b_weight | b_size | fleets: [a, b]                      | stock.yaml:10: The table has no column b_weight
          0.1,1    | 0.1,   | fleets: [a, b]                      | ages.csv:3: b_weight is empty
          0.1,1    | 0.1,0  | fleets: [a, b]                      | stock.yaml:10: The fleet b has no weight
          age      | age    | fleets: [a, b]                      | stock.yaml:10: The fleets give F at age, which needs mean_f_ages
          age      | age    | fleets: [a]                         | stock.yaml:10: The table has the columns of a fleet b
          age      | age    | fleets: [a, a]                      | stock.yaml:10: The column a_f would have two meanings
          age      | age    | fleets: [ceiling]                   | stock.yaml:10: "ceiling" cannot be an id
          age      | age    | fleets: [a, b]; held_fleets: [c]    | stock.yaml:11: c is not among the fleets
          age      | age    | fleets: [a, b]; held_fleets: [a, b] | stock.yaml:11: Every fleet is held
          """)
  void soAreFleets(String good, String bad, String options, String message) {
    assertThat(Product.refusal(() -> advise(FLEETS.replace(good, bad), 0.3, options)))
        .contains(message);
  }
}
