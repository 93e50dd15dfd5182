package dev.plimsoll.model.age;

import dev.plimsoll.model.Baranov;
import dev.plimsoll.model.CatchForecast;
import dev.plimsoll.model.InterimCatches;
import dev.plimsoll.model.Roots;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Ramp;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The stock at the start of the year advised on, which rules can ask about any F. Weights are in
 * the stock's unit of catch.
 */
public final class Forecast implements CatchForecast {
  public static final String NAME = "age_structured.forecast";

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
    return NAME;
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public String summary() {
    return "numbers at age in the year advised on";
  }

  @Override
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

  @Override
  public double mortalityCatching(double weight) {
    return Roots.between(f -> catchAt(f) - weight, 0, Baranov.HIGHEST_F).orElse(Double.NaN);
  }

  /** The F that takes that catch, or the highest F if none does. */
  public double mortalitySeeking(double weight) {
    double f = mortalityCatching(weight);
    return Double.isNaN(f) ? Baranov.HIGHEST_F : f;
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

  /** The mean yearly catch of so many years at one F. */
  public double meanCatchAt(double f, double years) {
    return Stream.iterate(this, stock -> stock.after(f))
        .limit((long) years)
        .mapToDouble(stock -> stock.catchAt(f))
        .average()
        .orElse(Double.NaN);
  }

  /** The fish that join each year; 0 where the stock file gives none. */
  public double recruits() {
    return recruits;
  }

  /** The ids of the fleets, as the stock file lists them. A table without fleets has none. */
  public List<String> fleets() {
    return schedule.fishery().fleets().stream().map(Fleet::id).filter(id -> !id.isEmpty()).toList();
  }

  /** One fleet's part of the catch at an F. */
  public double fleetCatchAt(String fleet, double f) {
    if (!fleets().contains(fleet)) {
      throw new IllegalArgumentException("the forecast has no fleet " + fleet);
    }
    return schedule.catchByFleet(numbers, f)[fleets().indexOf(fleet)] / kilogramsPerUnit;
  }

  /** The age at which fish join the stock. */
  public int firstAge() {
    return schedule.table().firstAge;
  }

  /** The weight of all the fish at the start of the year. */
  public double totalBiomass() {
    return schedule.totalWeight(numbers) / kilogramsPerUnit;
  }

  /** That weight, with each age counted as far as it is selected. */
  public double selectedBiomass() {
    return schedule.selectedWeight(numbers) / kilogramsPerUnit;
  }

  /** The stock that one recruit a year comes to under that F. */
  public Forecast perRecruit(double f) {
    return new Forecast(schedule, schedule.perRecruit(f), 1, kilogramsPerUnit, origin);
  }

  /** The same stock with so many times the fish at every age. */
  public Forecast times(double factor) {
    double[] scaled = new double[numbers.length];
    Arrays.setAll(scaled, cell -> numbers[cell] * factor);
    return new Forecast(schedule, scaled, recruits, kilogramsPerUnit, origin);
  }

  /** The stock a year on, after fishing at that F, in a year that so many fish join. */
  public Forecast after(double f, double joining) {
    return new Forecast(
        schedule, schedule.nextYear(numbers, f, joining), recruits, kilogramsPerUnit, origin);
  }

  /** A request for the model that gives this forecast, as the stock of that year. */
  public ModelRequest asRequest(ModelRequest original, int year) {
    Map<String, ModelRequest.Setting> settings = new HashMap<>(original.settings());
    settings.remove(InterimCatches.OPTION);
    settings.remove(InterimYears.INTERIM_F);
    settings.put(
        InterimYears.NUMBERS_YEAR, new ModelRequest.Setting((double) year, original.where()));
    settings.put(
        "table",
        new ModelRequest.Setting(schedule.table().withNumbers(numbers), original.whereIs("table")));
    return new ModelRequest(original.model(), original.where(), settings);
  }

  /** The stock a year on, after fishing at that F. */
  public Forecast after(double f) {
    return after(f, recruits);
  }
}
