package dev.plimsoll.input.table;

import dev.plimsoll.input.file.DataFile;
import dev.plimsoll.input.file.Disk;
import dev.plimsoll.input.text.Words;
import dev.plimsoll.input.yaml.Node;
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
public record Book(Location where, List<Grid> shown, List<Grid> hidden) {
  private static final String ZIP = "PK\u0003\u0004";
  private static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0";

  public static Book read(DataFile file, Optional<Charset> encoding) {
    Limits.checkSize(file, Limits.TABLE_BYTES);
    try (InputStream stream = Files.newInputStream(file.path())) {
      String start = new String(stream.readNBytes(4), StandardCharsets.ISO_8859_1);
      if (start.equals(COMPOUND_FILE)) {
        throw new BadInputException(
            file.where(),
            "This is a workbook in the old xls format, or one with a password.",
            "Save it as xlsx with no password, or as CSV.");
      }
      return start.equals(ZIP)
          ? Workbook.read(file)
          : new Book(file.where(), List.of(TextFile.read(file, encoding)), List.of());
    } catch (IOException unreadable) {
      throw Disk.unreadable(file.where(), file.name(), unreadable);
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
