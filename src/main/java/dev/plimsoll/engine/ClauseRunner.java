package dev.plimsoll.engine;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.NoResultException;
import dev.plimsoll.policy.Clause;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.PassedOver;
import dev.plimsoll.value.Warning;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tries a policy's clauses on one session's facts. */
record ClauseRunner(ClausePlan plan, WorkingMemory memory, Conclusions conclusions) {
  private static final String UNJUDGED = "clause-unjudged";

  /** The first clause that holds sets the name. One that cannot be worked out withholds it. */
  void settle(String name) {
    Optional<String> settled =
        Optional.ofNullable(memory.facts.get(name))
            .map(
                fact ->
                    name
                        + " is already "
                        + memory.notation.operand(fact)
                        + " ("
                        + fact.origin().describe()
                        + ")")
            .or(
                () ->
                    Optional.ofNullable(memory.withheld.get(name))
                        .map(why -> name + " is withheld, because " + why.because()));
    for (Clause clause : plan.byTarget().getOrDefault(name, List.of())) {
      if (settled.isPresent()) {
        unmet(clause, settled.get());
        continue;
      }
      Firing firing = new Firing(plan.definition(clause), List.of(), Map.of());
      FactScope scope = new FactScope(memory, firing);
      try {
        if (holds(clause, scope)) {
          conclusions.begin(firing);
          conclusions.put(name, clause.to().orElseThrow().evaluate(scope), scope);
          conclusions.end();
          settled = Optional.of("the clause \"" + clause.name() + "\" comes first");
        }
      } catch (NoResultException none) {
        conclusions.abandon();
        memory.withhold(name, scope.withholding(name, none));
        unmet(clause, "it " + none.reason());
        settled =
            Optional.of("the clause \"" + clause.name() + "\" comes first, and " + none.reason());
      }
    }
  }

  void warn(Clause clause) {
    Firing firing = new Firing(plan.definition(clause), List.of(), Map.of());
    FactScope scope = new FactScope(memory, firing);
    try {
      if (holds(clause, scope)) {
        conclusions.begin(firing.reading(scope.read()));
        conclusions.warn(clause.target());
        conclusions.end();
      }
    } catch (NoResultException none) {
      unmet(clause, "it " + none.reason());
      memory.warn(
          new Warning(
              UNJUDGED,
              "It is not known whether the warning "
                  + clause.target()
                  + " applies, because "
                  + scope.withholding(clause.target(), none).because()
                  + "."));
    }
  }

  /** Says why there is no TAC, where no rule has: no clause for the ABC holds, say. */
  void explainAbsentTac() {
    if (memory.facts.containsKey("tac")
        || memory.withheld.containsKey("tac")
        || memory.passedOver.stream().anyMatch(reason -> reason.what().equals("TAC"))) {
      return;
    }
    memory.withheld.values().stream()
        .map(WorkingMemory.Withheld::because)
        .findFirst()
        .or(
            () ->
                Stream.of("abc", "f_abc", "tac")
                    .filter(plan.byTarget()::containsKey)
                    .findFirst()
                    .map(name -> "none of the clauses for " + name + " holds for this stock"))
        .or(
            () ->
                Optional.of("no clause or rule of the policy sets abc or tac")
                    .filter(unused -> !plan.byTarget().isEmpty()))
        .ifPresent(because -> memory.passedOver.add(new PassedOver("TAC", because)));
  }

  private boolean holds(Clause clause, FactScope scope) {
    boolean holds =
        clause.when().map(when -> when.evaluate(scope).content().equals(true)).orElse(true);
    scope.warnings().forEach(memory::warn);
    if (holds) {
      return true;
    }
    if (!memory.keepsTrail()) {
      unmet(clause, "");
      return false;
    }
    Set<String> found = scope.read().stream().map(Fact::name).collect(Collectors.toSet());
    unmet(
        clause,
        Stream.concat(
                scope.read().stream()
                    .map(fact -> fact.name() + " is " + memory.notation.operand(fact)),
                clause.when().orElseThrow().names().stream()
                    .filter(name -> !found.contains(name) && !memory.facts.containsKey(name))
                    .map(name -> "there is no " + name))
            .collect(Collectors.joining("; ")));
    return false;
  }

  private void unmet(Clause clause, String found) {
    Optional<Formula> shown = clause.when().or(clause::to).filter(unused -> memory.keepsTrail());
    memory.unmet.put(clause.name(), new Obstacle(1, shown.map(Formula::text).orElse(""), found));
  }
}
