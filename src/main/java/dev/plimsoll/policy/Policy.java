package dev.plimsoll.policy;

import dev.plimsoll.value.Document;
import dev.plimsoll.value.Term;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A policy with all that it inherits.
 *
 * @param lineage its own file, then its parent's, and so on
 * @param rules the inherited files first
 * @param ownNames the workspace's and the policy's, which win over shipped names of their spelling
 * @param leftAlone for each shipped rule that spells out an own name, by the rule's name, those
 *     names
 * @param outdated the corrections that its copies of shipped rule files lack
 * @param unconverted parameters that rule files set beside a workspace's names of the same fixed
 *     unit
 */
public record Policy(
    String name,
    String title,
    String source,
    String notes,
    List<Document> lineage,
    List<Document> rules,
    Map<String, Parameter> parameters,
    Optional<ControlRule> controlRule,
    Logic logic,
    Set<String> ownNames,
    Map<String, Set<String>> leftAlone,
    List<OutdatedCopy> outdated,
    Set<String> unconverted) {
  /** The policy that lies under every other, whether or not that says so. */
  public static final String CHECKS = "plimsoll-checks";

  public Policy {
    lineage = List.copyOf(lineage);
    rules = List.copyOf(rules);

    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  public Document file() {
    return lineage.get(0);
  }

  /** Its clauses, and after them those that its control rule stands for. */
  public List<Clause> clauses() {
    return Stream.concat(
            logic.clauses().stream(),
            controlRule.stream()
                .filter(
                    unused ->
                        rules.stream().anyMatch(file -> file.name().equals(ControlRule.RULES)))
                .flatMap(rule -> rule.clauses(!ownNames.contains("b_ratio_at_advice")).stream()))
        .toList();
  }

  /** The policy that it says it extends. */
  public Optional<String> parent() {
    return lineage.stream()
        .skip(1)
        .findFirst()
        .map(Document::stem)
        .filter(stem -> !stem.equals(CHECKS));
  }

  /** The names that it declares, as they are in advice: with weights in the stock's unit. */
  public List<Term> terms() {
    return Stream.of(
            parameters.values().stream().map(Parameter::term),
            logic.inputs().stream().map(Logic.Input::term),
            logic.results().stream())
        .flatMap(terms -> terms)
        .map(term -> converts(term) ? term.withUnit("catch") : term)
        .toList();
  }

  /** Whether a declared name's weight is converted to each stock's unit. */
  private boolean converts(Term term) {
    return term.inFixedWeight() && !unconverted.contains(term.name());
  }

  /** The unit of weight that a value, a species' too, is written in whatever the stock's unit. */
  public Optional<String> fixedUnit(String valueName) {
    return given(valueName)
        .or(() -> given(valueName.substring(valueName.indexOf('.') + 1)))
        .filter(this::converts)
        .map(Term::unit);
  }

  /** A term with the unit that its value is typed in, where advice shows it in the stock's. */
  public Term asWritten(Term term) {
    return fixedUnit(term.name()).map(term::withUnit).orElse(term);
  }

  private Optional<Term> given(String valueName) {
    return Optional.ofNullable(parameters.get(valueName))
        .map(Parameter::term)
        .or(
            () ->
                logic.inputs().stream()
                    .map(Logic.Input::term)
                    .filter(term -> term.name().equals(valueName))
                    .findFirst());
  }
}
