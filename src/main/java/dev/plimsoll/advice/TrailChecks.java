package dev.plimsoll.advice;

import dev.plimsoll.engine.Outcome;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.engine.Step;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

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
    return warnings;
  }
}
