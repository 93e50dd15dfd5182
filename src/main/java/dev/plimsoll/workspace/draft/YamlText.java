package dev.plimsoll.workspace.draft;

import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.Scalars;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;

/** Lines of YAML in which a user's text can only ever be text. */
final class YamlText {
  static final String INDENT = "  ";

  private static final int WIDTH = 96;

  private final StringBuilder text = new StringBuilder();

  /** Adds a line that holds nothing of the user's. */
  void line(String line) {
    text.append(line).append('\n');
  }

  void entry(String key, String value) {
    line(Scalars.text(key) + ": " + Scalars.text(value));
  }

  /** Adds what stands under a top key: a file's settings, or a list of those and of rows. */
  void block(Node node) {
    if (node.is(Node.Shape.MAPPING)) {
      node.entries().forEach(entry -> line(INDENT + pair(entry)));
      return;
    }
    for (Node item : node.items()) {
      if (item.is(Node.Shape.MAPPING) && item.entry("file").isPresent()) {
        line(
            item.entries().stream()
                .map(YamlText::pair)
                .collect(Collectors.joining("\n" + INDENT + INDENT, INDENT + "- ", "")));
      } else {
        line(INDENT + "- " + inline(item));
      }
    }
  }

  void comment(String indent, String words) {
    StringBuilder safe = new StringBuilder();
    words.codePoints().forEach(c -> safe.appendCodePoint(Scalars.isPrintable(c) ? c : ' '));
    WordUtils.wrap(safe.toString(), WIDTH - indent.length(), "\n", false)
        .lines()
        .forEach(part -> line(indent + "# " + part));
  }

  private static String pair(Node entry) {
    return Scalars.text(entry.key()) + ": " + inline(entry);
  }

  private static String inline(Node node) {
    return switch (node.shape()) {
      case EMPTY -> "null";
      case SCALAR ->
          node.scalar().matches("-?(0|[1-9]\\d*)(\\.\\d+)?")
              ? node.scalar()
              : Scalars.text(node.scalar());
      case LIST ->
          node.children().stream()
              .map(YamlText::inline)
              .collect(Collectors.joining(", ", "[", "]"));
      case MAPPING ->
          node.children().stream().map(YamlText::pair).collect(Collectors.joining(", ", "{", "}"));
    };
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
