package dev.plimsoll.model.statespace;

import dev.plimsoll.model.dynamics.Spread;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The states at the fitted parameters, and the standard error of anything that follows from both.
 */
final class Fit {
  private static final double HESSIAN_DIFFERENCE = 1e-3;

  final Observations data;
  final Priors priors;
  final Parameters parameters;

  /** V, the inverse of Φ's Hessian; NaN where that is singular. */
  final double[][] covariance;

  final Joint joint;
  final double[] states;

  /** For each parameter, how the states move with it. */
  private final double[][] response;

  /** The logarithm of a quantity, with its slopes. */
  final class Estimate {
    final double log;
    private final double[] inStates;
    private final double[] withStates;
    private final double[] inParameters;
    private final double[] withParameters;

    private Estimate(double ofStates, double[] inStates, ToDoubleFunction<Parameters> rest) {
      this.log = ofStates + rest.applyAsDouble(parameters);
      this.inStates = inStates;
      withStates = inStates.clone();
      joint.hessian.solve(withStates);
      inParameters = parameters.slopeOf(rest);
      Arrays.setAll(inParameters, i -> inParameters[i] + Vectors.dot(response[i], inStates));
      withParameters = Vectors.times(covariance, inParameters);
    }

    double value() {
      return StrictMath.exp(log);
    }

    double covariance(Estimate other) {
      return Vectors.dot(inStates, other.withStates)
          + Vectors.dot(inParameters, other.withParameters);
    }

    double sd() {
      return Math.sqrt(covariance(this));
    }

    /** The value so many standard errors away. */
    double at(double z) {
      return StrictMath.exp(log + z * sd());
    }

    Spread spread(double z) {
      return new Spread(at(-z), value(), at(z));
    }
  }

  private Fit(Joint joint, Parameters parameters, double[] states, double[][] covariance) {
    this.data = joint.data;
    this.priors = joint.priors;
    this.parameters = parameters;
    this.covariance = covariance;
    this.joint = joint;
    this.states = states;
    response = new double[parameters.count()][];
    for (int i = 0; i < response.length; i++) {
      response[i] =
          Vectors.difference(
              joint.gradient(parameters.moved(i, -Parameters.DIFFERENCE), states),
              joint.gradient(parameters.moved(i, Parameters.DIFFERENCE), states),
              2 * Parameters.DIFFERENCE);
      joint.hessian.solve(response[i]);
    }
    // Leaves the residuals of the fit itself.
    joint.gradient(parameters, states);
  }

  /** The fit on a grid that is then its own; empty if the states do not settle from the guess. */
  static Optional<Fit> of(Joint joint, Parameters at, double[] guess, double[][] covariance) {
    double[] states = guess.clone();
    return Double.isFinite(joint.settle(at, states))
        ? Optional.of(new Fit(joint, at, states, covariance))
        : Optional.empty();
  }

  /** The same, with V worked out from these data. */
  static Optional<Fit> of(Joint joint, Parameters at, double[] guess) {
    double[] states = guess.clone();
    return Double.isFinite(joint.settle(at, states))
        ? of(joint, at, states, covariance(joint, at, states))
        : Optional.empty();
  }

  private static double[][] covariance(Joint joint, Parameters at, double[] states) {
    double[][] rows = new double[at.count()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] =
          Vectors.difference(
              Laplace.at(joint, at.moved(i, HESSIAN_DIFFERENCE), states).gradient(),
              Laplace.at(joint, at.moved(i, -HESSIAN_DIFFERENCE), states).gradient(),
              2 * HESSIAN_DIFFERENCE);
    }
    RealMatrix hessian = new Array2DRowRealMatrix(rows);
    DecompositionSolver solver =
        new LUDecomposition(hessian.add(hessian.transpose()).scalarMultiply(0.5)).getSolver();
    return solver.isNonSingular()
        ? solver.getInverse().getData()
        : hessian.scalarMultiply(Double.NaN).getData();
  }

  /** Whether every parameter has a variance, as it has at a true optimum. */
  boolean hasVariances() {
    return IntStream.range(0, covariance.length)
        .allMatch(i -> covariance[i][i] > 0 && Double.isFinite(covariance[i][i]));
  }

  Estimate parameter(ToDoubleFunction<Parameters> log) {
    return new Estimate(0, joint.hessian.vector(), log);
  }

  Estimate biomass(int point) {
    return state(2 * point, at -> 0);
  }

  Estimate biomassRatio(int point) {
    return state(2 * point, Parameters::logBiomassAtMsy);
  }

  Estimate depletion(int point) {
    return state(2 * point, at -> at.log(Parameters.CAPACITY));
  }

  Estimate fishing(int point) {
    return state(2 * point + 1, at -> 0);
  }

  Estimate fishingRatio(int point) {
    return state(2 * point + 1, Parameters::logRateAtMsy);
  }

  /** The catch in the year from a point. */
  Estimate caught(int point) {
    double[] shares = joint.hessian.vector();
    return new Estimate(Joint.logCatch(states, point, shares), shares, at -> 0);
  }

  private Estimate state(int place, ToDoubleFunction<Parameters> over) {
    double[] slope = joint.hessian.vector();
    slope[place] = 1;
    return new Estimate(states[place], slope, at -> -over.applyAsDouble(at));
  }
}
