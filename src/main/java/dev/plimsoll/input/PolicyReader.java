package dev.plimsoll.input;

import dev.plimsoll.input.file.Folder;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.input.yaml.YamlReader;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a policy file, and through {@code extends} its ancestors. */
final class PolicyReader {
  static final List<String> KEYS =
      List.of(
          "title", "source", "notes", "extends", "rules", "parameters", "control_rule", "examples");

  private static final int LONGEST_LINEAGE = 20;

  private final BiFunction<Node, Folder, Shelf.PolicyFile> parents;
  private final Function<Node, Document> ruleFiles;
  private final Vocabulary vocabulary;

  /** Takes the ways to find what {@code extends} and {@code rules} name. */
  PolicyReader(
      BiFunction<Node, Folder, Shelf.PolicyFile> parents,
      Function<Node, Document> ruleFiles,
      Vocabulary vocabulary) {
    this.parents = parents;
    this.ruleFiles = ruleFiles;
    this.vocabulary = vocabulary;
  }

  Policy read(Shelf.PolicyFile file) {
    return read(file, List.of());
  }

  private Policy read(Shelf.PolicyFile file, List<Document> descendants) {
    Document document = file.document();
    Node root = YamlReader.read(document).allowing(KEYS);
    List<Document> chain = Stream.concat(descendants.stream(), Stream.of(document)).toList();
    Optional<Policy> parent = root.get("extends").map(node -> parent(node, file.folder(), chain));

    Map<String, Parameter> inherited = parent.map(Policy::parameters).orElse(Map.of());
    Map<String, Parameter> parameters = new LinkedHashMap<>(inherited);
    ParameterReader reader = new ParameterReader(document.stem(), inherited);
    root.entriesOf("parameters").forEach(entry -> parameters.put(entry.name(), reader.read(entry)));

    Set<Document> rules = new LinkedHashSet<>(parent.map(Policy::rules).orElse(List.of()));
    root.itemsOf("rules").stream().map(ruleFiles).forEach(rules::add);
    if (rules.isEmpty()) {
      throw root.refuse("The policy has no rules.", "Add a line such as \"extends: five-tier\".");
    }

    List<Document> lineage = new ArrayList<>(List.of(document));
    parent.ifPresent(policy -> lineage.addAll(policy.lineage()));
    Vocabulary names = vocabulary.with(parameters.values().stream().map(Parameter::term).toList());
    return new Policy(
        document.stem(),
        root.get("title").map(Node::text).orElse(document.stem()),
        root.textOf("source"),
        root.textOf("notes"),
        lineage,
        List.copyOf(rules),
        parameters,
        root.get("control_rule")
            .map(node -> ControlRuleReader.read(node, names))
            .or(() -> parent.flatMap(Policy::controlRule)));
  }

  private Policy parent(Node reference, Folder folder, List<Document> chain) {
    Shelf.PolicyFile file = parents.apply(reference, folder);
    if (chain.contains(file.document()) || chain.size() >= LONGEST_LINEAGE) {
      throw reference.refuse(
          "Policies extend each other in a circle, or more than "
              + LONGEST_LINEAGE
              + " deep: "
              + chain.stream().map(Document::stem).collect(Collectors.joining(" → "))
              + " → "
              + file.document().stem()
              + ".",
          "Let one of them extend another policy, or give it a name of its own.");
    }
    return read(file, chain);
  }
}
