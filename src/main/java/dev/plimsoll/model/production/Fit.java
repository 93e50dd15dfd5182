package dev.plimsoll.model.production;

/** A point of the model and the stock that follows from it. Weights are in largest catches. */
final class Fit {
  private final Observations data;
  private final double[] point;
  private final double negLogLikelihood;
  private final boolean converged;

  Fit(Observations data, double[] point, double negLogLikelihood, boolean converged) {
    this.data = data;
    this.point = point;
    this.negLogLikelihood = negLogLikelihood;
    this.converged = converged;
  }

  Observations data() {
    return data;
  }

  double[] point() {
    return point.clone();
  }

  double negLogLikelihood() {
    return negLogLikelihood;
  }

  boolean converged() {
    return converged;
  }

  /** Biomass at the start of each year, and of the year after the data; 0 once it is gone. */
  double[] biomass() {
    double r = StrictMath.exp(point[Likelihood.R]);
    double capacity = StrictMath.exp(point[Likelihood.K]);
    double[] catches = data.catches();
    double[] biomass = new double[catches.length + 1];
    double depletion = StrictMath.exp(point[Likelihood.START]);
    for (int t = 0; t < biomass.length && depletion > 0; t++) {
      biomass[t] = depletion * capacity;
      depletion = t < catches.length ? data.form().next(depletion, r, catches[t] / capacity) : 0;
    }
    return biomass;
  }

  /** The stock in its own unit, given the largest catch in that unit. */
  Population population(double unit) {
    double[] biomass = biomass();
    for (int t = 0; t < biomass.length; t++) {
      biomass[t] *= unit;
    }
    return new Population(
        data.form(),
        StrictMath.exp(point[Likelihood.R]),
        StrictMath.exp(point[Likelihood.K]) * unit,
        biomass,
        data.catches()[data.catches().length - 1] * unit);
  }
}
