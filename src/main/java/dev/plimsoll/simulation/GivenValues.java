package dev.plimsoll.simulation;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Progress;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.SimulationSettings;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sorts what a stock file gives into what stays, what is estimated afresh, and what is left out. No
 * state is held at today's value: one that cannot be simulated is refused if the policy reads it.
 *
 * @param constant reference points, biology and the like
 * @param scaled the values that keep their proportion to the estimated biomass
 * @param renewed the other values that are estimated afresh
 */
record GivenValues(
    List<Value> constant, List<Quantity> scaled, List<Quantity> renewed, List<Series> byAge) {
  private static final Set<String> SCALED =
      Set.of("biomass", "fishable_biomass", "depletion", "b_ratio", "ofl");
  private static final Set<String> RENEWED =
      Set.of(
          "catch",
          "effort",
          "cpue",
          "u",
          "f",
          "f_ratio",
          "biomass_last_year",
          "previous_tac",
          "previous_abc",
          "assessment_year",
          "index_last_year");

  /** States that the vocabulary does not date. */
  private static final Set<String> UNDATED_STATES =
      Set.of("length_ratio", "expected_catch_second_year");

  private static final Set<String> STOCK_UNITS = Set.of("catch", "effort", "index");

  static GivenValues of(
      Advisor advisor, Advice today, List<Findings> findings, SimulationSettings settings) {
    Stock stock = today.stock();
    checkNames(today, settings);
    GivenValues sorted =
        new GivenValues(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    List<Fact> unsimulated = new ArrayList<>(stock.history().declared());
    // What the rules set aside today, as too old or from a failed assessment, is not brought back.
    for (Value value :
        stock.values().all().stream()
            .filter(each -> today.fact(each.name()).equals(Optional.of(each)))
            .filter(each -> !superseded(each, stock))
            .toList()) {
      String name = value.name();
      if (value instanceof Quantity quantity
          && (SCALED.contains(name) || settings.names("follows_biomass").contains(name))) {
        sorted.scaled.add(quantity);
      } else if (value instanceof Quantity quantity && renewable(name, stock)) {
        sorted.renewed.add(quantity);

      } else if (mayBeState(today, name) && !settings.names("constant").contains(name)) {
        unsimulated.add(value);
      } else {
        sorted.constant.add(value);
      }
    }
    for (Series series : stock.byAge()) {
      boolean stays = series.name().equals("biomass_at_age") || !mayBeState(today, series.name());
      if (stays) {
        sorted.byAge.add(series);
      } else {
        unsimulated.add(series);
      }
    }
    if (stock.history().indices().isEmpty()
        && Monitoring.givenRate(stock).isEmpty()
        && stock.history().effort().isPresent()) {
      throw refusal(today, List.of(stock.history().effort().get()));
    }
    refuseIfRead(advisor, today, findings, unsimulated);
    return sorted;
  }

  boolean has(String name) {
    return Stream.concat(scaled.stream(), renewed.stream())
        .anyMatch(value -> value.name().equals(name));
  }

  /**
   * An assessment's diagnostics are of that one assessment, and the rules find a trend from the
   * index.
   */
  private static boolean superseded(Value value, Stock stock) {
    return value.owner().equals("assessment")
        || (value.name().equals("index_ratio") && !stock.history().indices().isEmpty());
  }

  private static boolean renewable(String name, Stock stock) {
    boolean needsIndex = name.equals("cpue") || name.equals("effort");
    return RENEWED.contains(name)
        && (!needsIndex
            || !stock.history().indices().isEmpty()
            || Monitoring.givenRate(stock).isPresent());
  }

  /** A user's own name for a weight, an effort or an index may be a state or a threshold. */
  private static boolean mayBeState(Advice today, String name) {
    Optional<Term> term = today.dossier().vocabulary().find(name);
    return UNDATED_STATES.contains(name)
        || term.filter(found -> found.dated() != Term.Dated.NO).isPresent()
        || (isOwn(today, name)
            && term.filter(found -> STOCK_UNITS.contains(found.unit())).isPresent());
  }

  static boolean isOwn(Advice today, String name) {
    return today.policy().ownNames().contains(name)
        || today.policy().logic().inputs().stream()
            .anyMatch(input -> input.term().name().equals(name));
  }

  private static void checkNames(Advice today, SimulationSettings settings) {
    for (String key : List.of("constant", "follows_biomass")) {
      for (String name : settings.names(key)) {
        if (today.dossier().vocabulary().find(name).isPresent() && !isOwn(today, name)) {
          throw new BadInputException(
              settings.whereIs(key),
              key + " is for a policy's own inputs, and " + name + " is not one.",
              "Remove it.");
        }
      }
    }
  }

  private static void refuseIfRead(
      Advisor advisor, Advice today, List<Findings> findings, List<Fact> unsimulated) {
    if (unsimulated.isEmpty()) {
      return;
    }
    PolicyInputs inputs = new PolicyInputs(advisor.rules(today.policy()), today.dossier());
    List<Fact> read =
        unsimulated.stream().filter(fact -> inputs.reads(fact.name()::equals, Stage.TIER)).toList();
    if (!read.isEmpty()) {
      throw refusal(today, read);
    }
    // It may also reach the TAC by way of a model or an early rule.
    Stock stock = today.stock();
    Dossier without =
        today
            .dossier()
            .with(
                stock.with(
                    Values.of(
                        stock.values().all().stream()
                            .filter(value -> !unsimulated.contains(value))
                            .toList())),
                today.dossier().parameters());
    List<Findings> others =
        stock.species().isEmpty() ? findings : advisor.models(without, Progress.NONE);
    if (!advisor
        .decide(without, others)
        .values()
        .number("tac")
        .equals(today.values().number("tac"))) {
      throw refusal(today, unsimulated);
    }
  }

  private static BadInputException refusal(Advice today, List<Fact> facts) {
    Fact first = facts.get(0);
    return new BadInputException(
        first.origin().where().orElse(today.stock().where()),
        "The policy %s reads %s, which cannot be simulated. Holding today's value would test another policy."
            .formatted(
                today.policy().name(),
                facts.stream().map(Fact::name).collect(Collectors.joining(", "))),
        first instanceof Quantity && isOwn(today, first.name())
            ? "If it never changes, list it under simulation.constant; if it is in proportion to the stock, under simulation.follows_biomass."
            : "Test a policy that does without it.");
  }
}
