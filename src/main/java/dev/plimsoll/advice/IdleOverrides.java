package dev.plimsoll.advice;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Progress;
import dev.plimsoll.policy.Departure;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Names;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the overrides that changed nothing. A parameter that no rule or clause of the run reads is
 * one. Any other is tried, by advising without it.
 */
record IdleOverrides(Advisor advisor, Advice advice, List<Findings> findings, Progress progress) {
  /** Each trial is a whole decision. Overrides beyond these are taken to have had their effect. */
  static final int MOST_TRIED = 20;

  List<Departure> find() {
    List<Departure> all = advice.dossier().departures();
    if (all.isEmpty()) {
      return all;
    }
    // Of two overrides of one name, only the later is in force.
    Map<String, Departure> last = new LinkedHashMap<>();
    all.forEach(each -> last.put(each.name(), each));
    Predicate<String> inDoubt = inDoubt();
    List<Departure> inForce = new ArrayList<>();
    int trials = 0;
    for (Departure each : last.values()) {
      if (!each.carried()
          && (!inDoubt.test(each.name())
              || (++trials <= MOST_TRIED && same(List.of(each), dossier -> findings)))) {
        inForce.add(each);
      }
    }
    Set<Departure> unneeded = Set.copyOf(inForce);
    List<Departure> idle =
        all.stream()
            .filter(each -> unneeded.contains(each) || !each.equals(last.get(each.name())))
            .toList();
    Stock stock = advice.stock();
    // A model may have read one. Models are slow, so they are run again only once.
    boolean modelled =
        !inForce.isEmpty() && !(stock.models().isEmpty() && stock.species().isEmpty());
    return !modelled || same(inForce, dossier -> advisor.models(dossier, progress))
        ? idle
        : List.of();
  }

  /** An estimate takes the place of what rules would conclude, so only a parameter can be sure. */
  private Predicate<String> inDoubt() {
    Dossier dossier = advice.dossier();
    List<Fact> facts = new ArrayList<>(advice.outcome().facts().values());
    dossier.departures().stream()
        .filter(each -> each.value().isEmpty())
        .forEach(each -> each.replaced().ifPresent(facts::add));
    Set<String> read = new HashSet<>();
    advisor
        .rules(dossier.policy())
        .inTurn(facts, dossier.allocations())
        .forEach(rule -> read.addAll(rule.signature().reads()));
    advice.trace().forEach(step -> step.inputs().forEach(fact -> read.add(fact.name())));
    List<String> starred = read.stream().filter(each -> !Names.exact(each)).toList();
    return name ->
        !dossier.policy().parameters().containsKey(name)
            || read.contains(name)
            || starred.stream().anyMatch(each -> Names.overlap(each, name));
  }

  private boolean same(List<Departure> undone, Function<Dossier, List<Findings>> models) {
    Set<String> names = undone.stream().map(Departure::name).collect(Collectors.toSet());
    try {
      Dossier other = without(undone);
      return gist(advisor.decide(other, models.apply(other)), names).equals(gist(advice, names));
    } catch (BadInputException refusedWithoutThem) {
      return false;
    }
  }

  private Dossier without(List<Departure> undone) {
    Dossier dossier = advice.dossier();
    Map<Boolean, List<Departure>> ofParameters =
        undone.stream()
            .collect(
                Collectors.partitioningBy(
                    each -> dossier.policy().parameters().containsKey(each.name())));
    return dossier.with(
        dossier
            .stock()
            .with(restored(dossier.stock().values(), ofParameters.getOrDefault(false, List.of()))),
        restored(dossier.parameters(), ofParameters.getOrDefault(true, List.of())));
  }

  private static Values restored(Values values, List<Departure> undone) {
    Set<String> names = undone.stream().map(Departure::name).collect(Collectors.toSet());
    return Values.of(
        Stream.concat(
                values.all().stream().filter(value -> !names.contains(value.name())),
                undone.stream().flatMap(each -> each.replaced().stream()))
            .toList());
  }

  private static List<Object> gist(Advice of, Set<String> ignored) {
    return List.of(
        of.values().all().stream()
            .filter(value -> !ignored.contains(value.name()))
            .collect(Collectors.toMap(Value::name, Value::content)),
        of.warnings().stream().map(Warning::code).sorted().toList());
  }
}
