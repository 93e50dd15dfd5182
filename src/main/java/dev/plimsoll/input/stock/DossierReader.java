package dev.plimsoll.input.stock;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.input.data.FileCache;
import dev.plimsoll.input.policy.AllocationReader;
import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.policy.Allocation;
import dev.plimsoll.policy.Departure;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.Species;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import dev.plimsoll.value.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Joins a stock, its policy and the user's choices into a dossier. Thread-safe. */
public final class DossierReader {

  private final Optional<Document> additions;
  private final FileCache files;

  public DossierReader(Optional<Document> additions, FileCache files) {
    this.additions = additions;
    this.files = files;
  }

  /** A dossier's parameters as they stand in a later year. Its overrides stay in force. */
  public static Values parametersIn(Dossier dossier, int year) {
    Policy policy = dossier.policy();
    DeclaredWeights weights = new DeclaredWeights(policy, dossier.stock().units());
    Map<String, Value> values = new LinkedHashMap<>();
    dossier.parameters().all().forEach(value -> values.put(value.name(), value));
    for (Parameter parameter : policy.parameters().values()) {
      if (parameter.dated()
          && dossier.departures().stream()
              .noneMatch(each -> each.name().equals(parameter.name()))) {
        values.remove(parameter.name());
        parameter
            .in(Optional.of(year))
            .value()
            .map(weights::converted)
            .ifPresent(value -> values.put(value.name(), value));
      }
    }
    return Values.of(values.values());
  }

  /**
   * Reads one stock.
   *
   * @param names the vocabulary with the policy's parameters
   */
  public Dossier read(
      Document text, Node node, Folder folder, Policy policy, Vocabulary names, Choices choices) {
    DeclaredWeights weights = new DeclaredWeights(policy, StockReader.units(node));
    StockReader reader = new StockReader(node, folder, choices, weights);
    Stock stock = reader.read(text.stem(), policy, names, files);
    List<DataFile> data = folder.found();
    // Advice does not use it, but a slip in it should not wait for a simulation to be found.
    node.get("simulation").ifPresent(SimulationReader::read);
    Overrides overrides = new Overrides(policy, stock.year(), text.equals(policy.file()));
    node.entriesOf("parameters").forEach(overrides::apply);
    stock.models().forEach(overrides::refuseLocked);
    StockReader.entriesOf(choices).stream()
        .filter(entry -> policy.parameters().containsKey(entry.name()))
        .forEach(overrides::apply);
    List<Departure> departures = new ArrayList<>();
    for (Departure each : overrides.departures()) {
      departures.add(
          new Departure(
              each.name(),
              each.value().map(weights::converted),
              each.replaced().map(weights::converted),
              each.where()));
    }
    if (!choices.carried().isEmpty()) {
      // What is carried in is shown with the overrides, beside what the files would have given.
      Choices own = choices.carrying(List.of()).withSet(Map.of());
      Values given =
          new StockReader(node, folder, own, weights)
              .read(text.stem(), policy, names, files)
              .values();
      for (Value value : choices.carried()) {
        Location from = Location.of(value.origin().describe());
        departures.add(
            new Departure(value.name(), Optional.of(value), given.get(value.name()), from));
      }
    }
    departures.addAll(reader.departures());
    List<Allocation> allocations =
        new AllocationReader(text, names).read(node, policy.logic().allocations());
    allocations.forEach(
        split ->
            split.requireOwnNames(
                name ->
                    policy.logic().sets(name)
                        || owners(stock).anyMatch(id -> name.equals(id + ".abc"))));

    Stream<Value> defaults =
        policy.logic().inputs().stream()
            .flatMap(input -> input.otherwise().stream())
            .filter(value -> !stock.values().has(value.name()));
    Dossier dossier =
        new Dossier(
            stock,
            policy,
            Values.of(
                Stream.concat(overrides.values().all().stream(), defaults)
                    .map(weights::converted)
                    .toList()),
            List.copyOf(departures),
            allocations,
            names,
            new Dossier.Sources(text, data, additions, choices));
    return withNextYear(dossier);
  }

  /** Adds, as {@code next_year.NAME}, each parameter that changes for the year after the advice. */
  private static Dossier withNextYear(Dossier dossier) {
    List<Value> changed =
        dossier.stock().year().stream()
            .flatMap(year -> parametersIn(dossier, year + 1).all().stream())
            .filter(
                next ->
                    !dossier
                        .parameters()
                        .get(next.name())
                        .map(Value::content)
                        .equals(Optional.of(next.content())))
            .map(next -> next.as("next_year." + next.name(), next.origin()))
            .toList();
    return new Dossier(
        dossier.stock(),
        dossier.policy(),
        dossier.parameters().with(changed),
        dossier.departures(),
        dossier.allocations(),
        dossier.vocabulary(),
        dossier.sources());
  }

  /**
   * The ids of the species and the fleets, each of which the rules give its own part of the ABC.
   */
  private static Stream<String> owners(Stock stock) {
    return Stream.concat(
        stock.species().stream().map(Species::name),
        stock.models().stream().flatMap(request -> request.ids("fleets").stream()));
  }
}
