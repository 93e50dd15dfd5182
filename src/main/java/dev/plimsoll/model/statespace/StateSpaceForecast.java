package dev.plimsoll.model.statespace;

import static dev.plimsoll.model.statespace.Observations.STEP;
import static dev.plimsoll.model.statespace.Observations.STEPS;

import dev.plimsoll.model.CatchForecast;
import dev.plimsoll.model.Roots;
import dev.plimsoll.model.Statistics;
import dev.plimsoll.value.Origin;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * The fitted stock in the year advised on, which rules can ask about any fishing mortality. Until
 * then F stays as it was, unless a catch is given. The parameters are never fitted again.
 */
public final class StateSpaceForecast implements CatchForecast {
  /** Beyond this, a sixteenth of a year is too long a step. */
  private static final double HIGHEST_F = 10;

  private final Fit ahead;
  private final int first;
  private final int year;
  private final Origin origin;

  private StateSpaceForecast(Fit ahead, int year, Origin origin) {
    this.ahead = ahead;
    this.first = ahead.data.pointBefore(year);
    this.year = year;
    this.origin = origin;
  }

  /** Empty if no stock fits the interim catches. Each of those is one more observation. */
  static Optional<StateSpaceForecast> of(
      Fit fit, NavigableMap<Integer, Double> interim, int year, Origin origin) {
    Joint joint =
        new Joint(fit.data.withCatches(interim), fit.priors, fit.data.pointBefore(year) + STEPS);
    double[] guess = joint.continued(fit.parameters, fit.states, fit.joint.points - 1);
    return (interim.isEmpty()
            ? Fit.of(joint, fit.parameters, guess, fit.covariance)
            : Fit.of(joint, fit.parameters, guess))
        .map(ahead -> new StateSpaceForecast(ahead, year, origin));
  }

  /** The fit, on a grid that reaches the end of the year advised on. */
  Fit fit() {
    return ahead;
  }

  Fit.Estimate biomass() {
    return ahead.biomass(first);
  }

  @Override
  public String name() {
    return StateSpace.NAME + ".forecast";
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public String summary() {
    return "the fitted stock in " + year;
  }

  /** The median catch. */
  @Override
  public double catchAt(double f) {
    Growth growth = Growth.of(ahead.parameters);
    double logF = StrictMath.log(f);
    double logBiomass = ahead.states[2 * first];
    double caught = 0;
    for (int step = 0; step < STEPS; step++) {
      caught += STEP * f * StrictMath.exp(logBiomass);
      logBiomass = growth.next(logBiomass, logF);
    }
    return caught;
  }

  /** The catch that this F takes less than, with that chance; NaN if it has no standard error. */
  public double catchAt(double f, double chance) {
    if (f == 0 || chance == 0.5) {
      return catchAt(f);
    }
    Joint joint = new Joint(ahead.data, ahead.priors, ahead.joint.points);
    joint.drift[first - 1] += StrictMath.log(f) - ahead.states[2 * first + 1];
    double[] guess = joint.continued(ahead.parameters, ahead.states, first - 1);
    return Fit.of(joint, ahead.parameters, guess, ahead.covariance)
        .map(fished -> fished.caught(first).at(Statistics.normalQuantile(chance)))
        .orElse(Double.NaN);
  }

  @Override
  public double mortalityCatching(double caught) {
    return Roots.between(f -> catchAt(f) - caught, 0, HIGHEST_F).orElse(Double.NaN);
  }
}
