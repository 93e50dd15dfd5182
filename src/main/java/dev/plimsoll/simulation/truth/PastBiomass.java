package dev.plimsoll.simulation.truth;

import dev.plimsoll.stock.Series;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/** A stock's biomass at the start of each year of its catches, and of the year after. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record PastBiomass(int firstYear, double[] biomass) {
  /** The q that fits the index best, and the spread about it; empty with under two years. */
  Optional<Truth.IndexFit> fitOf(Series index) {
    double[] gaps = new LogIndex(index, firstYear, biomass.length).gaps(biomass);
    return gaps.length < 2 || !Double.isFinite(StatUtils.sum(gaps))
        ? Optional.empty()
        : Optional.of(
            new Truth.IndexFit(
                StrictMath.exp(StatUtils.mean(gaps)), Math.sqrt(StatUtils.variance(gaps))));
  }
}
