package dev.plimsoll.simulation;

import dev.plimsoll.advice.Dossier;
import dev.plimsoll.engine.RuleBook;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Names;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the rules and clauses on a policy's way to the TAC read. */
final class PolicyInputs {
  private final Dossier dossier;
  private final List<RuleDefinition> deciding;

  /** The shipped checks are left out, since they ask for nothing and judge what is there. */
  PolicyInputs(RuleBook book, Dossier dossier) {
    this.dossier = dossier;
    this.deciding =
        book.deciding(
            rule -> !rule.screens() && rule.signature().needs().stream().noneMatch(this::neverSet));
  }

  Dossier dossier() {
    return dossier;
  }

  /** Whether the policy's own logic, or a shipped rule from that stage on, may read such a name. */
  boolean reads(Predicate<String> name, Stage from) {
    return dossier.policy().controlRule().stream()
            .flatMap(rule -> rule.needs().stream())
            .anyMatch(name)
        || deciding.stream()
            .filter(rule -> rule.own() || rule.stage().compareTo(from) >= 0)
            .flatMap(rule -> rule.signature().reads().stream().flatMap(this::meant))
            .anyMatch(name);
  }

  /** Whether any of them has a condition on a type of fact. */
  boolean matches(Class<? extends Fact> type) {
    return deciding.stream().anyMatch(rule -> rule.signature().matches(type));
  }

  /** The names that one with a star may stand for. */
  private Stream<String> meant(String name) {
    return Names.exact(name) || name.startsWith("*.")
        ? Stream.of(name.replace("*.", ""))
        : dossier.vocabulary().names().stream().filter(each -> Names.overlap(name, each));
  }

  private boolean neverSet(String name) {
    Parameter parameter = dossier.policy().parameters().get(name);
    return parameter != null && !parameter.dated() && !dossier.parameters().has(name);
  }
}
