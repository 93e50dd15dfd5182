package dev.plimsoll.cli;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.report.text.Page;
import java.io.OutputStream;

/**
 * Where a command writes: results to one stream, progress and errors to the other.
 *
 * @param watched whether a person is looking, so that long work shows its progress
 */
public record Terminal(OutputStream out, OutputStream err, boolean watched) {
  /** Says something on standard error. */
  void tell(String message) {
    Page page = new Page(err);
    page.line(message);
    page.flush();
  }

  void refuse(BadInputException refusal) {
    tell("error: " + refusal.describe());
  }
}
