package dev.plimsoll.io.table;

import dev.plimsoll.io.text.Words;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Mass;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's heading.
 *
 * @param column counted from 0
 * @param words the heading without its unit, folded
 * @param unit as written in brackets, after a comma, or in a row of units; may be empty
 */
public record Heading(int column, String text, List<String> words, String unit) {
  private static final int LONGEST = 300;
  private static final Pattern BRACKETED =
      Pattern.compile("(?s)(.+?)[(\\[（]([^()\\[\\]]*)[)\\]）][\\s*]*");
  private static final Pattern IN_TIME = Pattern.compile("(?i)(.+)[ _]in[ _](days|hours)");
  private static final Pattern TAIL = Pattern.compile("[,/_.\\s]+");

  public static Heading of(int column, String text) {
    if (text.length() > LONGEST) {
      return new Heading(column, text, List.of(), "");
    }
    Matcher bracketed = BRACKETED.matcher(text);
    if (bracketed.matches()) {
      return new Heading(column, text, Words.of(bracketed.group(1)), bracketed.group(2).strip());
    }
    if (text.length() > 1 && Mass.kilogramsIn(Words.folded(text.replace('_', ' '))).isPresent()) {
      return new Heading(column, text, Words.of(text), text.replace('_', ' '));
    }
    Matcher timed = IN_TIME.matcher(text);
    if (timed.matches()) {
      return new Heading(column, text, Words.of(timed.group(1)), timed.group(2));
    }
    for (Matcher gap = TAIL.matcher(text); gap.find(); ) {
      String tail = text.substring(gap.end()).replace('_', ' ');
      if (gap.start() > 0
          && (gap.group().startsWith(",") || Mass.kilogramsIn(Words.folded(tail)).isPresent())) {
        return new Heading(column, text, Words.of(text.substring(0, gap.start())), tail);
      }
    }
    return new Heading(column, text, Words.of(text), "");
  }

  /** The heading without its unit, case, spaces and punctuation. */
  public String key() {
    return String.join("", words);
  }

  /** The heading for a message: in quotation marks, or the column's letter if it has none. */
  public String shown() {
    return text.isEmpty() ? "column " + letter() : BadInputException.quote(text);
  }

  /** The column as a spreadsheet names it: A to Z, then AA. */
  public String letter() {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return letters.toString();
  }

  /**
   * How well a user's text names this column: 3 exactly, 2 but for case, 1 but for the unit, or 0.
   */
  int fit(String typed) {
    if (text.equals(typed)) {
      return 3;
    }
    String key = Words.key(typed);
    return key.isEmpty() ? 0 : Words.key(text).equals(key) ? 2 : key().equals(key) ? 1 : 0;
  }
}
