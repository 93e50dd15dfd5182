package dev.plimsoll.model.age;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.InterimCatches;
import dev.plimsoll.model.Model;
import dev.plimsoll.model.Option;
import dev.plimsoll.model.Task;
import dev.plimsoll.model.recruit.Curves;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.value.Mass;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Table;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reference points from a table by age and, given numbers at age, a forecast. */
public final class AgeStructured implements Model {
  private static final int OPTION_ROWS = 20;
  private static final Range INTERIM_FS = Range.between(0, 10);

  @Override
  public String name() {
    return "age_structured";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.table("table", AgeTable.COLUMNS, "A row for each age; weights are in kg"),
        Option.flag("plus_group", "Whether the last age holds all older fish; true by default"),
        Option.number(
            "female_share",
            new Range(0, 1, true, false),
            "The share of spawners that is counted; 1 by default"),
        Option.number(
            "f_before_spawning", Range.FRACTION, "The share of F before spawning; 0 by default"),
        Option.number(
            "m_before_spawning", Range.FRACTION, "The share of M before spawning; 0 by default"),
        Option.number(
            "recruits", Range.POSITIVE, "The number of fish that reach the first age each year"),
        Option.number(
            InterimYears.NUMBERS_YEAR,
            Range.YEAR,
            "The year at whose start the table's numbers stand"),
        Option.byYear(
            InterimCatches.OPTION,
            Range.NOT_NEGATIVE,
            "The catches from numbers_year until the year advised on"),
        Option.byYear(
            InterimYears.INTERIM_F, INTERIM_FS, "The F of such a year, in the place of its catch"),
        Option.interval(
            FisheryColumns.MEAN_AGES,
            Range.wholeBetween(0, 300),
            "The first and last of the ages that every F is the mean over"),
        Option.ids(
            FisheryColumns.FLEETS,
            List.of(FisheryColumns.F, FisheryColumns.WEIGHT),
            "The parts of the catch, each with the columns ID_f and ID_weight"),
        Option.ids(
            FisheryColumns.HELD,
            List.of(),
            "The fleets that keep the table's F while others scale"),
        Option.choice(
            "catch_equation", CatchEquation.WORDS, "How F becomes catch; baranov by default"));
  }

  @Override
  public void check(Task task) {
    if (!task.stock().species().isEmpty()) {
      throw new BadInputException(
          task.request().where(),
          "age_structured describes one species.",
          "For a mixed fishery, use per_recruit.");
    }
    // The whole model takes less time than reading its file.
    run(task, new Findings(name()));
  }

  @Override
  public void run(Task task, Findings findings) {
    ModelRequest request = task.request();
    AgeTable table =
        new AgeTable(request.table("table").orElseThrow(() -> lacks(request, "table", "")));
    FisheryColumns columns = new FisheryColumns(table, request);
    Schedule schedule = schedule(table, columns.fishery(), request);
    Curves curves = schedule.curves();
    findings.number("m", schedule.naturalMortality());
    if (schedule.fishery().holdsFleets()) {
      findings.absent("f_0_1", "with held fleets, the pattern of fishing changes with F");
      findings.absent("f_max", "with held fleets, the pattern of fishing changes with F");
    } else {
      curves.reportYield(findings);
    }
    curves.reportSpawners("f_40", 40, findings);
    curves.reportSpawners("f_35", 35, findings);
    findings.keep(curves.table("age_structured.curves", task.stock().name(), curves.reach(0)));

    Optional<Double> recruits = request.number("recruits");
    double unfished = curves.spawners().applyAsDouble(0);
    if (recruits.isPresent() && unfished > 0) {
      double b100 = recruits.get() * unfished / kilogramsPerUnit(task);
      findings.number("b_100", b100);
      findings.number("b_40", 0.4 * b100, "0.4 × age_structured.b_100", "age_structured.b_100");
    }
    reportScale(task, schedule, columns, findings);
    if (request.number(InterimYears.NUMBERS_YEAR).isPresent()) {
      Forecast start =
          new Forecast(
              schedule,
              table.numbers.orElseThrow(
                  () -> lacks(request, "a column of numbers", " for a forecast")),
              recruits.orElse(0.0),
              kilogramsPerUnit(task),
              findings.origin());
      Forecast forecast = new InterimYears(task, findings).carry(start);
      findings.offer(forecast);
      findings.keep(options(forecast, curves.reach(0)));
      return;
    }
    for (String option : List.of(InterimCatches.OPTION, InterimYears.INTERIM_F)) {
      if (request.byYear(option).isPresent()) {
        throw lacks(request, InterimYears.NUMBERS_YEAR, " to use " + option);
      }
    }
    if (table.numbers.isPresent()) {
      findings.absent(
          "forecast", "the table has numbers, but numbers_year does not say of which year");
    }
  }

  /** The findings for the same table with other numbers at age, in the year advised on. */
  public static Findings withNumbers(Findings earlier, Forecast forecast) {
    Findings findings = new Findings("age_structured");
    Set<String> ofNumbers = Set.of("forecast", "total_biomass", "recruits_ratio");
    earlier.facts().stream()
        .filter(fact -> !ofNumbers.contains(fact.term()))
        .forEach(findings::offer);
    findings.number("total_biomass", forecast.totalBiomass());
    findings.offer(forecast);
    return findings;
  }

  private static Schedule schedule(AgeTable table, Fishery fishery, ModelRequest request) {
    if (table.sexes > 1 && request.number("female_share").isPresent()) {
      throw new BadInputException(
          request.whereIs("female_share"),
          "The table has rows for each sex, so female_share would count the females out twice.",
          "Remove female_share.");
    }
    return new Schedule(
        table,
        fishery,
        request.choice("catch_equation").map(CatchEquation::named).orElse(CatchEquation.BARANOV),
        request.flag("plus_group").orElse(true),
        new Schedule.Spawning(
            request.number("female_share").orElse(1.0),
            request.number("f_before_spawning").orElse(0.0),
            request.number("m_before_spawning").orElse(0.0)));
  }

  /** The sizes by which rules can tell a table in the wrong units. */
  private static void reportScale(
      Task task, Schedule schedule, FisheryColumns columns, Findings findings) {
    AgeTable table = schedule.table();
    findings.number("heaviest_weight", schedule.heaviestWeight());
    if (columns.selectivityStands()) {
      findings.number(
          "highest_selectivity",
          IntStream.range(0, table.cells)
              .mapToDouble(schedule.fishery()::pattern)
              .max()
              .orElseThrow());
    }
    if (table.numbers.isEmpty()) {
      return;
    }
    double[] numbers = table.numbers.get();
    Mass.kilogramsIn(task.stock().units().catches())
        .ifPresent(unit -> findings.number("total_biomass", schedule.totalWeight(numbers) / unit));
    // The first age alone may be a year class that failed.
    double commonest =
        IntStream.range(0, table.ages)
            .mapToDouble(
                age ->
                    IntStream.range(0, table.sexes)
                        .mapToDouble(sex -> numbers[sex * table.ages + age])
                        .sum())
            .max()
            .orElse(0);
    task.request()
        .number("recruits")
        .ifPresent(recruits -> findings.number("recruits_ratio", recruits / commonest));
  }

  private static Table options(Forecast forecast, double highestF) {
    return new Table(
        "age_structured.options",
        "Catch and spawning biomass at each F",
        List.of(
            new Table.Column("f", "Fishing mortality", "per year"),
            new Table.Column("catch", "Catch", "catch"),
            new Table.Column("biomass", "Spawning biomass", "catch"),
            new Table.Column("biomass_next_year", "Spawning biomass a year later", "catch")),
        IntStream.rangeClosed(0, OPTION_ROWS)
            .mapToDouble(i -> highestF * i / OPTION_ROWS)
            .mapToObj(
                f ->
                    new double[] {
                      f,
                      forecast.catchAt(f),
                      forecast.spawningBiomassAt(f),
                      forecast.nextSpawningBiomassAt(f)
                    })
            .toList());
  }

  private static double kilogramsPerUnit(Task task) {
    String unit = task.stock().units().catches();
    return Mass.kilogramsIn(unit)
        .orElseThrow(
            () ->
                new BadInputException(
                    task.request().where(),
                    "The table's kilograms cannot be turned into "
                        + BadInputException.quote(unit)
                        + ".",
                    "Make the unit of catch t, kt, kg or lb."));
  }

  static BadInputException lacks(ModelRequest request, String what, String purpose) {
    return new BadInputException(
        request.where(), "age_structured needs " + what + purpose + ".", "Add it.");
  }
}
