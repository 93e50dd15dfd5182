package dev.plimsoll.model.age;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.InterimCatches;
import dev.plimsoll.model.Task;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Numbers;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Carries the table's numbers from their own year to the year advised on. */
record InterimYears(Task task, Findings findings) {
  static final String NUMBERS_YEAR = "numbers_year";
  static final String INTERIM_F = "interim_f";

  private static final int LONGEST = 100;

  /** The stock in the year advised on. It reports the F and the spawners of the year before. */
  Forecast carry(Forecast start) {
    ModelRequest request = task.request();
    int first = request.number(NUMBERS_YEAR).orElseThrow().intValue();
    int advised =
        task.stock()
            .year()
            .orElseThrow(() -> AgeStructured.lacks(request, "the stock's year", " for a forecast"));
    if (advised < first || advised > first + LONGEST) {
      throw new BadInputException(
          request.whereIs(NUMBERS_YEAR),
          "The numbers are of " + first + ", and the advice is for " + advised + ".",
          "Give numbers of that year or of the " + LONGEST + " before it.");
    }
    if (advised > first && start.recruits() == 0) {
      throw AgeStructured.lacks(request, "recruits", " to project to " + advised);
    }
    checkSetOnce();
    new InterimCatches(task).reportReplaced(findings, first, INTERIM_F);
    Forecast forecast = start;
    for (int year = first; year < advised; year++) {
      double f = mortality(forecast, year);
      if (year == advised - 1) {
        findings.number("f", f);
        findings.number("biomass_last_year", forecast.spawningBiomassAt(f));
      }
      forecast = forecast.after(f);
    }
    return forecast;
  }

  private double mortality(Forecast forecast, int year) {
    OptionalDouble caught = new InterimCatches(task).in(year);
    if (caught.isEmpty()) {
      return Optional.ofNullable(byYear(INTERIM_F).get(year))
          .orElseThrow(
              () ->
                  AgeStructured.lacks(
                      task.request(),
                      "an interim_catch for " + year,
                      ", or an interim_f, to project through that year"));
    }
    double f = forecast.mortalityCatching(caught.getAsDouble());
    if (Double.isNaN(f)) {
      throw new BadInputException(
          task.request().whereIs(InterimCatches.OPTION),
          "The catch of %s, %s, is more than the stock could give."
              .formatted(year, Numbers.rounded(caught.getAsDouble())),
          "Check that numbers are of fish, weights in kg and catches in "
              + task.stock().units().catches()
              + ".");
    }
    return f;
  }

  private void checkSetOnce() {
    for (int year : byYear(INTERIM_F).keySet()) {
      if (byYear(InterimCatches.OPTION).containsKey(year)) {
        throw new BadInputException(
            task.request().whereIs(INTERIM_F),
            year + " has both an interim_catch and an interim_f.",
            "Keep one.");
      }
    }
  }

  private Map<Integer, Double> byYear(String option) {
    return task.request().byYear(option).<Map<Integer, Double>>map(Series::points).orElse(Map.of());
  }
}
