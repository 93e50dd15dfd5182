package dev.plimsoll.model.production;

import java.util.List;
import java.util.Optional;

/** The box that is searched, in logarithms. A parameter whose ends are equal is fixed. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Bounds(double[] low, double[] high) {
  private static final double NEAR = 1e-3;
  private static final List<String> NAMES =
      List.of("the growth rate", "carrying capacity", "the first year's biomass");

  /** r from 0.001 to 2, K from 0.5 to 10,000 largest catches, B_init/K from 0.0001 to 5. */
  static Bounds of(Observations data) {
    return new Bounds(
        new double[] {
          StrictMath.log(0.001), StrictMath.log(0.5), data.unfished() ? 0 : StrictMath.log(0.0001)
        },
        new double[] {
          StrictMath.log(2), StrictMath.log(10_000), data.unfished() ? 0 : StrictMath.log(5)
        });
  }

  Bounds withCapacity(double capacity) {
    Bounds fixed = new Bounds(low.clone(), high.clone());
    fixed.low[Likelihood.K] = StrictMath.log(capacity);
    fixed.high[Likelihood.K] = StrictMath.log(capacity);
    return fixed;
  }

  boolean fixes(int parameter) {
    return low[parameter] == high[parameter];
  }

  double hold(int parameter, double value) {
    return value < low[parameter] ? low[parameter] : Math.min(value, high[parameter]);
  }

  /** In words, the first free parameter that lies on a bound. */
  Optional<String> reachedBy(double[] point) {
    for (int i = 0; i < point.length; i++) {
      boolean lowest = point[i] < low[i] + NEAR;
      if (!fixes(i) && (lowest || point[i] > high[i] - NEAR)) {
        return Optional.of(
            NAMES.get(i) + " at the " + (lowest ? "lowest" : "highest") + " value searched");
      }
    }
    return Optional.empty();
  }
}
