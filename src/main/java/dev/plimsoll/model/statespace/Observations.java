package dev.plimsoll.model.statespace;

import dev.plimsoll.model.Task;
import dev.plimsoll.model.dynamics.Catches;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The catches and indices, on a grid of 16 steps a year. Point i holds log biomass as state 2i, and
 * log fishing mortality as state 2i + 1.
 *
 * @param start the time of the first point, in years
 * @param catches rising by year
 */
record Observations(double start, List<Observed> catches, List<Index> indices) {
  static final int STEPS = 16;
  static final double STEP = 1.0 / STEPS;
  static final String SPIN_UP = "spin_up_years";

  /** With fewer, a stock can pass through every value exactly. */
  static final int FEWEST_YEARS = 5;

  static final int MOST_YEARS = 200;
  static final int MOST_INDICES = 10;

  /** Keeps a time that lies on a point from being rounded off it. */
  private static final double NUDGE = 1e-7;

  /**
   * One catch or index value.
   *
   * @param time of the value; for a catch, that of its year's last step
   * @param factor what its standard deviation is multiplied by
   */
  record Observed(int year, double time, double log, double factor) {}

  /** One index, named as its column. */
  record Index(String name, List<Observed> values) {}

  /** Values of 0 have no logarithm, and a survey within the year advised on comes too late. */
  static Observations of(Task task) {
    History history = task.stock().history();
    Series landed = Catches.series(task);
    List<Observed> catches = observed(landed, year -> 1 - STEP, task).toList();
    int advised = advisedYear(task);
    List<Index> indices =
        history.indices().stream()
            .map(
                series ->
                    new Index(
                        series.term(),
                        observed(series, year -> series.timing().getOrDefault(year, 0.0), task)
                            .filter(value -> value.time() <= advised)
                            .toList()))
            .filter(index -> !index.values().isEmpty())
            .toList();
    double first =
        DoubleStream.concat(
                catches.stream().mapToDouble(Observed::year),
                indices.stream().mapToDouble(index -> index.values().get(0).time()))
            .min()
            .orElse(advised);
    Observations data =
        new Observations(first - task.request().number(SPIN_UP).orElse(0.0), catches, indices);
    data.check(task, advised);
    return data;
  }

  static int advisedYear(Task task) {
    return task.stock().year().orElse(Catches.series(task).last() + 1);
  }

  private static Stream<Observed> observed(Series series, IntToDoubleFunction timing, Task task) {
    series
        .sdFactors()
        .forEach(
            (year, factor) -> {
              if (factor == 0 && series.at(year) > 0) {
                throw new BadInputException(
                    series.origin().where().orElse(task.request().where()),
                    "The %s%s of %s is 0, which would say that the value has no error at all."
                        .formatted(series.term(), Series.SD_FACTOR, year),
                    "Give a factor above 0, or leave the cell empty for 1.");
              }
            });
    return series.points().entrySet().stream()
        .filter(point -> point.getValue() > 0)
        .map(
            point ->
                new Observed(
                    point.getKey(),
                    point.getKey() + timing.applyAsDouble(point.getKey()),
                    StrictMath.log(point.getValue()),
                    series.sdFactors().getOrDefault(point.getKey(), 1.0)));
  }

  private void check(Task task, int advised) {
    Location where = task.request().where();
    if (isTooShort()) {
      throw new BadInputException(
          where,
          "There are too few years for state_space: %s of catch and %s of an index, where it needs %s of each."
              .formatted(catches.size(), indexYears(), FEWEST_YEARS),
          "Add years, with a cpue or an effort column, or remove the model. A 0 does not count.");
    }
    if (advised - start > MOST_YEARS) {
      throw new BadInputException(
          where,
          "From the first data and any spin-up to the year advised on is over %s years, the most that state_space takes."
              .formatted(MOST_YEARS),
          "Start the data later, or check the year and the data's calendar.");
    }
    if (indices.size() > MOST_INDICES) {
      throw new BadInputException(
          where,
          "There are " + indices.size() + " indices, and state_space takes " + MOST_INDICES + ".",
          "Name those to use under data.columns.");
    }
  }

  boolean isTooShort() {
    return Math.min(catches.size(), indexYears()) < FEWEST_YEARS;
  }

  /** The first point of each year of the catches, and of the year after. */
  IntStream yearStarts() {
    return IntStream.rangeClosed(firstYear(), lastCatchYear() + 1).map(this::pointBefore);
  }

  /** The last point of each year of the catches. */
  IntStream yearEnds() {
    return yearStarts().skip(1).map(point -> point - 1);
  }

  /** The last point at or before a time. */
  int pointBefore(double time) {
    return (int) Math.floor((time - start) * STEPS + NUDGE);
  }

  /** The point nearest an index value, the earlier on a tie. */
  int pointOf(Observed value) {
    return (int) Math.ceil((value.time() - start) * STEPS - 0.5 - NUDGE);
  }

  /** The points that the data reach. Later ones would change no estimate. */
  int points() {
    return 1 + Math.max(statusPoint(), indexValues().mapToInt(this::pointOf).max().orElse(0));
  }

  double lastTime() {
    return Stream.concat(catches.stream(), indexValues())
        .mapToDouble(Observed::time)
        .max()
        .orElse(start);
  }

  /** The point whose state is the stock's status. */
  int statusPoint() {
    return pointBefore(lastTime());
  }

  int firstYear() {
    return catches.get(0).year();
  }

  int lastCatchYear() {
    return catches.get(catches.size() - 1).year();
  }

  int indexYears() {
    return (int) indexValues().mapToInt(Observed::year).distinct().count();
  }

  Stream<Observed> indexValues() {
    return indices.stream().flatMap(index -> index.values().stream());
  }

  /** What had been seen by a time. An index keeps its place even if it has nothing left. */
  Observations until(double time) {
    Predicate<Observed> seen = value -> value.time() <= time + NUDGE;
    return new Observations(
        start,
        catches.stream().filter(seen).toList(),
        indices.stream()
            .map(index -> new Index(index.name(), index.values().stream().filter(seen).toList()))
            .toList());
  }

  /** The same, with the catches of later years. */
  Observations withCatches(NavigableMap<Integer, Double> later) {
    List<Observed> all = new ArrayList<>(catches);
    later.forEach(
        (year, caught) -> all.add(new Observed(year, year + 1 - STEP, StrictMath.log(caught), 1)));
    return new Observations(start, all, indices);
  }
}
