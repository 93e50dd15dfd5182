package dev.plimsoll.advice;

import dev.plimsoll.engine.Outcome;
import dev.plimsoll.engine.Step;
import dev.plimsoll.policy.Departure;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.PassedOver;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Values;
import dev.plimsoll.value.Warning;
import java.util.List;
import java.util.Optional;

/**
 * The advice on one stock, with all that made it.
 *
 * @param values every value: given, set by the policy, modelled or concluded
 * @param passedOver the rules' reasons, then the models'
 * @param warnings those of unsound rules, then of reading the files, then the rules'
 * @param tables the models' and the rules'
 * @param idle the overrides without which the advice would be the same
 */
public record Advice(
    Dossier dossier,
    Outcome outcome,
    Values values,
    List<PassedOver> passedOver,
    List<Warning> warnings,
    List<Table> tables,
    List<Departure> idle) {

  Advice withIdle(List<Departure> found) {
    return new Advice(dossier, outcome, values, passedOver, warnings, tables, found);
  }

  public Stock stock() {
    return dossier.stock();
  }

  public Policy policy() {
    return dossier.policy();
  }

  public Notation notation() {
    return dossier.notation();
  }

  public List<Step> trace() {
    return outcome.trace();
  }

  public List<String> remarks() {
    return outcome.remarks();
  }

  /** Any fact of the run: a value, a series, a species or something that a model offered. */
  public Optional<Fact> fact(String name) {
    return Optional.ofNullable(outcome.facts().get(name));
  }

  /**
   * The name of the F that takes the ABC. That of the rules is not it where the policy's own logic
   * sets the ABC.
   */
  public Optional<String> advisedF() {
    Optional<String> own =
        Optional.of("f_abc")
            .filter(name -> values.has(name) && !outcome.withheld().contains("abc"));
    Optional<Fact> ownAbc = fact("abc").filter(Fact::own);
    if (ownAbc.isEmpty()) {
      return own;
    }
    return values.has("f_tac")
        ? Optional.of("f_tac").filter(unused -> values.number("tac").equals(values.number("abc")))
        : own.filter(ownAbc.get().origin().inputs()::contains);
  }

  public Optional<Table> table(String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findFirst();
  }

  /** A value as people read it, with its unit. */
  public Optional<String> shown(String name) {
    return values.get(name).map(notation()::show);
  }

  /** The firing that concluded a value. */
  public Optional<Step> stepOf(String name) {
    return trace().stream()
        .filter(step -> step.outputs().stream().anyMatch(value -> value.name().equals(name)))
        .findFirst();
  }
}
