package dev.plimsoll.input.data;

import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.text.Digits;
import dev.plimsoll.io.text.Numeral;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.text.Years;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Range;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a stock file says of how to read a table. A bare file name or inline rows say nothing. */
final class TableOptions {
  static final String SOLAR_HIJRI = "solar-hijri";

  private final Node node;
  private final boolean hasCodes;

  TableOptions(Node data) {
    this.node = data.is(Node.Shape.MAPPING) ? data : Node.typed(data.key(), "", data.where());
    this.hasCodes = node.get("missing").isPresent();
  }

  Optional<Node> sheet() {
    return node.get("sheet");
  }

  List<Node> columns() {
    return node.entriesOf("columns");
  }

  List<Node> where() {
    return node.entriesOf("where");
  }

  /** The headings that the options name, by which the row of headings can be known. */
  List<String> headingsNamed() {
    return Stream.concat(
            columns().stream().flatMap(each -> each.items().stream()).map(Node::text),
            where().stream().map(Node::key))
        .toList();
  }

  /** The labels, folded, that {@code where} lists. */
  Set<String> labelsChosen() {
    return where().stream()
        .flatMap(each -> each.items().stream())
        .map(each -> Words.folded(each.text()))
        .collect(Collectors.toSet());
  }

  /** How far through the year each of these series is taken. {@code cpue} speaks for them all. */
  Map<String, Double> timing(List<String> series) {
    Map<String, Double> shares = new TreeMap<>();
    node.get("timing")
        .ifPresent(
            timing -> {
              if (series.isEmpty()) {
                throw timing.refuse(
                    "timing is that of an index, and this table gives none.",
                    "Remove it, or move it to the file of the index.");
              }
              boolean byName = timing.is(Node.Shape.MAPPING);
              if (byName) {
                timing.allowing(
                    Stream.concat(Stream.of(Columns.CPUE), series.stream().filter(Columns::isIndex))
                        .distinct()
                        .toList());
              }
              for (String name : series) {
                (byName ? timing.get(name).or(() -> timing.get(Columns.CPUE)) : Optional.of(timing))
                    .ifPresent(share -> shares.put(name, share.number(Range.FRACTION)));
              }
            });
    return shares;
  }

  /** Whether {@code missing} lists a year, as its cell has it or as it is read. */
  boolean leavesOut(Row.Cell year, Optional<Years.Dated> read) {
    return hasCodes
        && (missing(Columns.YEAR, year)
            || read.filter(each -> missing(Columns.YEAR, Row.Cell.of(each.year()))).isPresent());
  }

  boolean sum() {
    return node.get("sum").map(Node::flag).orElse(false);
  }

  Optional<String> calendar() {
    return node.get("calendar").map(each -> each.choice(DataReader.CALENDARS));
  }

  Optional<Node> unit() {
    return node.get("unit");
  }

  Optional<NumberColumns.Mark> decimal() {
    return node.get("decimal")
        .map(
            each ->
                NumberColumns.Mark.valueOf(
                    each.choice(DataReader.DECIMAL_MARKS).toUpperCase(Locale.ROOT)));
  }

  Optional<Charset> encoding() {
    return node.get("encoding").map(TableOptions::charset);
  }

  /** Refuses a code under {@code missing} for a column that is not read. */
  void checkMissing(Collection<String> columns) {
    node.get("missing")
        .filter(each -> each.is(Node.Shape.MAPPING))
        .ifPresent(each -> each.allowing(columns));
  }

  /** Whether a cell holds one of the user's own codes for no data, in the column of that name. */
  boolean missing(String column, Row.Cell cell) {
    if (!hasCodes) {
      return false;
    }
    List<Node> codes =
        node.get("missing")
            .map(each -> each.is(Node.Shape.MAPPING) ? each.itemsOf(column) : each.items())
            .orElse(List.of());
    for (Node code : codes) {
      OptionalDouble number = Digits.plainNumber(code.text());
      Numeral numeral = Numeral.of(cell.text(), false);
      if (Words.folded(code.text()).equals(Words.folded(cell.text()))
          || (number.isPresent()
              && number.equals(cell.exact() ? numeral.withPoint() : numeral.certain()))) {
        return true;
      }
    }
    return false;
  }

  private static Charset charset(Node name) {
    try {
      return Charset.forName(name.text());
    } catch (IllegalArgumentException unknown) {
      throw name.refuse(
          "There is no encoding " + BadInputException.quote(name.text()) + ".",
          "Name one such as windows-1250, windows-1256, GBK or Shift_JIS.");
    }
  }
}
