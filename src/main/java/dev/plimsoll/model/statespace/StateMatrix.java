package dev.plimsoll.model.statespace;

import java.util.Arrays;

/**
 * The Hessian of the states: a band of half-width 2, plus one outer product c v vᵀ for each year's
 * catch. Elimination keeps that form, so a column of L is two numbers and a multiple of v, and
 * every operation takes time in proportion to the size. A general band would be 31 wide.
 *
 * <p>Vectors have {@link #PAD} zeros after their end, so that no loop needs a special last turn.
 */
final class StateMatrix {
  static final int PAD = 2;

  /** Pivots are multiplied in runs of this length, to save logarithms. */
  private static final int RUN = 8;

  final int size;
  final double[] diagonal;

  /** The entries one row and two rows under the diagonal, by column. */
  final double[] under1;

  final double[] under2;

  /** Every year's v, end to end; 0 where there is no catch. */
  final double[] shares;

  private final boolean[] opensYear;
  private final double[] weight;

  // L D Lᵀ: L's column j is l1 and l2 under the diagonal, plus lv times the rest of its year's v.
  private final double[] inversePivot;
  private final double[] l1;
  private final double[] l2;
  private final double[] lv;

  /** The inverse's diagonal, and its entries one row and two rows under that. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Inverse(double[] diagonal, double[] under1, double[] under2) {}

  StateMatrix(int size) {
    this.size = size;
    diagonal = vector();
    under1 = vector();
    under2 = vector();
    shares = vector();
    opensYear = new boolean[size];
    weight = vector();
    inversePivot = vector();
    l1 = vector();
    l2 = vector();
    lv = vector();
  }

  double[] vector() {
    return new double[size + PAD];
  }

  /** Sets the c of the year whose shares start at that row. */
  void weighYear(int firstRow, double c) {
    opensYear[firstRow] = true;
    weight[firstRow] = c;
  }

  /** Factors the matrix with a ridge on its diagonal; false if that is not positive definite. */
  boolean factor(double ridge) {
    // What earlier columns take from the band (p), and add as w vᵀ + v wᵀ + c v vᵀ.
    double p00 = 0, p01 = 0, p11 = 0, w0 = 0, w1 = 0, c = 0;
    for (int j = 0; j < size; j++) {
      if (opensYear[j]) {
        w0 = 0;
        w1 = 0;
        c = weight[j];
      }
      double v = shares[j];
      double g = w0 + c * v;
      double pivot = diagonal[j] + ridge - p00 + v * (w0 + g);
      if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
        return false;
      }
      double a1 = under1[j] - p01 + w1 * v;
      double a2 = under2[j];
      double inverse = 1 / pivot;
      inversePivot[j] = inverse;
      l1[j] = a1 * inverse;
      l2[j] = a2 * inverse;
      lv[j] = g * inverse;
      p00 = p11 + a1 * l1[j];
      p01 = a1 * l2[j];
      p11 = a2 * l2[j];
      w0 = w1 - g * l1[j];
      w1 = -g * l2[j];
      c -= g * lv[j];
    }
    return true;
  }

  double logDeterminant() {
    double sum = 0;
    for (int first = 0; first < size; first += RUN) {
      double product = 1;
      for (int j = first; j < Math.min(first + RUN, size); j++) {
        product *= inversePivot[j];
      }
      sum -= StrictMath.log(product);
    }
    return sum;
  }

  /** Replaces x by the inverse times x. */
  void solve(double[] x) {
    forward(x, 0, size);
    backward(x, 0, size);
  }

  /** Takahashi's recursion, with S = H⁻¹. */
  Inverse inverse() {
    double[] s0 = vector();
    double[] s1 = vector();
    double[] s2 = vector();
    // Over the rest of the year: (S v) at the next two rows, and vᵀ S v.
    double t1 = 0, t2 = 0, q = 0;
    for (int j = size - 1; j >= 0; j--) {
      s1[j] = -(l1[j] * s0[j + 1] + l2[j] * s1[j + 1] + lv[j] * t1);
      s2[j] = -(l1[j] * s1[j + 1] + l2[j] * s0[j + 2] + lv[j] * t2);
      double t0 = -(l1[j] * t1 + l2[j] * t2 + lv[j] * q);
      s0[j] = inversePivot[j] - (l1[j] * s1[j] + l2[j] * s2[j] + lv[j] * t0);
      double v = shares[j];
      q = opensYear[j] ? 0 : q + v * (2 * t0 + v * s0[j]);
      t2 = opensYear[j] ? 0 : t1 + s1[j] * v;
      t1 = opensYear[j] ? 0 : t0 + s0[j] * v;
    }
    return new Inverse(s0, s1, s2);
  }

  /** Puts S v, for one year's v, in that year's rows of x. It spoils the two rows after them. */
  void inverseTimesShares(Inverse inverse, int from, int to, double[] x) {
    System.arraycopy(shares, from, x, from, to - from);
    Arrays.fill(x, to, to + PAD, 0);
    forward(x, from, to);
    // Only two rows of what is left are not 0, and S holds the inverse of what is left.
    double first = x[to];
    double second = x[to + 1];
    x[to] = inverse.diagonal()[to] * first + inverse.under1()[to] * second;
    x[to + 1] = inverse.under1()[to] * first + inverse.diagonal()[to + 1] * second;
    backward(x, from, to);
  }

  private void forward(double[] x, int from, int to) {
    double earlier = 0;
    for (int j = from; j < to; j++) {
      earlier = opensYear[j] ? 0 : earlier;
      double y = x[j] - shares[j] * earlier;
      x[j] = y;
      x[j + 1] -= l1[j] * y;
      x[j + 2] -= l2[j] * y;
      earlier += lv[j] * y;
    }
  }

  private void backward(double[] x, int from, int to) {
    double later = 0;
    for (int j = to - 1; j >= from; j--) {
      double y = x[j] * inversePivot[j] - l2[j] * x[j + 2] - lv[j] * later - l1[j] * x[j + 1];
      x[j] = y;
      later = opensYear[j] ? 0 : later + shares[j] * y;
    }
  }
}
