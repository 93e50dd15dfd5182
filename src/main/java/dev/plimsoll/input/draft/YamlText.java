package dev.plimsoll.input.draft;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.text.WordUtils;

/** Lines of YAML in which a user's text can only ever be text. */
final class YamlText {
  private static final int WIDTH = 96;
  private static final Pattern PLAIN =
      Pattern.compile("(?!(?i:null|yes|no|on|off|y|n)$)[A-Za-z][\\w./-]*");

  private final StringBuilder text = new StringBuilder();

  /** Adds a line that holds nothing of the user's. */
  void line(String line) {
    text.append(line).append('\n');
  }

  void entry(String indent, String key, String value) {
    line(indent + quoted(key) + ": " + quoted(value));
  }

  void mapping(String indent, String key, Map<String, String> entries) {
    if (!entries.isEmpty()) {
      line(indent + key + ":");
      entries.forEach((name, value) -> entry(indent + "  ", name, value));
    }
  }

  void comment(String indent, String words) {
    StringBuilder safe = new StringBuilder();
    words.codePoints().forEach(c -> safe.appendCodePoint(isPrintable(c) ? c : ' '));
    WordUtils.wrap(safe.toString(), WIDTH - indent.length(), "\n", false)
        .lines()
        .forEach(part -> line(indent + "# " + part));
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private static String quoted(String value) {
    if (PLAIN.matcher(value).matches()) {
      return value;
    }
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

  /** YAML ends a line at some of the others, and refuses the rest. */
  private static boolean isPrintable(int c) {
    return !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && "\u00a0\u2028\u2029\ufeff\ufffe\uffff".indexOf(c) < 0;
  }
}
