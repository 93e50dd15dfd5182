package dev.plimsoll.engine;

import java.util.List;
import java.util.Set;

/** The names that one rule spells out, found once. */
record RuleNames(
    RuleDefinition rule,
    int turn,
    Set<String> reads,
    Set<String> owners,
    List<String> needs,
    List<String> concludes) {

  RuleNames(RuleDefinition rule, int turn) {
    this(
        rule,
        turn,
        Set.copyOf(rule.reads()),
        Set.copyOf(rule.owners()),
        rule.needs(),
        rule.concludes());
  }

  /** Whether it asks for the value, or for its absence. */
  boolean tests(String name) {
    int dot = name.indexOf('.');
    return reads.contains(name) || (dot > 0 && owners.contains(name.substring(0, dot)));
  }
}
