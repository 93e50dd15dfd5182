package dev.plimsoll.input.policy;

import dev.plimsoll.policy.Clause;
import dev.plimsoll.problem.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Puts the names that clauses set in an order in which each follows those that it reads. */
final class ClauseOrder {
  private final Map<String, List<Clause>> byTarget = new LinkedHashMap<>();
  private final Set<String> placed = new LinkedHashSet<>();
  private final List<String> path = new ArrayList<>();

  private ClauseOrder() {}

  /** The clauses name by name, with each name's in the order given, and the warnings last. */
  static List<Clause> of(List<Clause> clauses) {
    ClauseOrder order = new ClauseOrder();
    clauses.stream()
        .filter(clause -> !clause.warns())
        .forEach(
            clause ->
                order
                    .byTarget
                    .computeIfAbsent(clause.target(), unused -> new ArrayList<>())
                    .add(clause));
    order.byTarget.keySet().forEach(order::place);
    return Stream.concat(
            order.placed.stream().flatMap(name -> order.setting(name).stream()),
            clauses.stream().filter(Clause::warns))
        .toList();
  }

  private void place(String name) {
    if (setting(name).isEmpty() || placed.contains(name)) {
      return;
    }
    if (path.contains(name)) {
      throw new BadInputException(
          setting(name).get(0).where(),
          "These clauses wait for each other in a circle: "
              + String.join(" needs ", path.subList(path.indexOf(name), path.size()))
              + " needs "
              + name
              + ".",
          "A value is set once, so give one step a new name. To lower the TAC, set a name such as ceiling.mine.");
    }
    path.add(name);
    setting(name).forEach(clause -> clause.reads().forEach(this::place));
    path.remove(name);
    placed.add(name);
  }

  private List<Clause> setting(String name) {
    return byTarget.getOrDefault(name, List.of());
  }
}
