package dev.plimsoll.model.catchmsy;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * Lognormal multipliers, ready to be picked. Drawing a normal and taking its exponential would cost
 * ten times as much as the year of growth that it multiplies.
 */
final class Shocks {
  /** A power of two. */
  static final int COUNT = 8192;

  /** Evenly spaced quantiles of the standard normal, which reach 3.8 either way. */
  private static final double[] NORMAL =
      IntStream.range(0, COUNT)
          .mapToDouble(i -> Math.sqrt(2) * Erf.erfInv((2.0 * i + 1) / COUNT - 1))
          .toArray();

  private Shocks() {}

  /**
   * The multipliers in random order, with the first {@code run} repeated at the end, so that a run
   * of that length can start anywhere.
   */
  static double[] shuffled(double deviation, int run, SplittableRandom random) {
    double[] shocks = new double[COUNT + run];
    for (int i = 0; i < COUNT; i++) {
      int other = random.nextInt(i + 1);
      shocks[i] = shocks[other];
      shocks[other] = Math.exp(deviation * NORMAL[i]);
    }
    System.arraycopy(shocks, 0, shocks, COUNT, run);
    return shocks;
  }
}
