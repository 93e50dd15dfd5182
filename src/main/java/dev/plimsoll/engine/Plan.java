package dev.plimsoll.engine;

import dev.plimsoll.engine.Signature.Role;
import dev.plimsoll.engine.Signature.Use;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Names;
import dev.plimsoll.value.Value;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The turns that a run takes, in their order. It follows from the signatures and from the names
 * that the stock starts with, and never from a value. Thread-safe.
 */
final class Plan {
  /** Whether any rule can match a fact of some name, if a user gave it and if not. */
  private record Watched(boolean given, boolean otherwise) {}

  private final List<Turn> possible;
  private final List<Turn> turns;
  private final Set<String> rules;
  private final Map<String, Watched> watched = new ConcurrentHashMap<>();

  Plan(List<Turn> written, Collection<Fact> facts, Goal goal) {
    Map<String, Fact> start = new HashMap<>();
    facts.forEach(fact -> start.put(fact.name(), fact));
    List<Turn> able = able(written, start);
    this.possible = goal.whole() ? able : leadingTo(goal.wanted(), able);
    this.turns =
        Order.of(
            possible.stream().filter(turn -> !turn.signature().barredBy(start)).toList(),
            start.keySet());
    this.rules =
        possible.stream()
            .filter(Turn::isRule)
            .map(turn -> turn.rule().name())
            .collect(Collectors.toSet());
  }

  List<Turn> turns() {
    return turns;
  }

  /** The names of the rules that may fire, even if some given facts are set aside. */
  Set<String> rules() {
    return rules;
  }

  boolean watches(Fact fact) {
    Watched known = watched.get(fact.name());
    if (known == null) {
      known = new Watched(watches(fact, true), watches(fact, false));
      watched.put(fact.name(), known);
    }
    return known.otherwise() || (known.given() && fact.given());
  }

  /** The names from a result to what it needs, by a shortest way, and then the result again. */
  List<String> circle(String result, String needed) {
    Deque<List<String>> ways = new ArrayDeque<>(List.of(List.of(result)));
    Set<String> reached = new HashSet<>();
    for (List<String> way = ways.poll(); way != null; way = ways.poll()) {
      String last = way.get(way.size() - 1);
      if (Names.overlap(last, needed)) {
        return Stream.concat(way.stream(), Stream.of(result)).toList();
      }
      for (Turn turn : turns) {
        if (turn.signature().reads().stream()
            .anyMatch(name -> !name.equals(Names.ANY) && Names.overlap(name, last))) {
          for (String next :
              affected(turn.signature())
                  .filter(name -> Names.exact(name) && Names.ofValue(name))
                  .filter(reached::add)
                  .toList()) {
            ways.add(Stream.concat(way.stream(), Stream.of(next)).toList());
          }
        }
      }
    }
    return List.of(result, "…", needed, result);
  }

  /** The turns that can bear on any of some names. One whose effect cannot be told always can. */
  static List<Turn> leadingTo(Set<String> wanted, List<Turn> turns) {
    Set<String> names = new HashSet<>(wanted);
    return growing(
        turns,
        signature -> {
          boolean bears =
              signature.opaque()
                  || signature.has(Role.SETS_ASIDE)
                  || affected(signature).anyMatch(name -> overlapsAny(name, names));
          if (bears) {
            names.addAll(
                signature.sets().stream().filter(name -> !name.equals(Names.ANY)).toList());
            signature.uses().stream()
                .filter(use -> use.tests() && use.concluded())
                .forEach(use -> names.addAll(use.names()));
          }
          return bears;
        });
  }

  /** The turns whose needs the stock, or another such turn, may meet. */
  private static List<Turn> able(List<Turn> turns, Map<String, Fact> start) {
    Set<String> coming = new HashSet<>();
    return growing(
        turns,
        signature -> {
          for (Use use : signature.uses()) {
            if (use.role() == Role.NEEDS
                && !use.isMetBy(start)
                && !(use.concluded()
                    && use.names().stream().anyMatch(name -> overlapsAny(name, coming)))) {
              return false;
            }
          }
          // What needs a name that is only ever withheld must have its turn, to pass that on.
          affected(signature).forEach(coming::add);
          return true;
        });
  }

  /** The turns that pass a test which grows easier with each that does, in the same order. */
  private static List<Turn> growing(List<Turn> turns, Predicate<Signature> passes) {
    // A rule that goes behind the engine's back may wake any other.
    if (turns.stream().anyMatch(turn -> turn.signature().has(Role.USES_SESSION))) {
      return turns;
    }
    boolean[] passed = new boolean[turns.size()];
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int i = 0; i < passed.length; i++) {
        if (!passed[i] && passes.test(turns.get(i).signature())) {
          passed[i] = true;
          grew = true;
        }
      }
    }
    return IntStream.range(0, passed.length).filter(i -> passed[i]).mapToObj(turns::get).toList();
  }

  private boolean watches(Fact fact, boolean given) {
    for (Turn turn : possible) {
      for (Use use : turn.isRule() ? turn.rule().signature().uses() : List.<Use>of()) {
        if (use.role() == Role.USES_SESSION
            || (use.tests()
                && use.type().isInstance(fact)
                && (given || use.concluded() || !(fact instanceof Value))
                && use.names().stream().anyMatch(name -> Names.overlap(name, fact.name())))) {
          return true;
        }
      }
    }
    return false;
  }

  private static Stream<String> affected(Signature signature) {
    return Stream.concat(
        signature.names(Role.SETS).stream(), signature.names(Role.BOUNDS).stream());
  }

  private static boolean overlapsAny(String name, Set<String> others) {
    return others.contains(name) || others.stream().anyMatch(other -> Names.overlap(name, other));
  }
}
