package dev.plimsoll.advice.options;

import java.util.List;
import java.util.Optional;

/**
 * The catch options that a user asks for. With none named, the usual ones are given.
 *
 * @param mortalities values of F
 * @param biomasses spawning biomasses to leave in the year after the advice
 * @param years how far to look ahead
 */
public record OptionsRequest(
    List<Double> catches,
    List<Double> mortalities,
    List<Double> biomasses,
    Optional<Integer> years) {
  public static final int MOST_OF_A_KIND = 50;
  public static final int MOST_YEARS = 100;
  public static final OptionsRequest USUAL =
      new OptionsRequest(List.of(), List.of(), List.of(), Optional.empty());

  boolean namesNone() {
    return catches.isEmpty() && !needsForecast();
  }

  boolean needsForecast() {
    return !mortalities.isEmpty() || !biomasses.isEmpty();
  }
}
