package dev.plimsoll.model.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.support.Product;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Schaefer stock with r = 0.4 and K = 10,000 t, so that MSY is rK/4 = 1,000 t. */
class SurveyTimingTest {
  private static final double LATE = 0.85;
  private static final int YEARS = 25;

  @TempDir Path folder;

  private static double catchOf(int year) {
    return 200 + 110 * Math.min(year, 22 - year + 2);
  }

  private Advice fitted(boolean timed) {
    StringBuilder rows = new StringBuilder("year,catch,cpue\n");
    double biomass = 10_000;
    for (int t = 0; t < YEARS; t++) {
      double next = biomass + 0.4 * biomass * (1 - biomass / 10_000) - catchOf(t);
      rows.append(2000 + t).append(',').append(catchOf(t)).append(',');
      rows.append(0.001 * (biomass + LATE * (next - biomass))).append('\n');
      biomass = next;
    }
    // Biomass is not known so late in the year after the catches.
    Product.write(folder, "d.csv", rows + (timed ? "2025,,99\n" : ""));
    return Product.advise(
        Product.write(
            folder,
            "s.yaml",
            "name: A\nmodels: {surplus_production: {bootstrap: 0}}\ndata: {file: d.csv"
                + (timed ? ", timing: {cpue: " + LATE + "}}" : "}")));
  }

  @Test
  void recoversTheStockOnlyWhenToldTheTimeOfTheSurvey() {
    Advice timed = fitted(true);
    assertThat(Product.number(timed, "surplus_production.msy")).isCloseTo(1000, within(0.1));
    assertThat(Product.number(timed, "surplus_production.q"))
        .isCloseTo(0.001, withinPercentage(0.01));
    assertThat(Product.number(timed, "surplus_production.index_values_unused")).isEqualTo(1);
    assertThat(Product.number(fitted(false), "surplus_production.q"))
        .isNotCloseTo(0.001, withinPercentage(2));
  }

  /** From 3 K, r = 0.4 leaves 0.6 K a year later, and the line between them passes through K. */
  @Test
  void barsAStockThatCrashesFromFarAboveItsCapacityUnseen() {
    int[] years = {0, 1, 2, 3, 4};
    double[] logs = {0, -.1, -.2, -.1, 0};
    double[] crash = {Math.log(0.4), Math.log(100), Math.log(3)};
    Observations untimed =
        new Observations(
            Form.SCHAEFER,
            false,
            new double[] {1, 1, 1, 1, 1},
            List.of(new Index("a", years, logs)));
    Index late = new Index("a", years, logs, new double[] {LATE, LATE, LATE, LATE, LATE});
    assertThat(new Likelihood(untimed).at(crash)).isFinite();
    assertThat(new Likelihood(untimed.with(List.of(late))).at(crash)).isInfinite();
  }

  @Test
  void theGradientIsTheSlopeOfTheLikelihood() {
    Index index =
        new Index(
            "a",
            new int[] {0, 1, 2, 4, 5},
            new double[] {1, .8, .7, .4, .5},
            new double[] {.2, 0, .5, 1, .9});
    Likelihood likelihood =
        new Likelihood(
            new Observations(
                Form.SCHAEFER, false, new double[] {.5, .8, 1, .9, .7, .6}, List.of(index)));
    double[] point = {Math.log(0.4), Math.log(9), Math.log(0.9)};
    likelihood.at(point);
    double[] gradient = likelihood.gradient.clone();
    for (int i = 0; i < point.length; i++) {
      double[] above = point.clone();
      double[] below = point.clone();
      above[i] += 1e-6;
      below[i] -= 1e-6;
      assertThat(gradient[i])
          .isCloseTo((likelihood.at(above) - likelihood.at(below)) / 2e-6, within(1e-5));
    }
  }
}
