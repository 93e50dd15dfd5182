package dev.plimsoll.engine;

import dev.plimsoll.formula.Builtin;
import dev.plimsoll.formula.NoResultException;
import dev.plimsoll.formula.Scope;
import dev.plimsoll.model.age.CatchFunctions;
import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A session's facts, as one firing's formulas see them. It notes what they read. */
final class FactScope implements Scope {
  private final WorkingMemory memory;
  private final Firing firing;
  private final Map<String, Fact> read = new LinkedHashMap<>();
  private final Set<String> missed = new LinkedHashSet<>();
  private final List<Warning> warnings = new ArrayList<>();
  private Optional<WorkingMemory.Withheld> blockedBy = Optional.empty();

  FactScope(WorkingMemory memory, Firing firing) {
    this.memory = memory;
    this.firing = firing;
  }

  Collection<Fact> read() {
    return read.values();
  }

  /** The names that were looked for and were not there. */
  Set<String> missed() {
    return missed;
  }

  /** Those that came of the reading, to be given if the result is used. */
  List<Warning> warnings() {
    return warnings;
  }

  /** Why a name that the firing would have set must be withheld. */
  WorkingMemory.Withheld withholding(String name, NoResultException failure) {
    return blockedBy.orElseGet(
        () -> new WorkingMemory.Withheld(name, firing.rule().mention() + " " + failure.reason()));
  }

  @Override
  public Optional<Object> find(String name) {
    Object variable = firing.variables().get(name);
    if (variable instanceof Number number) {
      return Optional.of(number.doubleValue());
    }
    if (!memory.facts.containsKey(name) && memory.whyWithheld(name).isEmpty()) {
      missed.add(name);
    }
    return (variable instanceof Fact fact
            ? Optional.of(fact)
            : fact(name.startsWith("$") ? firing.withVariables(name) : name))
        .map(fact -> fact instanceof Value value ? value.content() : fact);
  }

  @Override
  public Object require(String name) {
    return find(name).orElseThrow(() -> lacking(name));
  }

  @Override
  public double forecast(Builtin function, double[] arguments) {
    Optional<Fact> model =
        fact(Forecast.NAME)
            .or(() -> fact(fact("biomass_model").map(Fact::summary).orElse("") + ".forecast"));
    return CatchFunctions.answer(
        function, arguments, model, this::fishableBiomass, () -> (Double) require("m"));
  }

  @Override
  public void gap(Series part, int from, int to) {
    warnings.add(
        new Warning(
            "period-incomplete",
            "%s has %s of the %s years from %s to %s. The others are left out of %s."
                .formatted(
                    part.name(), part.count(), to - from + 1, from, to, firing.rule().mention())));
  }

  @Override
  public void endsEarly(List<Series> joined, int last) {
    warnings.add(
        new Warning(
            "series-ends-early",
            "The last year that has every figure wanted of %s is %s. Later figures are left out of %s."
                .formatted(
                    joined.stream()
                        .map(Series::name)
                        .distinct()
                        .collect(Collectors.joining(" and ")),
                    last,
                    firing.rule().mention())));
  }

  private NoResultException lacking(String name) {
    String means = memory.notation.means(name);
    String lack = memory.facts.containsKey(name) ? "ends too long ago" : "is not known";
    return new NoResultException(
        "needs " + name + (means.isEmpty() ? "" : " (" + means + ")") + ", which " + lack);
  }

  private double fishableBiomass() {
    if (fact("fishable_biomass").isPresent()
        || !find("biomass_is_fishable").equals(Optional.of(true))
        || find("biomass").isEmpty()) {
      return (Double) require("fishable_biomass");
    }
    warnings.add(
        new Warning(
            "fishable-biomass-assumed",
            "Fishable biomass is not known, so %s takes all of the biomass as fishable. If young fish are part of it, the catch is too high."
                .formatted(firing.rule().mention())));
    return (Double) require("biomass");
  }

  private Optional<Fact> fact(String name) {
    blockedBy = memory.whyWithheld(name);
    if (blockedBy.isPresent()) {
      throw new NoResultException("needs " + name + ", which is withheld");
    }
    Optional<Fact> found =
        Optional.ofNullable(memory.facts.get(name)).filter(fact -> !tooOld(fact));
    found.ifPresent(fact -> read.put(name, fact));
    return found;
  }

  private boolean tooOld(Fact fact) {
    return fact instanceof Series series
        && series.owner().equals("data")
        && memory.number("year").orElse(0) - series.last()
            > memory.number("max_data_age").orElse(Double.POSITIVE_INFINITY);
  }
}
