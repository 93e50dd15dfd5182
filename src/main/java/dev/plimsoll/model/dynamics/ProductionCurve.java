package dev.plimsoll.model.dynamics;

/**
 * Pella and Tomlinson's production curve.
 *
 * @param shape 2 for Schaefer's, and 1 for Fox's
 * @param continuous whether the stock grows and is fished all through the year, and not in one step
 */
public record ProductionCurve(double r, double capacity, double shape, boolean continuous) {
  /** In continuous time, the catch is taken in so many lots, with exact growth between them. */
  private static final int LOTS = 4;

  /** The share of K at which production is greatest. */
  public static double peak(double shape) {
    return shape == 2 ? 0.5 : shape == 1 ? 1 / Math.E : StrictMath.pow(shape, -1 / (shape - 1));
  }

  public double biomassAtMsy() {
    return capacity * peak(shape);
  }

  public double rateAtMsy() {
    return r / shape;
  }

  /** Biomass a year on. A stock that is gone stays gone. */
  public double next(double biomass, double caught) {
    if (!continuous) {
      return biomass > 0 ? Math.max(0, biomass + surplus(biomass) - caught) : 0;
    }
    double half = StrictMath.exp(-r / (2 * LOTS));
    double now = grown(biomass, half);
    for (int lot = 1; lot <= LOTS; lot++) {
      now = grown(now - caught / LOTS, lot < LOTS ? half * half : half);
    }
    return now;
  }

  private double surplus(double biomass) {
    double p = shape - 1;
    double depletion = biomass / capacity;
    return p == 0
        ? -r * biomass * StrictMath.log(depletion)
        : r / p * biomass * (1 - (p == 1 ? depletion : StrictMath.pow(depletion, p)));
  }

  /**
   * With no fishing, (K/B)^p − 1 falls at the rate r. This is the stock once that share is left.
   */
  private double grown(double biomass, double left) {
    if (!(biomass > 0)) {
      return 0;
    }
    double p = shape - 1;
    if (p == 0) {
      return capacity * StrictMath.pow(biomass / capacity, left);
    }
    return capacity
        * StrictMath.pow(1 + (StrictMath.pow(capacity / biomass, p) - 1) * left, -1 / p);
  }
}
