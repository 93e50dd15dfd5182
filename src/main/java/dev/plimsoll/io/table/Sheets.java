package dev.plimsoll.io.table;

import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The sheets of a workbook, or the one grid of a text file. The content tells which, not the name.
 */
public record Sheets(Location where, List<Grid> shown, List<Grid> hidden) {
  private static final String ZIP = "PK\u0003\u0004";
  private static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0";

  public static Sheets read(DataFile file, Optional<Charset> encoding) {
    return read(file, encoding, Long.MAX_VALUE);
  }

  /** Reads a file, and refuses it as soon as it needs more than so many bytes of memory. */
  public static Sheets read(DataFile file, Optional<Charset> encoding, long memory) {
    TableLimits.checkSize(file, TableLimits.TABLE_BYTES);
    Allowance allowance = new Allowance(file.where(), memory);
    try (InputStream stream = Files.newInputStream(file.path())) {
      String start = new String(stream.readNBytes(4), StandardCharsets.ISO_8859_1);
      return start.equals(ZIP) || start.equals(COMPOUND_FILE)
          ? workbook(file, start.equals(ZIP), allowance)
          : new Sheets(file.where(), List.of(TextFile.read(file, encoding, allowance)), List.of());
    } catch (IOException unreadable) {
      throw Disk.unreadable(file.where(), file.name(), unreadable);
    }
  }

  private static Sheets workbook(DataFile file, boolean zipped, Allowance allowance) {
    try {
      if (!zipped) {
        return XlsWorkbook.read(file, allowance);
      }
      return WorkbookArchive.checkAndTellIfOds(file, allowance)
          ? OdsWorkbook.read(file, allowance)
          : XlsxWorkbook.read(file, allowance);
    } catch (BadInputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damaged) {
      // The libraries report a malformed part by whichever exception they run into.
      throw new BadInputException(
          file.where(),
          "The workbook is damaged, has a password, or was saved in a form that cannot be read.",
          "Open it in a spreadsheet, and save it again as xlsx or CSV, with no password.");
    }
  }

  /** The sheets that show and hold something. A file with none is refused. */
  public List<Grid> filled() {
    List<Grid> filled = shown.stream().filter(grid -> grid.size() > 0).toList();
    if (filled.isEmpty()) {
      throw new BadInputException(where, "The file is empty.", "Save or export it again.");
    }
    return filled;
  }

  /** The names of the sheets that show; none for a text file. */
  public List<String> sheetNames() {
    return shown.stream().map(Grid::sheet).filter(name -> !name.isEmpty()).toList();
  }

  /** The sheet that a node names, whatever its letter case. */
  public Grid sheet(Node name) {
    if (sheetNames().isEmpty()) {
      throw name.refuse(where + " is not a workbook, so it has no sheets.", "Remove sheet.");
    }
    Grid sheet =
        all()
            .filter(grid -> Words.folded(grid.sheet()).equals(Words.folded(name.text())))
            .findFirst()
            .orElseThrow(
                () ->
                    name.refuse(
                        where + " has no sheet " + BadInputException.quote(name.text()) + ".",
                        "Its sheets are " + Words.listed(sheetNames()) + "."));
    if (sheet.size() == 0) {
      throw name.refuse(
          "The sheet " + BadInputException.quote(sheet.sheet()) + " is empty.", "Name another.");
    }
    return sheet;
  }

  public long weight() {
    return all().mapToLong(Grid::weight).sum();
  }

  private Stream<Grid> all() {
    return Stream.concat(shown.stream(), hidden.stream());
  }
}
