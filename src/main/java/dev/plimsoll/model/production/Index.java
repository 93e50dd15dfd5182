package dev.plimsoll.model.production;

import java.util.Arrays;

/**
 * One index of abundance, in the years that the catches let a model reach.
 *
 * @param name its column, such as {@code cpue_survey}
 * @param offsets the years that have a value, counted from the first catch, rising
 * @param logs the logarithms of those values
 * @param timing how far through its year each was taken, from 0 to 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Index(String name, int[] offsets, double[] logs, double[] timing) {
  /** One that is taken at the start of each year. */
  Index(String name, int[] offsets, double[] logs) {
    this(name, offsets, logs, new double[offsets.length]);
  }

  boolean isTimed() {
    return Arrays.stream(timing).anyMatch(share -> share > 0);
  }

  /** The last offset whose biomass it depends on. */
  int reach() {
    return offsets[count() - 1] + (timing[count() - 1] > 0 ? 1 : 0);
  }

  int count() {
    return offsets.length;
  }

  /** The part before that offset. */
  Index before(int end) {
    int kept = (int) Arrays.stream(offsets).filter(offset -> offset < end).count();
    return new Index(
        name, Arrays.copyOf(offsets, kept), Arrays.copyOf(logs, kept), Arrays.copyOf(timing, kept));
  }

  /** ln q, in closed form: the mean gap between the index and biomass. */
  double logCatchability(double[] biomass) {
    double sum = 0;
    for (int i = 0; i < offsets.length; i++) {
      sum += logs[i] - StrictMath.log(seen(biomass, i));
    }
    return sum / offsets.length;
  }

  /** ln observed − ln fitted. */
  double[] residuals(double[] biomass) {
    double logQ = logCatchability(biomass);
    double[] residuals = new double[offsets.length];
    Arrays.setAll(residuals, i -> logs[i] - logQ - StrictMath.log(seen(biomass, i)));
    return residuals;
  }

  /** The biomass when a value was taken, on a straight line from one year's start to the next. */
  private double seen(double[] biomass, int i) {
    double start = biomass[offsets[i]];
    return timing[i] == 0 ? start : start + timing[i] * (biomass[offsets[i] + 1] - start);
  }
}
