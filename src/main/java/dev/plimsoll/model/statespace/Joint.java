package dev.plimsoll.model.statespace;

import static dev.plimsoll.model.statespace.Observations.STEP;
import static dev.plimsoll.model.statespace.Observations.STEPS;

import dev.plimsoll.stock.Prior;
import java.util.Arrays;
import java.util.List;

/**
 * J, the negative log density of the data and the states together, and the states that make it
 * least. It keeps the residuals of the states that it last saw, so one thread may use it at a time.
 */
final class Joint {
  static final double HALF_LOG_TWO_PI = StrictMath.log(2 * Math.PI) / 2;

  /** SPiCT's drift of log F in a step. */
  private static final double DRIFT = 1e-8;

  private static final int MOST_NEWTON_STEPS = 100;
  private static final int MOST_HALVINGS = 30;
  private static final double LONGEST_STEP = 2;
  private static final double SETTLED = 1e-9;
  private static final double STALLED = 1e-6;
  private static final double FIRST_RIDGE = 1e-3;
  private static final double HIGHEST_RIDGE = 1e15;

  /** The share of J that rounding may add. */
  private static final double ROUNDING = 1e-13;

  final Observations data;
  final Priors priors;
  final int points;
  final StateMatrix hessian;

  /** The expected change of log F in each step. A forecast sets one of them. */
  final double[] drift;

  // For each step: what crowding and fishing take from log B, and the residual.
  final double[] crowding;
  final double[] fishing;
  final double[] biomassError;

  /** For each catch: its first point, and log predicted less log observed. */
  final int[] catchPoint;

  final double[] catchError;

  private int passes;

  Joint(Observations data, Priors priors, int points) {
    this.data = data;
    this.priors = priors;
    this.points = points;
    hessian = new StateMatrix(2 * points);
    drift = new double[points];
    Arrays.fill(drift, DRIFT);
    crowding = new double[points];
    fishing = new double[points];
    biomassError = new double[points];
    catchPoint = data.catches().stream().mapToInt(each -> data.pointBefore(each.year())).toArray();
    catchError = new double[catchPoint.length];
  }

  /** How often the states have been run through, as a measure of work that no machine changes. */
  int passes() {
    return passes;
  }

  /** The stock at half of K, and F at a fifth of r. */
  double[] firstGuess(Parameters at) {
    double[] states = hessian.vector();
    for (int i = 0; i < points; i++) {
      states[2 * i] = at.log(Parameters.CAPACITY) - StrictMath.log(2);
      states[2 * i + 1] = at.logGrowth() + StrictMath.log(0.2);
    }
    return states;
  }

  /** Those states as far as a point, and then the path that has no error. */
  double[] continued(Parameters at, double[] known, int lastKnown) {
    double[] states = hessian.vector();
    System.arraycopy(known, 0, states, 0, 2 * Math.min(lastKnown + 1, points));
    Growth growth = Growth.of(at);
    for (int i = lastKnown; i < points - 1; i++) {
      states[2 * i + 2] = growth.next(states[2 * i], states[2 * i + 1]);
      states[2 * i + 3] = states[2 * i + 1] + drift[i];
    }
    return states;
  }

  /**
   * Moves the states to the least J by Newton's method, and leaves the Hessian there factored.
   *
   * @return J; infinite if there is no such place
   */
  double settle(Parameters at, double[] states) {
    double squares = squares(at, states);
    double[] trial = hessian.vector();
    double before = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < MOST_NEWTON_STEPS && Double.isFinite(squares); turn++) {
      double[] step = differentiate(at, states);
      double ridge = 0;
      while (!hessian.factor(ridge)) {
        passes++;
        ridge = Math.max(FIRST_RIDGE, 10 * ridge);
        if (ridge > HIGHEST_RIDGE) {
          return Double.POSITIVE_INFINITY;
        }
      }
      hessian.solve(step);
      double length = Vectors.largest(step);
      if (ridge == 0 && (length < SETTLED || (length < STALLED && length > before / 2))) {
        return squares + constants(at);
      }
      before = length;
      double highest = squares * (1 + ROUNDING);
      double scale = Math.min(1, LONGEST_STEP / length);
      int halvings = 0;
      do {
        if (halvings++ == MOST_HALVINGS) {
          return Double.POSITIVE_INFINITY;
        }
        for (int j = 0; j < trial.length; j++) {
          trial[j] = states[j] - scale * step[j];
        }
        squares = squares(at, trial);
        scale /= 2;
        // So short a step changes J by less than rounding does.
      } while (!(squares <= highest || length < STALLED));
      System.arraycopy(trial, 0, states, 0, trial.length);
    }
    return Double.POSITIVE_INFINITY;
  }

  /** J's gradient in the states. It spoils the Hessian but not its factors. */
  double[] gradient(Parameters at, double[] states) {
    squares(at, states);
    return differentiate(at, states);
  }

  double fishingError(double[] states, int step) {
    return states[2 * step + 3] - states[2 * step + 1] - drift[step];
  }

  double indexError(Parameters at, double[] states, int index, Observations.Observed value) {
    return states[2 * data.pointOf(value)] + at.log(Parameters.catchability(index)) - value.log();
  }

  /** One over the variance of a step's error, given the place of its σ. */
  static double stepPrecision(Parameters at, int sigma) {
    return STEPS * StrictMath.exp(-2 * at.log(sigma));
  }

  static double precision(double sigma, Observations.Observed value) {
    double sd = sigma * value.factor();
    return 1 / (sd * sd);
  }

  /** The part of J that depends on the states: half the sum of the squared standard residuals. */
  private double squares(Parameters at, double[] states) {
    passes++;
    Growth growth = Growth.of(at);
    double ofBiomass = 0;
    double ofFishing = 0;
    for (int i = 0; i < points - 1; i++) {
      crowding[i] = growth.crowding(states[2 * i]);
      fishing[i] = STEP * StrictMath.exp(states[2 * i + 1]);
      double error = states[2 * i + 2] - states[2 * i] - growth.gain() + crowding[i] + fishing[i];
      biomassError[i] = error;
      ofBiomass += error * error;
      error = fishingError(states, i);
      ofFishing += error * error;
    }
    double sum =
        ofBiomass * stepPrecision(at, Parameters.SIGMA_BIOMASS)
            + ofFishing * stepPrecision(at, Parameters.SIGMA_FISHING);
    double sigmaCatch = at.value(Parameters.SIGMA_CATCH);
    for (int c = 0; c < catchPoint.length; c++) {
      Observations.Observed caught = data.catches().get(c);
      catchError[c] = logCatch(states, catchPoint[c], hessian.shares) - caught.log();
      sum += catchError[c] * catchError[c] * precision(sigmaCatch, caught);
    }
    for (int index = 0; index < data.indices().size(); index++) {
      double sigma = at.value(Parameters.sigmaIndex(index));
      for (Observations.Observed value : data.indices().get(index).values()) {
        double error = indexError(at, states, index, value);
        sum += error * error * precision(sigma, value);
      }
    }
    double depletion = priors.depletion().distance(states[0] - at.log(Parameters.CAPACITY));
    double firstF = Priors.FIRST_STATE.distance(states[1]);
    return (sum + depletion * depletion + firstF * firstF) / 2;
  }

  /**
   * The log of the catch in the year from a point.
   *
   * @param shares takes each step's share of it, which is the slope in both of that step's states
   */
  static double logCatch(double[] states, int first, double[] shares) {
    double total = 0;
    for (int j = 2 * first; j < 2 * (first + STEPS); j += 2) {
      shares[j] = StrictMath.exp(states[j] + states[j + 1]);
      total += shares[j];
    }
    double each = 1 / total;
    for (int j = 2 * first; j < 2 * (first + STEPS); j += 2) {
      shares[j] *= each;
      shares[j + 1] = shares[j];
    }
    return StrictMath.log(STEP * total);
  }

  private double constants(Parameters at) {
    double sum =
        priors.penalty(at)
            + 2 * points * HALF_LOG_TWO_PI
            + priors.depletion().logSd()
            + Priors.FIRST_STATE.logSd()
            + (points - 1)
                * (at.log(Parameters.SIGMA_BIOMASS)
                    + at.log(Parameters.SIGMA_FISHING)
                    + StrictMath.log(STEP))
            + constants(data.catches(), at.log(Parameters.SIGMA_CATCH));
    for (int index = 0; index < data.indices().size(); index++) {
      sum += constants(data.indices().get(index).values(), at.log(Parameters.sigmaIndex(index)));
    }
    return sum;
  }

  private static double constants(List<Observations.Observed> values, double logSigma) {
    double sum = values.size() * (HALF_LOG_TWO_PI + logSigma);
    for (Observations.Observed value : values) {
      sum += value.factor() == 1 ? 0 : StrictMath.log(value.factor());
    }
    return sum;
  }

  /** Fills in the exact Hessian at the states last seen, and gives the gradient. */
  private double[] differentiate(Parameters at, double[] states) {
    double[] gradient = hessian.vector();
    Arrays.fill(hessian.diagonal, 0);
    Arrays.fill(hessian.under1, 0);
    addSteps(at, states, gradient);
    addCatches(at, gradient);
    for (int index = 0; index < data.indices().size(); index++) {
      double sigma = at.value(Parameters.sigmaIndex(index));
      for (Observations.Observed value : data.indices().get(index).values()) {
        int b = 2 * data.pointOf(value);
        gradient[b] += indexError(at, states, index, value) * precision(sigma, value);
        hessian.diagonal[b] += precision(sigma, value);
      }
    }
    addPrior(priors.depletion(), states[0] - at.log(Parameters.CAPACITY), 0, gradient);
    addPrior(Priors.FIRST_STATE, states[1], 1, gradient);
    return gradient;
  }

  private void addSteps(Parameters at, double[] states, double[] gradient) {
    double p = at.shape() - 1;
    double ofBiomass = stepPrecision(at, Parameters.SIGMA_BIOMASS);
    double ofFishing = stepPrecision(at, Parameters.SIGMA_FISHING);
    double[] diagonal = hessian.diagonal;
    for (int i = 0; i < points - 1; i++) {
      int b = 2 * i;
      double error = biomassError[i];
      double byB = p * crowding[i] - 1;
      double byF = fishing[i];
      double change = fishingError(states, i) * ofFishing;
      gradient[b] += error * byB * ofBiomass;
      gradient[b + 1] += error * byF * ofBiomass - change;
      gradient[b + 2] = error * ofBiomass;
      gradient[b + 3] = change;
      diagonal[b] += (byB * byB + error * p * p * crowding[i]) * ofBiomass;
      diagonal[b + 1] += (byF + error) * byF * ofBiomass + ofFishing;
      diagonal[b + 2] = ofBiomass;
      diagonal[b + 3] = ofFishing;
      hessian.under1[b] = byB * byF * ofBiomass;
      hessian.under1[b + 1] = byF * ofBiomass;
      hessian.under2[b] = byB * ofBiomass;
      hessian.under2[b + 1] = -ofFishing;
    }
  }

  /** A catch adds (x xᵀ + e (diag x − x xᵀ)) / sd², in b + f. */
  private void addCatches(Parameters at, double[] gradient) {
    double sigma = at.value(Parameters.SIGMA_CATCH);
    for (int c = 0; c < catchPoint.length; c++) {
      double precision = precision(sigma, data.catches().get(c));
      int first = 2 * catchPoint[c];
      hessian.weighYear(first, (1 - catchError[c]) * precision);
      for (int b = first; b < first + 2 * STEPS; b += 2) {
        double pull = catchError[c] * precision * hessian.shares[b];
        gradient[b] += pull;
        gradient[b + 1] += pull;
        hessian.diagonal[b] += pull;
        hessian.diagonal[b + 1] += pull;
        hessian.under1[b] += pull;
      }
    }
  }

  private void addPrior(Prior prior, double log, int state, double[] gradient) {
    gradient[state] += prior.distance(log) / prior.sd();
    hessian.diagonal[state] += 1 / (prior.sd() * prior.sd());
  }
}
