package dev.plimsoll.simulation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The statistics of some of the years, as the futures come in. It keeps two numbers a future. */
final class PeriodTally {
  private final int from;
  private final int to;
  private final Map<Statistic, SummaryStatistics> means = new EnumMap<>(Statistic.class);
  private final int[] underLimit;
  private final int[] atBmsy;
  private final double[] swings;
  private final double[] lastBiomass;
  private int count;

  /** The years from one up to, but not including, another. The first year is 0. */
  PeriodTally(int from, int to, int futures) {
    this.from = from;
    this.to = to;
    this.underLimit = new int[to];
    this.atBmsy = new int[to];
    this.swings = new double[futures];
    this.lastBiomass = new double[futures];
  }

  void add(Trajectory future) {
    List<Trajectory.Year> years = future.years();
    double under = share(future::underLimit);
    add(Statistic.RISK_1, under);
    add(Statistic.RISK_2, under > 0 ? 1 : 0);
    add(Statistic.P_GREEN, share(future::green));
    add(Statistic.MEAN_CATCH, mean(future::caught));
    add(Statistic.MEAN_RENT, mean(t -> years.get(t).rent()));
    add(Statistic.SHORTFALL, share(t -> years.get(t).shortfall()));
    add(Statistic.NO_ADVICE, share(t -> !years.get(t).advised()));
    add(Statistic.CLOSED, share(t -> years.get(t).tac() == 0));
    double changes = 0;
    double catches = 0;
    for (int t = from; t < to; t++) {
      underLimit[t] += future.underLimit(t) ? 1 : 0;
      atBmsy[t] += future.atOrAboveBmsy(t) ? 1 : 0;
      if (t > from) {
        changes += Math.abs(future.caught(t) - future.caught(t - 1));
        catches += future.caught(t);
      }
    }
    swings[count] = catches == 0 ? 0 : changes / catches;
    lastBiomass[count++] = future.biomass(to - 1);
  }

  /** The share of futures under the limit in a year. */
  double risk(int t) {
    return (double) underLimit[t] / count;
  }

  Map<Statistic, Performance.Measured> values(int firstYear) {
    Map<Statistic, Performance.Measured> values = new EnumMap<>(Statistic.class);
    means.forEach(
        (statistic, all) ->
            values.put(
                statistic,
                measured(all.getSum() / count, all.getStandardDeviation() / Math.sqrt(count))));
    double worst = IntStream.range(from, to).mapToDouble(this::risk).max().orElseThrow();
    values.put(Statistic.RISK_3, measured(worst, Math.sqrt(worst * (1 - worst) / count)));
    // From the counts, so that rounding cannot put it above the worst year's.
    values.computeIfPresent(
        Statistic.RISK_1,
        (unused, mean) ->
            measured(
                Arrays.stream(underLimit).sum() / ((double) count * (to - from)), mean.error()));
    values.put(Statistic.AAV, quantile(swings, 0.5));
    values.put(Statistic.FINAL_BIOMASS, quantile(lastBiomass, 0.5));
    values.put(Statistic.FINAL_BIOMASS_LOW, quantile(lastBiomass, 0.05));
    IntStream.range(from, to)
        .filter(t -> 2 * atBmsy[t] >= count)
        .findFirst()
        .ifPresent(
            t ->
                values.put(Statistic.REBUILT, new Performance.Measured(firstYear + t, Double.NaN)));
    values.values().removeIf(each -> Double.isNaN(each.value()));
    return values;
  }

  /** As R's {@code quantile} gives it. */
  static double quantileOf(double[] sample, double share) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(sample, 100 * Math.max(1e-12, Math.min(1, share)));
  }

  /** Its error is half the span between the quantiles one binomial error to either side. */
  private Performance.Measured quantile(double[] sample, double share) {
    double step = Math.sqrt(share * (1 - share) / count);
    return measured(
        quantileOf(sample, share),
        (quantileOf(sample, share + step) - quantileOf(sample, share - step)) / 2);
  }

  private Performance.Measured measured(double value, double error) {
    return new Performance.Measured(value, count > 1 ? error : Double.NaN);
  }

  private void add(Statistic statistic, double value) {
    means.computeIfAbsent(statistic, unused -> new SummaryStatistics()).addValue(value);
  }

  private double share(IntPredicate year) {
    return mean(t -> year.test(t) ? 1 : 0);
  }

  private double mean(IntToDoubleFunction year) {
    double sum = 0;
    for (int t = from; t < to; t++) {
      sum += year.applyAsDouble(t);
    }
    return sum / (to - from);
  }
}
