package dev.plimsoll.stock;

import dev.plimsoll.problem.Location;
import java.util.Map;
import java.util.Optional;

/**
 * A model that the stock file asks for, with the options that it sets. Each option has already been
 * checked against the model's declaration of it.
 */
public record ModelRequest(String model, Location where, Map<String, Setting> settings) {
  /** One option as set: a Double, Boolean, String, {@link Interval}, Series or NumberTable. */
  public record Setting(Object content, Location where) {}

  /** Two numbers, the lower first. */
  public record Interval(double low, double high) {}

  public ModelRequest {
    settings = Map.copyOf(settings);
  }

  public Optional<Double> number(String option) {
    return get(option, Double.class);
  }

  public Optional<Boolean> flag(String option) {
    return get(option, Boolean.class);
  }

  public Optional<String> choice(String option) {
    return get(option, String.class);
  }

  public Optional<Interval> interval(String option) {
    return get(option, Interval.class);
  }

  public Optional<Series> byYear(String option) {
    return get(option, Series.class);
  }

  public Optional<NumberTable> table(String option) {
    return get(option, NumberTable.class);
  }

  /** The line of an option, or else of the model. */
  public Location whereIs(String option) {
    Setting setting = settings.get(option);
    return setting == null ? where : setting.where();
  }

  private <T> Optional<T> get(String option, Class<T> type) {
    return Optional.ofNullable(settings.get(option)).map(setting -> type.cast(setting.content()));
  }
}
