package dev.plimsoll.advice;

import dev.plimsoll.engine.Outcome;
import dev.plimsoll.engine.RuleBook;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.engine.Signature;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.model.Baranov;
import dev.plimsoll.model.Roots;
import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BiFunction;

/**
 * The one iteration. Where fishing comes before spawning, an F that a policy sets from the spawning
 * biomass changes that biomass. This settles the policy's F at trial values until the two are the
 * same, so any clause and any rule may lie between them.
 */
final class Spawning {
  private static final String TRIED = "clauses.f";
  private static final String SET = "f_spawning";
  private static final Set<String> RATES = Set.of(SET, "f_abc");
  private static final Map<RuleBook, Boolean> SOLVED_HERE =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** An F that the policy sets is the one tried, if it is this near. */
  private static final double SAME = 1e-7;

  private final Map<String, Fact> facts;
  private final BiFunction<List<Fact>, Set<String>, Outcome> rules;
  private final Map<Double, OptionalDouble> trials = new HashMap<>();

  private Spawning(Map<String, Fact> facts, BiFunction<List<Fact>, Set<String>, Outcome> rules) {
    this.facts = facts;
    this.rules = rules;
  }

  /**
   * The facts, with the F to work out the spawners under if that is needed.
   *
   * @param rules settles some names on some facts
   */
  static List<Fact> solved(
      RuleBook book, Map<String, Fact> facts, BiFunction<List<Fact>, Set<String>, Outcome> rules) {
    if (facts.containsKey("biomass")
        || !(facts.get(Forecast.NAME) instanceof Forecast forecast)
        || forecast.spawningBiomassAt(0) == forecast.spawningBiomassAt(1)) {
      return List.copyOf(facts.values());
    }
    Spawning spawning = new Spawning(facts, rules);
    return SOLVED_HERE.computeIfAbsent(book, Spawning::isSolvedHere)
            && book.maySet(RATES, spawning.trying(0))
        ? spawning.solved(book)
        : List.copyOf(facts.values());
  }

  /** Where the policy's F jumps, none may be the one that leaves its own biomass. */
  static Optional<Warning> atAStep(Outcome outcome) {
    double tried = outcome.number(TRIED).orElse(Double.NaN);
    double set = setBy(outcome).orElse(Double.NaN);
    return Math.abs(tried - set) > 10 * SAME
        ? Optional.of(
            new Warning(
                "f-at-a-step",
                "The policy's F has a step, and fishing at the higher F before spawning would take the stock under that step. So the lower F, %s, is advised. The biomass shown is that at the step; the lower F leaves more."
                    .formatted(Numbers.rounded(set))))
        : Optional.empty();
  }

  private static OptionalDouble setBy(Outcome outcome) {
    return outcome.number(outcome.facts().containsKey(SET) ? SET : "f_abc");
  }

  /**
   * Rule files of earlier releases name no such F, and solve their own ramps but not a clause's.
   */
  private static boolean isSolvedHere(RuleBook book) {
    return book.hasClauseFor("f_abc")
        || book.hasClauseFor("f_tier")
        || (book.hasClauseFor("abc") && book.has(rule -> rule.signature().sets(SET)))
        || !book.has(Spawning::solvesItsOwnRamp);
  }

  private static boolean solvesItsOwnRamp(RuleDefinition rule) {
    Signature signature = rule.signature();
    return rule.stage().compareTo(Stage.FORECAST) <= 0
        && signature.matches(Forecast.class)
        && signature.sets("biomass")
        && !signature.reads().contains(TRIED);
  }

  private List<Fact> solved(RuleBook book) {
    if (setAt(0).isEmpty()) {
      // With no F advised, an earlier release's rule must not go on to solve its own ramp.
      return book.has(Spawning::solvesItsOwnRamp) ? trying(0) : List.copyOf(facts.values());
    }
    double highest = excess(0);
    while (highest > 0 && highest < Baranov.HIGHEST_F && excess(highest) > 0) {
      highest *= 2;
    }
    double f = highest > 0 ? Roots.between(this::excess, 0, highest).orElse(highest) : 0;
    // At a step, only the lower F leaves the biomass that it was set from, or more.
    return trying(excess(f) > SAME ? f + SAME : f);
  }

  private double excess(double f) {
    double excess = setAt(f).orElse(0) - f;
    return Math.abs(excess) < 1e-13 * f ? 0 : excess;
  }

  private OptionalDouble setAt(double f) {
    return trials.computeIfAbsent(f, unused -> setBy(rules.apply(trying(f), RATES)));
  }

  private List<Fact> trying(double f) {
    List<Fact> all = new ArrayList<>(facts.values());
    all.add(new Quantity(TRIED, f, Origin.model("age_structured", "", List.of(Forecast.NAME))));
    return all;
  }
}
