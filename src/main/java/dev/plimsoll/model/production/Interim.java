package dev.plimsoll.model.production;

import dev.plimsoll.model.Task;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Series;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The catches of the years between the data and the year advised on.
 *
 * @param assumed how many of them were not given, and repeat the last catch
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Interim(double[] catches, int assumed) {
  static final String OPTION = "interim_catch";

  private static final int MOST_YEARS = 200;

  static Interim of(Task task) {
    Series known = task.stock().history().catches().orElseThrow();
    int first = known.last() + 1;
    int advised = task.stock().year().orElse(first);
    if (advised - first > MOST_YEARS) {
      throw new BadInputException(
          task.request().where(),
          "The catches end in " + known.last() + ", and the advice is for " + advised + ".",
          "Check the year and the data's calendar.");
    }
    Map<Integer, Double> given =
        task.request().byYear(OPTION).<Map<Integer, Double>>map(Series::points).orElseGet(Map::of);
    given.forEach(
        (year, caught) -> {
          if (year < first && year >= known.first() && known.at(year) != caught) {
            throw new BadInputException(
                task.request().whereIs(OPTION),
                "The data already have another catch for " + year + ".",
                "Remove that year from " + OPTION + ".");
          }
        });
    return new Interim(
        IntStream.range(first, advised)
            .mapToDouble(year -> given.getOrDefault(year, known.latest()))
            .toArray(),
        (int) IntStream.range(first, advised).filter(year -> !given.containsKey(year)).count());
  }
}
