package dev.plimsoll.input.draft;

import dev.plimsoll.input.yaml.Scalars;
import java.util.Map;
import org.apache.commons.text.WordUtils;

/** Lines of YAML in which a user's text can only ever be text. */
final class YamlText {
  private static final int WIDTH = 96;

  private final StringBuilder text = new StringBuilder();

  /** Adds a line that holds nothing of the user's. */
  void line(String line) {
    text.append(line).append('\n');
  }

  void entry(String indent, String key, String value) {
    line(indent + Scalars.text(key) + ": " + Scalars.text(value));
  }

  void mapping(String indent, String key, Map<String, String> entries) {
    if (!entries.isEmpty()) {
      line(indent + key + ":");
      entries.forEach((name, value) -> entry(indent + "  ", name, value));
    }
  }

  void comment(String indent, String words) {
    StringBuilder safe = new StringBuilder();
    words.codePoints().forEach(c -> safe.appendCodePoint(Scalars.isPrintable(c) ? c : ' '));
    WordUtils.wrap(safe.toString(), WIDTH - indent.length(), "\n", false)
        .lines()
        .forEach(part -> line(indent + "# " + part));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
