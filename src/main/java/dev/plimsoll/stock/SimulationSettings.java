package dev.plimsoll.stock;

import dev.plimsoll.problem.Location;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a stock file's {@code simulation} says for one scenario. Each setting is under its path,
 * such as {@code truth.r} or {@code errors.process.sigma}, and has been checked.
 */
public record SimulationSettings(
    String scenario, Location where, Map<String, ModelRequest.Setting> settings) {
  public static final String BASE = "base";

  public SimulationSettings {
    settings = Map.copyOf(settings);
  }

  public boolean has(String path) {
    return settings.containsKey(path);
  }

  public Optional<Double> number(String path) {
    return get(path, Double.class);
  }

  public Optional<String> choice(String path) {
    return get(path, String.class);
  }

  public Optional<ModelRequest.Interval> interval(String path) {
    return get(path, ModelRequest.Interval.class);
  }

  public List<String> names(String path) {
    return get(path, ModelRequest.Ids.class).map(ModelRequest.Ids::words).orElse(List.of());
  }

  /** The line of a setting, or else of the scenario. */
  public Location whereIs(String path) {
    return Optional.ofNullable(settings.get(path)).map(ModelRequest.Setting::where).orElse(where);
  }

  /** Another scenario, which differs in one setting. */
  public SimulationSettings with(String otherScenario, String path, Object content) {
    Map<String, ModelRequest.Setting> changed = new HashMap<>(settings);
    changed.put(path, new ModelRequest.Setting(content, where));
    return new SimulationSettings(otherScenario, where, changed);
  }

  private <T> Optional<T> get(String path, Class<T> type) {
    return Optional.ofNullable(settings.get(path)).map(setting -> type.cast(setting.content()));
  }
}
