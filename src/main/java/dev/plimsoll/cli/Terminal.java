package dev.plimsoll.cli;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.report.text.Page;
import java.io.OutputStream;
import java.util.regex.Pattern;

/**
 * Where a command writes: results to one stream, progress and errors to the other.
 *
 * @param watched whether a person is looking, so that long work shows its progress
 */
public record Terminal(OutputStream out, OutputStream err, boolean watched) {
  /**
   * A mistyped flag gets its argument quoted back, and the options of a JDBC URL may hold a
   * password.
   */
  private static final Pattern DATABASE_OPTIONS = Pattern.compile("(jdbc:[^?\\s]*)\\?\\S*");

  /** Says something on standard error. */
  void tell(String message) {
    Page page = new Page(err);
    page.line(DATABASE_OPTIONS.matcher(message).replaceAll("$1"));
    page.flush();
  }

  void refuse(BadInputException refusal) {
    tell("error: " + refusal.describe());
  }
}
