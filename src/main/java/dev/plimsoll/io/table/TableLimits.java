package dev.plimsoll.io.table;

import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;

/** The most that a data file may hold. Each is well above real use. */
public final class TableLimits {
  public static final long MEGABYTE = 1 << 20;

  /** A CSV file or a workbook on disk, and the text of its cells in memory. */
  public static final long TABLE_BYTES = 128 * MEGABYTE;

  /** The parts of a workbook together, once they are unpacked. */
  public static final long UNPACKED_BYTES = 256 * MEGABYTE;

  /** A Stock Synthesis report, which is never held in memory. */
  public static final long REPORT_BYTES = 1024 * MEGABYTE;

  public static final long XML_BYTES = 16 * MEGABYTE;
  public static final int ROWS = 2_000_000;

  /** The cells of one series: its rows times its columns. */
  public static final int FIGURES = 4_000_000;

  public static final int COLUMNS = 16_384;
  public static final int ROW_CHARACTERS = 1 << 20;

  private TableLimits() {}

  /** Refuses a file by its size alone, before any of it is read. */
  public static void checkSize(DataFile file, long most) {
    if (file.size() > most) {
      throw beyond(file.where(), "The file is larger", most / MEGABYTE + " MB");
    }
  }

  static BadInputException wideRow(Location where) {
    return beyond(where, "A row of the workbook is larger", "1 MB or 16,384 columns");
  }

  static BadInputException beyond(Location where, String what, String limit) {
    return new BadInputException(
        where,
        what + " than the limit of " + limit + ".",
        "Save only the rows and columns that you need.");
  }
}
