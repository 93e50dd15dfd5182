package dev.plimsoll.simulation;

import dev.plimsoll.advice.Dossier;
import dev.plimsoll.engine.RuleBook;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.value.Fact;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a policy's way to the TAC may read, as far as its text tells. */
record PolicyInputs(RuleBook book, Dossier dossier) {
  /** Whether a clause, a user's rule, or a shipped rule from that stage on reads any such name. */
  boolean reads(Predicate<String> name, Stage from) {
    return dossier.policy().controlRule().stream()
            .flatMap(rule -> rule.needs().stream())
            .anyMatch(name)
        || dossier.policy().logic().clauses().stream()
            .filter(clause -> !clause.warns())
            .flatMap(clause -> clause.reads().stream())
            .anyMatch(name)
        || rules(from)
            .flatMap(rule -> Stream.concat(rule.reads().stream(), rule.terms().stream()))
            .anyMatch(name);
  }

  /** Whether such a rule has a condition on a type of fact. */
  boolean matches(Class<? extends Fact> type, Stage from) {
    return rules(from)
        .flatMap(rule -> rule.conditions().stream())
        .anyMatch(condition -> condition.contains(type.getSimpleName()));
  }

  private Stream<RuleDefinition> rules(Stage from) {

    return book.rules().stream()
        .filter(rule -> rule.stage() != Stage.CLAUSE && book.canDecide(rule))
        .filter(rule -> !book.isShipped(rule) || rule.stage().compareTo(from) >= 0)
        .filter(rule -> rule.needs().stream().noneMatch(this::neverSet));
  }

  private boolean neverSet(String name) {
    Parameter parameter = dossier.policy().parameters().get(name);
    return parameter != null && !parameter.dated() && !dossier.parameters().has(name);
  }
}
