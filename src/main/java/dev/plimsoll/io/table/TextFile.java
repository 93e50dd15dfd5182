package dev.plimsoll.io.table;

import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.io.text.Encoding;
import dev.plimsoll.problem.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a table whose cells are parted by commas, semicolons, tabs, bars or spaces. */
final class TextFile {
  private static final int SAMPLE = 1 << 16;
  private static final Pattern SPACED_CELL = Pattern.compile("\"[^\"]*\"|\\S+");

  private TextFile() {}

  static Grid read(DataFile file, Optional<Charset> stated, Allowance allowance)
      throws IOException {
    Charset charset = stated.isPresent() ? stated.get() : detect(file);
    try (BufferedReader text =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file.path()), charset))) {
      String start = peek(text);
      if (start.indexOf('\0') >= 0 || start.startsWith("%PDF")) {
        throw new BadInputException(
            file.where(),
            "This is neither a table in text nor a workbook.",
            "Save it as CSV or xlsx.");
      }
      Optional<Character> declared = start.lines().findFirst().flatMap(Separator::declaredIn);
      char separator = declared.orElseGet(() -> Separator.of(start));
      Grid grid =
          new Grid(
              allowance,
              "",
              switch (separator) {
                case ',' -> Grid.Layout.COMMAS;
                case Separator.SPACES -> Grid.Layout.SPACES;
                default -> Grid.Layout.OTHER_SEPARATOR;
              },
              charset.name().startsWith("UTF") ? List.of() : List.of("encoding " + charset.name()));
      BoundedReader bounded = new BoundedReader(text, file.where());
      if (separator == Separator.SPACES) {
        readSpaced(bounded, grid, allowance);
      } else {
        readSeparated(bounded, separator, grid, allowance);
      }
      return grid;
    }
  }

  private static Charset detect(DataFile file) throws IOException {
    try (InputStream stream = Files.newInputStream(file.path())) {
      return Encoding.of(stream).orElseGet(Encoding::western);
    }
  }

  /** The start of the text, which is left to be read again but for any byte-order mark. */
  private static String peek(BufferedReader text) throws IOException {
    text.mark(1);
    if (text.read() != '\uFEFF') {
      text.reset();
    }
    text.mark(SAMPLE + 1);
    char[] start = new char[SAMPLE];
    int count = Math.max(0, text.read(start));
    text.reset();
    return new String(start, 0, count);
  }

  private static void readSeparated(
      BoundedReader text, char separator, Grid grid, Allowance allowance) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); ) {
        List<Row.Cell> cells = new ArrayList<>();
        for (String value : records.next().values()) {
          cells.add(Row.Cell.of(value));
        }
        grid.add(new Row(line, cells));
        line = (int) parser.getCurrentLineNumber() + 1;
        allowance.checkLength(line - 1L);
        text.startRow(line);
      }
    } catch (UncheckedIOException failed) {
      if (failed.getCause() instanceof CSVException) {
        throw new BadInputException(
            grid.where().atLine(line),
            "A quotation mark opens in this row and is never closed.",
            "Close it or remove it.");
      }
      throw new IOException(failed.getMessage(), failed);
    }
  }

  private static void readSpaced(BoundedReader text, Grid grid, Allowance allowance)
      throws IOException {
    BufferedReader lines = new BufferedReader(text);
    int line = 1;
    for (String next = lines.readLine(); next != null; next = lines.readLine()) {
      List<Row.Cell> cells =
          SPACED_CELL
              .matcher(next)
              .results()
              .map(cell -> Row.Cell.of(cell.group().replace("\"", "")))
              .toList();
      grid.add(new Row(line, cells));
      allowance.checkLength(line);
      text.startRow(++line);
    }
  }
}
