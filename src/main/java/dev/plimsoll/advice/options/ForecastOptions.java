package dev.plimsoll.advice.options;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.options.CatchOptions.AskedBy;
import dev.plimsoll.advice.options.CatchOptions.Choice;
import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Catch options from an age-structured forecast. */
record ForecastOptions(Advice advice, Forecast forecast) {
  private static final Table.Column CATCH = new Table.Column("catch", "Catch", "catch");

  /** Beyond this, a projection shows little but the one recruitment that it was given. */
  private static final int MOST_YEARS = 20;

  /** An option worked out. Its F is NaN if no fishing meets it. */
  private record Scenario(Choice choice, double f, double caught, boolean outOfReach) {}

  CatchOptions at(List<Choice> choices, Optional<Integer> years) {
    List<Scenario> scenarios = choices.stream().map(this::scenario).toList();
    int span = forecast.recruits() > 0 ? Math.min(years.orElse(1), MOST_YEARS) : 1;
    return new CatchOptions(
        Optional.of("age_structured"),
        scenarios.stream().map(Scenario::choice).toList(),
        Optional.of(summary(scenarios)),
        span > 1 ? projections(scenarios, span) : List.of(),
        notes(scenarios, span, years.orElse(1)));
  }

  private Scenario scenario(Choice choice) {
    double target = choice.target();
    if (choice.askedBy() == AskedBy.CATCH) {
      return new Scenario(choice, forecast.mortalityCatching(target), target, false);
    }
    if (choice.askedBy() == AskedBy.BIOMASS_NEXT_YEAR
        && forecast.nextSpawningBiomassAt(0) < target) {
      String label = choice.label() + " (out of reach)";
      return new Scenario(new Choice(label, choice.askedBy(), target, false), 0, 0, true);
    }
    double f = choice.askedBy() == AskedBy.F ? target : forecast.mortalityLeaving(target);
    return new Scenario(choice, f, forecast.catchAt(f), false);
  }

  private Table summary(List<Scenario> scenarios) {
    Map<Table.Column, ToDoubleFunction<Scenario>> columns = new LinkedHashMap<>();
    columns.put(CATCH, Scenario::caught);
    for (String fleet : forecast.fleets()) {
      columns.put(
          new Table.Column(fleet + ".catch", fleet, "catch"),
          each -> forecast.fleetCatchAt(fleet, each.f()));
    }
    ToDoubleFunction<Scenario> now = each -> forecast.spawningBiomassAt(each.f());
    ToDoubleFunction<Scenario> next = each -> forecast.nextSpawningBiomassAt(each.f());
    columns.put(new Table.Column("f", "F", ""), Scenario::f);
    columns.put(new Table.Column("biomass", "Spawners " + year(), "catch"), now);
    columns.put(new Table.Column("biomass_next_year", "Spawners " + (year() + 1), "catch"), next);
    columns.put(
        new Table.Column("biomass_change", "Change", Term.FRACTION),
        each -> next.applyAsDouble(each) / now.applyAsDouble(each) - 1);
    addChange(
        columns, new Table.Column("tac_change", "On last TAC", Term.FRACTION), "previous_tac");
    addChange(
        columns,
        new Table.Column("advice_change", "On last advice", Term.FRACTION),
        "previous_abc");
    return new Table(
        "options.summary",
        "The catch of " + year() + " and the spawning stock",
        List.copyOf(columns.keySet()),
        scenarios.stream()
            .map(
                each -> columns.values().stream().mapToDouble(c -> c.applyAsDouble(each)).toArray())
            .toList());
  }

  private void addChange(
      Map<Table.Column, ToDoubleFunction<Scenario>> columns, Table.Column column, String name) {
    double previous = advice.values().number(name).orElse(0);
    if (previous > 0) {
      columns.put(column, each -> each.caught() / previous - 1);
    }
  }

  /** An option by catch keeps its catch in every year, and any other its F. */
  private List<Table> projections(List<Scenario> scenarios, int span) {
    List<double[]> catches = new ArrayList<>();
    List<double[]> spawners = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      double[] caught = new double[span + 1];
      double[] spawning = new double[span + 1];
      caught[0] = scenario.caught();
      spawning[0] = scenario.caught();
      Forecast stock = forecast;
      for (int i = 1; i <= span; i++) {
        double f =
            scenario.choice().askedBy() == AskedBy.CATCH
                ? stock.mortalityCatching(scenario.caught())
                : scenario.f();
        caught[i] = stock.catchAt(f);
        spawning[i] = Double.isNaN(f) ? Double.NaN : stock.spawningBiomassAt(f);
        stock = stock.after(f);
      }
      catches.add(caught);
      spawners.add(spawning);
    }
    List<Table.Column> columns = new ArrayList<>(List.of(CATCH));
    IntStream.range(year(), year() + span)
        .mapToObj(String::valueOf)
        .forEach(year -> columns.add(new Table.Column(year, year, "catch")));
    return List.of(
        new Table("options.catch_by_year", "Catch, year by year", columns, catches),
        new Table("options.biomass_by_year", "Spawning biomass, year by year", columns, spawners));
  }

  private List<String> notes(List<Scenario> scenarios, int span, int asked) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Spawning biomass in %s assumes the same F again before spawning.".formatted(year() + 1));
    notes.add(
        "The forecast looks %s ahead%s, and has no uncertainty from which to give risks."
            .formatted(
                span == 1 ? "one year" : span + " years", asked > span ? ", not " + asked : ""));
    if (span > 1) {
      notes.add(
          "Year by year, an option by catch keeps its catch and any other its F, and the same recruits"
              + " join however few the spawners are.");
    }
    advice.shown("b_lim").ifPresent(limit -> notes.add("Blim is " + limit + "."));
    advice.shown("b_trigger").ifPresent(trigger -> notes.add("The trigger is " + trigger + "."));
    if (forecast.recruits() == 0) {
      notes.add("No recruits are given, so none join the stock in " + (year() + 1) + ".");
    }
    if (scenarios.stream().anyMatch(Scenario::outOfReach)) {
      notes.add(
          "A biomass that is out of reach is not reached even with no fishing, so its F is 0.");
    }
    scenarios.stream()
        .filter(each -> Double.isNaN(each.f()))
        .map(
            each ->
                each.choice().askedBy() == AskedBy.CATCH
                    ? "A catch without figures is more than the stock could give."
                    : "A biomass without figures is less than any fishing would leave.")
        .distinct()
        .forEach(notes::add);
    return notes;
  }

  private int year() {
    return advice.stock().year().orElseThrow();
  }
}
