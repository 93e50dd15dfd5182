package dev.plimsoll.input.data;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.problem.BadInputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table with a row for each year or part of a year, and columns for its series. */
final class YearsDown {
  private final HeadedTable table;
  private final TableOptions options;
  private final DeclaredSeries declared;
  private final UnitConversion conversion;
  private final ReadingNotes notes;
  private final SeriesBuilder tally;
  private final Map<String, List<Heading>> columns;
  private final Heading year;

  YearsDown(
      HeadedTable whole,
      TableOptions options,
      DeclaredSeries declared,
      UnitConversion conversion,
      ReadingNotes notes) {
    this.options = options;
    this.declared = declared;
    this.conversion = conversion;
    this.notes = notes;
    this.columns = Columns.chosen(whole, options.columns(), declared);
    options.checkMissing(columns.keySet());
    this.year =
        Optional.ofNullable(columns.remove(Columns.YEAR))
            .orElseThrow(() -> lacks(whole, "the year", Columns.YEAR))
            .get(0);
    if (columns.isEmpty()) {
      throw lacks(whole, "catch, effort or cpue", Columns.CATCH);
    }
    this.table = SecondTable.cut(whole, year, false, notes);
    this.tally = new SeriesBuilder(table, options, declared, notes);
  }

  List<ReadSeries> read() {
    List<Row> chosen = table.rowsWhere(options.where());
    List<Heading> used = columns.values().stream().flatMap(List::stream).toList();
    NumberColumns figures = new NumberColumns(table, chosen, used, options.decimal());
    columns.forEach(
        (name, headings) ->
            notes.note(
                name
                    + " from "
                    + headings.stream().map(table::shown).collect(Collectors.joining(" + "))));
    if (!year.key().equals(Columns.YEAR)) {
      notes.note("year from " + year.shown());
    }
    DatedRows rows =
        new DatedRows(table, chosen, year, columns, options, declared, figures, notes, tally);
    BitSet totals = new BitSet();
    for (String name : columns.keySet().stream().filter(declared::adds).toList()) {
      addUp(name, rows, figures, totals);
    }
    for (String name : columns.keySet().stream().filter(name -> !declared.adds(name)).toList()) {
      enter(name, rows, figures, totals);
    }
    List<ReadSeries> read =
        tally.built(
            name -> headings(name).stream().map(Heading::text).collect(Collectors.joining(" + ")),
            this::unitOf);
    columns.keySet().forEach(name -> noteGaps(name, rows.years()));
    notes.include(figures);
    if (headings(Columns.CATCH).size() == 1) {
      new UnfinishedYear(table, rows, year, headings(Columns.CATCH).get(0)).warnOf(figures, notes);
    }
    Map<String, List<Heading>> all = new HashMap<>(columns);
    all.put(Columns.YEAR, List.of(year));
    UnusedColumns.report(table, all, options, declared, notes);
    if (!table.grid().isInline() && rows.years().first() < 100) {
      notes.warn(
          "short-year",
          "some years have only one or two digits, and were read as they stand. Write all four.");
    }
    return read;
  }

  /** Adds up a series, and marks the rows that are totals. */
  private void addUp(String name, DatedRows rows, NumberColumns figures, BitSet totals) {
    List<Heading> headings = headings(name);
    int width = headings.size();
    List<ColumnUnit> units =
        new SeriesUnits(table, rows.all(), columns, options, conversion, notes)
            .of(name, declared.isWeight(name));
    double[] values = Parts.room(table, rows.all().size(), width);
    NavigableSet<Integer> gaps = new TreeSet<>();
    Set<Integer> timed = new TreeSet<>();
    for (int i = 0; i < rows.all().size(); i++) {
      Row row = rows.all().get(i);
      for (int column = 0; column < width; column++) {
        OptionalDouble value = figure(figures, row, name, headings.get(column));
        if (value.isPresent()) {
          values[i * width + column] = value.getAsDouble() * units.get(column).factor(row);
          if (rows.timing(i) > 0) {
            tally.time(name, rows.year(i), rows.timing(i));
            timed.add(rows.year(i));
          }
        } else if (rows.timing(i) == 0
            && !gaps.contains(rows.year(i))
            && !TotalsAndNotes.isSummary(row)) {
          gaps.add(rows.year(i));
        }
      }
    }
    Parts parts =
        new Parts(
            values,
            part -> rows.year(part / width),
            () ->
                Stream.concat(
                        rows.breakdowns().stream().map(each -> each.through(part -> part / width)),
                        Stream.of(
                            Breakdown.inColumns("", headings.stream().map(table::name).toList())
                                .through(part -> part % width)))
                    .toList());
    YearSums sums = tally.addUp(name, parts, part -> width > 1 ? 0 : rows.all().get(part).line());
    IntStream.range(0, rows.all().size())
        .filter(
            row -> IntStream.range(0, width).allMatch(column -> sums.isTotal(row * width + column)))
        .forEach(totals::set);
    gaps.retainAll(tally.years(name));
    gaps.removeAll(timed);
    gaps.removeIf(
        each ->
            Arrays.stream(sums.counted(each))
                .anyMatch(
                    part ->
                        sums.isTotal(part)
                            || TotalsAndNotes.isSummary(rows.all().get(part / width))));
    if (!gaps.isEmpty()) {
      notes.warn(
          "partial-sum",
          "in "
              + Words.counted(gaps.size(), "year")
              + " some "
              + (width > 1 ? "cells" : "rows")
              + " have no "
              + name
              + ", so the sum may be too low.");
    }
  }

  /** Enters a series that is never summed. A total's figure serves where its parts have none. */
  private void enter(String name, DatedRows rows, NumberColumns figures, BitSet totals) {
    Heading heading = headings(name).get(0);
    for (boolean ofTotals : List.of(false, true)) {
      Set<Integer> known = Set.copyOf(tally.years(name));
      for (int i = 0; i < rows.all().size(); i++) {
        if (totals.get(i) == ofTotals && !known.contains(rows.year(i))) {
          Row row = rows.all().get(i);
          OptionalDouble value = figure(figures, row, name, heading);
          if (value.isPresent()) {
            tally.put(
                name, rows.year(i), value.getAsDouble(), rows.timing(i), table.grid().where(row));
          }
        }
      }
    }
  }

  private OptionalDouble figure(NumberColumns figures, Row row, String name, Heading heading) {
    return options.missing(name, row.cell(heading.column()))
        ? OptionalDouble.empty()
        : figures.at(row, heading);
  }

  private String unitOf(String name) {
    Heading heading = headings(name).get(0);
    if (name.equals(Columns.EFFORT)) {
      return WrittenUnits.effortIn(heading.text());
    }
    return declared.isWeight(name) ? "" : heading.unit();
  }

  private void noteGaps(String name, NavigableSet<Integer> years) {
    NavigableSet<Integer> without = new TreeSet<>(years);
    without.removeAll(tally.years(name));
    if (without.size() == years.size()) {
      notes.warn("empty-column", "the column of " + name + " has no figures.");
    } else if (!without.isEmpty()) {
      notes.note(
          "no "
              + name
              + " in "
              + (without.size() == 1
                  ? without.first().toString()
                  : Words.counted(without.size(), "year")));
    }
  }

  private List<Heading> headings(String name) {
    return columns.getOrDefault(name, List.of());
  }

  private static BadInputException lacks(HeadedTable table, String what, String name) {
    return new BadInputException(
        table.where(),
        "No column is headed " + what + ". " + table.describeHeadings(),
        "Say which column holds it." + SettingHint.of("columns: {" + name + ": HEADING}"));
  }
}
