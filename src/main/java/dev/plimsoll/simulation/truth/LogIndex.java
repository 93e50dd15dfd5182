package dev.plimsoll.simulation.truth;

import dev.plimsoll.stock.Series;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** The logarithms of an index, in the years for which a stock's biomass is worked out. */
final class LogIndex {
  private final int[] offsets;
  private final double[] timing;
  private final double[] logs;

  /** Takes the values above 0 that fall within so many starts of years, from the first. */
  LogIndex(Series index, int firstYear, int starts) {
    IntToDoubleFunction late = t -> index.timing().getOrDefault(firstYear + t, 0.0);
    this.offsets =
        IntStream.range(0, starts)
            .filter(t -> index.at(firstYear + t) > 0 && t + late.applyAsDouble(t) <= starts - 1)
            .toArray();
    this.timing = Arrays.stream(offsets).mapToDouble(late).toArray();
    this.logs =
        Arrays.stream(offsets).mapToDouble(t -> FastMath.log(index.at(firstYear + t))).toArray();
  }

  int count() {
    return logs.length;
  }

  /** Each ln(index/biomass). Within a year, biomass moves in a straight line. */
  double[] gaps(double[] biomass) {
    double[] gaps = new double[logs.length];
    for (int i = 0; i < gaps.length; i++) {
      double start = biomass[offsets[i]];
      gaps[i] =
          logs[i]
              - FastMath.log(
                  timing[i] == 0 ? start : start + timing[i] * (biomass[offsets[i] + 1] - start));
    }
    return gaps;
  }
}
