package dev.plimsoll.model.production;

import dev.plimsoll.model.Task;
import dev.plimsoll.model.dynamics.Catches;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.Series;
import java.util.Arrays;
import java.util.List;

/**
 * What a production model is fitted to. Catches, and so every biomass, are in largest catches.
 *
 * @param unfished whether biomass starts at K, and is not estimated
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Observations(Form form, boolean unfished, double[] catches, List<Index> indices) {
  /** With fewer values, r, K, initial biomass and q can fit an index exactly. */
  static final int FEWEST_VALUES = 5;

  static Observations of(Task task, Catches catches) {
    List<Series> all = task.stock().history().indices();
    if (all.isEmpty()) {
      throw new BadInputException(
          task.request().where(),
          "surplus_production needs an index of abundance.",
          "Add a cpue or an effort column to the data. With catches alone, use catch_msy.");
    }
    return new Observations(
        task.request().choice("form").filter("fox"::equals).isPresent() ? Form.FOX : Form.SCHAEFER,
        task.request().choice("initial_biomass").filter("unfished"::equals).isPresent(),
        catches.relative(),
        all.stream().map(series -> index(series, catches, all.size() > 1, task)).toList());
  }

  private static Index index(Series whole, Catches catches, boolean oneOfSeveral, Task task) {
    // Biomass is known at the start of the year after the catches, but not within it.
    int after = catches.lastYear() + 1;
    Series series =
        whole.between(
            catches.firstYear(), whole.timing().getOrDefault(after, 0.0) > 0 ? after - 1 : after);
    Location where = series.origin().where().orElse(task.request().where());
    series
        .points()
        .forEach(
            (year, value) -> {
              if (value == 0) {
                throw new BadInputException(
                    where,
                    "The %s of %s is 0, and surplus_production takes its logarithm."
                        .formatted(series.term(), year),
                    task.stock().history().indexFromEffort()
                        ? "Leave that year's effort empty."
                        : "Leave the cell empty if there was no observation.");
              }
            });
    if (oneOfSeveral && series.count() < FEWEST_VALUES) {
      throw new BadInputException(
          where,
          "%s has %s values in the years of the catches, so few that it would overrule the other indices."
              .formatted(series.term(), series.count()),
          "Leave it out until it has " + FEWEST_VALUES + ".");
    }
    return new Index(
        series.term(),
        series.points().keySet().stream().mapToInt(year -> year - catches.firstYear()).toArray(),
        Arrays.stream(series.numbers()).map(StrictMath::log).toArray(),
        series.points().keySet().stream()
            .mapToDouble(year -> series.timing().getOrDefault(year, 0.0))
            .toArray());
  }

  /** The offsets of the years in which any index has a value, rising. */
  int[] indexYears() {
    return indices.stream()
        .flatMapToInt(index -> Arrays.stream(index.offsets()))
        .distinct()
        .sorted()
        .toArray();
  }

  Observations with(List<Index> others) {
    return new Observations(form, unfished, catches, others);
  }

  /** The first so many years, without any index that is then too short. */
  Observations firstYears(int years) {
    return new Observations(
        form,
        unfished,
        Arrays.copyOf(catches, years),
        indices.stream()
            .map(index -> index.before(years))
            .filter(index -> index.count() >= FEWEST_VALUES)
            .toList());
  }
}
