package dev.plimsoll.input.data;

import dev.plimsoll.input.table.Figures;
import dev.plimsoll.input.table.Headed;
import dev.plimsoll.input.table.Heading;
import dev.plimsoll.input.table.Row;
import dev.plimsoll.input.text.Words;
import dev.plimsoll.input.text.Years;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each year, and a column for each series. */
final class YearsDown {
  private final Headed table;
  private final Options options;
  private final Account account;
  private final Conversion conversion;
  private final Tally tally;
  private final Map<String, Heading> columns;
  private final Heading year;

  YearsDown(Headed table, Options options, Units units, Account account) {
    this.table = table;
    this.options = options;
    this.account = account;
    this.conversion = new Conversion(table, units, account);
    this.tally = new Tally(table, options, account);
    this.columns = Columns.chosen(table, options.columns());
    this.year =
        Optional.ofNullable(columns.remove(Columns.YEAR))
            .orElseThrow(() -> lacks("the year", Columns.YEAR));
    if (columns.isEmpty()) {
      throw lacks("catch, effort or cpue", Columns.CATCH);
    }
    options.checkMissing(columns.keySet());
  }

  /** The unit in the heading of the effort, or the empty text. */
  String effortUnit() {
    return column(Columns.EFFORT).map(Heading::unit).orElse("");
  }

  History read() {
    List<Row> rows = table.rowsWhere(options.where());
    Figures figures = new Figures(table, rows, List.copyOf(columns.values()), options.decimal());
    columns.forEach((name, heading) -> account.note(name + " from " + heading.shown()));
    if (!year.key().equals(Columns.YEAR)) {
      account.note("year from " + year.shown());
    }
    Map<String, Double> factors = new HashMap<>();
    Optional<Heading> unitColumn = table.findAny(List.of("unit", "units"));
    boolean hasParts = options.sum() && !rows.stream().allMatch(Margins::isTotal);
    Map<Integer, Integer> lines = new HashMap<>();
    Map<String, Set<Integer>> gaps = new LinkedHashMap<>();
    for (Row row : rows) {
      OptionalInt written = Years.of(row.text(year.column()));
      if (written.isEmpty() || (hasParts && Margins.isTotal(row))) {
        skip(row, written.isPresent(), rows, figures);
        continue;
      }
      table.checkWidth(row);
      Location where = table.grid().where(row);
      int when = tally.gregorian(written.getAsInt(), where);
      checkOnce(row, written.getAsInt(), lines.put(when, row.line()));
      columns.forEach(
          (name, heading) -> {
            OptionalDouble value = figure(figures, row, name, heading);
            if (value.isEmpty()) {
              gaps.computeIfAbsent(name, unused -> new TreeSet<>()).add(when);
              return;
            }
            String unit = name.equals(Columns.CATCH) ? catchUnit(row, heading, unitColumn) : "";
            double factor =
                factors.computeIfAbsent(
                    name + " " + unit, unused -> factor(name, heading, unit, row));
            tally.add(name, heading.text(), when, value.getAsDouble() * factor, where);
          });
    }
    History history = tally.history();
    gaps.forEach((name, years) -> noteGaps(name, years, history));
    account.include(figures);
    mentionUnused();
    if (!table.grid().isInline() && lines.keySet().stream().anyMatch(each -> each < 100)) {
      account.warn(
          "short-year",
          "some years have only one or two digits, and were read as they stand. Write all four.");
    }
    return history;
  }

  private OptionalDouble figure(Figures figures, Row row, String name, Heading heading) {
    return options.missing(name, row.cell(heading.column()))
        ? OptionalDouble.empty()
        : figures.at(row, heading);
  }

  /** A column of units speaks for the catch where it names a weight, or a count of fish. */
  private static String catchUnit(Row row, Heading heading, Optional<Heading> unitColumn) {
    return unitColumn
        .map(each -> row.text(each.column()))
        .filter(unit -> heading.unit().isEmpty())
        .filter(
            unit ->
                Conversion.weights(unit, "t").isPresent() || Words.key(unit).matches("no|numbers?"))
        .orElse(heading.unit());
  }

  private double factor(String name, Heading heading, String catchUnit, Row row) {
    return switch (name) {
      case Columns.CATCH ->
          conversion.ofCatch(
              catchUnit,
              options.unit(),
              catchUnit.equals(heading.unit()) ? table.where() : table.grid().where(row));
      case Columns.EFFORT -> conversion.ofEffort(heading);
      default -> conversion.ofIndex(heading, column(Columns.EFFORT));
    };
  }

  private void skip(Row row, boolean total, List<Row> rows, Figures figures) {
    if (!total && !Margins.isMargin(row, columns.values()) && !sumsTheOthers(row, rows, figures)) {
      String text = row.text(year.column());
      throw table.refuse(
          row,
          year,
          text.isEmpty()
              ? "The row has figures but no year."
              : BadInputException.quote(text) + " is not a year.",
          "Write the year like 2003 or 2003/04. If the row is a total, label it Total.");
    }
    account.skip(row);
  }

  /** A spreadsheet's sum under a column often has no label. */
  private boolean sumsTheOthers(Row last, List<Row> rows, Figures figures) {
    Map.Entry<String, Heading> first = columns.entrySet().iterator().next();
    if (!last.text(year.column()).isEmpty()
        || rows.size() < 4
        || !last.cell(first.getValue().column()).isNumber()) {
      return false;
    }
    double sum =
        rows.stream()
            .filter(row -> Years.of(row.text(year.column())).isPresent())
            .mapToDouble(row -> figure(figures, row, first.getKey(), first.getValue()).orElse(0))
            .sum();
    return sum > 0 && Math.abs(figures.at(last, first.getValue()).orElse(0) / sum - 1) < 1e-4;
  }

  private void checkOnce(Row row, int when, @Nullable Integer earlierLine) {
    if (earlierLine != null && !options.sum()) {
      throw table.refuse(
          row,
          year,
          "The year " + when + " occurs twice: here and on line " + earlierLine + ".",
          table.grid().isInline()
              ? "Keep one row for it."
              : "Keep one row for it; or, beside file, choose rows with where or add them up with sum: true.");
    }
  }

  private void noteGaps(String name, Set<Integer> years, History history) {
    if (!tally.has(name)) {
      account.warn("empty-column", "the column of " + name + " has no figures.");
      return;
    }
    Optional<Series> summed =
        name.equals(Columns.CATCH)
            ? history.catches()
            : name.equals(Columns.EFFORT) ? history.effort() : Optional.empty();
    long partial =
        summed
            .map(series -> years.stream().filter(series.points()::containsKey).count())
            .orElse(0L);
    if (partial > 0) {
      account.warn(
          "partial-sum",
          "in "
              + Words.counted(partial, "year")
              + " some rows have no "
              + name
              + ", so the sum may be too low.");
    }
    if (years.size() > partial) {
      account.note(
          "no "
              + name
              + " in "
              + (years.size() == 1
                  ? years.iterator().next().toString()
                  : Words.counted(years.size() - partial, "year")));
    }
  }

  private void mentionUnused() {
    List<String> unused = new ArrayList<>();
    Map<String, List<String>> wanted = new TreeMap<>();
    boolean indexed = columns.keySet().stream().anyMatch(Columns::isIndex);
    Set<String> filters =
        options.where().stream().map(each -> Words.key(each.key())).collect(Collectors.toSet());
    for (Heading heading : table.headings()) {
      if (!heading.text().isEmpty()
          && !Columns.countsRows(table, heading)
          && !heading.equals(year)
          && !columns.containsValue(heading)
          && !filters.contains(Words.key(heading.text()))) {
        unused.add(heading.text());
        Columns.resembled(heading)
            .filter(name -> Columns.isIndex(name) ? !indexed : !columns.containsKey(name))
            .filter(
                name ->
                    options.columns().stream()
                        .noneMatch(each -> Columns.require(each).equals(name)))
            .ifPresent(
                name -> wanted.computeIfAbsent(name, key -> new ArrayList<>()).add(heading.text()));
      }
    }
    if (!unused.isEmpty()) {
      account.note("not used: " + Words.listed(unused));
    }
    wanted.forEach(
        (name, headings) ->
            account.warn(
                "unused-column",
                Words.listed(headings)
                    + " may be "
                    + name
                    + ", but "
                    + (headings.size() > 1 ? "were" : "was")
                    + " not used. Beside file, write columns: {"
                    + name
                    + ": HEADING}, or {"
                    + name
                    + ": none}."));
  }

  private Optional<Heading> column(String name) {
    return Optional.ofNullable(columns.get(name));
  }

  private BadInputException lacks(String what, String name) {
    return new BadInputException(
        table.where(),
        "No column is headed " + what + ". " + table.describeHeadings(),
        "Name it in the stock file: data: {file: FILE, columns: {" + name + ": HEADING}}.");
  }
}
