package dev.plimsoll.report;

import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Units;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table in words. */
public record WordTable(List<String> header, List<List<String>> rows) {
  /** A table of numbers, with each column's unit in its heading. */
  public static WordTable of(Table table, Units units) {
    List<Table.Column> columns = table.columns();
    return new WordTable(
        columns.stream().map(column -> heading(column, units)).toList(),
        table.rows().stream()
            .map(
                row ->
                    IntStream.range(0, columns.size())
                        .mapToObj(i -> cell(columns.get(i), row[i]))
                        .toList())
            .toList());
  }

  /** The same table after one more column. */
  public WordTable after(String heading, List<String> cells) {
    return new WordTable(
        Stream.concat(Stream.of(heading), header.stream()).toList(),
        IntStream.range(0, rows.size())
            .mapToObj(i -> Stream.concat(Stream.of(cells.get(i)), rows.get(i).stream()).toList())
            .toList());
  }

  private static String heading(Table.Column column, Units units) {
    String unit = units.resolve(column.unit());
    return unit.isEmpty() ? column.title() : column.title() + " (" + unit + ")";
  }

  private static String cell(Table.Column column, double number) {
    if (!Double.isFinite(number)) {
      return "-";
    }
    return switch (column.unit()) {
      case Term.FRACTION -> Numbers.percent(number);
      case Term.DATE -> Numbers.plain(number);
      default ->
          Notation.isRatio(column.name(), column.unit())
              ? Numbers.ratio(number)
              : Numbers.rounded(number);
    };
  }
}
