package dev.plimsoll.engine;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.FormulaCheck;
import dev.plimsoll.formula.FormulaException;
import dev.plimsoll.formula.NoResultException;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Vocabulary;
import dev.plimsoll.value.Warning;
import java.util.Optional;

/** Holds a rule that calculates in code to the formula that it prints. */
public final class PrintedFormula {
  /** The code of the warning that a printed formula is not what its rule calculated. */
  public static final String DIFFERS = "formula-differs";

  private static final double TOLERANCE = 1e-9;

  private PrintedFormula() {}

  /** Throws if a formula does not parse, or has a name that is neither known nor a variable. */
  public static void requireKnownNames(String text, Vocabulary vocabulary) {
    Formula.parse(text).mentions().stream()
        .filter(name -> !name.name().startsWith("$"))
        .forEach(name -> FormulaCheck.term(name, vocabulary));
  }

  /**
   * Warns if the value's formula gives another number. One that gives none is for {@code check}.
   */
  static void check(RuleDefinition rule, Value value, WorkingMemory memory) {
    String text = value.origin().formula();
    if (text.isEmpty() || rounds(text) || !(value instanceof Quantity concluded)) {
      return;
    }
    try {
      Formula formula = Formula.parse(text);
      Object printed =
          formula
              .evaluate(
                  name ->
                      Optional.ofNullable(memory.facts.get(name))
                          .map(fact -> fact instanceof Value one ? one.content() : fact))
              .content();
      // A difference of near-equal numbers is judged by their size, and not by its own.
      double scale =
          formula.names().stream()
              .flatMapToDouble(name -> memory.number(name).stream())
              .map(Math::abs)
              .max()
              .orElse(0);
      if (printed instanceof Double number
          && Math.abs(number - concluded.value()) > TOLERANCE * (Math.abs(number) + scale / 1000)) {
        memory.warn(
            new Warning(
                DIFFERS,
                "The rule \"%s\" (%s) makes %s %s, but its formula gives %s. One of them is wrong. In a rule's code, 9/10 is 0: write 0.9."
                    .formatted(
                        rule.name(),
                        rule.where(),
                        value.name(),
                        memory.notation.show(value),
                        memory.notation.show(value.name(), number))));
      }
    } catch (FormulaException | NoResultException ignored) {
      // It is a note to the reader, as rule files have always been free to write.
    }
  }

  /** Before formulas could be run, rules printed round(x, 3) for three decimals. */
  public static boolean rounds(String text) {
    return text.contains("round(");
  }
}
