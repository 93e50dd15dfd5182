package dev.plimsoll.io.table;

import dev.plimsoll.io.text.Numeral;
import dev.plimsoll.value.Numbers;
import java.util.List;

/**
 * One row of a file.
 *
 * @param line its line in a text file, or its number in a sheet
 */
public record Row(int line, List<Cell> cells) {
  /**
   * A cell's text, without the spaces around it.
   *
   * @param exact whether the file holds it as a number, so that its point is surely a decimal one
   */
  public record Cell(String text, boolean exact) {
    static final Cell EMPTY = new Cell("", false);

    public static Cell of(String text) {
      int start = 0;
      int end = text.length();
      while (start < end && unseen(text.charAt(start))) {
        start++;
      }
      while (start < end && unseen(text.charAt(end - 1))) {
        end--;
      }
      return new Cell(text.substring(start, end), false);
    }

    public static Cell of(double number) {
      return new Cell(Numbers.plain(number), true);
    }

    public boolean isNumber() {
      return exact || (!text.isEmpty() && Numeral.of(text, true).isNumber());
    }

    private static boolean unseen(char c) {
      return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
  }

  /** The cell of a column, counted from 0. Beyond the row's end it is empty. */
  public Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  public String text(int column) {
    return cell(column).text();
  }

  /** The texts of the cells that have one. */
  public List<String> filled() {
    return cells.stream().map(Cell::text).filter(text -> !text.isEmpty()).toList();
  }
}
