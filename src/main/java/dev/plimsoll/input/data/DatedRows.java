package dev.plimsoll.input.data;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.LazyRows;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.ProjectedRows;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.io.text.Years;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a table that have a year, without the titles, totals and notes among them. */
final class DatedRows {
  private static final int FEWEST_TO_SUM = 4;

  private final HeadedTable table;
  private final Heading yearColumn;
  private final List<Heading> used;
  private final List<Row> rows;
  private final short[] years;
  private final Map<Integer, Double> timings = new HashMap<>();
  private Optional<List<Breakdown>> breakdowns = Optional.empty();

  DatedRows(
      HeadedTable table,
      List<Row> chosen,
      Heading yearColumn,
      Map<String, List<Heading>> columns,
      TableOptions options,
      DeclaredSeries declared,
      NumberColumns figures,
      ReadingNotes notes,
      SeriesBuilder calendar) {
    this.table = table;
    this.yearColumn = yearColumn;
    this.used = columns.values().stream().flatMap(List::stream).toList();
    this.years = new short[chosen.size()];
    // Effort times the catch rate that is made from it, unless it is added up from parts.
    List<Heading> effort = columns.getOrDefault(Columns.EFFORT, List.of());
    boolean timedEffort = effort.size() == 1 && !options.sum();
    List<Heading> untimed =
        columns.entrySet().stream()
            .filter(each -> !declared.isIndex(each.getKey()))
            .filter(each -> !timedEffort || !each.getKey().equals(Columns.EFFORT))
            .flatMap(each -> each.getValue().stream())
            .toList();
    List<Heading> otherYears =
        table.headings().stream()
            .filter(
                each ->
                    !each.text().isEmpty()
                        && each.text().equals(yearColumn.text())
                        && each.column() > yearColumn.column())
            .filter(each -> used.stream().anyMatch(figure -> figure.column() > each.column()))
            .toList();
    int[] kept = new int[chosen.size()];
    int count = 0;
    boolean sum = options.sum();
    Map<Integer, Integer> lines = new HashMap<>();
    Map<Integer, Integer> effortLines = new HashMap<>();
    ProjectedRows projections = new ProjectedRows();
    boolean askedFor = options.labelsChosen().stream().anyMatch(ProjectedRows::says);
    NavigableSet<Integer> projected = new TreeSet<>();
    for (int i = 0; i < chosen.size(); i++) {
      Row row = chosen.get(i);
      boolean looksAhead = projections.holds(row);
      Optional<Years.Dated> dated = Years.dated(row.text(yearColumn.column()));
      if (options.leavesOut(row.cell(yearColumn.column()), dated)) {
        notes.note(
            "left out: the year "
                + dated
                    .map(each -> String.valueOf(each.year()))
                    .orElse(row.text(yearColumn.column())));
      } else if (dated.isEmpty()) {
        requireNoData(row, chosen, figures);
        requireSameUnit(row);
        notes.skip(row);
      } else if (looksAhead && !askedFor) {
        projected.add(dated.get().year());
      } else {
        table.checkWidth(row);
        requireSameYear(row, dated.get().year(), otherYears);
        int year = calendar.gregorian(dated.get().year(), table.grid().where(row));
        if (dated.get().fraction() > 0
            && untimed.size() < used.size()
            && untimed.stream()
                .allMatch(each -> NumberColumns.meansMissing(row.text(each.column())))) {
          timings.put(count, dated.get().fraction());
        } else if (!sum) {
          requireOnce(row, dated.get().year(), lines.put(year, row.line()));
        }
        if (timedEffort && !NumberColumns.meansMissing(row.text(effort.get(0).column()))) {
          requireOnce(row, dated.get().year(), effortLines.put(year, row.line()));
        }
        years[count] = (short) year;
        kept[count++] = i;
      }
    }
    if (!projected.isEmpty()) {
      notes.warn(
          "projection-left-out",
          "rows of "
              + ReadingNotes.years(projected)
              + " are marked as projected, and were left out. If they are observed, remove the mark.");
    }
    this.rows = LazyRows.at(chosen::get, count == kept.length ? kept : Arrays.copyOf(kept, count));
  }

  List<Row> all() {
    return rows;
  }

  /** The Gregorian year of a row. */
  int year(int row) {
    return years[row];
  }

  /** How far through its year a row is dated, if it holds only indices or effort; or else 0. */
  double timing(int row) {
    return timings.isEmpty() ? 0 : timings.getOrDefault(row, 0.0);
  }

  NavigableSet<Integer> years() {
    NavigableSet<Integer> all = new TreeSet<>();
    IntStream.range(0, rows.size()).forEach(row -> all.add(year(row)));
    return all;
  }

  /** What tells the rows of a year apart. */
  List<Breakdown> breakdowns() {
    if (breakdowns.isEmpty()) {
      List<Heading> others =
          table.headings().stream()
              .filter(
                  each ->
                      !each.equals(yearColumn)
                          && !used.contains(each)
                          && !WrittenUnits.headsUnits(each))
              .toList();
      List<Breakdown> labelled = Breakdown.inRows(rows, others, Optional.of(yearColumn));
      breakdowns =
          Optional.of(
              labelled.isEmpty() ? List.of(Breakdown.byPlace(rows.size(), this::year)) : labelled);
    }
    return breakdowns.get();
  }

  private void requireNoData(Row row, List<Row> chosen, NumberColumns figures) {
    if (TotalsAndNotes.isMargin(row, used) || sumsTheOthers(row, chosen, figures)) {
      return;
    }
    Row.Cell cell = row.cell(yearColumn.column());
    throw table.refuse(
        row,
        yearColumn,
        cell.text().isEmpty()
            ? "The row has figures but no year."
            : BadInputException.quote(cell.text()) + " is not a year.",
        cell.isNumber()
            ? "Correct it, or leave that year out."
                + SettingHint.of("missing: {year: " + cell.text() + "}")
            : "Write the year like 2003 or 2003/04, in every row. If the row is a total, label it Total.");
  }

  /** A row of units among the figures would change the unit of those under it. */
  private void requireSameUnit(Row row) {
    for (Heading heading : used) {
      String unit = row.text(heading.column()).replaceAll("[()\\[\\]]", "");
      String headed = WrittenUnits.ofWeight(heading);
      if (UnitConversion.weights(unit, headed.isEmpty() ? "t" : headed).orElse(1.0) != 1) {
        throw table.refuse(
            row,
            heading,
            "The unit changes to " + BadInputException.quote(unit) + " within the column.",
            "Give each row its unit in a column headed Unit, or convert the figures to one unit.");
      }
    }
  }

  /** A spreadsheet's sum under a column often has no label, or one in any language. */
  private boolean sumsTheOthers(Row last, List<Row> chosen, NumberColumns figures) {
    Heading first = used.get(0);
    if (chosen.size() < FEWEST_TO_SUM || !last.cell(first.column()).isNumber()) {
      return false;
    }
    double sum =
        chosen.stream()
            .filter(row -> Years.dated(row.text(yearColumn.column())).isPresent())
            .filter(
                row ->
                    row.cell(first.column()).isNumber()
                        && !row.text(first.column()).startsWith("-"))
            .mapToDouble(row -> figures.at(row, first).orElse(0))
            .sum();
    return sum > 0 && Numbers.agree(figures.at(last, first).orElse(0), sum, 1e-4);
  }

  /** Tables that stand side by side can be read as one only while their years are the same. */
  private void requireSameYear(Row row, int year, List<Heading> otherYears) {
    for (Heading other : otherYears) {
      if (Years.dated(row.text(other.column())).filter(each -> each.year() != year).isPresent()) {
        throw table.refuse(
            row,
            other,
            "Columns "
                + yearColumn.letter()
                + " and "
                + other.letter()
                + " give this row different years.",
            "Read only columns that stand under the same years, or give each table a sheet of its own.");
      }
    }
  }

  private void requireOnce(Row row, int year, @Nullable Integer earlierLine) {
    if (earlierLine != null) {
      throw table.refuse(
          row,
          yearColumn,
          "The year " + year + " occurs twice: here and on line " + earlierLine + ".",
          table.grid().isInline()
              ? "Keep one row for it."
              : "Keep only some of the rows, or have the rows of each year added up."
                  + SettingHint.of("where: {HEADING: VALUE} or sum: true"));
    }
  }
}
