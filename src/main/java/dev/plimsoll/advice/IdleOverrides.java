package dev.plimsoll.advice;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Progress;
import dev.plimsoll.policy.Departure;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import dev.plimsoll.value.Warning;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the overrides that changed nothing, by advising without each of them. */
record IdleOverrides(Advisor advisor, Advice advice, List<Findings> findings, Progress progress) {

  List<Departure> find() {
    List<Departure> all = advice.dossier().departures();
    // Of two overrides of one name, only the later is in force.
    List<Departure> idle =
        all.stream()
            .filter(
                each ->
                    overridden(each, all)
                        || (!each.carried() && same(List.of(each), dossier -> findings)))
            .toList();
    List<Departure> inForce = idle.stream().filter(each -> !overridden(each, all)).toList();
    Stock stock = advice.stock();
    // A model may have read one. Models are slow, so they are run again only once.
    boolean modelled =
        !inForce.isEmpty() && !(stock.models().isEmpty() && stock.species().isEmpty());
    return !modelled || same(inForce, dossier -> advisor.models(dossier, progress))
        ? idle
        : List.of();
  }

  private static boolean overridden(Departure departure, List<Departure> all) {
    return all.subList(all.indexOf(departure) + 1, all.size()).stream()
        .anyMatch(later -> later.name().equals(departure.name()));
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
    Values parameters = dossier.parameters();
    Values estimates = dossier.stock().values();
    for (Departure departure : undone) {
      if (dossier.policy().parameters().containsKey(departure.name())) {
        parameters = restored(parameters, departure);
      } else {
        estimates = restored(estimates, departure);
      }
    }
    return dossier.with(dossier.stock().with(estimates), parameters);
  }

  private static Values restored(Values values, Departure departure) {
    return Values.of(
        Stream.concat(
                values.all().stream().filter(value -> !value.name().equals(departure.name())),
                departure.replaced().stream())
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
