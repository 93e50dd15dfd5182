package dev.plimsoll.input.data;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Reading;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The notes and warnings that come of reading one table. */
final class ReadingNotes {
  private static final int MOST_LISTED = 5;
  private static final int MOST_REMARKS = 120;

  private final HeadedTable table;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final BitSet skipped = new BitSet();

  /** The words around the table: its sheet's name, its titles and its footnotes. */
  private final List<String> remarks = new ArrayList<>();

  private Optional<String> assumedUnit = Optional.empty();

  ReadingNotes(HeadedTable table, TableOptions options) {
    this.table = table;
    if (!table.grid().sheet().isEmpty()) {
      note("sheet " + BadInputException.quote(table.grid().sheet()));
      remarks.add(table.grid().sheet());
    }
    for (Node filter : options.where()) {
      List<String> texts = filter.items().stream().map(Node::text).toList();
      note(
          "rows where "
              + filter.key()
              + " is "
              + (texts.isEmpty() ? "empty" : Words.listed(texts)));
    }
    table.titles().forEach(this::skip);
  }

  /** A few years by name, or else their count. */
  static String years(NavigableSet<Integer> years) {
    return years.size() > MOST_LISTED
        ? years.size() + " years from " + years.first() + " to " + years.last()
        : years.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  void note(String note) {
    notes.add(note);
  }

  void warn(String code, String message) {
    warnings.add(warning(code, message));
  }

  boolean hasWarned(String code) {
    return warnings.stream().anyMatch(warning -> warning.code().equals(code));
  }

  /** Skips a title or a note. */
  void skip(Row row) {
    skip(row.line());
    if (remarks.size() < MOST_REMARKS) {
      remarks.addAll(row.filled());
    }
  }

  void skip(int line) {
    skipped.set(line);
  }

  void include(NumberColumns figures) {
    notes.addAll(figures.notes());
    warnings.addAll(figures.warnings());
  }

  /** Says that weights had no unit of their own, and were taken to be in this one. */
  void readWithoutUnit(String stocksUnit) {
    assumedUnit = Optional.of(stocksUnit);
  }

  List<Warning> warnings() {
    return Stream.concat(assumedUnit.flatMap(this::otherUnit).stream(), warnings.stream()).toList();
  }

  Reading reading() {
    List<String> all = new ArrayList<>(notes);
    all.addAll(table.grid().notes());
    int count = skipped.cardinality();
    if (count > 0) {
      all.add(
          "skipped as titles, totals or notes: "
              + (count == 1 ? "line " : "lines ")
              + skipped.stream()
                  .limit(MOST_LISTED)
                  .mapToObj(String::valueOf)
                  .collect(Collectors.joining(", "))
              + (count > MOST_LISTED ? " and " + (count - MOST_LISTED) + " more" : ""));
    }
    return new Reading(table.grid().where().file(), all);
  }

  /** A title may give the unit for the whole table, but may as well speak of something else. */
  private Optional<Warning> otherUnit(String assumed) {
    return WrittenUnits.otherIn(remarks.stream().limit(MOST_REMARKS), assumed)
        .map(
            unit ->
                warning(
                    "unit-in-title",
                    "a title or note speaks of "
                        + unit
                        + ", but the catch was read as "
                        + assumed
                        + ". State the unit of the file."
                        + SettingHint.of("it like unit: kg")));
  }

  private Warning warning(String code, String message) {
    return new Warning(code, table.grid().where() + ": " + message);
  }
}
