package dev.plimsoll.engine;

import dev.plimsoll.policy.Clause;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** When each name's clauses get their turn: just before the first rule that uses the name. */
final class ClausePlan {
  private final Map<String, List<Clause>> byTarget = new LinkedHashMap<>();
  private final List<Clause> warnings = new ArrayList<>();
  private final Map<String, RuleDefinition> definitions = new HashMap<>();
  private final Map<String, Integer> firstUse = new HashMap<>();
  private final Map<String, Set<String>> reads = new HashMap<>();
  private final int end;

  /** Takes the clauses with each name's after those of the names that it reads. */
  ClausePlan(List<Clause> clauses, List<RuleDefinition> inTurn) {
    end = inTurn.size();
    for (Clause clause : clauses) {
      definitions.put(clause.name(), RuleDefinition.of(clause));
      (clause.warns()
              ? warnings
              : byTarget.computeIfAbsent(clause.target(), unused -> new ArrayList<>()))
          .add(clause);
    }
    for (String name : byTarget.keySet()) {
      reads.put(
          name,
          byTarget.getOrDefault(name, List.of()).stream()
              .flatMap(clause -> clause.reads().stream())
              .collect(Collectors.toSet()));
      String owner = name.substring(0, Math.max(0, name.indexOf('.')));
      // The checks watch for a value whenever it comes, and so do not hurry it.
      firstUse.put(
          name,
          IntStream.range(0, end)
              .filter(turn -> inTurn.get(turn).stage() != Stage.SCREENING)
              .filter(
                  turn ->
                      inTurn.get(turn).spells(name)
                          || (!owner.isEmpty() && inTurn.get(turn).owners().contains(owner)))
              .findFirst()
              .orElse(end));
    }
  }

  Map<String, List<Clause>> byTarget() {
    return byTarget;
  }

  List<Clause> warnings() {
    return warnings;
  }

  RuleDefinition definition(Clause clause) {
    return Objects.requireNonNull(definitions.get(clause.name()));
  }

  /**
   * The turn before which each name is settled, which is no later than that of any that reads it.
   */
  Map<String, Integer> turns(Map<String, Integer> learnt) {
    Map<String, Integer> turns = new HashMap<>(firstUse);
    learnt.forEach((name, turn) -> turns.merge(name, turn, Math::min));
    List<String> names = new ArrayList<>(byTarget.keySet());
    Collections.reverse(names);
    for (String name : names) {
      int own = turns.getOrDefault(name, end);
      reads
          .getOrDefault(name, Set.of())
          .forEach(input -> turns.computeIfPresent(input, (unused, turn) -> Math.min(turn, own)));
    }
    return turns;
  }
}
