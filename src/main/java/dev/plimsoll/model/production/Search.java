package dev.plimsoll.model.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The best of many descents. The starts are a fixed grid, so the fit depends on no seed.
 *
 * @param agreeing the starts that ended as well as the best
 */
record Search(Fit best, int starts, int agreeing) {
  private static final double TOLERANCE = 1e-10;

  /** Enough to rank the descents. Only the best is taken further. */
  private static final double ROUGH_TOLERANCE = 1e-5;

  private static final double SAME_LIKELIHOOD = 0.01;
  private static final int HALVINGS = 14;
  private static final double[] GROWTH_RATES = {0.01, 0.05, 0.12, 0.25, 0.45, 0.75, 1.1, 1.5, 1.9};
  private static final double[] INITIAL_DEPLETIONS = {0.02, 0.2, 0.5, 1, 1.4, 3};

  /**
   * K over the least K that can give the catches. A depleted stock's optimum lies in a thin valley
   * just above that least, which starts scattered over the whole box would miss.
   */
  private static final double[] HEADROOMS = {1.01, 1.25, 4};

  /** Nothing where no stock within the bounds could have given the catches. */
  static Optional<Search> of(Observations data, Bounds bounds) {
    List<Fit> ends =
        Arrays.stream(GROWTH_RATES)
            .parallel()
            .mapToObj(r -> Descent.fromEach(starts(data, bounds, r), data, bounds, ROUGH_TOLERANCE))
            .flatMap(List::stream)
            .filter(fit -> Double.isFinite(fit.negLogLikelihood()))
            .toList();
    return ends.stream()
        .min(Comparator.comparingDouble(Fit::negLogLikelihood))
        .map(rough -> Descent.from(rough.point(), data, bounds, TOLERANCE))
        .map(best -> new Search(best, ends.size(), agreeing(ends, best)));
  }

  private static int agreeing(List<Fit> ends, Fit best) {
    double good = best.negLogLikelihood() + SAME_LIKELIHOOD;
    return (int) ends.stream().filter(fit -> fit.negLogLikelihood() < good).count();
  }

  private static List<double[]> starts(Observations data, Bounds bounds, double r) {
    List<double[]> starts = new ArrayList<>();
    for (double initial : data.unfished() ? new double[] {1} : INITIAL_DEPLETIONS) {
      double least = leastLogCapacity(data, bounds, r, initial);
      for (double headroom : bounds.fixes(Likelihood.K) ? new double[] {1} : HEADROOMS) {
        double logCapacity = bounds.hold(Likelihood.K, least + StrictMath.log(headroom));
        starts.add(new double[] {StrictMath.log(r), logCapacity, StrictMath.log(initial)});
      }
    }
    return starts;
  }

  private static double leastLogCapacity(
      Observations data, Bounds bounds, double r, double initial) {
    double low = bounds.low()[Likelihood.K];
    double high = bounds.high()[Likelihood.K];
    for (int i = 0; i < HALVINGS && low < high; i++) {
      double middle = (low + high) / 2;
      double perK = StrictMath.exp(-middle);
      double depletion = initial;
      for (int t = 0; t < data.catches().length && depletion > 0; t++) {
        depletion = data.form().next(depletion, r, data.catches()[t] * perK);
      }
      if (depletion > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
