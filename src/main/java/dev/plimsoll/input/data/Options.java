package dev.plimsoll.input.data;

import dev.plimsoll.input.table.Figures;
import dev.plimsoll.input.table.Row;
import dev.plimsoll.input.text.Digits;
import dev.plimsoll.input.text.Numeral;
import dev.plimsoll.input.text.Words;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What a stock file says of how to read a table. A bare file name or inline rows say nothing. */
final class Options {
  static final String SOLAR_HIJRI = "solar-hijri";

  private final Node node;

  Options(Node data) {
    this.node = data.is(Node.Shape.MAPPING) ? data : Node.typed(data.key(), "", data.where());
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
    return Stream.concat(columns().stream().map(Node::text), where().stream().map(Node::key))
        .toList();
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

  Optional<Figures.Mark> decimal() {
    return node.get("decimal")
        .map(
            each ->
                Figures.Mark.valueOf(
                    each.choice(DataReader.DECIMAL_MARKS).toUpperCase(Locale.ROOT)));
  }

  Optional<Charset> encoding() {
    return node.get("encoding").map(Options::charset);
  }

  /** Refuses a code under {@code missing} for a column that is not read. */
  void checkMissing(Collection<String> columns) {
    node.get("missing")
        .filter(each -> each.is(Node.Shape.MAPPING))
        .ifPresent(each -> each.allowing(columns));
  }

  /** Whether a cell holds one of the user's own codes for no data, in the column of that name. */
  boolean missing(String column, Row.Cell cell) {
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
