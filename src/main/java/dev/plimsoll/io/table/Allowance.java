package dev.plimsoll.io.table;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Numbers;

/** Counts what the sheets of one file hold together, and refuses the file beyond the limits. */
final class Allowance {
  /** The bytes that a row takes besides its text. */
  static final int ROW_OVERHEAD = 12;

  private final Location file;
  private final long memory;
  private long rows;
  private long text;
  private long reserved;

  /** Allows the file so many bytes of memory. */
  Allowance(Location file, long memory) {
    this.file = file;
    this.memory = memory;
  }

  Location file() {
    return file;
  }

  void addRow(int bytes) {
    checkLength(++rows);
    text += bytes;
    if (text > TableLimits.TABLE_BYTES) {
      throw TableLimits.beyond(
          file, "The cells hold more", TableLimits.TABLE_BYTES / TableLimits.MEGABYTE + " MB");
    }
    reserve(0);
  }

  /** Counts memory that a library will hold while the file is read. */
  void reserve(long bytes) {
    reserved += bytes;
    if (reserved + text + ROW_OVERHEAD * rows > memory) {
      throw new BadInputException(
          file,
          "The file needs more than the "
              + memory / TableLimits.MEGABYTE
              + " MB of memory that is left for it.",
          "Save only the rows and columns that you need, or have the server given a larger heap.");
    }
  }

  /** Refuses so many rows, blank ones among them. */
  void checkLength(long count) {
    if (count > TableLimits.ROWS) {
      throw TableLimits.beyond(
          file, "The file is longer", Numbers.rounded(TableLimits.ROWS) + " rows");
    }
  }
}
