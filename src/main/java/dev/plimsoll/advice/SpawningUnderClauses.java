package dev.plimsoll.advice;

import dev.plimsoll.engine.Outcome;
import dev.plimsoll.model.Baranov;
import dev.plimsoll.model.Roots;
import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.policy.Logic;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Warning;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Where fishing comes before spawning, an F that clauses set from the spawning biomass changes that
 * biomass. This fires the rules at trial values of F until the one that they set is the one tried,
 * so any clause and any rule may lie between the two.
 */
record SpawningUnderClauses(
    Logic logic, Map<String, Fact> facts, Function<List<Fact>, Outcome> rules) {
  private static final String TRIED = "clauses.f";

  /** An F that the clauses set is the one tried, if it is this near. */
  private static final double SAME = 1e-7;

  Outcome outcome() {
    if (!(logic.sets("f_abc") || logic.sets("f_tier"))
        || facts.containsKey("biomass")
        || !(facts.get(Forecast.NAME) instanceof Forecast forecast)
        || forecast.spawningBiomassAt(0) == forecast.spawningBiomassAt(1)) {
      return rules.apply(List.copyOf(facts.values()));
    }
    double highest = excess(0);
    while (highest > 0 && highest < Baranov.HIGHEST_F && excess(highest) > 0) {
      highest *= 2;
    }
    double f = highest > 0 ? Roots.between(this::excess, 0, highest).orElse(highest) : 0;
    Outcome found = at(f);
    // At a step, only the lower F leaves the biomass that it was set from, or more.
    return found.number("f_abc").orElse(0) > f + SAME ? at(f + SAME) : found;
  }

  /** Where the clauses' F jumps, none may be the one that leaves its own biomass. */
  static Optional<Warning> atAStep(Outcome outcome) {
    double tried = outcome.number(TRIED).orElse(Double.NaN);
    double set = outcome.number("f_abc").orElse(Double.NaN);
    return Math.abs(tried - set) > 10 * SAME
        ? Optional.of(
            new Warning(
                "f-at-a-step",
                "The policy's F has a step, and fishing at the higher F before spawning would take the stock under that step. So the lower F, %s, is advised. The biomass shown is that at the step; the lower F leaves more."
                    .formatted(Numbers.rounded(set))))
        : Optional.empty();
  }

  private double excess(double f) {
    return at(f).number("f_abc").orElse(0) - f;
  }

  private Outcome at(double f) {
    Fact tried = new Quantity(TRIED, f, Origin.model("age_structured", "", List.of(Forecast.NAME)));
    return rules.apply(Stream.concat(facts.values().stream(), Stream.of(tried)).toList());
  }
}
