package dev.plimsoll.model.catchmsy;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * An r and a K, in largest catches, with at least one path that was kept.
 *
 * @param seed of its process errors, from which its paths can be run again
 * @param lastDepletions each path's depletion at the start of the last year of data
 * @param finalDepletions and at the start of the year after
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Pair(
    double r, double capacity, long seed, double[] lastDepletions, double[] finalDepletions) {
  double msy() {
    return r * capacity / 4;
  }

  /** u/u_msy: the catch over biomass, over r/2. */
  double fishingRatio(double caught, double depletion) {
    return caught / (depletion * capacity) / (r / 2);
  }

  static double geometricMean(List<Pair> pairs, ToDoubleFunction<Pair> measure) {
    double sum = 0;
    for (Pair pair : pairs) {
      sum += StrictMath.log(measure.applyAsDouble(pair));
    }
    return StrictMath.exp(sum / pairs.size());
  }
}
