package dev.plimsoll.model.age;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Model;
import dev.plimsoll.model.Option;
import dev.plimsoll.model.Task;
import dev.plimsoll.model.recruit.Curves;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.value.Mass;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reference points from a table by age and, given numbers at age, a forecast. */
public final class AgeStructured implements Model {
  private static final int LONGEST_PROJECTION = 100;
  private static final int OPTION_ROWS = 20;
  private static final String NUMBERS_YEAR = "numbers_year";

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
            NUMBERS_YEAR, Range.YEAR, "The year at whose start the table's numbers stand"),
        Option.byYear(
            "interim_catch",
            Range.NOT_NEGATIVE,
            "The catches from numbers_year until the year advised on"));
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
    Schedule schedule =
        new Schedule(
            table,
            request.flag("plus_group").orElse(true),
            new Schedule.Spawning(
                request.number("female_share").orElse(1.0),
                request.number("f_before_spawning").orElse(0.0),
                request.number("m_before_spawning").orElse(0.0)));
    Curves curves = schedule.curves();
    findings.number("m", schedule.naturalMortality());
    curves.reportYield(findings);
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
    if (request.number(NUMBERS_YEAR).isPresent()) {
      Forecast forecast = project(task, table, schedule, findings);
      findings.offer(forecast);
      findings.keep(options(forecast, curves.reach(0)));
    } else if (request.byYear("interim_catch").isPresent()) {
      throw lacks(request, NUMBERS_YEAR, " to use interim_catch");
    } else if (table.numbers.isPresent()) {
      findings.absent(
          "forecast", "the table has numbers, but numbers_year does not say of which year");
    }
  }

  private static Forecast project(Task task, AgeTable table, Schedule schedule, Findings findings) {
    ModelRequest request = task.request();
    int first = request.number(NUMBERS_YEAR).orElseThrow().intValue();
    int advised =
        task.stock()
            .year()
            .orElseThrow(() -> lacks(request, "the stock's year", " for a forecast"));
    if (advised < first || advised > first + LONGEST_PROJECTION) {
      throw new BadInputException(
          request.whereIs(NUMBERS_YEAR),
          "The numbers are of " + first + ", and the advice is for " + advised + ".",
          "Give numbers of that year or of the " + LONGEST_PROJECTION + " before it.");
    }
    if (advised > first && request.number("recruits").isEmpty()) {
      throw lacks(request, "recruits", " to project to " + advised);
    }
    Forecast forecast =
        new Forecast(
            schedule,
            table.numbers.orElseThrow(
                () -> lacks(request, "a column of numbers", " for a forecast")),
            request.number("recruits").orElse(0.0),
            kilogramsPerUnit(task),
            findings.origin());
    double f = Double.NaN;
    for (int year = first; year < advised; year++) {
      double caught = interimCatch(task, year);
      f = forecast.mortalityCatching(caught);
      if (Double.isNaN(f)) {
        throw new BadInputException(
            request.whereIs("interim_catch"),
            "The catch of "
                + year
                + ", "
                + Numbers.rounded(caught)
                + ", is more than the stock could give.",
            "Check that numbers are of fish, weights in kg and catches in "
                + task.stock().units().catches()
                + ".");
      }
      forecast = forecast.after(f);
    }
    findings.number("f", f);
    return forecast;
  }

  private static double interimCatch(Task task, int year) {
    return Stream.of(task.request().byYear("interim_catch"), task.stock().history().catches())
        .flatMap(Optional::stream)
        .map(series -> series.at(year))
        .filter(Double::isFinite)
        .findFirst()
        .orElseThrow(
            () ->
                lacks(
                    task.request(),
                    "an interim_catch for " + year,
                    " to project through that year"));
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

  private static BadInputException lacks(ModelRequest request, String what, String purpose) {
    return new BadInputException(
        request.where(), "age_structured needs " + what + purpose + ".", "Add it.");
  }
}
