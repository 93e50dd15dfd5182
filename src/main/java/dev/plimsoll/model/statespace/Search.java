package dev.plimsoll.model.statespace;

import dev.plimsoll.model.statespace.Laplace.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;

/**
 * Minimises Φ by BFGS. Φ falls without limit where the states' Hessian nears singularity, so an end
 * that has not converged is never kept, however low. The search is then tried with shorter steps.
 */
final class Search {
  private static final List<Double> LONGEST_STEPS = List.of(1.0, 0.5, 0.25, 0.1);
  private static final double SOUGHT = 1e-5;
  private static final double ACCEPTED = 1e-3;
  private static final int MOST_HALVINGS = 20;

  /** Bounds a try's time, by a count that is the same on every machine. */
  private static final int MOST_PASSES = 6000;

  /** Armijo's share of the fall that the slope promises. */
  private static final double ENOUGH = 1e-4;

  /** How far rounding may move Φ. */
  private static final double ROUNDING = 1e-9;

  private final Joint joint;
  private final double longest;
  private final int lastPass;
  private double[][] inverseHessian;

  private Search(Joint joint, double longest, double[][] inverseHessian) {
    this.joint = joint;
    this.longest = longest;
    this.lastPass = joint.passes() + MOST_PASSES;
    this.inverseHessian =
        Arrays.stream(inverseHessian).map(double[]::clone).toArray(double[][]::new);
  }

  /** The optimum that a start leads to, with ever shorter steps until one converges. */
  static Optional<Point> from(Joint joint, Parameters start) {
    Point first = Laplace.at(joint, start, joint.firstGuess(start));
    for (double longest : LONGEST_STEPS) {
      Optional<Point> end = new Search(joint, longest, identity(start.count())).descend(first);
      if (end.isPresent()) {
        return end;
      }
    }
    return Optional.empty();
  }

  /** One try, from a start and the curvature that is expected. */
  static Optional<Point> once(Joint joint, Point start, double[][] inverseHessian) {
    return new Search(joint, LONGEST_STEPS.get(0), inverseHessian).descend(start);
  }

  static double[][] identity(int size) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      matrix[i][i] = 1;
    }
    return matrix;
  }

  private Optional<Point> descend(Point start) {
    Point here = start;
    boolean justReset = false;
    while (Vectors.largest(here.gradient()) >= SOUGHT && joint.passes() < lastPass) {
      Optional<Point> next = step(here);
      if (next.isEmpty() && justReset) {
        break;
      }
      justReset = next.isEmpty();
      if (justReset) {
        inverseHessian = identity(inverseHessian.length);
      }
      here = next.orElse(here);
    }
    return Optional.of(here).filter(end -> Vectors.largest(end.gradient()) < ACCEPTED);
  }

  private Optional<Point> step(Point here) {
    double[] uphill = Vectors.times(inverseHessian, here.gradient());
    double rise = Vectors.dot(uphill, here.gradient());
    double scale = Math.min(1, longest / Vectors.largest(uphill));
    for (int i = 0; rise > 0 && i < MOST_HALVINGS && joint.passes() < lastPass; i++) {
      double[] move = MathArrays.scale(-scale, uphill);
      Point there = Laplace.at(joint, here.parameters().moved(move), here.states());
      if (there.value() <= here.value() - ENOUGH * scale * rise + ROUNDING) {
        learn(move, Vectors.difference(there.gradient(), here.gradient(), 1));
        return Optional.of(there);
      }
      scale /= 2;
    }
    return Optional.empty();
  }

  private void learn(double[] move, double[] change) {
    double curvature = Vectors.dot(move, change);
    if (!(curvature > 0)) {
      return;
    }
    double[] expected = Vectors.times(inverseHessian, change);
    double along = 1 + Vectors.dot(change, expected) / curvature;
    for (int i = 0; i < move.length; i++) {
      for (int j = 0; j < move.length; j++) {
        inverseHessian[i][j] +=
            (along * move[i] * move[j] - expected[i] * move[j] - move[i] * expected[j]) / curvature;
      }
    }
  }
}
