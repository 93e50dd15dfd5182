package dev.plimsoll.io.table;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Refuses a line or row that never ends, before it fills the memory. */
public final class BoundedReader extends FilterReader {
  private final Location file;
  private int line = 1;
  private long taken;

  public BoundedReader(Reader text, Location file) {
    super(text);
    this.file = file;
  }

  /** Says that a new row starts, on this line. */
  public void startRow(int onLine) {
    line = onLine;
    taken = 0;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    taken += Math.max(0, count);
    if (taken > TableLimits.ROW_CHARACTERS) {
      throw new BadInputException(
          file.atLine(line),
          "The row is longer than the limit of 1 MB.",
          "Check that the file is text, and that each quotation mark is closed.");
    }
    return count;
  }
}
