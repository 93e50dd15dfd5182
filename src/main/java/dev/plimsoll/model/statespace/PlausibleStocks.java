package dev.plimsoll.model.statespace;

import dev.plimsoll.model.dynamics.Normals;
import dev.plimsoll.model.dynamics.ProductionCurve;
import dev.plimsoll.model.dynamics.Replicate;
import dev.plimsoll.model.dynamics.StatusThresholds;
import dev.plimsoll.model.statespace.Fit.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/**
 * Stocks drawn from the fit's uncertainty, as the bootstrap gives them for the other production
 * model. Bmsy, Fmsy and the states are drawn, and r and K follow, so the draws have the fit's own
 * intervals and none has a negative reference point.
 */
record PlausibleStocks(StateSpaceForecast forecast, Fit fit, StatusThresholds borders) {
  static final int COUNT = 1000;

  /** Lets a fixed shape, or a state that is listed twice, through the decomposition. */
  private static final double JITTER = 1e-9;

  // The places of what is drawn. Biomass at the start of each year follows.
  private static final int B_MSY = 0;
  private static final int F_MSY = 1;
  private static final int SHAPE = 2;
  private static final int SIGMA = 3;
  private static final int BIOMASS = 4;
  private static final int FISHING = 5;
  private static final int ADVISED = 6;
  private static final int PAST = 7;

  /** Empty where the estimates have no joint spread. */
  List<Replicate> draw(long seed) {
    Fit ahead = forecast.fit();
    int status = fit.data.statusPoint();
    List<Estimate> drawn =
        new ArrayList<>(
            List.of(
                ahead.parameter(Parameters::logBiomassAtMsy),
                ahead.parameter(Parameters::logRateAtMsy),
                ahead.parameter(Parameters::logShape),
                ahead.parameter(at -> at.log(Parameters.SIGMA_BIOMASS)),
                ahead.biomass(status),
                ahead.fishing(status),
                forecast.biomass()));
    fit.data.yearStarts().mapToObj(ahead::biomass).forEach(drawn::add);
    double[][] covariance = new double[drawn.size()][drawn.size()];
    for (int i = 0; i < covariance.length; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = drawn.get(i).covariance(drawn.get(j)) + (i == j ? JITTER : 0);
        covariance[j][i] = covariance[i][j];
      }
      if (!Double.isFinite(covariance[i][i])) {
        return List.of();
      }
    }
    try {
      return draw(
          drawn,
          new CholeskyDecomposition(new Array2DRowRealMatrix(covariance), 0, 0).getL().getData(),
          new SplittableRandom(seed));
    } catch (NonPositiveDefiniteMatrixException none) {
      return List.of();
    }
  }

  private List<Replicate> draw(List<Estimate> drawn, double[][] root, SplittableRandom random) {
    double[] normals = Normals.shuffled(Math.max(root.length, Replicate.MOST_YEARS), random);
    List<Replicate> stocks = new ArrayList<>();
    double[] errors = new double[root.length];
    for (int i = 0; i < COUNT; i++) {
      Arrays.setAll(errors, unused -> normals[random.nextInt(Normals.COUNT)]);
      double[] values = Vectors.times(root, errors);
      Arrays.setAll(values, j -> StrictMath.exp(drawn.get(j).log + values[j]));
      int offset = random.nextInt(Normals.COUNT);
      double sigma = values[SIGMA];
      stocks.add(
          stock(values, year -> StrictMath.exp(sigma * (normals[offset + year] - sigma / 2))));
    }
    return stocks;
  }

  private Replicate stock(double[] values, IntToDoubleFunction shock) {
    Parameters best = fit.parameters;
    double shape = values[SHAPE];
    // Each draw's reference points stand to its deterministic ones as the fit's do.
    double peak =
        values[B_MSY]
            * StrictMath.exp(
                best.log(Parameters.CAPACITY) + best.logPeak() - best.logBiomassAtMsy());
    double rate = values[F_MSY] * StrictMath.exp(best.logRate() - best.logRateAtMsy());
    double capacity = peak / ProductionCurve.peak(shape);
    return new Replicate(
        new ProductionCurve(rate * shape, capacity, shape, true),
        borders.references(capacity, values[B_MSY], values[F_MSY]),
        new Replicate.Status(values[BIOMASS], values[FISHING]),
        Arrays.copyOfRange(values, PAST, values.length),
        values[ADVISED],
        shock);
  }
}
