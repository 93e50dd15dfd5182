package dev.plimsoll.model;

import static dev.plimsoll.support.Product.label;
import static dev.plimsoll.support.Product.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.model.economics.GordonSchaefer;
import dev.plimsoll.model.equilibrium.YieldCurve;
import dev.plimsoll.support.Product;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against Taghavimotlagh et al., whose printed intercept differs from their own data by 0.1%. */
@Tag("slow")
@net.jqwik.api.Tag("slow")
class EquilibriumTest {
  private final Advice kilka = Product.shipped("kilka");

  @ParameterizedTest
  @CsvSource({
    "equilibrium.a, 4.81171",
    "equilibrium.b, 0.0002533",
    "msy, 22850",
    "economics.mey, 21988",
    "economics.effort_mey, 7653",
    "economics.effort_msy, 9498",
    "economics.revenue_msy, 5587718",
    "economics.revenue_mey, 5376847"
  })
  void kilkaMatchesThePaper(String name, double printed) {
    assertThat(number(kilka, name)).isCloseTo(printed, withinPercentage(0.2));
  }

  @Test
  void kilkaIsGreenUnderSchaeferAndRedUnderFox() {
    assertThat(label(kilka, "kobe")).isEqualTo("green");
    assertThat(label(kilka, "equilibrium.other_kobe")).isEqualTo("red");
    assertThat(Product.warnings(kilka))
        .containsExactly("equilibrium-assumption", "form-changes-sector");
  }

  /**
   * Rates of 5, 2, 6, 1, 4 at efforts 1 to 5: Sxx = 10, Sxy = −3, Syy = 17.2, and t(3) = 3.182446.
   */
  @Test
  void theAnalysisOfVarianceIsTheTextbooks() {
    Advice advice =
        Product.advise(
            """
            models: [equilibrium]
            data: [{year: 2021, cpue: 5, effort: 1}, {year: 2022, cpue: 2, effort: 2}, {year: 2023, cpue: 6, effort: 3},
                   {year: 2024, cpue: 1, effort: 4}, {year: 2025, cpue: 4, effort: 5}]
            """);

    assertThat(number(advice, "equilibrium.ss_regression")).isCloseTo(0.9, within(1e-12));
    assertThat(number(advice, "equilibrium.ss_residual")).isCloseTo(16.3, within(1e-12));
    assertThat(number(advice, "equilibrium.f_statistic"))
        .isCloseTo(0.9 / (16.3 / 3), within(1e-12));
    assertThat(number(advice, "equilibrium.b_upper"))
        .isCloseTo(0.3 + 3.182446 * Math.sqrt(16.3 / 30), within(1e-5));
  }

  @Property(tries = 100, seed = "4")
  void noEffortEarnsMoreThanThatOfMeyAndOpenAccessEarnsNothing(
      @ForAll boolean fox,
      @ForAll @DoubleRange(min = 1, max = 5) double a,
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double cost,
      @ForAll @DoubleRange(max = 3) double share) {
    GordonSchaefer economics = new GordonSchaefer(new YieldCurve(fox, a, 0.001), 1, cost);
    double best = economics.effortAtMey();

    assertThat(economics.rentAt(best) + 1e-9)
        .isGreaterThanOrEqualTo(economics.rentAt(share * best));
    assertThat(economics.rentAt(economics.effortAtOpenAccess())).isCloseTo(0, within(1e-7));
  }

  @Test
  void dataThatTheModelCannotTakeAreRefusedAtTheModelsLine() {
    assertThat(
            Product.refusal(
                () -> Product.advise("data: [{year: 2020, catch: 1}]\nmodels: {equilibrium: {}}")))
        .startsWith("stock.yaml:2: The equilibrium model needs effort");
    assertThat(
            Product.refusal(
                () ->
                    Product.advise(
                        "data: [{year: 2020, catch: 0, effort: 1}]\nmodels: {equilibrium: {form: fox}}")))
        .startsWith("stock.yaml:2: The catch rate of 2020 is 0");
  }
}
