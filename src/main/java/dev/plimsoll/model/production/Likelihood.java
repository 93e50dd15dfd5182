package dev.plimsoll.model.production;

import java.util.Arrays;

/**
 * The negative log-likelihood at a point (ln r, ln K, ln B_init/K), with each index's q and σ in
 * closed form. The derivatives are carried along the recurrence. It keeps working space, so each
 * thread needs its own.
 */
final class Likelihood {
  static final int R = 0;
  static final int K = 1;
  static final int START = 2;
  static final int SIZE = 3;

  /** Keeps the likelihood of an exact fit finite. */
  private static final double LEAST_VARIANCE = 1e-14;

  /**
   * No index sees the biomass that the last catch leaves, so nothing in the data keeps it positive.
   * A steep penalty does, and unlike a wall it lets a search slide along the edge.
   */
  private static final double EDGE_WEIGHT = 1e6;

  /** The gradient at the last point whose value was finite. */
  final double[] gradient = new double[SIZE];

  /** The Gauss-Newton curvature there, by rows; the lower triangle is filled. */
  final double[] curvature = new double[SIZE * SIZE];

  private final Observations data;
  private final boolean endIsObserved;
  private final double[] logDepletion;
  private final double[] byR;
  private final double[] byK;
  private final double[] byStart;

  Likelihood(Observations data) {
    this.data = data;
    int years = data.catches().length;
    boolean observed = false;
    for (Index index : data.indices()) {
      observed |= index.offsets()[index.count() - 1] == years;
    }
    endIsObserved = observed;
    logDepletion = new double[years + 1];
    byR = new double[years + 1];
    byK = new double[years + 1];
    byStart = new double[years + 1];
  }

  /** The value at a point; infinite where the stock could not have given its catches. */
  double at(double[] point) {
    double[] catches = data.catches();
    boolean fox = data.form() == Form.FOX;
    double r = Math.exp(point[R]);
    double perK = Math.exp(-point[K]);
    double x = Math.exp(point[START]);
    double dr = 0;
    double dk = 0;
    double ds = x;
    for (int t = 0; t < catches.length; t++) {
      if (!(x > 0)) {
        return Double.POSITIVE_INFINITY;
      }
      double log = note(t, x, dr, dk, ds);
      double growth = r * x * (fox ? -log : 1 - x);
      double carried = 1 + r * (fox ? -log - 1 : 1 - 2 * x);
      double taken = catches[t] * perK;
      x += growth - taken;
      dr = carried * dr + growth;
      dk = carried * dk + taken;
      ds *= carried;
    }
    if (endIsObserved && !(x > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    Arrays.fill(gradient, 0);
    Arrays.fill(curvature, 0);
    double value = 0;
    if (x > 0) {
      note(catches.length, x, dr, dk, ds);
    } else {
      value = EDGE_WEIGHT * x * x / 2;
      add(EDGE_WEIGHT, x * dr, x * dk, x * ds);
      add(EDGE_WEIGHT, dr * dr, dk * dr, dk * dk, ds * dr, ds * dk, ds * ds);
    }
    for (Index index : data.indices()) {
      value += misfit(index.offsets(), index.logs());
    }
    return value;
  }

  /** Keeps a year's log depletion and its derivatives. */
  private double note(int year, double x, double dr, double dk, double ds) {
    double inverse = 1 / x;
    byR[year] = dr * inverse;
    byK[year] = dk * inverse;
    byStart[year] = ds * inverse;
    logDepletion[year] = Math.log(x);
    return logDepletion[year];
  }

  /** (n/2)(ln 2πσ² + 1). Taking each mean away is what puts q at its best. */
  private double misfit(int[] years, double[] logs) {
    int n = years.length;
    double meanGap = 0, meanR = 0, meanK = 0, meanStart = 0;
    for (int i = 0; i < n; i++) {
      int t = years[i];
      meanGap += logDepletion[t] - logs[i];
      meanR += byR[t];
      meanK += byK[t];
      meanStart += byStart[t];
    }
    meanGap /= n;
    meanR /= n;
    meanK /= n;
    meanStart /= n;
    double ee = 0, er = 0, ek = 0, es = 0, rr = 0, kr = 0, kk = 0, sr = 0, sk = 0, ss = 0;
    for (int i = 0; i < n; i++) {
      int t = years[i];
      double e = logDepletion[t] - logs[i] - meanGap;
      double r = byR[t] - meanR;
      double k = byK[t] - meanK;
      double s = byStart[t] - meanStart;
      ee += e * e;
      er += e * r;
      ek += e * k;
      es += e * s;
      rr += r * r;
      kr += k * r;
      kk += k * k;
      sr += s * r;
      sk += s * k;
      ss += s * s;
    }
    double variance = ee / n + LEAST_VARIANCE;
    add(1 / variance, er, ek, es);
    add(1 / variance, rr, kr, kk, sr, sk, ss);
    return n / 2.0 * (Math.log(2 * Math.PI * variance) + 1);
  }

  private void add(double weight, double r, double k, double s) {
    gradient[R] += weight * r;
    gradient[K] += weight * k;
    gradient[START] += weight * s;
  }

  private void add(
      double weight, double rr, double kr, double kk, double sr, double sk, double ss) {
    curvature[R * SIZE + R] += weight * rr;
    curvature[K * SIZE + R] += weight * kr;
    curvature[K * SIZE + K] += weight * kk;
    curvature[START * SIZE + R] += weight * sr;
    curvature[START * SIZE + K] += weight * sk;
    curvature[START * SIZE + START] += weight * ss;
  }
}
