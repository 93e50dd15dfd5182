package dev.plimsoll.input.stock;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.input.assessment.Results;
import dev.plimsoll.input.data.AssessmentReader;
import dev.plimsoll.input.data.DataReader;
import dev.plimsoll.input.data.FileCache;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.text.Years;
import dev.plimsoll.io.yaml.Node;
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
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Units;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import dev.plimsoll.value.Vocabulary;
import dev.plimsoll.value.Warning;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a stock file under a policy, with the data and assessment that it names. */
public final class StockReader {
  public static final List<String> KEYS =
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
          "allocation",
          "simulation",
          "seed");
  public static final List<String> UNIT_KEYS = List.of("catch", "effort", "currency");
  public static final Range SEEDS = Range.wholeBetween(0, 1e15);

  private static final long DEFAULT_SEED = 1;

  private final Node root;
  private final Folder folder;
  private final Choices choices;
  private final List<Departure> departures = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  private final DeclaredWeights weights;

  StockReader(Node root, Folder folder, Choices choices, DeclaredWeights weights) {
    this.weights = weights;
    this.root = root;
    this.folder = folder;
    this.choices = choices;
  }

  /** What is set, as if it were a stock file's entries. */
  static List<Node> entriesOf(Choices choices) {
    return choices.set().entrySet().stream()
        .map(entry -> Node.typed(entry.getKey(), entry.getValue(), Location.of("--set")))
        .toList();
  }

  /** The estimates that {@code --set} replaced, once the stock is read. */
  List<Departure> departures() {
    return departures;
  }

  Stock read(String id, Policy policy, Vocabulary vocabulary, FileCache cache) {
    DataReader data = new DataReader(folder, units(root), cache);
    List<Term> series = policy.terms().stream().filter(Term::yearly).toList();
    History all = root.get("data").map(node -> data.history(node, series)).orElse(History.NONE);
    all.declared()
        .forEach(
            each -> weights.requireInRange(each, vocabulary.declared(each.name()).orElseThrow()));
    Optional<Integer> written = root.get("year").map(node -> (int) node.number(Range.YEAR));
    Optional<Integer> stated = choices.year().or(() -> written);
    stated.ifPresent(year -> checkCalendar(year, all));
    Optional<Integer> implied = stated.or(all::nextYear);
    Optional<Results> assessment =
        root.get("assessment")
            .map(node -> new AssessmentReader(node, folder, cache).read(data.units(), implied));
    assessment.ifPresent(read -> read.values().forEach(value -> checkRange(value, vocabulary)));
    Optional<Integer> advised = implied.or(() -> assessment.flatMap(Results::year));
    History history = stated.map(year -> knownIn(all, year)).orElse(all);

    PreviousByYear previous = new PreviousByYear(root, advised, vocabulary, choices);
    EstimateReader estimates =
        new EstimateReader(
            vocabulary,
            policy.parameters().keySet(),
            previous.rest(),
            choices.policy().isPresent() && root.get("policy").isPresent());
    // The file's estimates are of the year that the file itself advises on.
    Optional<Integer> ownYear =
        written.or(all::nextYear).or(() -> advised.filter(unused -> stated.isEmpty()));
    Values values =
        Values.of(assessment.map(Results::values).orElse(List.of()))
            .with(
                estimates.values().stream()
                    .map(value -> dated(value, ownYear, vocabulary))
                    .map(weights::converted)
                    .toList())
            .with(previous.values().stream().map(weights::converted).toList())
            .with(choices.carried());
    values = withSet(values, estimates, policy);
    List<ModelRequest> models =
        root.get("models").map(new ModelRequestReader(data)::read).orElse(List.of());
    warnings.addAll(data.warnings());
    assessment.ifPresent(read -> warnings.addAll(read.warnings()));
    warnings.addAll(estimates.warnings());
    warnings.addAll(previous.warnings());
    boolean rateInOwnUnits = history.indexFromEffort() || history.indices().isEmpty();
    return new Stock(
        id,
        Normalizer.normalize(root.get("name").map(Node::text).orElse(id), Normalizer.Form.NFC),
        root.textOf("source"),
        root.textOf("notes"),
        root.where().atLine(0),
        advised,
        rateInOwnUnits ? data.units().withIndexFromEffort() : data.units(),
        history,
        values,
        estimates.byAge(),
        estimates.species(),
        models,
        root.get("seed").map(node -> (long) node.number(SEEDS)).orElse(DEFAULT_SEED),
        Stream.concat(data.readings().stream(), assessment.map(Results::reading).stream()).toList(),
        warnings,
        assessment.flatMap(Results::draws),
        assessment.flatMap(Results::series));
  }

  private static Value dated(Value value, Optional<Integer> year, Vocabulary vocabulary) {
    return vocabulary.find(value.name()).filter(term -> term.dated() != Term.Dated.NO).isPresent()
        ? value.as(value.name(), value.origin().of(year))
        : value;
  }

  private Values withSet(Values values, EstimateReader estimates, Policy policy) {
    List<Value> set = new ArrayList<>();
    for (Node entry : entriesOf(choices)) {
      if (!policy.parameters().containsKey(entry.name())) {
        Value value = weights.converted(estimates.set(entry));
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

  static Units units(Node root) {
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
