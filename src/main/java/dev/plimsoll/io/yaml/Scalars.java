package dev.plimsoll.io.yaml;

import java.util.Locale;
import java.util.regex.Pattern;

/** Writes what a user typed as one YAML scalar, which can never become structure. */
public final class Scalars {
  private static final Pattern PLAIN_TEXT =
      Pattern.compile("(?!(?i:null|yes|no|on|off|y|n)$)[A-Za-z][\\w./-]*");
  private static final Pattern PLAIN_VALUE = Pattern.compile("(?!(?i:null)$)-?\\w[\\w.+-]*");

  private Scalars() {}

  /** Text that any YAML reader takes for text. */
  public static String text(String text) {
    return PLAIN_TEXT.matcher(text).matches() ? text : quoted(text);
  }

  /** A value that may be a number or a word, and is then left bare. */
  public static String value(String value) {
    return PLAIN_VALUE.matcher(value).matches() ? value : quoted(value);
  }

  /** YAML ends a line at some of the others, and refuses the rest. */
  public static boolean isPrintable(int c) {
    return !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && "\u00a0\u2028\u2029\ufeff\ufffe\uffff".indexOf(c) < 0;
  }

  private static String quoted(String value) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : value.codePoints().toArray()) {
      if (c == '"' || c == '\\') {
        quoted.append('\\').appendCodePoint(c);
      } else if (isPrintable(c)) {
        quoted.appendCodePoint(c);
      } else {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", c));
      }
    }
    return quoted.append('"').toString();
  }
}
