package dev.plimsoll.model.dynamics;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * Standard normal numbers, ready to be picked. Drawing each afresh would cost more than its use.
 */
public final class Normals {
  /** A power of two. */
  public static final int COUNT = 8192;

  /** Evenly spaced quantiles, which reach 3.8 either way. */
  private static final double[] QUANTILES =
      IntStream.range(0, COUNT)
          .mapToDouble(i -> Math.sqrt(2) * Erf.erfInv((2.0 * i + 1) / COUNT - 1))
          .toArray();

  private Normals() {}

  /**
   * The numbers in random order, with the first {@code run} repeated at the end, so that a run of
   * that length can start anywhere.
   */
  public static double[] shuffled(int run, SplittableRandom random) {
    double[] normals = new double[COUNT + run];
    for (int i = 0; i < COUNT; i++) {
      int other = random.nextInt(i + 1);
      normals[i] = normals[other];
      normals[other] = QUANTILES[i];
    }
    System.arraycopy(normals, 0, normals, COUNT, run);
    return normals;
  }
}
