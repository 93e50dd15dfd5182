package dev.plimsoll.input.policy;

import dev.plimsoll.input.vocabulary.VocabularyReader;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.policy.Logic;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a policy file, and through {@code extends} its ancestors. */
public final class PolicyReader {
  public static final List<String> KEYS =
      List.of(
          "title",
          "source",
          "notes",
          "extends",
          "rules",
          "inputs",
          "parameters",
          "clauses",
          "allocation",
          "control_rule",
          "examples");

  /** With the checks that lie under every policy. */
  private static final int LONGEST_LINEAGE = 21;

  private final BiFunction<Node, Folder, PolicyFile> parents;
  private final Function<Node, List<Document>> ruleFiles;
  private final Vocabulary vocabulary;
  private final Map<Document, Policy> read;

  /**
   * Takes the ways to find what {@code extends} and {@code rules} name.
   *
   * @param read the policies that were read so before, to which each new one is added
   */
  public PolicyReader(
      BiFunction<Node, Folder, PolicyFile> parents,
      Function<Node, List<Document>> ruleFiles,
      Vocabulary vocabulary,
      Map<Document, Policy> read) {
    this.parents = parents;
    this.ruleFiles = ruleFiles;
    this.vocabulary = vocabulary;
    this.read = read;
  }

  public Policy read(PolicyFile file) {
    return read(file, List.of());
  }

  private Policy read(PolicyFile file, List<Document> descendants) {
    Policy known = read.get(file.document());
    if (known != null) {
      return known;
    }
    Policy fresh = parse(file, descendants);
    return Objects.requireNonNullElse(read.putIfAbsent(file.document(), fresh), fresh);
  }

  private Policy parse(PolicyFile file, List<Document> descendants) {
    Document document = file.document();
    Node root = YamlReader.read(document).allowing(KEYS);
    boolean bottom = document.stem().equals(Policy.CHECKS);
    if (!bottom
        && root.get("extends").isEmpty()
        && root.itemsOf("rules").isEmpty()
        && root.itemsOf("clauses").isEmpty()) {
      throw root.refuse("The policy has no rules.", "Add a line such as \"extends: five-tier\".");
    }
    List<Document> chain = Stream.concat(descendants.stream(), Stream.of(document)).toList();
    Optional<Policy> parent =
        root.get("extends")
            .or(
                () ->
                    Optional.of(Node.typed("extends", Policy.CHECKS, root.where()))
                        .filter(unused -> !bottom))
            .map(node -> parent(node, file.folder(), chain));

    Set<String> own = new HashSet<>(parent.map(Policy::ownNames).orElse(vocabulary.own()));
    Set<Document> listed = new LinkedHashSet<>(parent.map(Policy::rules).orElse(List.of()));
    root.itemsOf("rules").stream().map(ruleFiles).forEach(listed::addAll);
    RuleFiles rules = new RuleFiles(List.copyOf(listed));
    Map<String, Parameter> parameters = parameters(document, root, parent, rules, own);
    List<Document> lineage = new ArrayList<>(List.of(document));
    parent.ifPresent(policy -> lineage.addAll(policy.lineage()));

    Vocabulary names =
        vocabulary
            .with(parent.map(Policy::terms).orElse(List.of()))
            .with(
                parameters.values().stream()
                    .map(Parameter::term)
                    .map(term -> term.inFixedWeight() ? term.withUnit("catch") : term)
                    .toList());
    Logic inherited = parent.map(Policy::logic).orElse(Logic.NONE);
    Declarations declarations = new Declarations(names, parameters.keySet(), rules, inherited);
    Logic logic = new ClauseReader(document, declarations).read(root, inherited);
    own.addAll(declarations.own());
    return new Policy(
        document.stem(),
        root.get("title").map(Node::text).orElse(document.stem()),
        root.textOf("source"),
        root.textOf("notes"),
        lineage,
        rules.files(),
        parameters,
        root.get("control_rule")
            .map(node -> ControlRuleReader.read(node, declarations.vocabulary()))
            .or(() -> parent.flatMap(Policy::controlRule)),
        logic,
        Set.copyOf(own),
        rules.leftAlone(own),
        rules.outdated(),
        unconverted(parameters, logic));
  }

  /** The inherited parameters with the file's own. It adds to the names that are a user's own. */
  private Map<String, Parameter> parameters(
      Document document, Node root, Optional<Policy> parent, RuleFiles rules, Set<String> own) {
    Map<String, Parameter> inherited =
        new LinkedHashMap<>(parent.map(Policy::parameters).orElse(Map.of()));
    List<Node> inputs = root.entriesOf("inputs");
    for (Node entry :
        Stream.concat(root.entriesOf("parameters").stream(), inputs.stream()).toList()) {
      String name = entry.name();
      boolean input = inputs.contains(entry);
      // A later release may ship a name that a user had already declared. A shipped parameter is
      // the user's only if an input or a rule of theirs has its name; otherwise it is described.
      if ((inherited.containsKey(name) || (!input && vocabulary.declared(name).isPresent()))
          && entry.is(Node.Shape.MAPPING)
          && entry.get("means").isPresent()
          && !name.contains(".")
          && !own.contains(name)
          && !VocabularyReader.alwaysShipped(name)
          && (isShippedParameter(name)
              ? input || rules.spellAsTheUsers(name)
              : !inherited.containsKey(name))) {
        inherited.remove(name);
        own.add(name);
      }
    }
    Map<String, Parameter> parameters = new LinkedHashMap<>(inherited);
    ParameterReader reader = new ParameterReader(document.stem(), inherited);
    for (Node entry : root.entriesOf("parameters")) {
      if (!(vocabulary.own().contains(entry.name())
          && Shipped.list("policies").contains(document.name())
          && isShippedParameter(entry.name()))) {
        parameters.put(entry.name(), reader.read(entry));
      }
    }
    return parameters;
  }

  private static boolean isShippedParameter(String name) {
    return Shipped.list("policies").stream()
        .flatMap(file -> Shipped.read(file).stream())
        .anyMatch(file -> file.text().contains("\n  " + name + ":"));
  }

  /** Such as the weight of one fish, which a rule sets beside a workspace's name in kg. */
  private Set<String> unconverted(Map<String, Parameter> parameters, Logic logic) {
    return parameters.values().stream()
        .map(Parameter::term)
        .filter(
            term ->
                term.inFixedWeight()
                    && vocabulary.terms().stream()
                        .anyMatch(other -> other.unit().equals(term.unit())))
        .map(Term::name)
        .filter(name -> logic.clauses().stream().noneMatch(clause -> clause.reads().contains(name)))
        .filter(
            name -> logic.allocations().stream().noneMatch(split -> split.reads().contains(name)))
        .collect(Collectors.toUnmodifiableSet());
  }

  private Policy parent(Node reference, Folder folder, List<Document> chain) {
    PolicyFile file = parents.apply(reference, folder);
    if (chain.contains(file.document()) || chain.size() >= LONGEST_LINEAGE) {
      throw reference.refuse(
          "Policies extend each other in a circle, or more than "
              + (LONGEST_LINEAGE - 1)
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
