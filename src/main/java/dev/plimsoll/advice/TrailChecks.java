package dev.plimsoll.advice;

import dev.plimsoll.engine.Outcome;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.engine.Step;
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
    SpawningUnderClauses.atAStep(outcome).ifPresent(warnings::add);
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
