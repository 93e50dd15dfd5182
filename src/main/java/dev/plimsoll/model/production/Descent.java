package dev.plimsoll.model.production;

import static dev.plimsoll.model.production.Likelihood.SIZE;

import java.util.List;

/**
 * Levenberg and Marquardt's method from one start. Commons Math's minimises a plain sum of squares
 * with no bounds; here there is a box, a region where the stock dies, and a σ for each index.
 */
final class Descent {
  private static final int MOST_STEPS = 2000;
  private static final double LONGEST_STEP = 1.5;
  private static final double LEAST_DAMPING = 1e-4;
  private static final double MOST_DAMPING = 1e18;

  /** What may still be promised where rounding lets no step gain anything. */
  private static final double STALLED_GAIN = 1e-4;

  private final Observations data;
  private final Bounds bounds;
  private final Likelihood likelihood;
  private final double[] gradient = new double[SIZE];
  private final double[] curvature = new double[SIZE * SIZE];
  private final double[] step = new double[SIZE];

  private Descent(Observations data, Bounds bounds) {
    this.data = data;
    this.bounds = bounds;
    this.likelihood = new Likelihood(data);
  }

  /** Goes downhill until a full step promises to gain less log-likelihood than the tolerance. */
  static Fit from(double[] start, Observations data, Bounds bounds, double tolerance) {
    return new Descent(data, bounds).run(start.clone(), tolerance);
  }

  /** The same from each of some starts, in one working space. */
  static List<Fit> fromEach(
      List<double[]> starts, Observations data, Bounds bounds, double tolerance) {
    Descent descent = new Descent(data, bounds);
    return starts.stream().map(start -> descent.run(start.clone(), tolerance)).toList();
  }

  private Fit run(double[] point, double tolerance) {
    double value = likelihood.at(point);
    if (!Double.isFinite(value)) {
      return new Fit(data, point, Double.POSITIVE_INFINITY, false);
    }
    double promised = standAt(point);
    double damping = 0.1;
    double[] trial = new double[SIZE];
    for (int i = 0; i < MOST_STEPS && !(promised < tolerance) && damping < MOST_DAMPING; i++) {
      double expected = solve(damping);
      double longest = Math.max(Math.abs(step[0]), Math.max(Math.abs(step[1]), Math.abs(step[2])));
      for (int j = 0; j < SIZE; j++) {
        trial[j] = bounds.hold(j, point[j] + step[j]);
      }
      double tried = longest <= LONGEST_STEP ? likelihood.at(trial) : Double.POSITIVE_INFINITY;
      if (tried < value) {
        // Nielsen's update: the better the quadratic foretold the gain, the less damping.
        double agreement = 2 * (value - tried) / expected - 1;
        damping *= Math.max(0.2, 1 - agreement * agreement * agreement);
        damping = Math.max(LEAST_DAMPING, damping);
        value = tried;
        System.arraycopy(trial, 0, point, 0, SIZE);
        promised = standAt(point);
      } else {
        damping *= 4;
      }
    }
    return new Fit(data, point, value, promised < STALLED_GAIN);
  }

  /** Takes the slopes just calculated, less those that push on a bound; gives the gain in sight. */
  private double standAt(double[] point) {
    System.arraycopy(likelihood.gradient, 0, gradient, 0, SIZE);
    System.arraycopy(likelihood.curvature, 0, curvature, 0, SIZE * SIZE);
    for (int i = 0; i < SIZE; i++) {
      if (gradient[i] > 0 ? point[i] <= bounds.low()[i] : point[i] >= bounds.high()[i]) {
        gradient[i] = 0;
        for (int j = 0; j < SIZE; j++) {
          curvature[i * SIZE + j] = 0;
          curvature[j * SIZE + i] = 0;
        }
      }
    }
    return solve(LEAST_DAMPING);
  }

  /** Sets the damped step by an LDL' factoring, and gives the gain that it should bring. */
  private double solve(double damping) {
    double d0 = curvature[0] + damping;
    double l10 = curvature[3] / d0;
    double l20 = curvature[6] / d0;
    // No pivot is under the damping, except by rounding.
    double d1 = Math.max(damping, curvature[4] + damping - l10 * l10 * d0);
    double l21 = (curvature[7] - l20 * l10 * d0) / d1;
    double d2 = Math.max(damping, curvature[8] + damping - l20 * l20 * d0 - l21 * l21 * d1);
    double y0 = -gradient[0];
    double y1 = -gradient[1] - l10 * y0;
    double y2 = -gradient[2] - l20 * y0 - l21 * y1;
    step[2] = y2 / d2;
    step[1] = y1 / d1 - l21 * step[2];
    step[0] = y0 / d0 - l10 * step[1] - l20 * step[2];
    double length = step[0] * step[0] + step[1] * step[1] + step[2] * step[2];
    return (y0 * y0 / d0 + y1 * y1 / d1 + y2 * y2 / d2 + damping * length) / 2;
  }
}
