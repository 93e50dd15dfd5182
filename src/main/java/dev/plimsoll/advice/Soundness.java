package dev.plimsoll.advice;

import dev.plimsoll.engine.Outcome;
import dev.plimsoll.engine.Step;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Arithmetic;
import dev.plimsoll.value.Formula;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.List;

/** Holds any rule base, a user's own too, to what the advice claims of itself. */
record Soundness(Outcome outcome, Values values, Notation notation) {
  /** The code of the warning that a printed formula is not what its rule calculated. */
  static final String FORMULA_DIFFERS = "formula-differs";

  private static final double TOLERANCE = 1e-9;

  /** Refuses a ceiling that came too late to act. */
  void requireCeilingsInTime() {
    boolean settled = false;
    for (Step step : outcome.trace()) {
      for (Value value : step.outputs()) {
        if (settled && value.owner().equals("ceiling")) {
          throw new BadInputException(
              step.clause().where(),
              "The rule \"%s\" concludes %s after tac_ceiling is settled, so it would be ignored."
                  .formatted(step.clause().name(), value.name()),
              "Give it @stage(\"ceiling\"), and base it on abc and not on the TAC.");
        }
        settled |= value.name().equals("tac_ceiling");
      }
    }
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    for (Value value : values.all()) {
      if (value instanceof Quantity quantity
          && value.origin().kind() == Origin.Kind.RULE
          && !value.origin().formula().isEmpty()) {
        Arithmetic.evaluate(value.origin().formula(), values).stream()
            .filter(printed -> differs(printed, quantity))
            .forEach(printed -> warnings.add(formulaDiffers(quantity, printed)));
      }
    }
    if (values.number("tac").orElse(0) > values.number("abc").orElse(Double.POSITIVE_INFINITY)) {
      warnings.add(
          new Warning(
              "tac-above-abc",
              "The TAC is above the ABC, by "
                  + values.get("tac").orElseThrow().origin().describe()
                  + "."));
    }
    return warnings;
  }

  /** A difference of near-equal numbers is judged by their size, and not by its own. */
  private boolean differs(double printed, Quantity concluded) {
    double scale =
        Formula.names(concluded.origin().formula()).stream()
            .flatMapToDouble(name -> values.number(name).stream())
            .map(Math::abs)
            .max()
            .orElse(0);
    return Math.abs(printed - concluded.value()) > TOLERANCE * (Math.abs(printed) + scale / 1000);
  }

  private Warning formulaDiffers(Quantity concluded, double printed) {
    return new Warning(
        FORMULA_DIFFERS,
        "The rule \"%s\" (%s) makes %s %s, but its formula gives %s. One of them is wrong. In a rule's code, 9/10 is 0: write 0.9."
            .formatted(
                concluded.origin().detail(),
                concluded.origin().where().orElseThrow(),
                concluded.name(),
                notation.show(concluded),
                notation.show(concluded.name(), printed)));
  }
}
