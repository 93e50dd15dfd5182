package dev.plimsoll.input.assessment;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.text.Years;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rows of one stock's advice in a table of ICES Standard Graphs. */
final class StockRows {
  static final List<String> STOCK = List.of("fishstock", "StockKeyLabel", "StockCode");

  private final HeadedTable table;
  private final Optional<NumberColumns.Mark> decimal;
  private final Map<Heading, NumberColumns> figures = new LinkedHashMap<>();
  private List<Row> rows;

  /**
   * Picks a stock's rows.
   *
   * @param stock may be left out if the table has only one
   */
  StockRows(HeadedTable table, Optional<Node> stock, Optional<NumberColumns.Mark> decimal) {
    this.table = table;
    this.decimal = decimal;
    Heading codes =
        table
            .findAny(STOCK)
            .orElseThrow(
                () ->
                    refuse(
                        "No column names the stock.",
                        "Name a table as Standard Graphs gives it, with StockKeyLabel."));
    rows =
        table.rowsWhere(
            stock.map(node -> Node.typed(codes.text(), node.text(), node.where())).stream()
                .toList());
    List<String> stocks = texts(STOCK);
    if (stocks.size() != 1) {
      throw refuse(
          "The file has " + stocks.size() + " stocks: " + Words.listed(stocks) + ".",
          "Give the code of one." + SettingHint.of("stock: CODE"));
    }
    List<String> purposes = texts(List.of("Purpose"));
    if (!purposes.isEmpty()) {
      rows =
          rows.stream()
              .filter(row -> text(row, List.of("Purpose")).equalsIgnoreCase("Advice"))
              .toList();
    }
    if (rows.isEmpty()) {
      throw refuse(
          "The Purpose of this assessment is " + Words.listed(purposes) + ", not Advice.",
          "Use the one that the advice was given on.");
    }
  }

  List<Row> rows() {
    return rows;
  }

  /** The readers of the columns that numbers were taken from. */
  Collection<NumberColumns> figures() {
    return figures.values();
  }

  /** The years in which the stock was assessed, the latest last. */
  List<Integer> assessmentYears() {
    return texts(List.of("AssessmentYear")).stream()
        .flatMap(text -> Years.of(text).stream().boxed())
        .sorted()
        .toList();
  }

  void keepAssessmentOf(int year) {
    rows =
        rows.stream()
            .filter(row -> Years.of(text(row, List.of("AssessmentYear"))).orElse(0) == year)
            .toList();
  }

  /** What the rows say under the first of these headings that the table has, if they all agree. */
  String common(String... headings) {
    List<String> texts = texts(List.of(headings));
    if (texts.size() > 1) {
      throw refuse(
          "The stock's rows differ in " + headings[0] + ": " + Words.listed(texts) + ".",
          "Keep the rows of the one assessment that the advice rests on.");
    }
    return texts.isEmpty() ? "" : texts.get(0);
  }

  /** A number that stands alike in every row that has it. */
  Optional<Figure> constant(String heading) {
    return common(heading).isEmpty()
        ? Optional.empty()
        : rows.stream().flatMap(row -> figure(row, heading).stream()).findFirst();
  }

  Optional<Figure> figure(Row row, String... headings) {
    table.checkWidth(row);
    return table
        .findAny(List.of(headings))
        .flatMap(
            heading ->
                figures
                    .computeIfAbsent(
                        heading,
                        unused -> new NumberColumns(table, rows, List.of(heading), decimal))
                    .at(row, heading)
                    .stream()
                    .mapToObj(value -> new Figure(value, heading.text(), where(row)))
                    .findFirst());
  }

  String text(Row row, List<String> headings) {
    return table.findAny(headings).map(heading -> row.text(heading.column())).orElse("");
  }

  Location where(Row row) {
    return table.grid().where(row);
  }

  BadInputException refuse(String cause, String cure) {
    return new BadInputException(table.grid().where(), cause, cure);
  }

  private List<String> texts(List<String> headings) {
    return table.findAny(headings).stream()
        .flatMap(heading -> rows.stream().map(row -> row.text(heading.column())))
        .filter(text -> !NumberColumns.meansMissing(text))
        .distinct()
        .toList();
  }
}
