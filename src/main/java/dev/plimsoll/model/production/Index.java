package dev.plimsoll.model.production;

import java.util.Arrays;

/**
 * One index of abundance, in the years that the catches let a model reach.
 *
 * @param name its column, such as {@code cpue_survey}
 * @param offsets the years that have a value, counted from the first catch, rising
 * @param logs the logarithms of those values
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Index(String name, int[] offsets, double[] logs) {
  int count() {
    return offsets.length;
  }

  /** The part before that offset. */
  Index before(int end) {
    int kept = (int) Arrays.stream(offsets).filter(offset -> offset < end).count();
    return new Index(name, Arrays.copyOf(offsets, kept), Arrays.copyOf(logs, kept));
  }

  /** ln q, in closed form: the mean gap between the index and biomass. */
  double logCatchability(double[] biomass) {
    double sum = 0;
    for (int i = 0; i < offsets.length; i++) {
      sum += logs[i] - Math.log(biomass[offsets[i]]);
    }
    return sum / offsets.length;
  }

  /** ln observed − ln fitted. */
  double[] residuals(double[] biomass) {
    double logQ = logCatchability(biomass);
    double[] residuals = new double[offsets.length];
    Arrays.setAll(residuals, i -> logs[i] - logQ - Math.log(biomass[offsets[i]]));
    return residuals;
  }
}
