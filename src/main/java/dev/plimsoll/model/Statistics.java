package dev.plimsoll.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Erf;

/** Small calculations that rules may ask for. */
public final class Statistics {
  private Statistics() {}

  /** The value that a standard normal variable is under with that chance. */
  public static double normalQuantile(double chance) {
    return new NormalDistribution(null, 0, 1).inverseCumulativeProbability(chance);
  }

  /** To so many decimals, a half going up. */
  public static double rounded(double value, double decimals) {
    return BigDecimal.valueOf(value).setScale((int) decimals, RoundingMode.HALF_UP).doubleValue();
  }

  /** The chance that a standard normal variable is under z. */
  public static double normalBelow(double z) {
    return Erf.erfc(-z / Math.sqrt(2)) / 2;
  }
}
