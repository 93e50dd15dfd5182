package dev.plimsoll.advice;

import dev.plimsoll.engine.Outcome;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.engine.Step;
import dev.plimsoll.policy.OutdatedCopy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Holds any rule base, a user's own too, to what the advice claims of itself. */
record TrailChecks(Outcome outcome) {

  /** Refuses a rule with no stage and no declaration that took for absent a value yet to come. */
  void requireNoPrematureTest() {
    List<RuleDefinition> unordered = new ArrayList<>();
    for (Step step : outcome.trace()) {
      RuleDefinition later = step.rule();
      for (RuleDefinition rule :
          later.stage() == Stage.CLAUSE ? List.<RuleDefinition>of() : unordered) {
        for (Value value : step.outputs()) {
          if (rule.signature().lacks(value.name())
              && !rule.signature().sets(value.name())
              && !later.equals(rule)) {
            throw new BadInputException(
                rule.where(),
                "The rule \"%s\" tested for the absence of %s before %s concluded it."
                    .formatted(rule.name(), value.name(), later.where()),
                "Give it @stage(\"" + later.stage().word() + "\") or a later stage.");
          }
        }
      }
      if (later.stage() == Stage.ANY && !later.signature().declared()) {
        unordered.add(later);
      }
    }
  }

  /** Refuses a ceiling that came too late to act. */
  void requireCeilingsInTime() {
    boolean settled = false;
    for (Step step : outcome.trace()) {
      for (Value value : step.outputs()) {
        if (settled && value.owner().equals("ceiling") && step.rule().stage() != Stage.CLAUSE) {
          throw new BadInputException(
              step.rule().where(),
              "The rule \"%s\" concludes %s after tac_ceiling is settled, so it would be ignored."
                  .formatted(step.rule().name(), value.name()),
              "Give it @stage(\"ceiling\"), and base it on abc and not on the TAC.");
        }
        // One that a user's rule set early is lowered to the ceilings all the same.
        settled |= value.name().equals("tac_ceiling") && step.rule().stage() == Stage.TAC;
      }
    }
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    Spawning.atAStep(outcome).ifPresent(warnings::add);
    if (outcome.number("tac").orElse(0) > outcome.number("abc").orElse(Double.POSITIVE_INFINITY)) {
      warnings.add(
          new Warning(
              "tac-above-abc",
              "The TAC is above the ABC, by "
                  + Objects.requireNonNull(outcome.facts().get("tac")).origin().describe()
                  + "."));
    }
    double ceiling = outcome.number("tac_ceiling").orElse(Double.POSITIVE_INFINITY);
    if (outcome.number("tac").orElse(0) > ceiling && ceiling < outcome.number("abc").orElse(0)) {
      warnings.add(
          new Warning(
              "tac-above-ceiling",
              "The TAC that the policy sets is above its own ceiling (tac_ceiling). For a limit that binds whoever sets the TAC, use a name such as ceiling.closure."));
    }
    Stream.of("f_abc", "u_abc")
        .filter(this::isUnusedRate)
        .map(TrailChecks::unused)
        .forEach(warnings::add);
    return warnings;
  }

  /** A warning for each correction that a copied rule file lacks, if it bears on this advice. */
  Stream<Warning> outdated(List<OutdatedCopy> copies) {
    return copies.stream()
        .filter(copy -> outcome.facts().keySet().containsAll(copy.values()))
        .filter(
            copy ->
                copy.own().isEmpty()
                    || copy.own().stream()
                        .map(outcome.facts()::get)
                        .anyMatch(fact -> fact != null && fact.own()))
        .map(
            copy ->
                new Warning(
                    "outdated-copy",
                    "The copy %s lacks a correction of release %s. %s Delete the copy, and keep any rule that you changed in a file of your own, under its name."
                        .formatted(copy.file(), copy.release(), copy.says())))
        .distinct();
  }

  private boolean isUnusedRate(String name) {
    Fact rate = outcome.facts().get(name);
    Fact abc = outcome.facts().get("abc");
    return rate != null
        && rate.byClause()
        && abc != null
        && !abc.byClause()
        && outcome.trace().stream()
            .filter(step -> step.rule().stage() == Stage.CLAUSE || step.outputs().contains(abc))
            .noneMatch(step -> step.inputs().contains(rate));
  }

  private static Warning unused(String rate) {
    return new Warning(
        "rate-unused",
        "A clause sets the advised rate (%s), but the ABC of this stock does not come from that rate, so the clause changed no catch. Have it set abc."
            .formatted(rate));
  }
}
