package dev.plimsoll.model;

/** Baranov's catch equation: a year of fishing and natural mortality acting together. */
public final class Baranov {
  /** An F that leaves no fish to speak of. Searches for an F stop here. */
  public static final double HIGHEST_F = 100;

  private Baranov() {}

  /** The share of the fish there at the start of the year that is caught. */
  public static double harvestRate(double f, double m) {
    return f == 0 ? 0 : f / (f + m) * -StrictMath.expm1(-(f + m));
  }

  /** The F, up to the highest given, that catches that share; NaN if none does. */
  public static double mortalityFor(double harvestRate, double m, double highest) {
    return Roots.between(f -> harvestRate(f, m) - harvestRate, 0, highest).orElse(Double.NaN);
  }
}
