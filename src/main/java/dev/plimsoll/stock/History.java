package dev.plimsoll.stock;

import dev.plimsoll.value.Origin;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A stock's data by year. The series are named {@code data.catch}, {@code data.effort}, and {@code
 * data.cpue} for a lone index or {@code data.cpue_NAME} for each of several. None is empty.
 *
 * @param indexFromEffort whether the one index was calculated as catch over effort
 */
public record History(
    Optional<Series> catches,
    Optional<Series> effort,
    List<Series> indices,
    boolean indexFromEffort) {

  public static final String CATCH = "data.catch";
  public static final String EFFORT = "data.effort";
  public static final String CPUE = "data.cpue";
  public static final History NONE = of(List.of());

  public History {
    indices = List.copyOf(indices);
  }

  /** Sorts the series that were read. Without an index, CPUE is catch over effort. */
  public static History of(List<Series> read) {
    Optional<Series> catches = named(read, CATCH);
    Optional<Series> effort = named(read, EFFORT);
    List<Series> indices =
        read.stream().filter(each -> each.name().startsWith(CPUE) && each.count() > 0).toList();
    if (indices.size() == 1) {
      Series only = indices.get(0);
      indices = List.of(new Series(CPUE, only.points(), only.origin()));
    }
    if (indices.isEmpty() && catches.isPresent() && effort.isPresent()) {
      Series rate = catchRate(catches.get(), effort.get());
      if (rate.count() > 0) {
        return new History(catches, effort, List.of(rate), true);
      }
    }
    return new History(catches, effort, indices, false);
  }

  public List<Series> all() {
    return Stream.of(catches.stream(), effort.stream(), indices.stream())
        .flatMap(series -> series)
        .toList();
  }

  /** The year after the last catch, or else after the last index. */
  public Optional<Integer> nextYear() {
    return catches
        .map(Series::last)
        .or(() -> indices.stream().map(Series::last).max(Integer::compare))
        .map(last -> last + 1);
  }

  /**
   * What was known when advising on that year: the fishing of earlier years, and a survey of the
   * year itself where it has no catch yet.
   */
  public History knownIn(int year) {
    boolean fished = catches.filter(series -> series.points().containsKey(year)).isPresent();
    return of(
        all().stream()
            .filter(series -> !indexFromEffort || !series.name().equals(CPUE))
            .map(s -> s.between(0, s.name().startsWith(CPUE) && !fished ? year : year - 1))
            .toList());
  }

  private static Optional<Series> named(List<Series> read, String name) {
    return read.stream().filter(each -> each.name().equals(name) && each.count() > 0).findFirst();
  }

  private static Series catchRate(Series catches, Series effort) {
    Map<Integer, Double> rates = new TreeMap<>(catches.points());
    rates.replaceAll((year, caught) -> caught / effort.at(year));
    rates.values().removeIf(rate -> !Double.isFinite(rate));
    Origin origin =
        new Origin(
            Origin.Kind.DATA,
            "catch over effort",
            catches.origin().where(),
            "",
            List.of(CATCH, EFFORT));
    return new Series(CPUE, rates, origin);
  }
}
