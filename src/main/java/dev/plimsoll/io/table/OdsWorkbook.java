package dev.plimsoll.io.table;

import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.value.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads the sheets of an OpenDocument spreadsheet. Its XML is streamed, because one element may
 * stand for a million rows, and the libraries that model a whole document make each of them.
 */
final class OdsWorkbook {
  static final String CONTENT = "content.xml";

  private static final String SPACE = "urn:oasis:names:tc:opendocument:xmlns:";
  private static final String TABLE = SPACE + "table:1.0";
  private static final String OFFICE = SPACE + "office:1.0";
  private static final String STYLE = SPACE + "style:1.0";
  private static final String TEXT = SPACE + "text:1.0";
  private static final int MOST_SHEETS = 10_000;
  private static final int DEEPEST = 100;

  private final XMLStreamReader xml;
  private final Allowance allowance;
  private final Set<String> hidingStyles = new HashSet<>();
  private int depth;

  private OdsWorkbook(XMLStreamReader xml, Allowance allowance) {
    this.xml = xml;
    this.allowance = allowance;
  }

  static Sheets read(DataFile file, Allowance allowance) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (ZipFile zip = new ZipFile(file.path().toFile());
        InputStream content = zip.getInputStream(zip.getEntry(CONTENT))) {
      // Given bytes, the parser prints its own complaint about any that are malformed.
      InputStreamReader text = new InputStreamReader(content, StandardCharsets.UTF_8);
      return new OdsWorkbook(factory.createXMLStreamReader(text), allowance).sheets();
    } catch (XMLStreamException malformed) {
      throw new IOException(malformed);
    }
  }

  private Sheets sheets() throws XMLStreamException {
    List<Grid> shown = new ArrayList<>();
    List<Grid> hidden = new ArrayList<>();
    String style = "";
    while (xml.hasNext()) {
      if (next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      if (is(STYLE, "style")) {
        style = attribute(STYLE, "name");
      } else if (is(STYLE, "table-properties") && attribute(TABLE, "display").equals("false")) {
        hidingStyles.add(style);
      } else if (is(TABLE, "table")) {
        (hidingStyles.contains(attribute(TABLE, "style-name")) ? hidden : shown).add(sheet());
      }
      if (shown.size() + hidden.size() + hidingStyles.size() > MOST_SHEETS) {
        throw TableLimits.beyond(
            allowance.file(), "The workbook is larger", Numbers.rounded(MOST_SHEETS) + " sheets");
      }
    }
    return new Sheets(allowance.file(), shown, hidden);
  }

  private Grid sheet() throws XMLStreamException {
    String name = attribute(TABLE, "name");
    Grid grid = new Grid(allowance, name.isEmpty() ? "Sheet" : name, Grid.Layout.CELLS, List.of());
    long line = 0;
    for (int inside = depth; nextStart(inside); ) {
      if (is(TABLE, "table-row")) {
        int times = repeats("number-rows-repeated");
        List<Row.Cell> cells = row();
        allowance.checkLength(cells.isEmpty() ? 0 : line + times);
        for (int i = 1; i <= times && !cells.isEmpty(); i++) {
          grid.add(new Row((int) line + i, cells));
        }
        line += times;
      }
    }
    return grid;
  }

  /** The cells up to the last that is filled. */
  private List<Row.Cell> row() throws XMLStreamException {
    List<Row.Cell> cells = new ArrayList<>();
    long column = 0;
    long letters = 0;
    for (int inside = depth; nextStart(inside); ) {
      if (is(TABLE, "table-cell") || is(TABLE, "covered-table-cell")) {
        int times = repeats("number-columns-repeated");
        Row.Cell cell = cell();
        letters += cell.text().length();
        if (!cell.text().isEmpty()) {
          checkRow(column + times, letters);
          cells.addAll(Collections.nCopies((int) column - cells.size(), Row.Cell.EMPTY));
          cells.addAll(Collections.nCopies(times, cell));
        }
        column += times;
      }
    }
    return cells;
  }

  private Row.Cell cell() throws XMLStreamException {
    String type = attribute(OFFICE, "value-type");
    String value = attribute(OFFICE, "value");
    String date = attribute(OFFICE, "date-value");
    String formula = attribute(TABLE, "formula");
    Optional<String> shown = paragraphs();
    // A formula that failed may have the value 0 beside the error that it shows.
    boolean failed =
        !formula.isEmpty() && shown.filter(text -> text.matches("#[A-Z].*|Err:\\d+")).isPresent();
    if (!failed && List.of("float", "percentage", "currency").contains(type)) {
      return SheetCells.number(Double.parseDouble(value));
    }
    if (type.equals("date")) {
      return Row.Cell.of(date.split("T", 2)[0]);
    }
    return Row.Cell.of(shown.orElse(formula.replaceFirst("^\\w+:", "")));
  }

  /** The cell's own text, without that of a comment or a drawing on it. */
  private Optional<String> paragraphs() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean any = false;
    boolean own = false;
    for (int inside = depth; depth >= inside; ) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        own = depth == inside + 1 ? is(TEXT, "p") : own;
        any |= own;
        text.append(own && !is(TEXT, "span") && !is(TEXT, "a") ? " " : "");
      } else if (event == XMLStreamConstants.CHARACTERS && own && depth > inside) {
        text.append(xml.getText());
      }
      checkRow(0, text.length());
    }
    return any ? Optional.of(text.toString().strip()) : Optional.empty();
  }

  private void checkRow(long columns, long letters) {
    if (columns > TableLimits.COLUMNS || letters > TableLimits.ROW_CHARACTERS) {
      throw TableLimits.wideRow(allowance.file());
    }
  }

  /** Moves to the next element within the one that is open at this depth, if there is one. */
  private boolean nextStart(int inside) throws XMLStreamException {
    while (depth >= inside) {
      if (next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  private int next() throws XMLStreamException {
    int event = xml.next();
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
      throw TableLimits.beyond(
          allowance.file(), "The workbook is nested deeper", DEEPEST + " levels");
    }
    depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    return event;
  }

  private boolean is(String space, String name) {
    return name.equals(xml.getLocalName()) && space.equals(xml.getNamespaceURI());
  }

  private String attribute(String space, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(space, name), "");
  }

  private int repeats(String name) {
    String times = attribute(TABLE, name);
    return times.isEmpty() ? 1 : Math.max(1, Integer.parseInt(times));
  }
}
