package dev.plimsoll.input.table;

import dev.plimsoll.input.text.Words;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Numbers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;

/**
 * The rows of one CSV file or sheet that are not blank. Each is packed into bytes, so that a grid
 * takes little more memory than its file takes disk. Once it is filled, threads may share it.
 */
public final class Grid {
  /** How the cells were parted, which hints at how the numbers are written. */
  public enum Layout {
    COMMAS,
    SPACES,
    OTHER_SEPARATOR,
    CELLS
  }

  private static final char TEXT_ENDS = '\u001f';
  private static final char NUMBER_ENDS = '\u001e';
  private static final int ROW_OVERHEAD = 32;

  private final Location file;
  private final String sheet;
  private final Layout layout;
  private final List<String> notes;
  private final List<byte[]> rows = new ArrayList<>();
  private final Map<Integer, int[]> hashes = new ConcurrentHashMap<>();
  private int[] lines = new int[16];
  private long bytes;

  /**
   * Makes an empty grid.
   *
   * @param sheet empty outside a workbook
   * @param notes what a reader of the advice should know of how the file was decoded
   */
  public Grid(Location file, String sheet, Layout layout, List<String> notes) {
    this.file = file;
    this.sheet = sheet;
    this.layout = layout;
    this.notes = List.copyOf(notes);
  }

  /** Adds a row, unless it is blank. */
  public void add(Row row) {
    if (row.cells().size() > Limits.COLUMNS) {
      throw Limits.beyond(
          where(row), "The row is wider", Numbers.rounded(Limits.COLUMNS) + " columns");
    }
    StringBuilder packed = new StringBuilder();
    for (Row.Cell cell : row.cells()) {
      packed.append(cell.text().replace(TEXT_ENDS, ' ').replace(NUMBER_ENDS, ' '));
      packed.append(cell.exact() ? NUMBER_ENDS : TEXT_ENDS);
      if (packed.length() > Limits.ROW_CHARACTERS) {
        throw Limits.beyond(where(row), "The row is longer", "1 MB");
      }
    }
    if (packed.length() == row.cells().size()) {
      return;
    }
    if (size() == lines.length) {
      lines = Arrays.copyOf(lines, 2 * size());
    }
    byte[] encoded = packed.toString().getBytes(StandardCharsets.UTF_8);
    lines[size()] = row.line();
    rows.add(encoded);
    bytes += encoded.length;
    checkRoom(file, size(), bytes);
  }

  static void checkRoom(Location file, long rows, long bytes) {
    if (rows > Limits.ROWS) {
      throw Limits.beyond(file, "The file is longer", Numbers.rounded(Limits.ROWS) + " rows");
    }
    if (bytes > Limits.TABLE_BYTES) {
      throw Limits.beyond(
          file, "The cells hold more", Limits.TABLE_BYTES / Limits.MEGABYTE + " MB");
    }
  }

  public int size() {
    return rows.size();
  }

  public Row row(int index) {
    String packed = new String(rows.get(index), StandardCharsets.UTF_8);
    List<Row.Cell> cells = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < packed.length(); at++) {
      char c = packed.charAt(at);
      if (c == TEXT_ENDS || c == NUMBER_ENDS) {
        cells.add(new Row.Cell(packed.substring(start, at), c == NUMBER_ENDS));
        start = at + 1;
      }
    }
    return new Row(lines[index], cells);
  }

  /**
   * Tests whether the row at an index has this text in a column, whatever its case. The column is
   * hashed once, so each of many stocks finds its rows without unpacking the others'.
   */
  IntPredicate holding(int column, String text) {
    int[] hashed = hashes.computeIfAbsent(column, this::hash);
    String wanted = Words.folded(text);
    return index ->
        hashed[index] == wanted.hashCode() && wanted.equals(Words.folded(row(index).text(column)));
  }

  private int[] hash(int column) {
    int[] hashed = new int[size()];
    String previous = "";
    int hash = 0;
    for (int i = 0; i < hashed.length; i++) {
      String text = row(i).text(column);
      hash = text.equals(previous) ? hash : Words.folded(text).hashCode();
      hashed[i] = hash;
      previous = text;
    }
    return hashed;
  }

  public Location where() {
    return file;
  }

  public Location where(Row row) {
    return file.atLine(row.line());
  }

  public String sheet() {
    return sheet;
  }

  /** Whether the rows were written in a stock file, which has no options for them. */
  public boolean isInline() {
    return layout == Layout.CELLS && sheet.isEmpty();
  }

  public Layout layout() {
    return layout;
  }

  public List<String> notes() {
    return notes;
  }

  long bytes() {
    return bytes;
  }

  /** About how many bytes of memory this takes. */
  public long weight() {
    return bytes + (long) ROW_OVERHEAD * size();
  }
}
