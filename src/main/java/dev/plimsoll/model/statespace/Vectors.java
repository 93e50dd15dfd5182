package dev.plimsoll.model.statespace;

import java.util.Arrays;

/** Arithmetic on plain arrays, for loops that are too hot for a library's objects. */
final class Vectors {
  private Vectors() {}

  /** The largest size of any element; NaN if one is. */
  static double largest(double[] x) {
    double largest = 0;
    for (double each : x) {
      double size = Math.abs(each);
      if (!(size <= largest)) {
        if (Double.isNaN(size)) {
          return size;
        }
        largest = size;
      }
    }
    return largest;
  }

  static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** (x − y) / over. */
  static double[] difference(double[] x, double[] y, double over) {
    double[] result = new double[x.length];
    Arrays.setAll(result, i -> (x[i] - y[i]) / over);
    return result;
  }

  static double[] times(double[][] matrix, double[] x) {
    double[] result = new double[matrix.length];
    Arrays.setAll(result, i -> dot(matrix[i], x));
    return result;
  }
}
