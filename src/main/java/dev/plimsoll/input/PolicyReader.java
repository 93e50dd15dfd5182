package dev.plimsoll.input;

import dev.plimsoll.input.file.Folder;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.input.yaml.YamlReader;
import dev.plimsoll.policy.ControlRule;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Ramp;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Term;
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
  static final List<String> CONTROL_RULE_KEYS = List.of("indicator", "points", "times", "gives");
  static final List<String> GIVES = List.of("f_abc", "abc");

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
            .map(node -> controlRule(node, names))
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

  private static ControlRule controlRule(Node node, Vocabulary names) {
    node.allowing(CONTROL_RULE_KEYS);
    List<String> times =
        node.require("times").items().stream().map(item -> numberName(item, names)).toList();
    if (times.isEmpty() || Set.copyOf(times).size() < times.size()) {
      throw node.require("times")
          .refuse("times is empty or names a value twice.", "Name each factor once: [f_msy].");
    }
    return new ControlRule(
        numberName(node.require("indicator"), names),
        ramp(node.require("points")),
        times,
        node.require("gives").choice(GIVES),
        Origin.read(Origin.Kind.POLICY, node.where(), ""));
  }

  private static Ramp ramp(Node points) {
    List<Double> coordinates = new ArrayList<>();
    for (Node point : points.items()) {
      if (!point.is(Node.Shape.LIST) || point.items().size() != 2) {
        throw point.refuse("A point is not a pair.", "Write points as [[0.2, 0], [0.35, 1]].");
      }
      double x = point.items().get(0).number(Range.ANY);
      int size = coordinates.size();
      if ((size >= 2 && x < coordinates.get(size - 2))
          || (size >= 4 && x == coordinates.get(size - 4))) {
        throw point.refuse(
            "The point at " + Numbers.plain(x) + " is out of order.",
            "List the points by rising x, with one x at most twice.");
      }
      coordinates.add(x);
      coordinates.add(point.items().get(1).number(Range.NOT_NEGATIVE));
    }
    if (coordinates.isEmpty()) {
      throw points.refuse("points is empty.", "Write points as [[0.2, 0], [0.35, 1]].");
    }
    return Ramp.through(coordinates.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static String numberName(Node node, Vocabulary names) {
    if (names.find(node.word()).filter(term -> term.kind() == Term.Kind.NUMBER).isEmpty()) {
      throw node.refuse(
          BadInputException.quote(node.text()) + " is not the name of a number.",
          Spelling.cure(
              node.text(),
              names.names(),
              "Declare it under parameters, or see the names with \"plimsoll names\"."));
    }
    return node.word();
  }
}
