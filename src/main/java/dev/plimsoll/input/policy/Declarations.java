package dev.plimsoll.input.policy;

import dev.plimsoll.formula.Sort;
import dev.plimsoll.input.vocabulary.TermReader;
import dev.plimsoll.input.vocabulary.VocabularyReader;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.policy.Logic;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.value.Mass;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Vocabulary;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The names that one policy file declares under {@code inputs} and in its clauses. A name that the
 * policy's rules also use is shared with them, unless its unit shows that it means something else.
 */
final class Declarations {
  static final List<String> INPUT_KEYS =
      Stream.concat(TermReader.KEYS.stream(), Stream.of("default")).toList();

  private final Set<String> parameters;
  private final RuleFiles ruleFiles;
  private final Map<String, Logic.Input> inputs = new LinkedHashMap<>();
  private final Map<String, Term> results = new LinkedHashMap<>();
  private final Set<String> own = new HashSet<>();
  private Vocabulary vocabulary;

  /** Takes the vocabulary with the policy's parameters and all that it inherits. */
  Declarations(
      Vocabulary vocabulary, Set<String> parameters, RuleFiles ruleFiles, Logic inherited) {
    this.vocabulary = vocabulary;
    this.parameters = parameters;
    this.ruleFiles = ruleFiles;
    inherited.inputs().forEach(input -> inputs.put(input.term().name(), input));
    inherited.results().forEach(term -> results.put(term.name(), term));
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  List<Logic.Input> inputs() {
    return List.copyOf(inputs.values());
  }

  List<Term> results() {
    return List.copyOf(results.values());
  }

  /** Those that shipped rules must leave alone. */
  Set<String> own() {
    return own;
  }

  void input(Node entry) {
    entry.allowing(INPUT_KEYS);
    Optional<Logic.Input> inherited = Optional.ofNullable(inputs.get(entry.name()));
    if (inherited.isEmpty()) {
      entry.require("means");
    }
    Term.Kind kind =
        entry
            .get("default")
            .map(node -> ParameterReader.kindOf(node, entry))
            .orElse(Term.Kind.NUMBER);
    Optional<String> unit = entry.get("unit").map(Node::text);
    Term declared =
        TermReader.amended(
            inherited.map(Logic.Input::term).orElseGet(() -> base(entry, kind, unit)), entry);
    if (declared.yearly()
        && (entry.get("default").isPresent() || declared.kind() != Term.Kind.NUMBER)) {
      throw entry.refuse(
          entry.name() + " is a series, which holds numbers and has no default.",
          "Test it with known(" + entry.name() + ").");
    }
    if (entry.get("default").isPresent()
        && inherited.isEmpty()
        && !own.contains(entry.name())
        && ruleFiles.spell(entry.name())) {
      throw entry.refuse(
          "A default for " + entry.name() + " would win over what the models find.",
          "Give the input another name, or test it with known(" + entry.name() + ").");
    }
    inherited
        .filter(input -> input.otherwise().isPresent() && entry.get("default").isEmpty())
        .ifPresent(input -> TermReader.requireSameWeight(input.term(), entry));
    Term term =
        new Term(
            declared.name(),
            declared.kind(),
            declared.means(),
            declared.unit(),
            declared.range(),
            declared.choices(),
            !declared.yearly(),
            declared.dated(),
            declared.called());
    Optional<Value> otherwise =
        entry
            .get("default")
            .map(
                node ->
                    TermReader.value(
                        term.name(),
                        term,
                        node,
                        Origin.read(Origin.Kind.POLICY, node.where(), "the default")))
            .or(() -> inherited.flatMap(Logic.Input::otherwise));
    inputs.put(term.name(), new Logic.Input(term, otherwise, entry.where()));
    add(term);
  }

  /** Declares the name that a clause sets, if the clause says what it means. */
  void result(Node clause, Sort found) {
    Node target = clause.require("set");
    String name = target.word();
    requireNoParameter(target, name);
    if (clause.get("means").isEmpty()) {
      Term known =
          vocabulary
              .find(name)
              .orElseThrow(
                  () ->
                      target.refuse(
                          "Unknown name " + BadInputException.quote(target.text()) + ".",
                          Spelling.nearest(name, vocabulary.names())
                                  .map(near -> "Did you mean \"" + near + "\"? If it is new, say")
                                  .orElse("If it is new, say")
                              + " what it is with means."));
      if (clause
          .get("unit")
          .filter(unit -> !asInAdvice(unit.text()).equals(known.unit()))
          .isPresent()) {
        throw clause.require("unit").refuse(name + " has its unit already.", "Remove this line.");
      }
      return;
    }
    Term.Kind kind =
        switch (found.kind()) {
          case WORD -> Term.Kind.LABEL;
          case FLAG -> Term.Kind.FLAG;
          default -> Term.Kind.NUMBER;
        };
    String unit =
        asInAdvice(clause.get("unit").map(Node::text).orElse(found.weight() ? "catch" : ""));
    Node entry = Node.typed(name, "", target.where());
    Term base =
        Optional.ofNullable(results.get(name))
            .or(() -> Optional.ofNullable(inputs.get(name)).map(Logic.Input::term))
            .or(
                () ->
                    vocabulary
                        .find(name)
                        .filter(term -> name.startsWith("ceiling."))
                        .map(
                            term ->
                                new Term(
                                    name, kind, "", term.unit(), term.range(), List.of(), false)))
            .orElseGet(() -> base(entry, kind, Optional.of(unit)));
    Term term =
        TermReader.amended(base, clause)
            .withUnit(base.unit().isEmpty() ? unit : asInAdvice(base.unit()));
    if (!inputs.containsKey(name)) {
      results.put(name, term);
      add(term);
    }
  }

  /** The shipped term where the name is shared with the rules, and otherwise a new one. */
  private Term base(Node entry, Term.Kind kind, Optional<String> unit) {
    String name = entry.name();
    requireNoParameter(entry, name);
    if (!ruleFiles.spell(name)) {
      return TermReader.fresh(entry, kind);
    }
    Optional<Term> shared =
        vocabulary
            .declared(name)
            .filter(term -> VocabularyReader.alwaysShipped(name) || vocabulary.own().contains(name))
            .filter(
                term ->
                    !term.estimate()
                        || unit.isEmpty()
                        || plain(term.unit()).equals(plain(asInAdvice(unit.get()))));
    if (shared.isEmpty()) {
      own.add(name);
    }
    return shared.orElseGet(() -> TermReader.fresh(entry, kind));
  }

  /** A share may be declared with no unit. */
  private static String plain(String unit) {
    return unit.equals(Term.FRACTION) ? "" : unit;
  }

  private void requireNoParameter(Node node, String name) {
    if (parameters.contains(name)) {
      throw node.refuse(
          name + " is a parameter of the policy.",
          "Set it under parameters, or choose another name.");
    }
  }

  private void add(Term term) {
    vocabulary = vocabulary.with(List.of(term.withUnit(asInAdvice(term.unit()))));
  }

  private static String asInAdvice(String unit) {
    return !unit.isEmpty() && Mass.kilogramsIn(unit).isPresent() ? "catch" : unit;
  }
}
