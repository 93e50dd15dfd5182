package dev.plimsoll.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How the futures went.
 *
 * @param values over all years
 * @param early over the first 5
 * @param late over the last 10
 * @param singles the first few futures
 */
public record Performance(
    Map<Statistic, Measured> values,
    Map<Statistic, Measured> early,
    Map<Statistic, Measured> late,
    List<Year> years,
    List<Single> singles) {
  public static final int EARLY_YEARS = 5;
  public static final int LATE_YEARS = 10;

  /**
   * A statistic.
   *
   * @param error its Monte Carlo standard error; NaN where there is none
   */
  public record Measured(double value, double error) {}

  /** The 5th percentile, the median and the 95th. */
  public record Band(double low, double median, double high) {}

  /**
   * One year, over the futures.
   *
   * @param risk the share of futures under the limit
   */
  public record Year(int year, double risk, Band biomass, Band caught) {}

  /** One future's biomass and catch in each year. */
  public record Single(List<Double> biomass, List<Double> caught) {}

  public Optional<Measured> get(Statistic statistic) {
    return Optional.ofNullable(values.get(statistic));
  }

  /** Its value; NaN if it has none. */
  public double value(Statistic statistic) {
    return get(statistic).map(Measured::value).orElse(Double.NaN);
  }
}
