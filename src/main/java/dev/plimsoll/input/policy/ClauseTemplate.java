package dev.plimsoll.input.policy;

import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlBlocks;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.io.yaml.YamlTree;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A ready-made piece of policy to start from, such as a ramp or a split. */
public record ClauseTemplate(Node node) {
  private static final String FILE = "clause-templates.yaml";

  public static List<ClauseTemplate> all() {
    return YamlReader.read(Shipped.resource(FILE, FILE).orElseThrow()).entries().stream()
        .map(ClauseTemplate::new)
        .toList();
  }

  public static ClauseTemplate named(String id) {
    String known =
        Node.typed("The template", id, Location.of("--template"))
            .choice(all().stream().map(ClauseTemplate::id).toList());
    return all().stream().filter(each -> each.id().equals(known)).findFirst().orElseThrow();
  }

  public String id() {
    return node.key();
  }

  public String title() {
    return node.textOf("title");
  }

  public String notes() {
    return node.textOf("notes");
  }

  /** The policy's file with this added. What the file already declares stays as it is. */
  public Document addTo(Document policy) {
    Node root = YamlReader.read(policy);
    Document file = policy;
    for (String key : List.of("inputs", "parameters", "allocation")) {
      Map<String, Object> entries =
          root.get(key).map(YamlTree::mapOf).orElseGet(LinkedHashMap::new);
      node.entriesOf(key).forEach(entry -> entries.putIfAbsent(entry.key(), YamlTree.of(entry)));
      file = YamlBlocks.replace(file, key, entries);
    }
    return YamlBlocks.replace(
        file,
        "clauses",
        Stream.concat(root.itemsOf("clauses").stream(), node.itemsOf("clauses").stream())
            .map(YamlTree::of)
            .toList());
  }
}
