package dev.plimsoll.input.data;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.text.Years;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds where a table ends because another starts under it. */
final class SecondTable {
  private SecondTable() {}

  /**
   * The table without any that follows it.
   *
   * @param years the column of years, or the first of the columns that are years
   */
  static HeadedTable cut(HeadedTable table, Heading years, boolean across, ReadingNotes notes) {
    if (table.grid().isInline()) {
      return table;
    }
    List<Row> rows = table.rows();
    int end =
        table
            .grid()
            .remembered(
                List.of(table.where(), years),
                () -> across ? startAcross(rows, years) : startDown(table, years));
    if (end == rows.size()) {
      return table;
    }
    notes.warn(
        "second-table",
        "another table starts on line "
            + rows.get(end).line()
            + ", and was not read. If it belongs to this stock, give it a sheet or a file of its own.");
    return table.firstRows(end);
  }

  private static int startAcross(List<Row> rows, Heading first) {
    for (int i = 1; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (Years.of(row.text(first.column())).orElse(0) >= 1000
          && countsYears(row, first.column())) {
        return i;
      }
    }
    return rows.size();
  }

  /** Figures may look like years, but they do not go up one by one. */
  private static boolean countsYears(Row row, int start) {
    List<Heading> years = Columns.yearsAcross(HeadedTable.headingsIn(row));
    return !years.isEmpty() && 2 * years.size() >= row.filled().size() - start;
  }

  private static int startDown(HeadedTable table, Heading year) {
    List<Row> rows = table.rows();
    int lastDated = -1;
    Optional<Boolean> repeated = Optional.empty();
    for (int i = 0; i + 1 < rows.size(); i++) {
      Row row = rows.get(i);
      if (Years.dated(row.text(year.column())).isPresent()) {
        lastDated = i;
      } else if (lastDated >= 0 && titlesOtherFigures(rows, i, lastDated, year)) {
        return i;
      } else if (lastDated >= 0 && isWords(row)) {
        if (row.filled().equals(texts(table))) {
          // Headings are also repeated on each page, and where files were joined.
          int at = i;
          repeated = repeated.or(() -> Optional.of(repeatsARow(rows, at, year)));
          if (repeated.get()) {
            return i;
          }
        } else if (headsATable(rows, i, lastDated, year)) {
          return i;
        }
      }
    }
    return rows.size();
  }

  /** A title that stands apart, with figures under it in the column of years that are no years. */
  private static boolean titlesOtherFigures(List<Row> rows, int at, int lastDated, Heading year) {
    Row row = rows.get(at);
    List<Row> under = rows.subList(at + 1, rows.size());
    Predicate<Row> dated = each -> Years.of(each.text(year.column())).orElse(0) >= 1000;
    return at == lastDated + 1
        && row.line() > rows.get(lastDated).line() + 1
        && row.filled().size() == 1
        && row.cells().stream().noneMatch(Row.Cell::isNumber)
        && dated.test(rows.get(lastDated))
        && under.stream().noneMatch(dated)
        && under.stream().anyMatch(each -> each.cell(year.column()).isNumber());
  }

  private static boolean isWords(Row row) {
    return row.filled().size() > 1
        && !TotalsAndNotes.isNote(row)
        && row.cells().stream().noneMatch(Row.Cell::isNumber);
  }

  private static boolean headsATable(List<Row> rows, int at, int lastDated, Heading year) {
    Row row = rows.get(at);
    boolean named =
        HeadedTable.headingsIn(row).stream()
            .anyMatch(
                each ->
                    Columns.nameOf(each).isPresent()
                        || (!each.key().isEmpty() && each.key().equals(year.key())));
    boolean apart = row.line() > rows.get(lastDated).line() + 1;
    return (named || (apart && !continuesTheYears(rows, at, year)))
        && rows.subList(at + 1, Math.min(rows.size(), at + 3)).stream()
            .anyMatch(next -> next.cells().stream().anyMatch(Row.Cell::isNumber));
  }

  /** A line of words may only introduce a later period. */
  private static boolean continuesTheYears(List<Row> rows, int at, Heading year) {
    OptionalInt next = Years.of(rows.get(at + 1).text(year.column()));
    return next.orElse(0) >= 1000
        && rows.subList(0, at).stream()
            .noneMatch(row -> Years.of(row.text(year.column())).equals(next));
  }

  /** Whether the first dated row under these headings has the year and the labels of one above. */
  private static boolean repeatsARow(List<Row> rows, int at, Heading year) {
    return rows.subList(at + 1, rows.size()).stream()
        .filter(row -> Years.dated(row.text(year.column())).isPresent())
        .findFirst()
        .filter(
            first -> first.line() > rows.get(at - 1).line() + 2 || words(first, year).size() == 1)
        .map(first -> words(first, year))
        .filter(
            labels -> rows.subList(0, at).stream().anyMatch(row -> words(row, year).equals(labels)))
        .isPresent();
  }

  private static List<String> words(Row row, Heading year) {
    return IntStream.range(0, row.cells().size())
        .filter(
            i ->
                i == year.column()
                    || !(row.cell(i).isNumber() || NumberColumns.meansMissing(row.text(i))))
        .mapToObj(row::text)
        .toList();
  }

  private static List<String> texts(HeadedTable table) {
    return table.headings().stream().map(Heading::text).filter(text -> !text.isEmpty()).toList();
  }
}
