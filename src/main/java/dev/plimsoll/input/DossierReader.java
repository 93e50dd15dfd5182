package dev.plimsoll.input;

import dev.plimsoll.input.data.FileCache;
import dev.plimsoll.input.file.DataFile;
import dev.plimsoll.input.file.Folder;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.policy.Departure;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import dev.plimsoll.value.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Joins a stock, its policy and the user's choices into a dossier. Thread-safe. */
final class DossierReader {
  private final Vocabulary vocabulary;
  private final Optional<Document> additions;
  private final FileCache files;

  DossierReader(Vocabulary vocabulary, Optional<Document> additions, FileCache files) {
    this.vocabulary = vocabulary;
    this.additions = additions;
    this.files = files;
  }

  /**
   * Reads one stock.
   *
   * @param names the vocabulary with the policy's parameters
   */
  Dossier read(
      Document text, Node node, Folder folder, Policy policy, Vocabulary names, Choices choices) {
    StockReader reader = new StockReader(node, folder, choices);
    Stock stock = reader.read(text.stem(), policy, vocabulary, files);
    List<DataFile> data = folder.found();
    Overrides overrides = new Overrides(policy, stock.year(), text.equals(policy.file()));
    node.entriesOf("parameters").forEach(overrides::apply);
    stock.models().forEach(overrides::refuseLocked);
    choices.entries().stream()
        .filter(entry -> policy.parameters().containsKey(entry.name()))
        .forEach(overrides::apply);
    List<Departure> departures = new ArrayList<>(overrides.departures());
    if (!choices.carried().isEmpty()) {
      // What is carried in is shown with the overrides, beside what the files would have given.
      Choices own = choices.carrying(List.of()).withSet(Map.of());
      Values given =
          new StockReader(node, folder, own).read(text.stem(), policy, vocabulary, files).values();
      for (Value value : choices.carried()) {
        Location from = Location.of(value.origin().describe());
        departures.add(
            new Departure(value.name(), Optional.of(value), given.get(value.name()), from));
      }
    }
    departures.addAll(reader.departures());
    return new Dossier(
        stock,
        policy,
        overrides.values(),
        List.copyOf(departures),
        names,
        new Dossier.Sources(text, data, additions, choices));
  }
}
