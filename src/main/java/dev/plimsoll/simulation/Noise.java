package dev.plimsoll.simulation;

import dev.plimsoll.stock.SimulationSettings;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * A multiplier whose logarithm follows a first-order autoregression, and whose mean is the bias.
 *
 * @param sigma the marginal standard deviation of its logarithm
 */
record Noise(double sigma, double rho, double bias) {
  /** What a noise multiplies. */
  enum Kind {
    PROCESS(0, 0.1, 0.5),
    INDEX(1, 0.2, 0),
    CATCH(2, 0, 0),
    ESTIMATE(3, 0.2, 0.6),
    IMPLEMENTATION(4, 0, 0);

    private static final double RECRUITS_SIGMA = 0.6;

    /** Tells its random numbers from the other kinds'. */
    final int stream;

    private final double sigma;
    private final double rho;

    Kind(int stream, double sigma, double rho) {
      this.stream = stream;
      this.sigma = sigma;
      this.rho = rho;
    }

    /** As the scenario sets it, and otherwise as is usual. */
    Noise in(SimulationSettings settings, boolean ages) {
      return new Noise(
          settings.number(path("sigma")).orElse(this == PROCESS && ages ? RECRUITS_SIGMA : sigma),
          settings.number(path("rho")).orElse(rho),
          settings.number(path("bias")).orElse(1.0));
    }

    String path(String key) {
      return "errors." + name().toLowerCase(Locale.ROOT) + "." + key;
    }
  }

  Noise withSigma(double other) {
    return new Noise(other, rho, bias);
  }

  /** The multipliers of so many years. More years only add to the end. */
  double[] multipliers(int years, SplittableRandom random) {
    double[] multipliers = new double[years];
    if (sigma == 0) {
      Arrays.fill(multipliers, bias);
      return multipliers;
    }
    double x = sigma * normal(random);
    for (int t = 0; t < years; t++) {
      x = rho * x + sigma * Math.sqrt(1 - rho * rho) * normal(random);
      multipliers[t] = bias * StrictMath.exp(x - sigma * sigma / 2);
    }
    return multipliers;
  }

  /** Box and Muller's method. Java's own may change with its release or the processor. */
  private static double normal(SplittableRandom random) {
    return Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
        * StrictMath.cos(2 * Math.PI * random.nextDouble());
  }
}
