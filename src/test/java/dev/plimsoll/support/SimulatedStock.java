package dev.plimsoll.support;

import dev.plimsoll.value.Numbers;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A stock that is fished down from K and then eased, written apart from the product's own model so
 * that tests know the truth. Its data start in 1991.
 */
public final class SimulatedStock {
  public static final int FIRST_YEAR = 1991;
  public static final int YEARS = 30;

  public final double[] biomass = new double[YEARS + 1];
  public final double[] catches = new double[YEARS];

  public SimulatedStock(boolean fox, double r, double capacity) {
    biomass[0] = capacity;
    for (int t = 0; t < YEARS; t++) {
      double pressure = t < 16 ? 0.2 + 0.1 * t : Math.max(0.5, 1.7 - 0.2 * (t - 15));
      catches[t] = biomass[t] * pressure * (fox ? r : r / 2);
      double room = fox ? Math.log(capacity / biomass[t]) : 1 - biomass[t] / capacity;
      biomass[t + 1] = biomass[t] + r * biomass[t] * room - catches[t];
    }
  }

  /** The {@code data} of a stock file, whose index is a hundredth of biomass with that error. */
  public String data(double error, long seed) {
    return data(error, seed, 1);
  }

  /** The same, with every catch multiplied as if in another unit. */
  public String data(double error, long seed, double scale) {
    Random random = new Random(seed);
    StringJoiner rows = new StringJoiner(", ", "data: [", "]\n");
    for (int t = 0; t < YEARS; t++) {
      double index = biomass[t] / 100 * Math.exp(error * random.nextGaussian());
      rows.add(
          "{year: %s, catch: %s, cpue: %s}"
              .formatted(FIRST_YEAR + t, Numbers.plain(catches[t] * scale), index));
    }
    return rows.toString();
  }

  /** The {@code data} of a stock file with these catches alone. */
  public static String catchesOnly(double... catches) {
    return IntStream.range(0, catches.length)
        .mapToObj(t -> "{year: %s, catch: %s}".formatted(FIRST_YEAR + t, Numbers.plain(catches[t])))
        .collect(Collectors.joining(", ", "data: [", "]\n"));
  }
}
