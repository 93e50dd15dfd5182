package dev.plimsoll.stock;

import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import java.util.LinkedHashMap;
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
 * @param declared the further series that a policy asks for, such as {@code data.discards}
 */
public record History(
    Optional<Series> catches,
    Optional<Series> effort,
    List<Series> indices,
    boolean indexFromEffort,
    List<Series> declared) {

  public static final String CATCH = "data.catch";
  public static final String EFFORT = "data.effort";
  public static final String CPUE = "data.cpue";

  public static final History NONE = of(List.of());

  public History {
    indices = List.copyOf(indices);
    declared = declared.stream().filter(each -> each.count() > 0).toList();
  }

  /** Sorts the series that were read. Without an index, CPUE is catch over effort. */
  public static History of(List<Series> read) {
    Optional<Series> catches = named(read, CATCH);
    Optional<Series> effort = named(read, EFFORT);
    List<Series> indices =
        read.stream().filter(each -> each.name().startsWith(CPUE) && each.count() > 0).toList();
    if (indices.size() == 1) {
      Series only = indices.get(0);
      indices = List.of(only.with(CPUE, only.points(), only.origin()));
    }
    if (indices.isEmpty() && catches.isPresent() && effort.isPresent()) {
      Series rate = catchRate(catches.get(), effort.get());
      if (rate.count() > 0) {
        return new History(catches, effort, List.of(rate), true, List.of());
      }
    }
    return new History(catches, effort, indices, false, List.of());
  }

  /** The same, with these as the series that a policy declares. */
  public History withDeclared(List<Series> others) {
    return new History(catches, effort, indices, indexFromEffort, others);
  }

  public List<Series> all() {
    return Stream.of(catches.stream(), effort.stream(), indices.stream(), declared.stream())
        .flatMap(series -> series)
        .toList();
  }

  /** The names of the series that a production model is fitted to. */
  public List<String> catchAndIndexNames() {
    return Stream.concat(Stream.of(CATCH), indices.stream().map(Series::name)).toList();
  }

  /**
   * Series as the rows of a stock file. An index that is taken later in its year has a row of its
   * own, under a decimal year.
   */
  public static List<Map<String, String>> rows(List<Series> all) {
    Map<Double, Map<String, String>> rows = new TreeMap<>();
    for (Series series : all) {
      series
          .points()
          .forEach(
              (year, value) -> {
                Map<String, String> row =
                    rows.computeIfAbsent(
                        series.decimalYear(year, year),
                        when -> new LinkedHashMap<>(Map.of("year", Numbers.plain(when))));
                row.put(series.term(), Numbers.plain(value));
                Double factor = series.sdFactors().get(year);
                if (factor != null) {
                  row.put(series.term() + Series.SD_FACTOR, Numbers.plain(factor));
                }
              });
    }
    return List.copyOf(rows.values());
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
    return of(all().stream()
            .filter(series -> !declared.contains(series))
            .filter(series -> !indexFromEffort || !series.name().equals(CPUE))
            .map(s -> s.between(0, s.name().startsWith(CPUE) && !fished ? year : year - 1))
            .toList())
        .withDeclared(declared.stream().map(series -> series.between(0, year - 1)).toList());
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
    return effort.with(CPUE, rates, origin);
  }
}
