package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What earlier sessions on a stock learnt too late. A clause must have its turn before the first
 * rule that uses its result, though a value that it reads may come after that; and a ceiling may
 * come after a rule has set the TAC. The session is then run again with that knowledge, until what
 * it assumed is what it found. Nearly always the first session is the only one.
 */
final class Foresight {
  private final Map<String, Fact> values = new HashMap<>();
  private final Map<String, Integer> turns = new HashMap<>();
  private final Map<String, WorkingMemory.Withheld> withheld = new LinkedHashMap<>();
  private final Map<String, Quantity> caps = new HashMap<>();

  /** The names that formulas looked for before they were there, each with the first that did. */
  private final Map<String, RuleDefinition> sought = new LinkedHashMap<>();

  private final Set<String> learnt = new TreeSet<>();

  boolean blank() {
    return values.isEmpty() && caps.isEmpty();
  }

  /** A value that is not there yet, if an earlier session found it. */
  Optional<Fact> seek(String name, RuleDefinition reader) {
    sought.putIfAbsent(name, reader);
    return Optional.ofNullable(values.get(name));
  }

  /** The turn before which each of some names' clauses must be tried. */
  Map<String, Integer> turns() {
    return turns;
  }

  void tryBefore(String name, int turn) {
    if (turn < turns.getOrDefault(name, Integer.MAX_VALUE)) {
      turns.put(name, turn);
      learnt.add(name);
    }
  }

  Map<String, WorkingMemory.Withheld> withheld() {
    return withheld;
  }

  void withhold(String name, WorkingMemory.Withheld why) {
    if (withheld.putIfAbsent(name, why) == null) {
      learnt.add(name);
    }
  }

  Optional<Quantity> cap(String name) {
    return Optional.ofNullable(caps.get(name));
  }

  /** Sets a finished session beside what it assumed, and gives the names that it had wrong. */
  List<String> learnFrom(WorkingMemory memory) {
    sought.forEach((name, reader) -> compare(name, reader, memory));
    memory.caps.forEach(
        (name, cap) -> {
          boolean tooLate = memory.number(name).orElse(cap.value()) > cap.value();
          if (tooLate || cap(name).filter(assumed -> assumed.value() != cap.value()).isPresent()) {
            caps.put(name, cap);
            learnt.add(name);
          }
        });
    List<String> wrong = List.copyOf(learnt);
    learnt.clear();
    sought.clear();
    return wrong;
  }

  private void compare(String name, RuleDefinition reader, WorkingMemory memory) {
    Fact found = memory.facts.get(name);
    WorkingMemory.Withheld why = memory.withheld.get(name);
    // What a stock could give is merely lacking, though the rules could also work it out.
    boolean own =
        why != null && reader.concludes().contains(why.root()) && !why.root().equals(name);
    if (why != null
        && own
        && memory.notation.vocabulary().find(name).filter(Term::estimate).isEmpty()) {
      throw reader.refuse(
          "needs " + name + ", which the rules work out from its own result, " + why.root() + ".",
          "Break the circle: base it on a value that comes earlier.");
    }
    if (why != null && !own) {
      withhold(name, why);
    }
    Fact assumed = found == null ? values.remove(name) : values.put(name, found);
    if (!Objects.equals(content(assumed), content(found))) {
      learnt.add(name);
    }
  }

  private static @Nullable Object content(@Nullable Fact fact) {
    return fact instanceof Value value ? value.content() : fact == null ? null : fact.summary();
  }
}
