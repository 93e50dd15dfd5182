package dev.plimsoll.io.table;

import dev.plimsoll.io.text.Words;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Numbers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;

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

  private final Location file;
  private final String sheet;
  private final Layout layout;
  private final List<String> notes;
  private final Allowance allowance;
  private final PackedRows rows = new PackedRows();
  private final Map<Object, Integer> findings = new ConcurrentHashMap<>();
  private final Map<Integer, int[]> hashes = new ConcurrentHashMap<>();
  private int[] lines = new int[16];

  /**
   * Makes an empty grid.
   *
   * @param sheet empty outside a workbook
   * @param notes what a reader of the advice should know of how the file was decoded
   */
  public Grid(Location file, String sheet, Layout layout, List<String> notes) {
    this(new Allowance(file, Long.MAX_VALUE), sheet, layout, notes);
  }

  Grid(Allowance allowance, String sheet, Layout layout, List<String> notes) {
    this.allowance = allowance;
    this.file = allowance.file();
    this.sheet = sheet;
    this.layout = layout;
    this.notes = List.copyOf(notes);
  }

  /** Adds a row, unless it is blank. */
  public void add(Row row) {
    if (row.cells().size() > TableLimits.COLUMNS) {
      throw TableLimits.beyond(
          where(row), "The row is wider", Numbers.rounded(TableLimits.COLUMNS) + " columns");
    }
    StringBuilder packed = new StringBuilder();
    for (Row.Cell cell : row.cells()) {
      packed.append(cell.text().replace(TEXT_ENDS, ' ').replace(NUMBER_ENDS, ' '));
      packed.append(cell.exact() ? NUMBER_ENDS : TEXT_ENDS);
      if (packed.length() > TableLimits.ROW_CHARACTERS) {
        throw TableLimits.beyond(where(row), "The row is longer", "1 MB");
      }
    }
    if (packed.length() == row.cells().size()) {
      return;
    }
    if (size() == lines.length) {
      lines = Arrays.copyOf(lines, size() + size() / 2);
    }
    byte[] encoded = packed.toString().getBytes(StandardCharsets.UTF_8);
    lines[size()] = row.line();
    allowance.addRow(encoded.length);
    rows.add(encoded);
  }

  public int size() {
    return rows.size();
  }

  public Row row(int index) {
    String packed = rows.text(index);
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

  /** A number that takes a pass over the rows, worked out once for all who share the grid. */
  public int remembered(Object question, IntSupplier answer) {
    return findings.computeIfAbsent(question, unused -> answer.getAsInt());
  }

  /** About how many bytes of memory this takes. */
  public long weight() {
    return rows.bytes() + (long) Allowance.ROW_OVERHEAD * size();
  }
}
