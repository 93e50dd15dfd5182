package dev.plimsoll.engine;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.NoResultException;
import dev.plimsoll.policy.Allocation;
import dev.plimsoll.policy.Clause;
import dev.plimsoll.policy.Split;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.PassedOver;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tries a policy's clauses and allocations on one session's facts. */
final class ClauseRunner {
  private final RuleBook book;
  private final WorkingMemory memory;
  private final Conclusions conclusions;

  /** Each clause that was tried, with what it saw. */
  private final List<Map.Entry<Clause, FactScope>> tried = new ArrayList<>();

  ClauseRunner(RuleBook book, WorkingMemory memory, Conclusions conclusions) {
    this.book = book;
    this.memory = memory;
    this.conclusions = conclusions;
  }

  /** The first clause that holds sets the name. One that cannot be worked out withholds it. */
  void settle(String name, List<Clause> clauses) {
    Fact given = memory.facts.get(name);
    Optional<String> settled =
        given == null || given.origin().kind() == Origin.Kind.RULE
            ? memory.whyWithheld(name).map(why -> name + " is withheld, because " + why.because())
            : Optional.of(
                "%s is already %s (%s)"
                    .formatted(name, memory.notation.operand(given), given.origin().describe()));
    for (Clause clause : clauses) {
      if (settled.isPresent()) {
        unmet(clause, settled.get());
        continue;
      }
      Firing firing = new Firing(book.definition(clause));
      FactScope scope = new FactScope(memory, firing);
      try {
        if (holds(clause, scope)) {
          Formula.Result result = clause.to().orElseThrow().evaluate(scope);
          memory.revise(
              name, Optional.empty(), firing.rule(), " The clause's " + name + " stands.");
          conclusions.begin(firing);
          conclusions.put(name, result, scope);
          conclusions.end();
          settled = Optional.of("the clause \"" + clause.name() + "\" comes first");
        }
      } catch (NoResultException none) {
        memory.retract(name, scope.withholding(name, none), firing.rule());
        unmet(clause, "it " + none.reason());
        settled =
            Optional.of("the clause \"" + clause.name() + "\" comes first, and " + none.reason());
      }
    }
  }

  void warn(Clause clause) {
    Firing firing = new Firing(book.definition(clause));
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
              "clause-unjudged",
              "It is not known whether the warning %s applies, because %s."
                  .formatted(clause.target(), scope.withholding(clause.target(), none).because())));
    }
  }

  /** Concludes every part, or none with a warning. */
  void split(Allocation allocation, RuleDefinition rule) {
    String whole = allocation.whole();
    if (!memory.facts.containsKey(whole)) {
      memory.unmet.put(rule.name(), new Obstacle(1, whole, "there is no " + whole));
      memory
          .whyWithheld(whole)
          .ifPresent(why -> allocation.gives().forEach(part -> memory.withhold(part, why)));
      return;
    }
    Firing firing = new Firing(rule);
    FactScope scope = new FactScope(memory, firing);
    try {
      List<Split.Row> rows = Split.of(allocation, scope, memory.notation);
      scope.warnings().forEach(memory::warn);
      conclusions.begin(firing.reading(scope.read()));
      for (Split.Row row : rows) {
        conclusions
            .put(row.name(), row.weight(), row.formula())
            .ifPresent(
                part ->
                    memory.portions.add(new Portion(row.title(), row.depth(), (Quantity) part)));
      }
      conclusions.end();
    } catch (NoResultException none) {
      memory.unmet.put(rule.name(), new Obstacle(1, whole, "it " + none.reason()));
      memory.passedOver.add(new PassedOver("Allocation", "it " + none.reason()));
      memory.warn(
          new Warning(
              "allocation-impossible",
              "The %s is not split, because its allocation (%s) %s."
                  .formatted(whole.toUpperCase(Locale.ROOT), allocation.where(), none.reason())));
    }
  }

  /**
   * Refuses a clause that found a name absent which then followed from its own result. If the
   * clause does not hold either way, the circle changed nothing, and only gets a warning.
   */
  void refuseCircles(Plan plan) {
    for (Map.Entry<Clause, FactScope> each : tried) {
      Clause clause = each.getKey();
      RuleDefinition rule = book.definition(clause);
      for (String name :
          each.getValue().missed().stream().filter(name -> came(name, clause)).toList()) {
        String circle =
            "needs %s, which is worked out only after its own result, in a circle: %s."
                .formatted(name, String.join(" → ", plan.circle(clause.target(), name)));
        String cure = "Base it on a value that comes earlier.";
        if (!memory.unmet.containsKey(clause.name())
            || memory.whyWithheld(clause.target()).isPresent()
            || mayHoldNow(clause)) {
          throw rule.refuse(circle, cure);
        }
        memory.warn(
            new Warning(
                "clause-in-a-circle",
                rule.refuse(
                        circle,
                        "It does not hold for this stock; if it did, there would be no advice. "
                            + cure)
                    .describe()));
      }
    }
  }

  /** What a stock could give is merely lacking, though the rules could also work it out. */
  private boolean came(String name, Clause reader) {
    Optional<WorkingMemory.Withheld> why = memory.whyWithheld(name);
    if (why.isEmpty() || memory.whyWithheld(reader.target()).isEmpty()) {
      return why.isPresent() || memory.facts.containsKey(name);
    }
    return why.get().root().equals(reader.target())
        && memory.notation.vocabulary().find(name).filter(Term::estimate).isEmpty();
  }

  private boolean mayHoldNow(Clause clause) {
    try {
      return clause.holdsIn(new FactScope(memory, new Firing(book.definition(clause))));
    } catch (NoResultException unjudged) {
      return true;
    }
  }

  /** Says why there is no TAC, where no rule has: no clause for the ABC holds, say. */
  void explainAbsentTac() {
    if (memory.facts.containsKey("tac")
        || memory.withheld.containsKey("tac")
        || memory.passedOver.stream().anyMatch(reason -> reason.what().equals("TAC"))) {
      return;
    }
    Stream.of(
            memory.withheld.values().stream().map(WorkingMemory.Withheld::because),
            Stream.of("abc", "f_abc", "tac")
                .filter(book::hasClauseFor)
                .map(name -> "none of the clauses for " + name + " holds for this stock"),
            book.rules().stream()
                .filter(rule -> rule.stage() == Stage.CLAUSE)
                .map(unused -> "no clause or rule of the policy sets abc or tac"))
        .flatMap(reasons -> reasons)
        .findFirst()
        .ifPresent(because -> memory.passedOver.add(new PassedOver("TAC", because)));
  }

  private boolean holds(Clause clause, FactScope scope) {
    tried.add(Map.entry(clause, scope));
    boolean holds = clause.holdsIn(scope);
    scope.warnings().forEach(memory::warn);
    if (!holds) {
      Stream<String> found =
          scope.read().stream().map(fact -> fact.name() + " is " + memory.notation.operand(fact));
      Stream<String> absent = scope.missed().stream().map(name -> "there is no " + name);
      unmet(
          clause,
          memory.keepsTrail()
              ? Stream.concat(found, absent).collect(Collectors.joining("; "))
              : "");
    }
    return holds;
  }

  private void unmet(Clause clause, String found) {
    RuleDefinition rule = book.definition(clause);
    memory.unmet.put(
        clause.name(),
        new Obstacle(
            1, rule.conditions().isEmpty() ? rule.formula() : rule.conditions().get(0), found));
  }
}
