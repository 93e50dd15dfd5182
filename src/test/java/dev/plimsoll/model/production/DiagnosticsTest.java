package dev.plimsoll.model.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plimsoll.model.Progress;
import dev.plimsoll.model.dynamics.IntervalLevel;
import dev.plimsoll.model.dynamics.RunsTest;
import dev.plimsoll.model.dynamics.Spread;
import dev.plimsoll.support.SimulatedStock;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
  @Test
  void twoLongRunsAreUnlikely() {
    // Five of each sign: 6 runs are expected, with a variance of 20/9. R: pnorm(-4 / sqrt(20 / 9)).
    assertThat(RunsTest.pValue(new double[] {1, 1, 1, 1, 1, -1, -1, -1, -1, -1}))
        .isCloseTo(0.003645179, within(1e-8));
    assertThat(RunsTest.pValue(new double[] {1, -1, 1, -1, 1, -1, 1, -1, 1, -1}))
        .isCloseTo(1 - 0.003645179, within(1e-8));
  }

  @Test
  void theGradientAgreesWithFiniteDifferences() {
    Index early = new Index("a", new int[] {0, 1, 2, 4, 5}, new double[] {1, .8, .7, .4, .5});
    Index late = new Index("b", new int[] {2, 3, 4, 5, 6}, new double[] {3, 2.7, 2.8, 2.5, 2.6});
    for (Form form : Form.values()) {
      Likelihood likelihood =
          new Likelihood(
              new Observations(
                  form, false, new double[] {.5, .8, 1, .9, .4, .3}, List.of(early, late)));
      double[] point = {Math.log(0.3), Math.log(7), Math.log(0.8)};
      likelihood.at(point);
      double[] gradient = likelihood.gradient.clone();
      for (int i = 0; i < point.length; i++) {
        double[] up = point.clone();
        double[] down = point.clone();
        up[i] += 1e-6;
        down[i] -= 1e-6;
        assertThat(gradient[i])
            .isCloseTo((likelihood.at(up) - likelihood.at(down)) / 2e-6, within(1e-5));
      }
    }
  }

  @Test
  void intervalsCoverTheTruthAboutAsOftenAsTheyClaim() {
    SimulatedStock truth = new SimulatedStock(false, 0.4, 10);
    int[] years = IntStream.range(0, SimulatedStock.YEARS).toArray();
    Random random = new Random(1);
    int stocks = 300;
    int msyCovered = 0;
    int depletionCovered = 0;
    for (int i = 0; i < stocks; i++) {
      double[] logs =
          Arrays.stream(years)
              .mapToDouble(t -> Math.log(truth.biomass[t]) + 0.15 * random.nextGaussian())
              .toArray();
      Observations data =
          new Observations(
              Form.SCHAEFER, false, truth.catches, List.of(new Index("cpue", years, logs)));
      List<Population> replicates =
          new Bootstrap(Search.of(data, Bounds.of(data)).orElseThrow().best())
              .replicates(400, 1, i, Progress.NONE);
      msyCovered += covers(replicates, Population::msy, 1) ? 1 : 0;
      depletionCovered +=
          covers(replicates, Population::depletion, truth.biomass[years.length - 1] / 10) ? 1 : 0;
    }
    // Over 300 stocks, a true 95% has a standard error of 1.3%.
    assertThat((double) msyCovered / stocks).isBetween(0.91, 0.99);
    assertThat((double) depletionCovered / stocks).isBetween(0.91, 0.99);
  }

  private static boolean covers(
      List<Population> replicates, ToDoubleFunction<Population> measure, double truth) {
    Spread spread = new IntervalLevel(0.95).of(replicates.stream().mapToDouble(measure).toArray());
    return spread.lower() <= truth && truth <= spread.upper();
  }
}
