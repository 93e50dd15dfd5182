package dev.plimsoll.input.policy;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.FormulaCheck;
import dev.plimsoll.formula.Sort;
import dev.plimsoll.input.vocabulary.TermReader;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.policy.Allocation;
import dev.plimsoll.policy.Clause;
import dev.plimsoll.policy.Logic;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a policy file's {@code inputs}, {@code clauses} and {@code allocation}, over its parent's.
 */
public final class ClauseReader {
  public static final List<String> KEYS =
      Stream.concat(
              Stream.of("name", "set", "warn", "when", "to", "says", "source", "show"),
              TermReader.KEYS.stream())
          .toList();
  public static final List<String> INPUT_KEYS = Declarations.INPUT_KEYS;

  /** The most that a policy and its ancestors may have. */
  public static final int MOST_CLAUSES = 300;

  private static final Pattern SLOT = Pattern.compile("\\{([^{}]*)\\}");
  private static final Pattern CODE = Pattern.compile("[a-z][a-z0-9_-]{0,59}");

  private final Document file;
  private final FormulaReader formulas;
  private final Declarations declarations;
  private final Map<Clause, Node> nodes = new LinkedHashMap<>();
  private final Map<String, Sort> inferred = new HashMap<>();
  private final List<Logic.Doubt> doubts = new ArrayList<>();

  ClauseReader(Document file, Declarations declarations) {
    this.file = file;
    this.formulas = new FormulaReader(file);
    this.declarations = declarations;
  }

  Logic read(Node root, Logic inherited) {
    List<Node> items = root.itemsOf("clauses");
    if (items.size() + inherited.clauses().size() + root.entriesOf("inputs").size()
        > MOST_CLAUSES) {
      throw root.refuse(
          "The policy has more than " + MOST_CLAUSES + " clauses and inputs.",
          "Split it by stock.");
    }
    root.entriesOf("inputs").forEach(declarations::input);
    Set<String> targets =
        items.stream().map(item -> item.allowing(KEYS).textOf("set")).collect(Collectors.toSet());
    for (Node item : items) {
      nodes.put(clause(item, nodes.size() + 1, targets), item);
    }
    List<Clause> ordered =
        ClauseOrder.of(
            Stream.concat(nodes.keySet().stream(), inherited.clauses().stream()).toList());
    Set<String> names = new HashSet<>();
    for (Clause clause : ordered) {
      if (!names.add(clause.name())) {
        throw new BadInputException(
            clause.where(),
            "Another clause has the name " + BadInputException.quote(clause.name()) + ".",
            "Rename one.");
      }
      Optional.ofNullable(nodes.get(clause)).ifPresent(node -> check(clause, node));
    }
    nodes.values().forEach(node -> node.get("says").ifPresent(this::checkSentence));

    Set<String> shown = new LinkedHashSet<>(inherited.shown());
    nodes.forEach(
        (clause, node) ->
            node.get("show").filter(Node::flag).ifPresent(unused -> shown.add(clause.target())));
    AllocationReader splits = new AllocationReader(file, declarations.vocabulary());
    List<Allocation> allocations = splits.read(root, inherited.allocations());
    doubts.addAll(splits.doubts());
    doubts.addAll(inherited.doubts());
    return new Logic(
        ordered,
        declarations.inputs(),
        declarations.results(),
        List.copyOf(shown),
        allocations,
        List.copyOf(doubts));
  }

  private Clause clause(Node node, int number, Set<String> targets) {
    boolean warns = node.get("warn").isPresent();
    if (warns == node.get("set").isPresent()) {
      throw node.refuse(
          "A clause either sets a name or gives a warning.",
          "Write set with to, or warn with says.");
    }
    Node target = node.require(warns ? "warn" : "set");
    if (warns) {
      node.allowing(List.of("name", "warn", "when", "says", "source")).require("says");
      if (!CODE.matcher(target.word()).matches()) {
        throw target.refuse(
            BadInputException.quote(target.text()) + " cannot be a warning's code.",
            "Use a word such as below-trigger, and put the sentence under says.");
      }
    }
    // An empty condition is a slip, and must not be taken for one that always holds.
    Optional<Formula> when = node.entry("when").map(formulas::parse);
    Optional<Formula> to =
        warns ? Optional.empty() : Optional.of(result(node.require("to"), target.word(), targets));
    String says =
        node.get("says")
            .map(Node::text)
            .map(text -> text.replaceAll("\\s+", " "))
            .orElseGet(
                () ->
                    when.map(
                                condition ->
                                    "Since " + condition.text().replaceAll("[{}]", "") + ", the")
                            .orElse("The")
                        + node.get("name")
                            .map(name -> " clause \"" + name.text().replaceAll("[{}]", "") + "\"")
                            .orElse(" policy")
                        + " sets "
                        + target.word()
                        + " to {"
                        + target.word()
                        + "}.");
    return new Clause(
        node.get("name")
            .map(Node::text)
            .orElse("Clause " + number + " of " + file.stem() + ": " + target.word()),
        node.where(),
        target.word(),
        when,
        to,
        says,
        node.textOf("source"),
        formulas.written(node));
  }

  /** YAML takes the quotes off a lone word, so they are put back where no number can be meant. */
  private Formula result(Node to, String target, Set<String> targets) {
    Vocabulary names = declarations.vocabulary();
    Optional<Term> term = names.find(target);
    boolean word =
        to.text().matches("[\\p{L}\\p{N}_-]+")
            && names.find(to.text()).isEmpty()
            && !targets.contains(to.text())
            && term.map(known -> known.kind() == Term.Kind.LABEL)
                .orElse(formulas.quoted(to) && to.text().matches("(?!true$|false$)\\p{L}.*"));
    return word ? Formula.word(to.text()) : formulas.parse(to);
  }

  private void check(Clause clause, Node node) {
    FormulaCheck check = new FormulaCheck(declarations.vocabulary(), inferred);
    clause
        .when()
        .ifPresent(
            when ->
                formulas.at(
                    node.require("when"), () -> check.giving(when, Sort.of(Sort.Kind.FLAG), "")));
    for (Formula to : clause.to().stream().toList()) {
      Node text = node.require("to");
      Sort found = formulas.at(text, () -> check.of(to));
      declarations.result(node, found);
      Term term = declarations.vocabulary().find(clause.target()).orElseThrow();
      Sort wanted = Sort.of(term);
      if (wanted.kind() == Sort.Kind.SERIES) {
        throw node.require("set")
            .refuse(
                clause.target() + " is a series, which no clause can set.", "Choose another name.");
      }
      formulas.at(text, () -> check.giving(to, wanted, clause.target()));
      if (wanted.powers().isEmpty() && term.unit().isEmpty() && !found.bare()) {
        inferred.putIfAbsent(clause.target(), found);
      }
    }
    check
        .doubts()
        .forEach(doubt -> doubts.add(new Logic.Doubt("mixed-units", clause.where(), doubt)));
    if (clause.reads().contains("b_ratio")) {
      doubts.add(
          new Logic.Doubt(
              "status-ratio",
              clause.where(),
              "The clause reads b_ratio, which is the status at the end of the data. A ramp wants b_ratio_at_advice, of the year advised on."));
    }
  }

  private void checkSentence(Node says) {
    Vocabulary names = declarations.vocabulary();
    for (MatchResult slot : SLOT.matcher(says.text()).results().toList()) {
      String name = slot.group(1).strip();
      if (names.find(name).isEmpty()) {
        throw says.refuse(
            "The sentence has the unknown name " + BadInputException.quote(name) + " in braces.",
            Spelling.cure(name, names.names(), "Put only a value's name between { and }."));
      }
    }
  }
}
