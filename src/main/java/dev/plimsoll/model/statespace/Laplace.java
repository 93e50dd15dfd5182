package dev.plimsoll.model.statespace;

import static dev.plimsoll.model.statespace.Observations.STEPS;

import dev.plimsoll.stock.Prior;
import java.util.Arrays;

/**
 * Φ, the negative log density of θ with the states integrated out by Laplace's approximation, and
 * its exact gradient.
 *
 * <p>With S = H⁻¹ held still, let T = ½ trace(S H) and a = H⁻¹ ∂T/∂u. Then ∇Φ is the slope in θ of
 * J + T − aᵀ ∂J/∂u, with the states u, S and a held still. In that sum a residual e has the term
 * log sd + load / sd², where load = ½ e² + ½ (∇eᵀ S ∇e + e trace(S ∇²e)) − e aᵀ∇e.
 */
final class Laplace {
  /** A place in the search. Where the states would not settle, Φ is infinite. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Point(Parameters parameters, double[] states, double value, double[] gradient) {}

  private final Joint joint;
  private final Parameters at;
  private final double[] states;
  private final Growth growth;
  private final StateMatrix.Inverse inverse;
  private final double[] slope;

  /** ∂T/∂u, and then a. */
  private final double[] adjoint;

  /** For each catch, its load without the term in a. */
  private final double[] catchLoad;

  private Laplace(Joint joint, Parameters at, double[] states) {
    this.joint = joint;
    this.at = at;
    this.states = states;
    growth = Growth.of(at);
    inverse = joint.hessian.inverse();
    slope = new double[at.count()];
    adjoint = joint.hessian.vector();
    catchLoad = new double[joint.catchPoint.length];
  }

  /** Φ at some parameters, given a guess at the states. */
  static Point at(Joint joint, Parameters at, double[] guess) {
    double[] states = guess.clone();
    double value = joint.settle(at, states);
    if (Double.isFinite(value)) {
      value += joint.hessian.logDeterminant() / 2 - joint.hessian.size * Joint.HALF_LOG_TWO_PI;
      double[] gradient = new Laplace(joint, at, states).gradient();
      if (Double.isFinite(value + Vectors.largest(gradient))) {
        return new Point(at, states, value, gradient);
      }
    }
    double[] unknown = new double[at.count()];
    Arrays.fill(unknown, Double.NaN);
    return new Point(at, guess, Double.POSITIVE_INFINITY, unknown);
  }

  private double[] gradient() {
    traceBiomassSteps();
    traceCatches();
    joint.hessian.solve(adjoint);
    addBiomassSteps();
    addFishingSteps();
    addCatches();
    addIndices();
    Prior depletion = joint.priors.depletion();
    slope[Parameters.CAPACITY] -=
        (depletion.distance(states[0] - at.log(Parameters.CAPACITY)) - adjoint[0] / depletion.sd())
            / depletion.sd();
    return slope;
  }

  private void traceBiomassSteps() {
    double p = growth.power();
    double precision = Joint.stepPrecision(at, Parameters.SIGMA_BIOMASS);
    double[] s0 = inverse.diagonal();
    double[] s1 = inverse.under1();
    double[] s2 = inverse.under2();
    for (int i = 0; i < joint.points - 1; i++) {
      int b = 2 * i;
      double byB = p * joint.crowding[i] - 1;
      double byF = joint.fishing[i];
      double bend = p * p * joint.crowding[i];
      double error = joint.biomassError[i];
      double trace = s0[b] * bend + s0[b + 1] * byF;
      double atB = s0[b] * byB + s1[b] * byF + s2[b];
      double atF = s1[b] * byB + s0[b + 1] * byF + s1[b + 1];
      adjoint[b] += (2 * bend * atB + byB * trace + error * p * bend * s0[b]) * precision / 2;
      adjoint[b + 1] += byF * (2 * atF + trace + error * s0[b + 1]) * precision / 2;
      adjoint[b + 2] = trace * precision / 2;
    }
  }

  private void traceCatches() {
    double sigma = at.value(Parameters.SIGMA_CATCH);
    double[] shares = joint.hessian.shares;
    double[] spread = joint.hessian.vector();
    for (int c = 0; c < catchLoad.length; c++) {
      int first = 2 * joint.catchPoint[c];
      int end = first + 2 * STEPS;
      joint.hessian.inverseTimesShares(inverse, first, end, spread);
      // In z = b + f: the variance of the shares' mean of z, and their mean of z's variances.
      double ofMean = 0;
      double meanOf = 0;
      for (int b = first; b < end; b += 2) {
        ofMean += shares[b] * (spread[b] + spread[b + 1]);
        meanOf += shares[b] * varianceOfSum(b);
      }
      double error = joint.catchError[c];
      double precision = Joint.precision(sigma, joint.data.catches().get(c));
      for (int b = first; b < end; b += 2) {
        double own =
            2 * (1 - error) * (spread[b] + spread[b + 1] - ofMean)
                + error * (varianceOfSum(b) - meanOf);
        double pull = shares[b] * (own + meanOf - ofMean) * precision / 2;
        adjoint[b] += pull;
        adjoint[b + 1] += pull;
      }
      catchLoad[c] = (error * error + ofMean + error * (meanOf - ofMean)) / 2;
    }
  }

  private double varianceOfSum(int b) {
    return inverse.diagonal()[b] + 2 * inverse.under1()[b] + inverse.diagonal()[b + 1];
  }

  /** These depend on θ through log r, log K, p and σ. The priors are differentiated with them. */
  private void addBiomassSteps() {
    double p = growth.power();
    double[] s0 = inverse.diagonal();
    double[] s1 = inverse.under1();
    double[] s2 = inverse.under2();
    double load = 0, byError = 0, byCrowding = 0, byPower = 0;
    for (int i = 0; i < joint.points - 1; i++) {
      int b = 2 * i;
      double crowding = joint.crowding[i];
      double byB = p * crowding - 1;
      double byF = joint.fishing[i];
      double error = joint.biomassError[i];
      double trace = s0[b] * p * p * crowding + s0[b + 1] * byF;
      double atB = s0[b] * byB + s1[b] * byF + s2[b];
      double atF = s1[b] * byB + s0[b + 1] * byF + s1[b + 1];
      double atNext = s2[b] * byB + s1[b + 1] * byF + s0[b + 2];
      double along = adjoint[b] * byB + adjoint[b + 1] * byF + adjoint[b + 2];
      load += (error * (error + trace) + byB * atB + byF * atF + atNext) / 2 - error * along;
      // The load's slopes in e, in ∂e/∂b, and in log P through e and both of its derivatives.
      double inError = error + trace / 2 - along;
      double inSlope = atB - error * adjoint[b];
      double inCrowding = crowding * (inError + p * (inSlope + p * error * s0[b] / 2));
      byError += inError;
      byCrowding += inCrowding;
      byPower +=
          inCrowding * (states[b] - growth.logCapacity())
              + crowding * (inSlope + p * error * s0[b]);
    }
    double precision = Joint.stepPrecision(at, Parameters.SIGMA_BIOMASS);
    double byLogRate = (byCrowding - byError * growth.rate()) * precision;
    double byShape = byPower * precision - byLogRate / p;
    double[] shared =
        at.slopeOf(
            each ->
                byLogRate * each.logGrowth() + byShape * each.shape() + joint.priors.penalty(each));
    System.arraycopy(shared, 0, slope, 0, slope.length);
    slope[Parameters.CAPACITY] -= p * byCrowding * precision;
    slope[Parameters.SIGMA_BIOMASS] += joint.points - 1 - 2 * load * precision + byError;
  }

  private void addFishingSteps() {
    double[] s0 = inverse.diagonal();
    double load = 0;
    for (int i = 0; i < joint.points - 1; i++) {
      int f = 2 * i + 1;
      double error = joint.fishingError(states, i);
      load +=
          (error * error + s0[f] - 2 * inverse.under2()[f] + s0[f + 2]) / 2
              - error * (adjoint[f + 2] - adjoint[f]);
    }
    slope[Parameters.SIGMA_FISHING] +=
        joint.points - 1 - 2 * load * Joint.stepPrecision(at, Parameters.SIGMA_FISHING);
  }

  private void addCatches() {
    double sigma = at.value(Parameters.SIGMA_CATCH);
    for (int c = 0; c < catchLoad.length; c++) {
      double along = 0;
      for (int j = 2 * joint.catchPoint[c]; j < 2 * (joint.catchPoint[c] + STEPS); j++) {
        along += adjoint[j] * joint.hessian.shares[j];
      }
      double load = catchLoad[c] - joint.catchError[c] * along;
      slope[Parameters.SIGMA_CATCH] +=
          1 - 2 * load * Joint.precision(sigma, joint.data.catches().get(c));
    }
  }

  private void addIndices() {
    for (int index = 0; index < joint.data.indices().size(); index++) {
      double sigma = at.value(Parameters.sigmaIndex(index));
      for (Observations.Observed value : joint.data.indices().get(index).values()) {
        int b = 2 * joint.data.pointOf(value);
        double error = joint.indexError(at, states, index, value);
        double precision = Joint.precision(sigma, value);
        double load = (error * error + inverse.diagonal()[b]) / 2 - error * adjoint[b];
        slope[Parameters.catchability(index)] += (error - adjoint[b]) * precision;
        slope[Parameters.sigmaIndex(index)] += 1 - 2 * load * precision;
      }
    }
  }
}
