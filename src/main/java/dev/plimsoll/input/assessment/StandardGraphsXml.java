package dev.plimsoll.input.assessment;

import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.table.Grid;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.table.TableLimits;
import dev.plimsoll.io.text.Digits;
import dev.plimsoll.io.text.Encoding;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Lays out an upload to ICES Standard Graphs like their summary table: a row for each year. */
public final class StandardGraphsXml {
  private static final int DEEPEST = 20;
  private static final int MOST_YEARS = 10_000;
  private static final int LONGEST_VALUE = 200;
  private static final List<String> YEARLY =
      List.of(
          "Year", "StockSize", "SSB", "FishingPressure", "F", "Catches", "Landings", "Discards");
  private static final List<String> GENERAL =
      List.of(
          "StockCode",
          "AssessmentYear",
          "Purpose",
          "CatchesLandingsUnits",
          "StockSizeDescription",
          "StockSizeUnits",
          "FishingPressureDescription",
          "FishingPressureUnits",
          "FMSY",
          "MSYBtrigger",
          "Blim");

  private record Year(int line, Map<String, String> fields) {}

  private final Location where;
  private final Map<String, String> general = new HashMap<>();
  private final List<Year> years = new ArrayList<>();

  private StandardGraphsXml(Location where) {
    this.where = where;
  }

  public static Grid read(DataFile file) {
    TableLimits.checkSize(file, TableLimits.XML_BYTES);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    StandardGraphsXml upload = new StandardGraphsXml(file.where());
    try {
      // Excel's template declares UTF-8 and may write a code page, so the bytes decide.
      byte[] bytes = Files.readAllBytes(file.path());
      String text =
          new String(
              bytes, Encoding.of(new ByteArrayInputStream(bytes)).orElseGet(Encoding::western));
      if (text.contains("<!DOCTYPE")) {
        throw new BadInputException(
            file.where(),
            "The XML has a DOCTYPE, which could name other files and is never followed.",
            "Remove it.");
      }
      upload.parse(factory.createXMLStreamReader(new StringReader(text.replace("\uFEFF", ""))));
    } catch (IOException unreadable) {
      throw Disk.unreadable(file.where(), file.name(), unreadable);
    } catch (XMLStreamException malformed) {
      int line =
          malformed.getLocation() == null
              ? 0
              : Math.max(0, malformed.getLocation().getLineNumber());
      throw new BadInputException(
          file.where().atLine(line), "This is not well-formed XML.", "Export it again.");
    }
    return upload.grid();
  }

  private void parse(XMLStreamReader xml) throws XMLStreamException {
    int depth = 0;
    boolean inYear = false;
    StringBuilder text = new StringBuilder();
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        text.setLength(0);
        if (++depth == 2) {
          inYear = xml.getLocalName().equals("Fish_Data");
          if (inYear) {
            years.add(new Year(xml.getLocation().getLineNumber(), new HashMap<>()));
          }
        }
        if (depth > DEEPEST || years.size() > MOST_YEARS) {
          throw new BadInputException(
              where,
              "The XML is beyond the limits of " + DEEPEST + " levels and 10,000 years.",
              "Export one assessment.");
        }
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getText());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        if (depth == 2) {
          keep(general, GENERAL, xml.getLocalName(), text);
        } else if (depth == 3 && inYear) {
          keep(years.get(years.size() - 1).fields(), YEARLY, xml.getLocalName(), text);
        }
        depth--;
      }
    }
  }

  private void keep(
      Map<String, String> fields, List<String> wanted, String name, StringBuilder text) {
    for (String field : wanted) {
      String value = field.equalsIgnoreCase(name) ? text.toString().strip() : "";
      if (value.length() > LONGEST_VALUE) {
        throw new BadInputException(
            where, name + " is longer than " + LONGEST_VALUE + " characters.", "Correct it.");
      }
      if (!value.isEmpty()) {
        fields.put(field, value);
      }
    }
  }

  private Grid grid() {
    if (years.isEmpty() || !general.containsKey("StockCode")) {
      throw new BadInputException(
          where,
          "This XML is not an assessment of ICES Standard Graphs: it lacks StockCode or Fish_Data.",
          "Name the file that was uploaded to them.");
    }
    List<String> names =
        Stream.concat(
                YEARLY.stream()
                    .filter(
                        name -> years.stream().anyMatch(year -> year.fields().containsKey(name))),
                GENERAL.stream().filter(general::containsKey))
            .toList();
    Grid grid = new Grid(where, "", Grid.Layout.CELLS, List.of());
    grid.add(new Row(0, names.stream().map(Row.Cell::of).toList()));
    for (Year year : years) {
      grid.add(
          new Row(
              year.line(),
              names.stream()
                  .map(
                      name ->
                          cell(year.fields().getOrDefault(name, general.getOrDefault(name, ""))))
                  .toList()));
    }
    return grid;
  }

  private static Row.Cell cell(String text) {
    OptionalDouble number = Digits.plainNumber(text);
    return number.isPresent() && Digits.usable(number.getAsDouble())
        ? Row.Cell.of(number.getAsDouble())
        : Row.Cell.of(text);
  }
}
