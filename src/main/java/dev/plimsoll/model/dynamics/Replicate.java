package dev.plimsoll.model.dynamics;

import java.util.function.IntToDoubleFunction;

/**
 * One of the stocks that a production model's data allow.
 *
 * @param past its biomass at the start of each year of the catches, and of the year after
 * @param start its biomass at the start of the year advised on
 * @param shock what chance multiplies its biomass by in each year from then on, counted from 0
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Replicate(
    ProductionCurve curve,
    References references,
    Status status,
    double[] past,
    double start,
    IntToDoubleFunction shock) {
  /** The furthest that a stock is projected. */
  public static final int MOST_YEARS = 100;

  /** Its biomass and its rate of fishing at MSY, and its Blim. */
  public record References(double biomass, double rate, double limit) {}

  /** Its biomass and its rate of fishing in the last year of data. */
  public record Status(double biomass, double rate) {}

  double biomassRatio() {
    return status.biomass() / references.biomass();
  }

  double fishingRatio() {
    return status.rate() / references.rate();
  }

  /** Biomass after a year of the projection. */
  double next(double biomass, double caught, int year) {
    return curve.next(biomass, caught) * shock.applyAsDouble(year % MOST_YEARS);
  }

  /** Whether any of so many years of a catch leaves it under Blim. */
  boolean falls(double caught, double years) {
    double biomass = start;
    for (int year = 0; year < years; year++) {
      biomass = next(biomass, caught, year);
      if (biomass < references.limit()) {
        return true;
      }
    }
    return false;
  }
}
