package dev.plimsoll.input.data;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.io.text.Years;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Gathers the figures of one table by series and year. */
final class SeriesBuilder {
  private final HeadedTable table;
  private final TableOptions options;
  private final DeclaredSeries declared;
  private final ReadingNotes notes;
  private final Optional<String> calendar;
  private final Map<String, NavigableMap<Integer, Double>> series = new TreeMap<>();
  private final Map<String, Map<Integer, Double>> timings = new HashMap<>();

  SeriesBuilder(
      HeadedTable table, TableOptions options, DeclaredSeries declared, ReadingNotes notes) {
    this.table = table;
    this.options = options;
    this.declared = declared;
    this.notes = notes;
    this.calendar = options.calendar();
  }

  /** The Gregorian year of one in the table's calendar. */
  int gregorian(int year, Location where) {
    if (solarHijri() && !Years.looksSolarHijri(year)) {
      throw new BadInputException(
          where,
          year + " is not a Solar Hijri year from 1300 to 1500.",
          "Write all four digits, or remove calendar.");
    }
    if (calendar.isEmpty() && Years.looksSolarHijri(year)) {
      throw new BadInputException(
          where,
          "The year "
              + year
              + " looks like Solar Hijri, in which it would be "
              + (year + Years.SOLAR_HIJRI_OFFSET)
              + ".",
          table.grid().isInline()
              ? "Write that, or keep the rows in a file and give it calendar: solar-hijri."
              : "Say which calendar it is."
                  + SettingHint.of("calendar: solar-hijri or calendar: gregorian"));
    }
    return solarHijri() ? year + Years.SOLAR_HIJRI_OFFSET : year;
  }

  /**
   * Adds up a series whose parts add.
   *
   * @param line of each part, or 0 where leaving it out skips no whole row
   */
  YearSums addUp(String name, Parts parts, IntUnaryOperator line) {
    YearSums sums = new YearSums(parts, options.labelsChosen());
    series.put(name, sums.byYear());
    sums.report(name, notes, line);
    if (!notes.hasWarned("incomplete-year")) {
      IncompleteYears.warnOf(name, parts, sums, notes);
    }
    if (!notes.hasWarned("repeated-rows")) {
      RepeatedRows.warnOf(name, parts, sums, notes);
    }
    return sums;
  }

  /**
   * Enters a figure of a series whose parts do not add, such as an index.
   *
   * @param timing how far through the year it was taken
   */
  void put(String name, int year, double value, double timing, Location where) {
    Double earlier = series.computeIfAbsent(name, unused -> new TreeMap<>()).put(year, value);
    if (earlier != null && earlier != value) {
      throw new BadInputException(
          where,
          "The year " + year + " has two values of " + name + ", and an index cannot be summed.",
          "Keep only the rows of one survey, or leave the index out."
              + SettingHint.of("where: {HEADING: VALUE} or columns: {" + name + ": none}"));
    }
    time(name, year, timing);
  }

  /** Says how far through its year a figure was taken. */
  void time(String name, int year, double timing) {
    if (timing > 0) {
      timings.computeIfAbsent(name, unused -> new TreeMap<>()).put(year, timing);
    }
  }

  /** The years in which a series has a figure. */
  Set<Integer> years(String name) {
    return series.getOrDefault(name, new TreeMap<>()).keySet();
  }

  /**
   * The series that have figures.
   *
   * @param label of a series in the table
   * @param unit of a series, if its figures were not converted from it
   */
  List<ReadSeries> built(UnaryOperator<String> label, UnaryOperator<String> unit) {
    series.values().removeIf(Map::isEmpty);
    IntSummaryStatistics years =
        series.values().stream()
            .flatMap(points -> points.keySet().stream())
            .mapToInt(year -> year)
            .summaryStatistics();
    if (series.isEmpty()) {
      throw new BadInputException(
          table.where(),
          "There is no figure for any year under these headings.",
          "Check that the rows were saved.");
    }
    notes.note(
        years.getMin() + " to " + years.getMax() + (solarHijri() ? ", from Solar Hijri" : ""));
    if (options.sum()) {
      notes.note("summed by year");
    }
    List<String> indices = series.keySet().stream().filter(declared::isIndex).toList();
    // With no index of its own, a table's effort makes the stock's catch rate.
    List<String> timed =
        indices.isEmpty() && series.containsKey(Columns.EFFORT) ? List.of(Columns.EFFORT) : indices;
    options.timing(timed).forEach(this::time);
    timings.forEach(this::noteTiming);
    return series.entrySet().stream()
        .map(
            each ->
                new ReadSeries(
                    each.getKey(),
                    new Series(
                            DeclaredSeries.PREFIX + each.getKey(),
                            each.getValue(),
                            Origin.read(
                                Origin.Kind.DATA, table.grid().where(), label.apply(each.getKey())))
                        .timed(timings.getOrDefault(each.getKey(), Map.of())),
                    unit.apply(each.getKey()),
                    table.where(),
                    notes))
        .toList();
  }

  private void time(String name, double share) {
    timings.put(name, years(name).stream().collect(Collectors.toMap(year -> year, year -> share)));
  }

  private void noteTiming(String name, Map<Integer, Double> timing) {
    double earliest = Collections.min(timing.values());
    double latest = Collections.max(timing.values());
    notes.note(
        (name.equals(Columns.EFFORT) ? Columns.CPUE : name)
            + " taken "
            + Numbers.rounded(earliest, 2)
            + (latest > earliest ? " to " + Numbers.rounded(latest, 2) : "")
            + " of the way through the year");
  }

  private boolean solarHijri() {
    return calendar.filter(TableOptions.SOLAR_HIJRI::equals).isPresent();
  }
}
