package dev.plimsoll.io.yaml;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Replaces the list or mapping under a top key. Its items that have not changed keep their lines
 * and comments, and so does the rest of the file.
 */
public final class YamlBlocks {
  private final Document document;
  private final List<String> lines;
  private final Node root;

  private YamlBlocks(Document document) {
    this.document = document;
    this.lines = document.text().lines().toList();
    this.root = YamlReader.read(document);
  }

  /** Takes a List or a Map, as {@link YamlTree} gives them. With an empty one, the key goes. */
  public static Document replace(Document document, String key, Object content) {
    YamlBlocks blocks = new YamlBlocks(document);
    Map<String, Object> wanted = folded(blocks.root);
    if (children(content).isEmpty()) {
      wanted.remove(key);
    } else {
      wanted.put(key, content);
    }
    if (wanted.equals(folded(blocks.root))) {
      return document;
    }
    return Stream.of(true, false)
        .map(keeping -> blocks.written(key, content, keeping))
        .filter(edited -> says(edited, wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    document.where(),
                    key + " cannot be set in a file laid out like this one.",
                    "Edit the file as text."));
  }

  private static boolean says(Document edited, Map<String, Object> wanted) {
    try {
      return folded(YamlReader.read(edited)).equals(wanted);
    } catch (BadInputException spoilt) {
      return false;
    }
  }

  private static Map<String, Object> folded(Node root) {
    Map<String, Object> entries = new HashMap<>();
    root.entries().stream()
        .filter(entry -> !entry.is(Node.Shape.EMPTY))
        .forEach(entry -> entries.put(entry.name(), YamlTree.of(entry)));
    return entries;
  }

  private Document written(String key, Object content, boolean keeping) {
    Optional<Node> old = root.entry(key);
    // A new key goes before the examples, which are long and come last.
    int start =
        old.or(() -> root.entry("examples"))
            .map(node -> old.isPresent() ? lineOf(node) : aboveComments(lineOf(node)))
            .orElse(lines.size());
    int end = old.map(node -> endOf(node, root.entries(), lines.size())).orElse(start);
    List<String> block = new ArrayList<>();
    if (!children(content).isEmpty()) {
      block.addAll(old.isPresent() ? List.of(key + ":") : List.of("", key + ":"));
      List<Node> kept =
          old.filter(
                  node ->
                      keeping
                          && !node.children().isEmpty()
                          && lineOf(node.children().get(0)) > start)
              .map(Node::children)
              .orElse(List.of());
      block.addAll(items(content, kept, end));
    }
    String text =
        Stream.of(lines.subList(0, start), block, lines.subList(end, lines.size()))
            .flatMap(List::stream)
            .collect(Collectors.joining("\n", "", "\n"));
    return new Document(document.name(), text);
  }

  private List<String> items(Object content, List<Node> old, int end) {
    String indent = old.isEmpty() ? "  " : lines.get(lineOf(old.get(0))).replaceFirst("\\S.*", "");
    List<Map.Entry<String, Object>> fresh = children(content);
    boolean list = content instanceof List<?>;
    Function<Node, Map.Entry<String, Object>> entryOf =
        node -> Map.entry(list ? "" : node.key(), YamlTree.of(node));
    List<String> written = new ArrayList<>();
    for (int i = 0; i < fresh.size(); i++) {
      Map.Entry<String, Object> item = fresh.get(i);
      Optional<Node> same =
          old.stream().filter(node -> entryOf.apply(node).equals(item)).findFirst();
      Optional<Node> replaced =
          old.stream().skip(i).findFirst().filter(node -> !fresh.contains(entryOf.apply(node)));
      same.or(() -> replaced)
          .ifPresent(
              node -> written.addAll(lines.subList(aboveComments(lineOf(node)), lineOf(node))));
      written.addAll(
          same.map(
                  node ->
                      lines.subList(lineOf(node), Math.max(lineOf(node), endOf(node, old, end))))
              .orElseGet(
                  () ->
                      (list
                              ? YamlTree.item(item.getValue())
                              : YamlTree.entry(item.getKey(), item.getValue()))
                          .stream().map(line -> indent + line).toList()));
    }
    return written;
  }

  private static List<Map.Entry<String, Object>> children(Object content) {
    return content instanceof List<?> items
        ? items.stream().map(item -> Map.<String, Object>entry("", item)).toList()
        : ((Map<?, ?>) content)
            .entrySet().stream()
                .map(each -> Map.<String, Object>entry(each.getKey().toString(), each.getValue()))
                .toList();
  }

  /** The line after a node's last, without the comments that belong to the next. */
  private int endOf(Node node, List<Node> siblings, int last) {
    int next = siblings.indexOf(node) + 1;
    return aboveComments(next < siblings.size() ? lineOf(siblings.get(next)) : last);
  }

  private int aboveComments(int line) {
    int above = line;
    while (above > 0 && lines.get(above - 1).strip().matches("(#.*)?")) {
      above--;
    }
    return above;
  }

  private static int lineOf(Node node) {
    return node.where().line() - 1;
  }
}
