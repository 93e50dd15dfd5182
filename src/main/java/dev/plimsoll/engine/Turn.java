package dev.plimsoll.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One place in the order of a run: a rule, all the clauses for one name, a warning or an
 * allocation.
 *
 * @param rule for several clauses, the first
 * @param results the values that a rule sets, unless it also bounds any
 * @param clauses what is to be done, unless it is a rule of Drools'
 */
record Turn(
    RuleDefinition rule,
    Signature signature,
    List<String> results,
    Optional<Consumer<ClauseRunner>> clauses) {
  Turn(RuleDefinition rule, Signature signature) {
    this(
        rule,
        signature,
        signature.has(Signature.Role.BOUNDS) ? List.of() : rule.signature().sets(),
        Optional.empty());
  }

  Turn(RuleDefinition rule, Signature signature, Consumer<ClauseRunner> clauses) {
    this(rule, signature, List.of(), Optional.of(clauses));
  }

  boolean isRule() {
    return clauses.isEmpty();
  }
}
