package dev.plimsoll.engine;

import dev.plimsoll.policy.Allocation;
import java.util.List;
import java.util.Set;

/**
 * What a run is for.
 *
 * @param wanted the names to be settled, with no trail; or none, for the whole advice
 * @param allocations the stock's, or else the policy's
 */
public record Goal(Set<String> wanted, List<Allocation> allocations) {
  /** What a decision comes to: the TAC, its tier, and what next year's decision builds on. */
  public static final Set<String> DECISION = Set.of("tac", "abc", "dead_abc", "tier");

  boolean whole() {
    return wanted.isEmpty();
  }
}
