package dev.plimsoll.advice;

import dev.plimsoll.engine.Clause;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.policy.ControlRule;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds the loose ends of a policy: names that nothing provides, parameters that nothing reads.
 *
 * @param sharers the rules of every policy that uses a rule file. A shared rule may wait for what
 *     only some of them conclude.
 */
record Wiring(
    Policy policy,
    List<Clause> clauses,
    Vocabulary vocabulary,
    Function<String, List<Clause>> sharers) {

  /** Owners whose values come from Java, or from a rule that does not spell out their names. */
  private static final Set<String> CALCULATED = Set.of("data", "data_age", "economics", "pool");

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    Set<String> read = new HashSet<>();
    for (Clause clause : clauses) {
      read.addAll(clause.reads());
      clause.needs().stream()
          .filter(name -> !provided(name) && !concludes(sharers.apply(clause.file()), name))
          .forEach(
              name ->
                  findings.add(
                      unprovided(clause.where(), "The rule \"" + clause.name() + "\"", name)));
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
    policy.parameters().values().stream()
        .filter(parameter -> !read.contains(parameter.name()))
        .forEach(parameter -> findings.add(unread(parameter)));
    return findings;
  }

  /** By the policy, a stock file, a model or a rule. */
  private boolean provided(String name) {
    String owner = name.substring(0, Math.max(0, name.indexOf('.')));
    return policy.parameters().containsKey(name)
        || name.equals("year")
        || vocabulary.declared(name).filter(Term::estimate).isPresent()
        || Catalog.names().contains(owner)
        || CALCULATED.contains(owner)
        || concludes(clauses, name)
        || (!owner.isEmpty() && vocabulary.declared(name).isEmpty() && !owner.equals("ceiling"));
  }

  /** Whether a consequence has the name in it, however it goes on to choose among names. */
  private static boolean concludes(List<Clause> clauses, String name) {
    return clauses.stream().anyMatch(clause -> clause.consequence().contains("\"" + name + "\""));
  }

  private static Finding unprovided(Location where, String reader, String name) {
    return new Finding(
        true,
        "unprovided-name",
        where,
        reader
            + " reads "
            + name
            + ", which nothing provides. Conclude it in a rule, make it a"
            + " parameter, or give it \"estimate: true\" in vocabulary.yaml.");
  }

  private static Finding unread(Parameter parameter) {
    return new Finding(
        false,
        "unread-parameter",
        parameter.settings().lastEntry().getValue().where(),
        "No rule reads the parameter "
            + parameter.name()
            + ", so it changes nothing. Use it or remove it.");
  }
}
