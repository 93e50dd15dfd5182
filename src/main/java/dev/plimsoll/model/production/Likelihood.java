package dev.plimsoll.model.production;

import java.util.Arrays;
import java.util.stream.IntStream;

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

  /**
   * So far above K, a larger stock can leave a smaller one a year later. An index that is taken
   * late in the year cannot tell such a crash from a steady stock, so that twin fit is barred.
   */
  private static final double FAR_ABOVE_CAPACITY = 1.5;

  /** The gradient at the last point whose value was finite. */
  final double[] gradient = new double[SIZE];

  /** The Gauss-Newton curvature there, by rows; the lower triangle is filled. */
  final double[] curvature = new double[SIZE * SIZE];

  private final Observations data;
  private final boolean endIsObserved;
  private final boolean isTimed;

  /**
   * Where each index finds its biomass in the arrays below: at the start of its years, or if it is
   * taken later, in places of its own after those.
   */
  private final int[][] places;

  private final double[] depletion;
  private final double[] logDepletion;
  private final double[] byR;
  private final double[] byK;
  private final double[] byStart;

  Likelihood(Observations data) {
    this.data = data;
    int years = data.catches().length;
    boolean observed = false;
    for (Index index : data.indices()) {
      observed |= index.reach() == years;
    }
    endIsObserved = observed;
    places = new int[data.indices().size()][];
    int size = years + 1;
    for (int i = 0; i < places.length; i++) {
      Index index = data.indices().get(i);
      places[i] =
          index.isTimed() ? IntStream.range(size, size + index.count()).toArray() : index.offsets();
      size += index.isTimed() ? index.count() : 0;
    }
    isTimed = size > years + 1;
    depletion = new double[size];
    logDepletion = new double[size];
    byR = new double[size];
    byK = new double[size];
    byStart = new double[size];
  }

  /** The value at a point; infinite where the stock could not have given its catches. */
  double at(double[] point) {
    double[] catches = data.catches();
    boolean fox = data.form() == Form.FOX;
    double r = StrictMath.exp(point[R]);
    double perK = StrictMath.exp(-point[K]);
    double x = StrictMath.exp(point[START]);
    double dr = 0;
    double dk = 0;
    double ds = x;
    for (int t = 0; t < catches.length; t++) {
      if (!(x > 0)) {
        return Double.POSITIVE_INFINITY;
      }
      note(t, x, dr, dk, ds);
      double log = fox ? StrictMath.log(x) : 0;
      double growth = r * x * (fox ? -log : 1 - x);
      double carried = 1 + r * (fox ? -log - 1 : 1 - 2 * x);
      if (t == 0 && isTimed && x > FAR_ABOVE_CAPACITY && carried < 0) {
        return Double.POSITIVE_INFINITY;
      }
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
    for (int i = 0; i < places.length; i++) {
      if (places[i][0] > catches.length) {
        interpolate(data.indices().get(i), places[i]);
      }
    }
    Logarithm.ofEach(depletion, logDepletion);
    for (int i = 0; i < places.length; i++) {
      value += misfit(places[i], data.indices().get(i).logs());
    }
    return value;
  }

  /** Notes the depletion when each value was taken, on a straight line between two years. */
  private void interpolate(Index index, int[] at) {
    for (int i = 0; i < at.length; i++) {
      int t = index.offsets()[i];
      double share = index.timing()[i];
      int next = share > 0 ? t + 1 : t;
      double early = (1 - share) * depletion[t];
      double late = share * depletion[next];
      note(
          at[i],
          early + late,
          early * byR[t] + late * byR[next],
          early * byK[t] + late * byK[next],
          early * byStart[t] + late * byStart[next]);
    }
  }

  /** Keeps a year's depletion, and the derivatives of its logarithm. */
  private void note(int year, double x, double dr, double dk, double ds) {
    double inverse = 1 / x;
    depletion[year] = x;
    byR[year] = dr * inverse;
    byK[year] = dk * inverse;
    byStart[year] = ds * inverse;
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
    return n / 2.0 * (StrictMath.log(2 * Math.PI * variance) + 1);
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
