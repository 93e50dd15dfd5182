package dev.plimsoll.model.dynamics;

import dev.plimsoll.model.Findings;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The median of a sample and its central 95%, as R's {@code quantile} gives them. */
public record Spread(double lower, double median, double upper) {
  /** All three are NaN for an empty sample. */
  public static Spread of(double[] sample) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(sample);
    return new Spread(percentile.evaluate(2.5), percentile.evaluate(50), percentile.evaluate(97.5));
  }

  /** Reports the ends as the interval of a value. */
  public void report(String term, Findings findings) {
    findings.number(term + "_lower", lower);
    findings.number(term + "_upper", upper);
  }
}
