package dev.plimsoll.workspace.draft;

import dev.plimsoll.input.assessment.Format;
import dev.plimsoll.input.assessment.StandardGraphs;
import dev.plimsoll.input.assessment.YearlyTable;
import dev.plimsoll.input.data.Columns;
import dev.plimsoll.input.data.IndexStatistics;
import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.io.table.Grid;
import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.table.Sheets;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.text.Years;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Numbers;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one sheet or file seems to hold, for a user to confirm. It is made even if no column is
 * known, and keeps only a few of its cells.
 *
 * @param sheet empty outside a workbook
 * @param rowCount of the rows under the headings
 * @param years the span of the first and the last row, such as "1971 to 2017"; may be empty
 * @param recognised what its headings say by themselves
 */
public record Preview(
    String file,
    String sheet,
    Kind kind,
    List<Column> columns,
    int rowCount,
    String years,
    Selection recognised) {

  /** The most sheets of a file, and columns of a sheet, that are offered. */
  public static final int MOST = 100;

  /** The sorts of table. */
  public enum Kind {
    YEARS_DOWN,
    YEARS_ACROSS,
    ASSESSMENT
  }

  /**
   * One column.
   *
   * @param name its heading, or its letter if that would not tell it from another
   * @param above what the rows of titles say over it
   * @param cells the first few that are filled
   * @param figures how many of the rows that were looked at have a number in it
   * @param mayBeAbundance false for row numbers and measures of fishing pressure
   */
  public record Column(
      String name,
      Heading heading,
      String above,
      List<String> cells,
      int figures,
      boolean mayBeAbundance) {}

  /** The tables of a file, and the bytes of memory that it takes when it is read. */
  public record Found(List<Preview> tables, long memory) {}

  private static final int CELLS_SHOWN = 3;
  private static final int ROWS_LOOKED_AT = 200;
  private static final int LONGEST_CELL = 60;
  private static final int LONGEST_HEADING = 300;
  private static final int FIRST_YEAR = 1300;
  private static final int LAST_YEAR = 2200;

  /** Looks at each sheet that shows, unless the file needs more than so many bytes of memory. */
  public static Found of(DataFile file, long memory) {
    if (Format.of(file) != Format.TABLE) {
      Selection whole = Selection.of(Selection.Use.ASSESSMENT);
      return new Found(
          List.of(new Preview(file.name(), "", Kind.ASSESSMENT, List.of(), 0, "", whole)), 0);
    }
    Sheets book = Sheets.read(file, Optional.empty(), memory);
    return new Found(book.filled().stream().limit(MOST).map(Preview::of).toList(), book.weight());
  }

  /** Looks at one sheet, even if it is hidden. */
  static Preview of(DataFile file, String sheet) {
    return of(Sheets.read(file, Optional.empty()).sheet(Node.typed("sheet", sheet, file.where())));
  }

  /** The sheet, or else the file. */
  public String title() {
    return sheet.isEmpty() ? file : sheet;
  }

  /** The column that a stock file would mean by this text. */
  public Optional<Column> column(String typed) {
    return Stream.<Predicate<Column>>of(
            each -> each.name().equals(typed),
            each ->
                !Words.key(typed).isEmpty()
                    && List.of(Words.key(each.name()), each.heading().key())
                        .contains(Words.key(typed)),
            each -> each.heading().letter().equals(typed))
        .flatMap(names -> columns.stream().filter(names))
        .findFirst();
  }

  private static Preview of(Grid grid) {
    HeadedTable table = Columns.table(grid, List.of());
    List<Row> rows = table.rows().subList(0, Math.min(table.rows().size(), ROWS_LOOKED_AT));
    List<Heading> across = Columns.yearsAcross(table.headings());
    Kind kind =
        isAssessment(table)
            ? Kind.ASSESSMENT
            : across.isEmpty() ? Kind.YEARS_DOWN : Kind.YEARS_ACROSS;
    Map<String, List<Heading>> known = kind == Kind.YEARS_DOWN ? recognised(table, rows) : Map.of();
    List<String> dates =
        known.getOrDefault(Columns.YEAR, List.of()).stream()
            .flatMap(
                year ->
                    Stream.concat(rows.stream(), lastRows(table))
                        .map(row -> row.text(year.column())))
            .toList();
    IntSummaryStatistics years =
        Stream.concat(dates.stream(), across.stream().map(Heading::text))
            .flatMap(text -> Years.dated(text).stream())
            .mapToInt(Years.Dated::year)
            .summaryStatistics();
    Map<String, List<String>> columns = new LinkedHashMap<>();
    known.forEach(
        (name, headings) -> columns.put(name, headings.stream().map(table::name).toList()));
    List<String> codes = dates.stream().filter(text -> text.matches("-9+")).distinct().toList();
    return new Preview(
        grid.where().file(),
        grid.sheet(),
        kind,
        table.headings().stream()
            .filter(each -> each.text().length() <= LONGEST_HEADING && !across.contains(each))
            .filter(each -> across.isEmpty() || each.column() < across.get(0).column())
            .limit(MOST)
            .map(each -> column(table, each, rows))
            .filter(each -> !each.cells().isEmpty() || !each.heading().text().isEmpty())
            .toList(),
        table.rows().size(),
        years.getCount() == 0 ? "" : years.getMin() + " to " + years.getMax(),
        new Selection(
            kind == Kind.ASSESSMENT ? Selection.Use.ASSESSMENT : Selection.Use.DATA,
            columns,
            Map.of(),
            codes.isEmpty() ? Map.of() : Map.of(Columns.YEAR, codes),
            Map.of(),
            Years.looksSolarHijri(years.getMax()) && kind != Kind.ASSESSMENT
                ? Map.of("calendar", "solar-hijri")
                : Map.of()));
  }

  private static Stream<Row> lastRows(HeadedTable table) {
    List<Row> rows = table.rows();
    return rows.subList(Math.max(0, rows.size() - ROWS_LOOKED_AT), rows.size()).stream();
  }

  private static Column column(HeadedTable table, Heading heading, List<Row> rows) {
    List<Row.Cell> cells =
        rows.stream()
            .map(row -> row.cell(heading.column()))
            .filter(cell -> !NumberColumns.meansMissing(cell.text()))
            .toList();
    return new Column(
        table.name(heading),
        heading,
        table.titles().stream()
            .filter(row -> row.filled().size() > 1 && !row.text(heading.column()).isEmpty())
            .limit(2)
            .map(row -> shortened(row.text(heading.column())))
            .collect(Collectors.joining(", ")),
        cells.stream()
            .map(
                cell ->
                    cell.text().matches("\\d{1,15}\\.\\d{6,20}")
                        ? Numbers.rounded(Double.parseDouble(cell.text()))
                        : shortened(cell.text()))
            .distinct()
            .limit(CELLS_SHOWN)
            .toList(),
        (int) cells.stream().filter(Row.Cell::isNumber).count(),
        Columns.mayBeAbundance(table, heading));
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) + "…" : text;
  }

  /** A table with effort or an index is data, even if it also has some results. */
  private static boolean isAssessment(HeadedTable table) {
    boolean observed =
        table.headings().stream()
            .filter(each -> !Columns.countsRows(table, each))
            .flatMap(each -> Columns.nameOf(each).stream())
            .anyMatch(name -> name.equals(Columns.EFFORT) || Columns.isIndex(name));
    return StandardGraphs.known(table.headings()) >= HeadedTable.CONVINCING
        || (!observed && YearlyTable.known(table.headings()) >= HeadedTable.CONVINCING);
  }

  private static Map<String, List<Heading>> recognised(HeadedTable table, List<Row> rows) {
    Map<String, List<Heading>> known = new LinkedHashMap<>();
    // Whatever its heading, a column that starts with years is offered as the year.
    table.headings().stream()
        .limit(MOST)
        .filter(
            each ->
                !rows.isEmpty()
                    && rows.stream()
                        .limit(CELLS_SHOWN)
                        .map(
                            row ->
                                Years.dated(row.text(each.column()))
                                    .map(Years.Dated::year)
                                    .orElse(0))
                        .allMatch(year -> year >= FIRST_YEAR && year <= LAST_YEAR))
        .findFirst()
        .ifPresent(year -> known.put(Columns.YEAR, List.of(year)));
    try {
      Map<String, List<Heading>> headed = Columns.recognised(table);
      known
          .values()
          .removeIf(year -> headed.containsValue(year) && !year.equals(headed.get(Columns.YEAR)));
      known.putAll(headed);
      if (known.keySet().stream()
          .noneMatch(name -> name.equals(Columns.EFFORT) || Columns.isIndex(name))) {
        loneCatchRate(table).ifPresent(index -> known.put(Columns.CPUE, List.of(index)));
      }
    } catch (BadInputException twoAlike) {
      // The user chooses between them; a draft with neither says why it cannot be read.
    }
    return known;
  }

  /** A heading such as "Standardised CPUE" is proposed, unless another could serve as well. */
  private static Optional<Heading> loneCatchRate(HeadedTable table) {
    List<Heading> rates =
        table.headings().stream()
            .limit(MOST)
            .filter(
                each -> each.words().contains(Columns.CPUE) && Columns.mayBeAbundance(table, each))
            .filter(each -> !IndexStatistics.mayBeOne(String.join("_", each.words())))
            .toList();
    return rates.size() == 1 ? Optional.of(rates.get(0)) : Optional.empty();
  }
}
