package dev.plimsoll.workspace.check;

import dev.plimsoll.engine.PrintedFormula;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.FormulaCheck;
import dev.plimsoll.formula.FormulaException;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.policy.Clause;
import dev.plimsoll.policy.ControlRule;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds the loose ends of a policy: names that nothing provides, parameters that nothing reads.
 *
 * @param sharers the rules of every policy that uses a rule file. A shared rule may wait for what
 *     only some of them conclude.
 */
record PolicyLinter(
    Policy policy,
    List<RuleDefinition> rules,
    Vocabulary vocabulary,
    Function<String, List<RuleDefinition>> sharers) {

  /** Owners whose values come from Java, or from a rule that does not spell out their names. */
  private static final Set<String> CALCULATED =
      Set.of("data", "data_age", "economics", "pool", "clauses", "control_rule");

  List<CheckMessage> findings() {
    List<CheckMessage> findings = new ArrayList<>();
    Set<String> read = new HashSet<>();
    for (RuleDefinition rule : rules) {
      read.addAll(rule.signature().reads());
      // A shipped rule for a name that a user owns is left out, and so waits for nothing.
      rule.signature().needs().stream()
          .filter(name -> !policy.leftAlone().containsKey(rule.name()))
          .filter(name -> !provided(name) && !concludes(sharers.apply(rule.file()), name))
          .forEach(
              name ->
                  findings.add(unprovided(rule.where(), "The rule \"" + rule.name() + "\"", name)));
    }
    for (ControlRule rule : policy.controlRule().stream().toList()) {
      read.addAll(rule.needs());
      rule.needs().stream()
          .filter(name -> !provided(name))
          .forEach(
              name ->
                  findings.add(
                      unprovided(rule.origin().where().orElseThrow(), "The control rule", name)));
    }
    for (Clause clause : policy.logic().clauses()) {
      clause.reads().stream()
          .filter(name -> !provided(name))
          .forEach(
              name ->
                  findings.add(
                      unprovided(clause.where(), "The clause \"" + clause.name() + "\"", name)));
    }
    policy
        .logic()
        .doubts()
        .forEach(
            doubt ->
                findings.add(
                    new CheckMessage(false, doubt.code(), doubt.where(), doubt.message())));
    policy.logic().inputs().stream()
        .filter(input -> !read.contains(input.term().name()))
        .forEach(
            input ->
                findings.add(
                    new CheckMessage(
                        false,
                        "unread-input",
                        input.where(),
                        "No clause or rule reads the input "
                            + input.term().name()
                            + ". Use it or remove it.")));
    policy.parameters().values().stream()
        .filter(parameter -> !read.contains(parameter.name()))
        .filter(
            parameter -> Catalog.MODELS.stream().noneMatch(model -> model.reads(parameter.name())))
        .forEach(parameter -> findings.add(unread(parameter)));
    return findings;
  }

  /** Why each of a rule's formulas that cannot be checked cannot. */
  static List<String> uncheckable(RuleDefinition rule, Vocabulary vocabulary) {
    List<String> reasons = new ArrayList<>();
    for (RuleDefinition.Equation equation : rule.equations()) {
      String text = equation.formula();
      try {
        if (PrintedFormula.rounds(text) && !equation.calculated()) {
          reasons.add(
              "Its round could mean decimals or a step. Use advice.calculate, with round(x, 0.01).");
        } else if (text.contains("$")) {
          PrintedFormula.requireKnownNames(text, vocabulary);
        } else if (!text.isBlank()) {
          new FormulaCheck(vocabulary, Map.of()).of(Formula.parse(text));
        }
      } catch (FormulaException fault) {
        reasons.add(fault.message());
      }
    }
    return reasons;
  }

  /** By the policy, a stock file, a model or a rule. */
  private boolean provided(String name) {
    String owner = name.substring(0, Math.max(0, name.indexOf('.')));
    return policy.parameters().containsKey(name)
        || name.equals("year")
        || vocabulary.declared(name).filter(Term::estimate).isPresent()
        || Catalog.names().contains(owner)
        || CALCULATED.contains(owner)
        || concludes(rules, name)
        || (!owner.isEmpty() && vocabulary.declared(name).isEmpty() && !owner.equals("ceiling"));
  }

  /** Where what a rule sets cannot be told, any name that it quotes may be among that. */
  private static boolean concludes(List<RuleDefinition> rules, String name) {
    return rules.stream()
        .anyMatch(
            rule ->
                rule.signature().sets(name)
                    || (rule.signature().opaque()
                        && !rule.signature().needs().contains(name)
                        && rule.text().contains("\"" + name + "\"")));
  }

  private static CheckMessage unprovided(Location where, String reader, String name) {
    return new CheckMessage(
        true,
        "unprovided-name",
        where,
        reader
            + " reads "
            + name
            + ", which nothing provides. Set it in a clause or a rule, or declare it under inputs or parameters.");
  }

  private static CheckMessage unread(Parameter parameter) {
    return new CheckMessage(
        false,
        "unread-parameter",
        parameter.settings().lastEntry().getValue().where(),
        "No rule reads the parameter "
            + parameter.name()
            + ", so it changes nothing. Use it or remove it.");
  }
}
