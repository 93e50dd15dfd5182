package dev.plimsoll.io.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** YAML as texts, lists and maps that can be changed, and the lines that write them again. */
public final class YamlTree {
  /** What needs no quotation marks on a line of its own. */
  private static final Pattern PLAIN =
      Pattern.compile("(?!(?i:null)$)(?!.*(: | #))[\\p{L}\\p{N}(].*(?<![: ])");

  private static final int WIDEST = 100;

  private YamlTree() {}

  /** A String, a List or a Map. */
  public static Object of(Node node) {
    return switch (node.shape()) {
      case EMPTY, SCALAR -> node.scalar().strip();
      case LIST -> listOf(node);
      case MAPPING -> mapOf(node);
    };
  }

  public static List<Object> listOf(Node node) {
    return node.items().stream().map(YamlTree::of).collect(Collectors.toCollection(ArrayList::new));
  }

  public static Map<String, Object> mapOf(Node node) {
    Map<String, Object> entries = new LinkedHashMap<>();
    node.entries().forEach(entry -> entries.put(entry.key(), of(entry)));
    return entries;
  }

  /** The lines of one entry of a mapping. */
  static List<String> entry(String key, Object content) {
    String lead = Scalars.value(key) + ":";
    if (content instanceof String text) {
      return List.of((lead + " " + scalar(text)).stripTrailing());
    }
    List<String> below =
        content instanceof List<?> items
            ? items.stream().flatMap(item -> item(item).stream()).toList()
            : entries((Map<?, ?>) content);
    return below.isEmpty() || fitsALine(content)
        ? List.of(lead + " " + flow(content))
        : Stream.concat(Stream.of(lead), below.stream().map(line -> "  " + line)).toList();
  }

  /** The lines of one item of a list. */
  static List<String> item(Object content) {
    if (!(content instanceof Map<?, ?> entries) || entries.isEmpty() || fitsALine(content)) {
      return List.of("- " + flow(content));
    }
    List<String> lines = entries(entries);
    return IntStream.range(0, lines.size())
        .mapToObj(i -> (i == 0 ? "- " : "  ") + lines.get(i))
        .toList();
  }

  private static List<String> entries(Map<?, ?> entries) {
    return entries.entrySet().stream()
        .flatMap(each -> entry(each.getKey().toString(), each.getValue()).stream())
        .toList();
  }

  /** Numbers and single words read best on one line, and sentences and formulas on their own. */
  private static boolean fitsALine(Object content) {
    String line = flow(content);
    return line.length() <= WIDEST && !line.contains("\"");
  }

  static String flow(Object content) {
    if (content instanceof List<?> items) {
      return items.stream().map(YamlTree::flow).collect(Collectors.joining(", ", "[", "]"));
    }
    if (content instanceof Map<?, ?> entries) {
      return entries.entrySet().stream()
          .map(each -> Scalars.value(each.getKey().toString()) + ": " + flow(each.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return Scalars.value(content.toString());
  }

  private static String scalar(String text) {
    return text.isEmpty()
            || (text.codePoints().allMatch(Scalars::isPrintable) && PLAIN.matcher(text).matches())
        ? text
        : Scalars.value(text);
  }
}
