package dev.plimsoll.support;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * South Atlantic albacore, 1967 to 1989, in 1,000 t. From Polacheck, Hilborn and Punt, "Fitting
 * surplus production models: comparing methods and measuring uncertainty".
 */
public final class Albacore {
  private static final double[] CATCHES = {
    15.9, 25.7, 28.5, 23.7, 25, 33.3, 28.2, 19.7, 17.5, 19.3, 21.6, 23.1, 22.5, 22.5, 23.6, 29.1,
    14.4, 13.2, 28.4, 34.6, 37.5, 25.9, 25.3
  };
  private static final double[] RATES = {
    61.89, 78.98, 55.59, 44.61, 56.89, 38.27, 33.84, 36.13, 41.95, 36.63, 36.33, 38.82, 34.32,
    37.64, 34.01, 32.16, 26.88, 36.61, 30.07, 30.75, 23.36, 22.36, 21.91
  };

  private Albacore() {}

  /** The line {@code data} of a stock file. */
  public static String data() {
    return data(1, 1, year -> "");
  }

  /** The same in other units, with more keys in some rows. */
  public static String data(double catchUnit, double indexUnit, IntFunction<String> more) {
    return IntStream.range(0, CATCHES.length)
        .mapToObj(
            t ->
                "{year: %s, catch: %s, cpue: %s%s}"
                    .formatted(
                        1967 + t,
                        CATCHES[t] * catchUnit,
                        RATES[t] * indexUnit,
                        more.apply(1967 + t)))
        .collect(Collectors.joining(", ", "data: [", "]\n"));
  }
}
