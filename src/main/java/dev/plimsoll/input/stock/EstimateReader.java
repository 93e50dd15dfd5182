package dev.plimsoll.input.stock;

import dev.plimsoll.input.vocabulary.TermReader;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.Species;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Vocabulary;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the values that a stock file gives: estimates, biology, economics and species. */
public final class EstimateReader {
  public static final List<String> BIOLOGY =
      List.of(
          "m",
          "k",
          "t0",
          "w_inf",
          "l_inf",
          "length_weight_exponent",
          "age_recruit",
          "age_capture",
          "age_max",
          "maturity");
  public static final List<String> ECONOMICS = List.of("price", "cost_per_effort");
  public static final List<String> SPECIES_KEYS =
      List.of("id", "name", "catch_share", "estimates", "biology");

  private static final int MOST_SPECIES = 200;
  private static final Range AGES = Range.wholeBetween(0, 300);

  private final Vocabulary vocabulary;
  private final Set<String> parameters;
  private final Map<String, Value> values = new LinkedHashMap<>();
  private final Map<String, Series> byAge = new LinkedHashMap<>();
  private final List<Species> species = new ArrayList<>();

  private final List<Warning> warnings = new ArrayList<>();
  private final boolean underAnotherPolicy;

  /**
   * Under a policy other than the stock's own, it passes over the inputs that only that one knows.
   */
  EstimateReader(
      Vocabulary vocabulary, Set<String> parameters, Node stock, boolean underAnotherPolicy) {
    this.underAnotherPolicy = underAnotherPolicy;
    this.vocabulary = vocabulary;
    this.parameters = parameters;
    readOwn("", stock);
    stock.get("economics").ifPresent(node -> ECONOMICS.forEach(node.allowing(ECONOMICS)::require));
    stock.entriesOf("economics").forEach(entry -> put("", entry));
    stock.get("species").ifPresent(this::readSpecies);
  }

  List<Value> values() {
    return List.copyOf(values.values());
  }

  List<Warning> warnings() {
    return warnings;
  }

  List<Series> byAge() {
    return List.copyOf(byAge.values());
  }

  List<Species> species() {
    return species;
  }

  /** An estimate typed after {@code --set}, which may be a species': {@code anchovy.f}. */
  Value set(Node entry) {
    String prefix =
        species.stream()
            .map(each -> each.name() + ".")
            .filter(entry.key()::startsWith)
            .findFirst()
            .orElse("");
    Term term =
        estimate(Node.typed(entry.key().substring(prefix.length()), "", entry.where()), parameters);
    Value value =
        TermReader.value(
            prefix + term.name(),
            term,
            entry,
            Origin.read(Origin.Kind.OVERRIDE, entry.where(), ""));
    values.put(value.name(), value);
    checkAges(prefix);
    return value;
  }

  private void readOwn(String prefix, Node owner) {
    owner
        .get("biology")
        .ifPresent(node -> node.allowing(BIOLOGY).entries().forEach(e -> put(prefix, e)));
    for (Node entry : owner.entriesOf("estimates")) {
      if (parameters.contains(entry.name())) {
        throw entry.refuse(
            entry.name() + " is a parameter of the policy.", "Move it under parameters.");
      }
      if (underAnotherPolicy && vocabulary.declared(entry.name()).isEmpty()) {
        warnings.add(
            new Warning(
                "estimate-unused",
                entry.where()
                    + ": this policy knows no "
                    + BadInputException.quote(entry.key())
                    + ", so it is left out."));
      } else {
        put(prefix, entry, estimate(entry, Set.of()));
      }
    }
    checkAges(prefix);
  }

  private Term estimate(Node entry, Set<String> alsoKnown) {
    Optional<Term> term = vocabulary.declared(entry.name());
    if (term.isPresent() && !term.get().estimate()) {
      throw entry.refuse(
          entry.name() + " is concluded by the rules or a model, and cannot be given.",
          "Give what it is calculated from.");
    }
    return term.orElseThrow(
        () ->
            entry.refuse(
                "Unknown name " + BadInputException.quote(entry.key()) + ".",
                Spelling.cure(
                    entry.key(),
                    Stream.concat(
                            alsoKnown.stream(),
                            vocabulary.terms().stream().filter(Term::estimate).map(Term::name))
                        .toList(),
                    "See the names with \"plimsoll names\", or add it to vocabulary.yaml.")));
  }

  private void put(String prefix, Node entry) {
    put(prefix, entry, vocabulary.declared(entry.name()).orElseThrow());
  }

  private void put(String prefix, Node entry, Term term) {
    String name = prefix + term.name();
    if (term.kind() == Term.Kind.BY_AGE) {
      byAge.put(name, TermReader.series(name, entry, "age", AGES, term.range()));
    } else {
      values.put(
          name,
          TermReader.value(name, term, entry, Origin.read(Origin.Kind.STOCK, entry.where(), "")));
    }
  }

  private void checkAges(String prefix) {
    requireOrder(prefix + "age_recruit", prefix + "age_capture", true);
    requireOrder(prefix + "age_capture", prefix + "age_max", false);
    requireOrder(prefix + "age_recruit", prefix + "age_max", false);
    requireOrder(prefix + "t0", prefix + "age_capture", true);
  }

  private void requireOrder(String earlier, String later, boolean mayBeEqual) {
    if (values.get(earlier) instanceof Quantity first
        && values.get(later) instanceof Quantity second
        && (first.value() > second.value() || (first.value() == second.value() && !mayBeEqual))) {
      throw new BadInputException(
          first.origin().where().orElseThrow(),
          "%s is %s and %s is %s, which no fish can do."
              .formatted(earlier, first.summary(), later, second.summary()),
          "Make "
              + first.term()
              + (mayBeEqual ? " at most " : " less than ")
              + second.term()
              + ".");
    }
  }

  private void readSpecies(Node list) {
    if (list.items().size() > MOST_SPECIES) {
      throw list.refuse("There are more than " + MOST_SPECIES + " species.", "Pool the rare ones.");
    }
    double shares = 0;
    for (Node item : list.items()) {
      Node idNode = item.allowing(SPECIES_KEYS).require("id");
      String id = checkedId(idNode);
      species.add(
          new Species(
              id,
              item.get("name").map(Node::text).orElse(id),
              Origin.read(Origin.Kind.STOCK, idNode.where(), "")));
      Node share = item.require("catch_share");
      put(id + ".", share);
      shares += share.number(Range.NOT_NEGATIVE);
      readOwn(id + ".", item);
    }
    if (!species.isEmpty() && shares == 0) {
      throw list.refuse("Every catch_share is 0.", "Give each species its share of the catch.");
    }
  }

  private String checkedId(Node node) {
    String id = TermReader.owner(node, "a species'", vocabulary);
    if (species.stream().anyMatch(other -> other.name().equalsIgnoreCase(id))) {
      throw node.refuse("The species " + id + " is listed twice.", "Keep one, or change its id.");
    }
    return id;
  }
}
