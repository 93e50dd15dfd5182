package dev.plimsoll.advice;

import dev.plimsoll.engine.Step;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.FormulaText;
import dev.plimsoll.value.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A fact and the facts that it came from, down to the data and the policy.
 *
 * @param says the sentence of the rule that concluded it; may be empty
 * @param working its formula with the numbers put in; may be empty
 * @param repeated whether the tree has shown this fact's inputs before, and so leaves them out
 */
public record Derivation(
    Fact fact, String says, String working, boolean repeated, List<Derivation> inputs) {

  public static Derivation of(Advice advice, Fact fact) {
    return of(advice, fact, new HashSet<>());
  }

  /** A fact's formula with its inputs' numbers put in, or the empty text. */
  public static String working(Advice advice, Fact fact) {
    Origin origin = fact.origin();
    return FormulaText.rewrite(
        origin.working().isEmpty() ? origin.formula() : origin.working(),
        word -> advice.fact(word).map(advice.notation()::operand).orElse(word));
  }

  private static Derivation of(Advice advice, Fact fact, Set<String> shown) {
    List<String> names = fact.origin().inputs();
    if (!shown.add(fact.name()) && !names.isEmpty()) {
      return new Derivation(fact, "", "", true, List.of());
    }
    List<Derivation> inputs = new ArrayList<>();
    names.forEach(
        name -> advice.fact(name).ifPresent(input -> inputs.add(of(advice, input, shown))));
    String says = advice.stepOf(fact.name()).map(Step::says).orElse("");
    return new Derivation(fact, says, working(advice, fact), false, inputs);
  }
}
