package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** The types and names of all the facts that a run has held. Thread-safe. */
final class SeenFacts {
  private final Set<Class<?>> types = new HashSet<>();
  private final Set<String> names = new HashSet<>();
  private final Set<String> terms = new HashSet<>();
  private final Set<String> owners = new HashSet<>();

  synchronized void add(Fact fact) {
    types.add(fact.getClass());
    names.add(fact.name());
    terms.add(fact.term());
    owners.add(fact.owner());
  }

  /** False only if none of them can match. */
  synchronized boolean mayMatch(FactPattern pattern) {
    for (FactTest test : pattern.tests()) {
      Set<String> seen =
          switch (test.field()) {
            case NAME -> names;
            case TERM -> terms;
            case OWNER -> owners;
            case GIVEN, IMPORTED -> test.words();
          };
      if (Collections.disjoint(seen, test.words())) {
        return false;
      }
    }
    return types.stream().anyMatch(pattern.type()::isAssignableFrom);
  }
}
