package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;
import java.util.Set;

/**
 * Tells the shipped rules which names a policy's clauses and own rules may set. A safeguard can
 * then be in place before they do.
 */
public record OwnLogic(Set<String> names, Origin origin) implements Fact {
  @Override
  public String name() {
    return "own_logic";
  }

  @Override
  public String summary() {
    return "the policy's own clauses and rules";
  }

  public boolean sets(String name) {
    return names.contains(name);
  }
}
