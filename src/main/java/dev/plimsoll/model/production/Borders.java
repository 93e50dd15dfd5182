package dev.plimsoll.model.production;

import dev.plimsoll.model.Task;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Kobe;
import java.util.OptionalDouble;

/**
 * The lines that a replicate is measured against. They are the policy's and the user's.
 *
 * @param overfished the biomass ratio under which a stock is overfished
 * @param overfishing the fishing ratio over which there is overfishing
 * @param givenLimit a Blim from elsewhere, which wins over the share of K
 */
record Borders(
    double overfished,
    double overfishing,
    double limitFraction,
    double targetFraction,
    OptionalDouble givenLimit) {
  static Borders of(Task task) {
    return new Borders(
        setting(task, "overfished_threshold"),
        setting(task, "overfishing_threshold"),
        setting(task, "b_lim_fraction"),
        setting(task, "b_target_fraction"),
        task.stock().values().number("b_lim"));
  }

  private static double setting(Task task, String name) {
    return task.request()
        .number(name)
        .or(() -> task.parameters().number(name).stream().boxed().findFirst())
        .orElseThrow(
            () ->
                new BadInputException(
                    task.request().where(),
                    "surplus_production needs the parameter " + name + ".",
                    "Set it, or use a policy that extends common."));
  }

  double limit(Population population) {
    return givenLimit.orElse(limitFraction * population.capacity());
  }

  String sector(Population population) {
    return Kobe.sector(
        population.biomassRatio() < overfished, population.fishingRatio() > overfishing);
  }
}
