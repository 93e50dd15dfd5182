package dev.plimsoll.model;

import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Brent's method, for a root that may not exist. */
public final class Roots {
  private static final int MOST_EVALUATIONS = 500;
  private static final double RELATIVE_ACCURACY = 1e-14;

  private Roots() {}

  /** Where the function is zero, if its signs at the two ends differ. Never a mere bound. */
  public static OptionalDouble between(UnivariateFunction function, double low, double high) {
    double atLow = function.value(low);
    double atHigh = function.value(high);
    if (atLow == 0 || atHigh == 0) {
      return OptionalDouble.of(atLow == 0 ? low : high);
    }
    if (!(Math.signum(atLow) * Math.signum(atHigh) < 0)) {
      return OptionalDouble.empty();
    }
    // No accuracy is absolute, so that the answer is the same in any unit.
    BrentSolver brent = new BrentSolver(RELATIVE_ACCURACY, 1e-17 * (high - low), 0);
    double scale = Math.abs(atLow) + Math.abs(atHigh);
    return OptionalDouble.of(
        brent.solve(MOST_EVALUATIONS, x -> function.value(x) / scale, low, high));
  }
}
