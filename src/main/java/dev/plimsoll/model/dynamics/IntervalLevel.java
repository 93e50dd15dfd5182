package dev.plimsoll.model.dynamics;

import dev.plimsoll.model.Statistics;
import dev.plimsoll.model.Task;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Table;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The chance that an interval is meant to hold the truth, which the policy sets. */
public record IntervalLevel(double chance) {
  public static final String PARAMETER = "models.interval_level";

  public static IntervalLevel of(Task task) {
    return new IntervalLevel(task.parameter(PARAMETER));
  }

  /** A sample's median and central part, as R's {@code quantile} gives them; NaN if it is empty. */
  public Spread of(double[] sample) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(sample);
    double tail = (100 - 100 * chance) / 2;
    return new Spread(
        percentile.evaluate(tail), percentile.evaluate(50), percentile.evaluate(100 - tail));
  }

  /** The standard errors from a normal estimate to either end. */
  public double standardErrors() {
    return Statistics.normalQuantile((1 + chance) / 2);
  }

  public Table.Column lower(String of, String unit) {
    return new Table.Column(of + "_lower", "Lower " + Numbers.percent(chance) + " limit", unit);
  }

  public Table.Column upper(String of, String unit) {
    return new Table.Column(of + "_upper", "Upper " + Numbers.percent(chance) + " limit", unit);
  }
}
