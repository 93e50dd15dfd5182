package dev.plimsoll.model.age;

import dev.plimsoll.model.Baranov;
import dev.plimsoll.model.Roots;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Ramp;

/**
 * The stock at the start of the year advised on, which rules can ask about any F. Weights are in
 * the stock's unit of catch.
 */
public final class Forecast implements Fact {
  private final Schedule schedule;
  private final double[] numbers;
  private final double recruits;
  private final double kilogramsPerUnit;
  private final Origin origin;

  Forecast(
      Schedule schedule,
      double[] numbers,
      double recruits,
      double kilogramsPerUnit,
      Origin origin) {
    this.schedule = schedule;
    this.numbers = numbers;
    this.recruits = recruits;
    this.kilogramsPerUnit = kilogramsPerUnit;
    this.origin = origin;
  }

  @Override
  public String name() {
    return "age_structured.forecast";
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public String summary() {
    return "numbers at age in the year advised on";
  }

  public double catchAt(double f) {
    return schedule.catchWeight(numbers, f) / kilogramsPerUnit;
  }

  public double spawningBiomassAt(double f) {
    return schedule.spawningWeight(numbers, f) / kilogramsPerUnit;
  }

  /** Spawning biomass a year later, with that F in both years. */
  public double nextSpawningBiomassAt(double f) {
    return after(f).spawningBiomassAt(f);
  }

  /** The F that takes a catch; NaN if there are not the fish. */
  public double mortalityCatching(double weight) {
    return Roots.between(f -> catchAt(f) - weight, 0, Baranov.HIGHEST_F).orElse(Double.NaN);
  }

  /** The F that leaves that spawning biomass a year later; NaN if none does. */
  public double mortalityLeaving(double biomass) {
    return Roots.between(f -> nextSpawningBiomassAt(f) - biomass, 0, Baranov.HIGHEST_F)
        .orElse(Double.NaN);
  }

  /**
   * The spawning biomass that agrees with the F that a ramp sets from it: F is the full F times the
   * ramp's height at biomass over the reference.
   */
  public double spawningBiomassUnder(Ramp ramp, double reference, double fullF) {
    return spawningBiomassAt(
        Roots.between(
                f -> f - fullF * ramp.at(spawningBiomassAt(f) / reference),
                0,
                fullF * ramp.highest())
            .orElseThrow());
  }

  /** The stock a year on. */
  Forecast after(double f) {
    return new Forecast(
        schedule, schedule.nextYear(numbers, f, recruits), recruits, kilogramsPerUnit, origin);
  }
}
