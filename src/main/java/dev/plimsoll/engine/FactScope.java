package dev.plimsoll.engine;

import dev.plimsoll.formula.Builtin;
import dev.plimsoll.formula.NoResultException;
import dev.plimsoll.formula.Scope;
import dev.plimsoll.model.Baranov;
import dev.plimsoll.model.CatchForecast;
import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A session's facts, as one firing's formulas see them. It notes what they read. */
final class FactScope implements Scope {
  private final WorkingMemory memory;
  private final Firing firing;
  private final Map<String, Fact> read = new LinkedHashMap<>();
  private final List<Warning> warnings = new ArrayList<>();
  private Optional<WorkingMemory.Withheld> blockedBy = Optional.empty();

  FactScope(WorkingMemory memory, Firing firing) {
    this.memory = memory;
    this.firing = firing;
  }

  Collection<Fact> read() {
    return read.values();
  }

  /** Those that came of the reading, to be given if the result is used. */
  List<Warning> warnings() {
    return warnings;
  }

  /** Why a name that the firing would have set must be withheld. */
  WorkingMemory.Withheld withholding(String name, NoResultException failure) {
    return blockedBy.orElseGet(
        () -> new WorkingMemory.Withheld(name, subject() + " " + failure.reason()));
  }

  @Override
  public Optional<Object> find(String name) {
    Object variable = firing.variables().get(name);
    if (variable instanceof Number number) {
      return Optional.of(number.doubleValue());
    }
    return (variable instanceof Fact fact
            ? Optional.of(fact)
            : fact(name.startsWith("$") ? firing.withVariables(name) : name))
        .map(fact -> fact instanceof Value value ? value.content() : fact);
  }

  @Override
  public Object require(String name) {
    return find(name)
        .orElseThrow(
            () -> {
              String means = memory.notation.means(name);
              String lack =
                  memory.facts.containsKey(name)
                      ? ", which ends too long ago"
                      : ", which is not known";
              return new NoResultException(
                  "needs " + name + (means.isEmpty() ? "" : " (" + means + ")") + lack);
            });
  }

  @Override
  public double forecast(Builtin function, double[] arguments) {
    double x = arguments[0];
    if (x < 0) {
      throw new NoResultException("gives " + function.word() + " a number under 0");
    }
    Object model =
        fact(Forecast.NAME)
            .or(() -> fact(find("biomass_model").orElse("") + ".forecast"))
            .orElse(null);
    double result;
    if (model instanceof CatchForecast forecast && function == Builtin.CATCH_AT) {
      result = forecast.catchAt(x);
    } else if (model instanceof CatchForecast forecast && function == Builtin.F_CATCHING) {
      result = forecast.mortalityCatching(x);
    } else if (model instanceof Forecast ages) {
      result =
          function == Builtin.SPAWNERS_AT
              ? ages.spawningBiomassAt(x)
              : meanCatch(ages, x, arguments[1]);
    } else {
      result = fromFishableBiomass(function, x);
    }
    if (!Double.isFinite(result)) {
      throw new NoResultException("asks for a catch that the stock cannot give");
    }
    return result;
  }

  @Override
  public void gap(Series part, int from, int to) {
    warnings.add(
        new Warning(
            "period-incomplete",
            "%s has %s of the %s years from %s to %s. The others are left out of %s."
                .formatted(part.name(), part.count(), to - from + 1, from, to, subject())));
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
                    subject())));
  }

  private static double meanCatch(Forecast forecast, double f, double years) {
    if (!Range.wholeBetween(1, 100).contains(years)) {
      throw new NoResultException(
          "gives mean_catch_at years that are not a whole number from 1 to 100");
    }
    return forecast.meanCatchAt(f, (int) years);
  }

  private double fromFishableBiomass(Builtin function, double x) {
    if (function != Builtin.CATCH_AT && function != Builtin.F_CATCHING) {
      throw new NoResultException(
          "needs a forecast for "
              + function.word()
              + ": the model age_structured, with numbers at age");
    }
    boolean standsIn =
        find("fishable_biomass").isEmpty()
            && find("biomass_is_fishable").equals(Optional.of(true))
            && find("biomass").isPresent();
    double fishable = (Double) require(standsIn ? "biomass" : "fishable_biomass");
    double m = (Double) require("m");
    if (standsIn) {
      warnings.add(
          new Warning(
              "fishable-biomass-assumed",
              "Fishable biomass is not known, so "
                  + subject()
                  + " takes all of the biomass as fishable. If young fish are part of it, the catch is too high."));
    }
    return function == Builtin.CATCH_AT
        ? fishable * Baranov.harvestRate(x, m)
        : Baranov.mortalityFor(x / fishable, m, Baranov.HIGHEST_F);
  }

  private Optional<Fact> fact(String name) {
    WorkingMemory.Withheld why = memory.withheld.get(name);
    if (why != null) {
      blockedBy = Optional.of(why);
      throw new NoResultException("needs " + name + ", which is withheld");
    }
    Optional<Fact> found =
        Optional.ofNullable(memory.facts.get(name))
            .or(
                () ->
                    firing.rule().stage() == Stage.CLAUSE
                        ? memory.foresight.seek(name, firing.rule())
                        : Optional.empty())
            .filter(fact -> !tooOld(fact));
    found.ifPresent(fact -> read.put(name, fact));
    return found;
  }

  private boolean tooOld(Fact fact) {
    return fact instanceof Series series
        && series.owner().equals("data")
        && memory.number("year").orElse(0) - series.last()
            > memory.number("max_data_age").orElse(Double.POSITIVE_INFINITY);
  }

  private String subject() {
    RuleDefinition rule = firing.rule();
    return (rule.stage() == Stage.CLAUSE ? "the clause \"" : "the rule \"")
        + rule.name()
        + "\" ("
        + rule.where()
        + ")";
  }
}
