package dev.plimsoll.model.production;

import dev.plimsoll.model.dynamics.ProductionCurve;
import dev.plimsoll.model.dynamics.Replicate;
import dev.plimsoll.model.dynamics.StatusThresholds;

/**
 * A fitted stock, in the unit of catch. Its status is that of the last year of data.
 *
 * @param biomass at the start of each year, and of the year after the data
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Population(Form form, double r, double capacity, double[] biomass, double lastCatch) {
  ProductionCurve curve() {
    return new ProductionCurve(r, capacity, form == Form.FOX ? 1 : 2, false);
  }

  double biomassAtMsy() {
    return curve().biomassAtMsy();
  }

  double harvestRateAtMsy() {
    return curve().rateAtMsy();
  }

  double msy() {
    return biomassAtMsy() * harvestRateAtMsy();
  }

  double initialDepletion() {
    return biomass[0] / capacity;
  }

  double depletion() {
    return lastBiomass() / capacity;
  }

  double harvestRate() {
    return lastCatch / lastBiomass();
  }

  double biomassRatio() {
    return lastBiomass() / biomassAtMsy();
  }

  double fishingRatio() {
    return harvestRate() / harvestRateAtMsy();
  }

  /** As one of a projection's stocks, once these catches have followed the data. */
  Replicate replicate(double[] catches, StatusThresholds borders) {
    return new Replicate(
        curve(),
        borders.references(capacity, biomassAtMsy(), harvestRateAtMsy()),
        new Replicate.Status(lastBiomass(), harvestRate()),
        biomass,
        biomassAfter(catches),
        year -> 1);
  }

  /** Biomass once these catches have followed the data. */
  double biomassAfter(double[] catches) {
    double now = biomass[biomass.length - 1];
    for (double caught : catches) {
      now = curve().next(now, caught);
    }
    return now;
  }

  private double lastBiomass() {
    return biomass[biomass.length - 2];
  }
}
