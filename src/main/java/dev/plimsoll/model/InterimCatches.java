package dev.plimsoll.model;

import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The catches that a model takes on its way to the year advised on. A real catch in the data wins
 * over whatever the stock file assumes for that year.
 */
public record InterimCatches(Task task) {
  public static final String OPTION = "interim_catch";

  /** The catch of a year: the data's, or else the assumed one. */
  public OptionalDouble in(int year) {
    return DoubleStream.of(real(year), assumed(OPTION, year)).filter(Double::isFinite).findFirst();
  }

  /**
   * Reports as {@code interim_replaced} the years whose assumption gave way to the data.
   *
   * @param firstYear the first year that the model reads
   * @param others the model's other options that assume a year's fishing
   */
  public void reportReplaced(Findings findings, int firstYear, String... others) {
    String years =
        task.stock().history().catches().stream()
            .flatMap(catches -> catches.since(firstYear).points().keySet().stream())
            .filter(
                year ->
                    (Double.isFinite(assumed(OPTION, year)) && assumed(OPTION, year) != real(year))
                        || Stream.of(others).anyMatch(each -> Double.isFinite(assumed(each, year))))
            .map(String::valueOf)
            .collect(Collectors.joining(", "));
    if (!years.isEmpty()) {
      findings.label("interim_replaced", years);
    }
  }

  private double real(int year) {
    return task.stock().history().catches().map(series -> series.at(year)).orElse(Double.NaN);
  }

  private double assumed(String option, int year) {
    return task.request().byYear(option).map(series -> series.at(year)).orElse(Double.NaN);
  }
}
