package dev.plimsoll.simulation;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.CarriedAbc;
import dev.plimsoll.engine.Outcome;
import dev.plimsoll.value.Fact;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.text.WordUtils;

/**
 * What a policy came to in one simulated year.
 *
 * @param abc what passes on as the next {@code previous_abc}
 * @param rules the names of those that fired
 */
record Ruling(OptionalDouble tac, OptionalDouble abc, Optional<String> tier, Set<String> rules) {
  /** Where {@code advise} would have ended in an error. */
  static final Ruling REFUSED =
      new Ruling(OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty(), Set.of());

  static Ruling of(Outcome outcome) {
    Set<String> rules = new HashSet<>();
    outcome.trace().forEach(step -> rules.add(step.rule().name()));
    return new Ruling(
        outcome.number("tac"),
        CarriedAbc.of(name -> outcome.number(name).stream().boxed().findFirst())
            .map(abc -> OptionalDouble.of(abc.amount()))
            .orElse(OptionalDouble.empty()),
        Optional.ofNullable(outcome.facts().get("tier")).map(Fact::summary),
        rules);
  }

  /** The reason that some advice has no TAC, as a sentence. */
  static String whyNoTac(Advice advice) {
    return advice.passedOver().stream()
        .filter(reason -> reason.what().equals("TAC"))
        .findFirst()
        .map(reason -> WordUtils.capitalize(reason.because(), '\0').replaceFirst("\\.?$", "."))
        .orElse("No rule set a TAC.");
  }
}
