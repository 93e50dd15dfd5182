package dev.plimsoll.simulation.truth;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.SimulationSettings;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Warning;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Where one scenario's futures get their stocks.
 *
 * @param variant what sets it apart from the scenario's other sources, or the empty text
 * @param draw makes a future's stock from its own random numbers
 * @param limit the limit in words, as they follow "under"
 */
public record TruthSource(
    String variant,
    boolean ages,
    Function<SplittableRandom, Truth> draw,
    String limit,
    List<String> assumptions,
    List<Warning> warnings) {
  /** The share of the unfished biomass that is the limit where nothing else is. */
  static final double USUAL_LIMIT = 0.2;

  /**
   * The limit as a weight: the simulation's, or else the stock's own unless a share is asked for.
   */
  static Optional<Double> limitWeight(SimulationSettings settings, Optional<Double> own) {
    return settings.number("limit").or(() -> own.filter(unused -> !settings.has("limit_fraction")));
  }

  static String limitWords(Advice today, Optional<Double> weight, double share) {
    return weight
        .map(at -> "its limit of " + weight(today, at))
        .orElse(
            (share == USUAL_LIMIT ? "a fifth" : Numbers.percent(share)) + " of its unfished size");
  }

  /** The stock's own Blim. An agency's input writes 1 where there is none. */
  static Optional<Double> givenLimit(Advice today) {
    return today.stock().values().number("b_lim").stream()
        .filter(limit -> limit != 1)
        .boxed()
        .findFirst();
  }

  static String weight(Advice today, double weight) {
    return today.notation().show("biomass", weight);
  }

  /** Refuses the settings that belong to another kind of truth. */
  static void refuseAny(SimulationSettings settings, List<String> keys, String cause, String cure) {
    for (String key : keys) {
      if (settings.has("truth." + key)) {
        throw new BadInputException(settings.whereIs("truth." + key), key + " " + cause, cure);
      }
    }
  }
}
