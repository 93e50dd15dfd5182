package dev.plimsoll.model.statespace;

import dev.plimsoll.model.dynamics.RunsTest;
import dev.plimsoll.stock.Prior;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.inference.TTest;

/**
 * How far each value was from what the values before it predicted, in standard deviations. If the
 * model is right these are independent, as the gaps from the fitted line are not. They come from a
 * Kalman filter on the model made linear at its fit.
 */
final class Residuals {
  // The filter's state is the departure from the fit of log B, log F and the year's log catch.
  private static final int B = 0;
  private static final int F = 1;
  private static final int CATCH = 2;

  private final double[] mean = new double[3];
  private final double[][] variance = new double[3][3];

  /** For each index, and last for the catches. */
  private final double[][] series;

  Residuals(Fit fit) {
    Observations data = fit.data;
    Joint joint = fit.joint;
    Parameters at = fit.parameters;
    int indices = data.indices().size();
    series = new double[indices + 1][];
    Arrays.setAll(
        series,
        i -> new double[(i < indices ? data.indices().get(i).values() : data.catches()).size()]);
    begin(B, fit.priors.depletion(), fit.states[0] - at.log(Parameters.CAPACITY));
    begin(F, Priors.FIRST_STATE, fit.states[1]);
    int[] next = new int[indices + 1];
    for (int i = 0; i < joint.points; i++) {
      for (int index = 0; index < indices; index++) {
        List<Observations.Observed> values = data.indices().get(index).values();
        while (next[index] < values.size() && data.pointOf(values.get(next[index])) == i) {
          Observations.Observed value = values.get(next[index]);
          series[index][next[index]++] =
              observe(
                  B,
                  joint.indexError(at, fit.states, index, value),
                  Joint.precision(at.value(Parameters.sigmaIndex(index)), value));
        }
      }
      double share = joint.hessian.shares[2 * i];
      transform(CATCH, share, share, 1);
      int c = next[indices];
      if (c < joint.catchPoint.length && i == joint.catchPoint[c] + Observations.STEPS - 1) {
        series[indices][next[indices]++] =
            observe(
                CATCH,
                joint.catchError[c],
                Joint.precision(at.value(Parameters.SIGMA_CATCH), data.catches().get(c)));
        transform(CATCH, 0, 0, 0);
      }
      transform(B, 1 - (at.shape() - 1) * joint.crowding[i], -joint.fishing[i], 0);
      mean[B] -= joint.biomassError[i];
      mean[F] -= joint.fishingError(fit.states, i);
      variance[B][B] += 1 / Joint.stepPrecision(at, Parameters.SIGMA_BIOMASS);
      variance[F][F] += 1 / Joint.stepPrecision(at, Parameters.SIGMA_FISHING);
    }
  }

  double[] ofIndex(int index) {
    return series[index].clone();
  }

  double[] ofCatches() {
    return ofIndex(series.length - 1);
  }

  /** The lowest p-value, among the series, of Student's test that the mean is 0. */
  double biasPValue() {
    return lowest(residuals -> new TTest().tTest(0, residuals));
  }

  double runsPValue() {
    return lowest(RunsTest::pValue);
  }

  private double lowest(ToDoubleFunction<double[]> test) {
    return Arrays.stream(series)
        .filter(residuals -> residuals.length >= Observations.FEWEST_YEARS)
        .mapToDouble(test)
        .min()
        .orElse(1);
  }

  private void begin(int part, Prior prior, double fitted) {
    mean[part] = -prior.distance(fitted) * prior.sd();
    variance[part][part] = prior.sd() * prior.sd();
  }

  /** Replaces one part of the state by a weighted sum of the three. */
  private void transform(int part, double... weights) {
    mean[part] = Vectors.dot(weights, mean);
    double[] with = Vectors.times(variance, weights);
    with[part] = Vectors.dot(weights, with);
    for (int i = 0; i < with.length; i++) {
      variance[part][i] = with[i];
      variance[i][part] = with[i];
    }
  }

  /** Takes in a value that the fit is above by that error, and gives its residual. */
  private double observe(int part, double error, double precision) {
    double surprise = -error - mean[part];
    double[] with = variance[part].clone();
    double total = with[part] + 1 / precision;
    for (int i = 0; i < with.length; i++) {
      mean[i] += with[i] * surprise / total;
      for (int j = 0; j < with.length; j++) {
        variance[i][j] -= with[i] * with[j] / total;
      }
    }
    return surprise / Math.sqrt(total);
  }
}
