package dev.plimsoll.model.production;

/**
 * A fitted stock, in the unit of catch. Its status is that of the last year of data.
 *
 * @param biomass at the start of each year, and of the year after the data
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Population(Form form, double r, double capacity, double[] biomass, double lastCatch) {
  double biomassAtMsy() {
    return capacity * form.depletionAtMsy();
  }

  double harvestRateAtMsy() {
    return form.harvestRateAtMsy(r);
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

  /** Biomass a year on. A stock that is gone stays gone. */
  double next(double now, double caught) {
    return now > 0 ? Math.max(0, capacity * form.next(now / capacity, r, caught / capacity)) : 0;
  }

  /** Biomass once these catches have followed the data. */
  double biomassAfter(double[] catches) {
    double now = biomass[biomass.length - 1];
    for (double caught : catches) {
      now = next(now, caught);
    }
    return now;
  }

  private double lastBiomass() {
    return biomass[biomass.length - 2];
  }
}
