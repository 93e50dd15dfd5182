package dev.plimsoll.advice;

import dev.plimsoll.engine.Clause;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the loose ends of a policy: names that nothing provides, parameters that nothing reads. */
record Wiring(Policy policy, List<Clause> clauses, Vocabulary vocabulary) {
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    Set<String> concluded =
        clauses.stream().flatMap(clause -> clause.concludes().stream()).collect(Collectors.toSet());
    // An inherited rule may wait for what only some other policy concludes.
    Set<String> own = policy.ownRules().stream().map(Document::name).collect(Collectors.toSet());
    for (Clause clause : clauses) {
      boolean shared = !own.contains(clause.file()) || policy.parent().isEmpty();
      clause.needs().stream()
          .filter(name -> !shared && !concluded.contains(name) && !providedFromOutside(name))
          .forEach(
              name ->
                  findings.add(
                      unprovided(clause.where(), "The rule \"" + clause.name() + "\"", name)));
    }
    policy
        .controlRule()
        .ifPresent(
            rule ->
                rule.needs().stream()
                    .filter(name -> !concluded.contains(name) && !providedFromOutside(name))
                    .forEach(
                        name ->
                            findings.add(
                                unprovided(
                                    rule.origin().where().orElseThrow(),
                                    "The control rule",
                                    name))));

    Set<String> read =
        clauses.stream()
            .flatMap(clause -> clause.reads().stream())
            .collect(Collectors.toCollection(HashSet::new));
    policy.controlRule().ifPresent(rule -> read.addAll(rule.needs()));
    for (Parameter parameter : policy.parameters().values()) {
      if (!read.contains(parameter.name())) {
        findings.add(
            new Finding(
                false,
                "unread-parameter",
                parameter.settings().lastEntry().getValue().where(),
                "No rule reads the parameter "
                    + parameter.name()
                    + ", so it changes nothing. Use it or remove it."));
      }
    }
    return findings;
  }

  /** By the policy, a stock file or a model. */
  private boolean providedFromOutside(String name) {
    String owner = name.substring(0, Math.max(0, name.indexOf('.')));
    return policy.parameters().containsKey(name)
        || name.equals("year")
        || vocabulary.declared(name).filter(Term::estimate).isPresent()
        || Catalog.names().contains(owner)
        || Set.of("data", "data_age", "economics", "pool").contains(owner);
  }

  private Finding unprovided(Location where, String reader, String name) {
    return new Finding(
        true,
        "unprovided-name",
        where,
        reader
            + " reads "
            + name
            + ", which nothing provides under the policy "
            + policy.name()
            + ". Conclude it in a rule, make it a parameter, or give it \"estimate: true\" in vocabulary.yaml.");
  }
}
