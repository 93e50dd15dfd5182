package dev.plimsoll.model.dynamics;

import dev.plimsoll.model.Task;
import dev.plimsoll.value.Kobe;
import java.util.OptionalDouble;

/**
 * The lines that a replicate is measured against. They are the policy's and the user's.
 *
 * @param overfished the biomass ratio under which a stock is overfished
 * @param overfishing the fishing ratio over which there is overfishing
 * @param givenLimit a Blim from elsewhere, which wins over the share of K
 * @param limitRatio Blim over Bmsy, which wins over it too
 */
public record StatusThresholds(
    double overfished,
    double overfishing,
    double limitFraction,
    double targetFraction,
    OptionalDouble givenLimit,
    OptionalDouble limitRatio) {
  /** After a model's name, the parameter that sets its Blim by Bmsy. */
  public static final String LIMIT_RATIO = ".limit_ratio";

  public static StatusThresholds of(Task task) {
    return new StatusThresholds(
        task.parameter("overfished_threshold"),
        task.parameter("overfishing_threshold"),
        task.parameter("b_lim_fraction"),
        task.parameter("b_target_fraction"),
        task.stock().values().number("b_lim"),
        task.parameters().number(task.request().model() + LIMIT_RATIO));
  }

  /** The Blim of a model's own stock. */
  public double ownLimit(double capacity, double biomassAtMsy) {
    return limitRatio.isPresent()
        ? limitRatio.getAsDouble() * biomassAtMsy
        : limitFraction * capacity;
  }

  public Replicate.References references(double capacity, double biomassAtMsy, double rateAtMsy) {
    return new Replicate.References(
        biomassAtMsy, rateAtMsy, givenLimit.orElse(ownLimit(capacity, biomassAtMsy)));
  }

  String sector(Replicate stock) {
    return Kobe.sector(stock.biomassRatio() < overfished, stock.fishingRatio() > overfishing);
  }
}
