package dev.plimsoll.model.production;

import dev.plimsoll.model.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Measures of whether the data can inform the model, and of whether the model follows them. */
final class Diagnostics {
  private static final int LONGEST_LAG = 10;

  /**
   * The correlation of the index with the catch so many years before.
   *
   * @param lag zero or less
   * @param years those with both a catch and an index
   */
  record Lag(int lag, double correlation, int years) {
    /** Twice the chance of one so negative: under 0.05 is beyond the lower band of R's plot. */
    double pValue() {
      return Math.min(1, 2 * Statistics.normalBelow(correlation * Math.sqrt(years)));
    }
  }

  private Diagnostics() {}

  /** The most negative cross-correlation of catch with any index, catch leading. */
  static Optional<Lag> strongestLag(Observations data) {
    return data.indices().stream()
        .flatMap(index -> lags(data.catches(), index.before(data.catches().length)).stream())
        .filter(lag -> Double.isFinite(lag.correlation()))
        .min(Comparator.comparingDouble(Lag::correlation));
  }

  /** As R's {@code ccf}: every lag shares the means and variances of the whole series. */
  private static List<Lag> lags(double[] catches, Index index) {
    int[] years = index.offsets();
    double[] caught = standardised(Arrays.stream(years).mapToDouble(t -> catches[t]).toArray());
    double[] seen = standardised(Arrays.stream(index.logs()).map(StrictMath::exp).toArray());
    List<Lag> lags = new ArrayList<>();
    for (int lag = 0; lag <= LONGEST_LAG && lag < years.length; lag++) {
      double sum = 0;
      for (int i = 0; i < years.length; i++) {
        int earlier = Arrays.binarySearch(years, years[i] - lag);
        sum += earlier < 0 ? 0 : caught[earlier] * seen[i];
      }
      lags.add(new Lag(-lag, years.length > 1 ? sum : Double.NaN, years.length));
    }
    return lags;
  }

  /** Departures from the mean, whose squares sum to 1; zeros for a series that never varies. */
  private static double[] standardised(double[] series) {
    double mean = Arrays.stream(series).average().orElse(0);
    double size = Math.sqrt(Arrays.stream(series).map(x -> (x - mean) * (x - mean)).sum());
    return Arrays.stream(series).map(x -> size > 1e-12 * mean ? (x - mean) / size : 0).toArray();
  }
}
