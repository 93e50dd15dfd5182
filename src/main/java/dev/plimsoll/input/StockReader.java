package dev.plimsoll.input;

import dev.plimsoll.input.data.Assessment;
import dev.plimsoll.input.data.DataReader;
import dev.plimsoll.input.data.FileCache;
import dev.plimsoll.input.file.Folder;
import dev.plimsoll.input.text.Years;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.policy.Departure;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Units;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import dev.plimsoll.value.Vocabulary;
import dev.plimsoll.value.Warning;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a stock file under a policy, with the data and assessment that it names. */
final class StockReader {
  static final List<String> KEYS =
      List.of(
          "name",
          "source",
          "notes",
          "year",
          "policy",
          "parameters",
          "units",
          "data",
          "estimates",
          "assessment",
          "biology",
          "economics",
          "species",
          "models",
          "seed");
  static final List<String> UNIT_KEYS = List.of("catch", "effort", "currency");
  static final Range SEEDS = Range.wholeBetween(0, 1e15);

  private static final long DEFAULT_SEED = 1;

  private final Node root;
  private final Folder folder;
  private final Choices choices;
  private final List<Departure> departures = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  StockReader(Node root, Folder folder, Choices choices) {
    this.root = root;
    this.folder = folder;
    this.choices = choices;
  }

  /** The estimates that {@code --set} replaced, once the stock is read. */
  List<Departure> departures() {
    return departures;
  }

  Stock read(String id, Policy policy, Vocabulary vocabulary, FileCache cache) {
    DataReader data = new DataReader(folder, units(), cache);
    History all = root.get("data").map(data::history).orElse(History.NONE);
    Optional<Integer> stated =
        choices.year().or(() -> root.get("year").map(node -> (int) node.number(Range.YEAR)));
    stated.ifPresent(year -> checkCalendar(year, all));
    Optional<Integer> implied = stated.or(all::nextYear);
    Optional<Assessment> assessment = root.get("assessment").map(n -> data.assessment(n, implied));
    assessment.ifPresent(read -> read.values().forEach(value -> checkRange(value, vocabulary)));
    History history = stated.map(year -> knownIn(all, year)).orElse(all);

    EstimateReader estimates = new EstimateReader(vocabulary, policy.parameters().keySet(), root);
    Values values =
        Values.of(assessment.map(Assessment::values).orElse(List.of()))
            .with(estimates.values())
            .with(choices.carried());
    values = withSet(values, estimates, policy);
    List<ModelRequest> models =
        root.get("models").map(new ModelRequestReader(data)::read).orElse(List.of());
    warnings.addAll(data.warnings());
    boolean rateInOwnUnits = history.indexFromEffort() || history.indices().isEmpty();
    return new Stock(
        id,
        Normalizer.normalize(root.get("name").map(Node::text).orElse(id), Normalizer.Form.NFC),
        root.textOf("source"),
        root.textOf("notes"),
        root.where().atLine(0),
        implied.or(() -> assessment.flatMap(Assessment::year)),
        rateInOwnUnits ? data.units().withIndexFromEffort() : data.units(),
        history,
        values,
        estimates.byAge(),
        estimates.species(),
        models,
        root.get("seed").map(node -> (long) node.number(SEEDS)).orElse(DEFAULT_SEED),
        data.readings(),
        warnings);
  }

  private Values withSet(Values values, EstimateReader estimates, Policy policy) {
    List<Value> set = new ArrayList<>();
    for (Node entry : choices.entries()) {
      if (!policy.parameters().containsKey(entry.name())) {
        Value value = estimates.set(entry);
        set.add(value);
        departures.add(
            new Departure(
                value.name(), Optional.of(value), values.get(value.name()), entry.where()));
      }
    }
    return values.with(set);
  }

  private void checkRange(Value value, Vocabulary vocabulary) {
    Range range = vocabulary.declared(value.name()).orElseThrow().range();
    if (value instanceof Quantity quantity && !range.contains(quantity.value())) {
      throw new BadInputException(
          value.origin().where().orElse(root.where()),
          value.name() + ", from " + value.origin().detail() + ", is " + value.summary() + ".",
          "It must be " + range.describe() + ". Check the assessment.");
    }
  }

  private void checkCalendar(int year, History history) {
    if (Years.looksSolarHijri(year)
        && history.all().stream().allMatch(series -> series.first() > year)) {
      throw new BadInputException(
          choices.year().isPresent() ? Location.of("--year") : root.require("year").where(),
          "The year " + year + " looks like Solar Hijri, but the year advised on is Gregorian.",
          "Write " + (year + Years.SOLAR_HIJRI_OFFSET) + ".");
    }
  }

  private History knownIn(History all, int year) {
    History known = all.knownIn(year);
    if (count(known) < count(all)) {
      warnings.add(
          new Warning(
              "later-data",
              "Advice for "
                  + year
                  + " rests on what was known before it, so later data are left out."));
    }
    return known;
  }

  private static int count(History history) {
    return history.all().stream().mapToInt(Series::count).sum();
  }

  private Units units() {
    return root.get("units")
        .map(node -> node.allowing(UNIT_KEYS))
        .map(
            node ->
                new Units(
                    node.get("catch").map(Node::text).orElse(Units.DEFAULT.catches()),
                    node.textOf("effort"),
                    node.textOf("currency"),
                    ""))
        .orElse(Units.DEFAULT);
  }
}
