package dev.plimsoll.advice;

import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Catch options from an age-structured forecast, which looks one year ahead. */
record ForecastOptions(Advice advice, Forecast forecast) {
  CatchOptions at(List<CatchOptions.Choice> choices, Optional<Integer> years) {
    int year = advice.stock().year().orElseThrow();
    List<double[]> rows = choices.stream().map(choice -> row(choice.catchWeight())).toList();
    List<String> notes = new ArrayList<>();
    notes.add(
        "Spawning biomass in %s assumes the same F again before spawning.".formatted(year + 1));
    notes.add(
        "The forecast looks one year ahead%s, and has no uncertainty from which to give risks."
            .formatted(years.filter(span -> span > 1).map(s -> ", not " + s).orElse("")));
    advice.shown("b_lim").ifPresent(limit -> notes.add("Blim is " + limit + "."));
    if (!advice.values().has("age_structured.b_100")) {
      notes.add("No recruits are given, so none join the stock in " + (year + 1) + ".");
    }
    if (rows.stream().anyMatch(row -> Double.isNaN(row[1]))) {
      notes.add("A catch without figures is more than the stock could give.");
    }
    Table summary =
        new Table(
            "options.summary",
            "The catch of " + year + " and the spawning stock",
            List.of(
                new Table.Column("catch", "Catch", "catch"),
                new Table.Column("f", "F", ""),
                new Table.Column("biomass", "Spawners " + year, "catch"),
                new Table.Column("biomass_next_year", "Spawners " + (year + 1), "catch"),
                new Table.Column("biomass_change", "Change", Term.FRACTION)),
            rows);
    return new CatchOptions(
        Optional.of("age_structured"), choices, Optional.of(summary), List.of(), notes);
  }

  private double[] row(double caught) {
    double f = forecast.mortalityCatching(caught);
    double now = forecast.spawningBiomassAt(f);
    double next = forecast.nextSpawningBiomassAt(f);
    return new double[] {caught, f, now, next, next / now - 1};
  }
}
