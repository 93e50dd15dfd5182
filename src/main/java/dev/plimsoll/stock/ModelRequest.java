package dev.plimsoll.stock;

import dev.plimsoll.problem.Location;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A model that the stock file asks for, with the options that it sets. Each option has already been
 * checked against the model's declaration of it.
 */
public record ModelRequest(String model, Location where, Map<String, Setting> settings) {
  /**
   * One option as set: a Double, Boolean, String, {@link Interval}, {@link Ids}, {@link Priors},
   * Series or NumberTable.
   */
  public record Setting(Object content, Location where) {}

  /** Two numbers, the lower first. */
  public record Interval(double low, double high) {}

  /** Distinct words, in the order given. */
  public record Ids(List<String> words) {}

  /** The priors that are set, and the defaults that are switched off. */
  public record Priors(Map<String, Prior> set, Set<String> off) {}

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

  /** The ids that an option lists; none if it is not set. */
  public List<String> ids(String option) {
    return get(option, Ids.class).map(Ids::words).orElse(List.of());
  }

  public Priors priors(String option) {
    return get(option, Priors.class).orElse(new Priors(Map.of(), Set.of()));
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
