package dev.plimsoll.io.yaml;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Sets one value in a YAML text, and leaves every other character, comments too, as it was. */
public final class YamlEdit {

  private final Document document;
  private final String text;

  private YamlEdit(Document document) {
    this.document = document;
    this.text = document.text();
  }

  /**
   * Puts a value under a path of keys, adding those that are missing.
   *
   * @param value any text, which stays one scalar
   */
  public static Document set(Document document, List<String> path, String value) {
    Document edited =
        new YamlEdit(document).set(YamlReader.read(document), path, Scalars.value(value));
    Optional<Node> written = at(YamlReader.read(edited), path);
    if (written.filter(node -> node.scalar().equals(value)).isEmpty()) {
      throw new BadInputException(
          document.where(),
          String.join(": ", path) + " cannot be set in a file laid out like this one.",
          "Edit the file as text.");
    }
    return edited;
  }

  /** Puts a node of another text under a path of keys, on one line. */
  public static Document copy(Document document, List<String> path, Node node) {
    return new YamlEdit(document)
        .set(YamlReader.read(document), path, YamlTree.flow(YamlTree.of(node)));
  }

  /** Turns {@code a: 1} into {@code a: {key: 1}}. Any other shape is left alone. */
  public static Document nest(Document document, List<String> path, String key) {
    return at(YamlReader.read(document), path)
        .filter(node -> node.is(Node.Shape.SCALAR) || node.is(Node.Shape.EMPTY))
        .map(
            node ->
                new YamlEdit(document)
                    .replace(node, flow(List.of(key), Scalars.value(node.scalar()))))
        .orElse(document);
  }

  /** The node under a path of keys. */
  public static Optional<Node> at(Node root, List<String> path) {
    Optional<Node> node = Optional.of(root);
    for (String key : path) {
      node =
          node.filter(each -> each.is(Node.Shape.MAPPING))
              .flatMap(each -> each.entry(key.strip().toLowerCase(Locale.ROOT)));
    }
    return node;
  }

  private Document set(Node node, List<String> path, String scalar) {
    if (path.isEmpty() || node.entries().isEmpty()) {
      return replace(node, flow(path, scalar));
    }
    List<String> rest = path.subList(1, path.size());
    return node.entry(path.get(0).strip().toLowerCase(Locale.ROOT))
        .map(entry -> set(entry, rest, scalar))
        .orElseGet(
            () -> isFlow(node) ? addInline(node, path, scalar) : addLines(node, path, scalar));
  }

  private Document replace(Node node, String yaml) {
    int start = offset(node.span().start());
    int end = end(node);
    // After a bare colon, or in place of a list that was not indented.
    String before = start > 0 && ":\n".indexOf(text.charAt(start - 1)) >= 0 ? " " : "";
    String after = end > start && text.charAt(end - 1) == '\n' ? "\n" : "";
    return splice(start, end, before + yaml + after);
  }

  private Document addInline(Node mapping, List<String> path, String scalar) {
    int end = end(last(mapping));
    return splice(
        end,
        end,
        ", " + Scalars.value(path.get(0)) + ": " + flow(path.subList(1, path.size()), scalar));
  }

  private Document addLines(Node mapping, List<String> path, String scalar) {
    String first =
        text.lines().skip(mapping.entries().get(0).where().line() - 1L).findFirst().orElse("");
    String indent = " ".repeat(first.length() - first.stripLeading().length());
    StringBuilder lines = new StringBuilder();
    for (int depth = 0; depth < path.size(); depth++) {
      lines
          .append('\n')
          .append(indent)
          .append("  ".repeat(depth))
          .append(Scalars.value(path.get(depth)) + ":");
    }
    int lineEnd = text.indexOf('\n', end(mapping) - 1);
    int at = lineEnd < 0 ? text.length() : lineEnd;
    return splice(at, at, lines + " " + scalar);
  }

  /** Where a node's last value ends. A block's own span runs on over the comments after it. */
  private int end(Node node) {
    return node.children().isEmpty() || isFlow(node) ? offset(node.span().end()) : end(last(node));
  }

  private boolean isFlow(Node node) {
    int start = offset(node.span().start());
    return text.startsWith("{", start) || text.startsWith("[", start);
  }

  private static Node last(Node node) {
    return node.children().get(node.children().size() - 1);
  }

  private static String flow(List<String> path, String scalar) {
    return path.stream().map(key -> "{" + Scalars.value(key) + ": ").collect(Collectors.joining())
        + scalar
        + "}".repeat(path.size());
  }

  private int offset(int codePoints) {
    return text.offsetByCodePoints(0, codePoints);
  }

  private Document splice(int start, int end, String inserted) {
    return new Document(document.name(), text.substring(0, start) + inserted + text.substring(end));
  }
}
