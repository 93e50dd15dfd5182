package dev.plimsoll.model.statespace;

/**
 * One step of log biomass: it gains a constant, and loses to crowding and to fishing.
 *
 * @param rate h r / p
 * @param power p, the shape less 1
 * @param halfVariance half that of a step's error
 */
record Growth(double rate, double power, double logCapacity, double halfVariance) {
  static Growth of(Parameters at) {
    double power = at.shape() - 1;
    return new Growth(
        Observations.STEP * StrictMath.exp(at.logGrowth()) / power,
        power,
        at.log(Parameters.CAPACITY),
        1 / (2 * Joint.stepPrecision(at, Parameters.SIGMA_BIOMASS)));
  }

  double gain() {
    return rate - halfVariance;
  }

  double crowding(double logBiomass) {
    return rate * StrictMath.exp(power * (logBiomass - logCapacity));
  }

  double next(double logBiomass, double logF) {
    return logBiomass + gain() - crowding(logBiomass) - Observations.STEP * StrictMath.exp(logF);
  }
}
