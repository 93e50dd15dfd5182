package dev.plimsoll.input.policy;

import dev.plimsoll.input.vocabulary.TermReader;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Value;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads one entry of a policy's {@code parameters}, over what the policy inherits. */
public final class ParameterReader {
  public static final List<String> KEYS =
      Stream.concat(Stream.of("value", "from", "locked"), TermReader.KEYS.stream()).toList();

  private final String policy;
  private final Map<String, Parameter> inherited;

  ParameterReader(String policy, Map<String, Parameter> inherited) {
    this.policy = policy;
    this.inherited = inherited;
  }

  Parameter read(Node entry) {
    Optional<Parameter> parent = Optional.ofNullable(inherited.get(entry.name()));
    if (!entry.is(Node.Shape.MAPPING)) {
      Parameter known = parent.orElseThrow(() -> undeclared(entry));
      return new Parameter(
          known.term(),
          new TreeMap<>(Map.of(Parameter.ALWAYS, setting(known.term(), known.optional(), entry))),
          known.locked(),
          known.optional());
    }
    entry.allowing(KEYS);
    Term term =
        TermReader.amended(parent.map(Parameter::term).orElseGet(() -> declared(entry)), entry);
    NavigableMap<Integer, Parameter.Setting> settings = new TreeMap<>();
    Optional<Node> undated = entry.entry("value");
    boolean optional =
        parent
            .map(Parameter::optional)
            .orElseGet(() -> entry.get("value").filter(value -> !unset(value)).isEmpty());
    if (undated.isPresent()) {
      settings.put(Parameter.ALWAYS, setting(term, optional, undated.get()));
    } else {
      parent.ifPresent(known -> settings.putAll(known.settings()));
    }
    NavigableMap<Integer, Parameter.Setting> dated = dated(term, optional, entry);
    if (!dated.isEmpty()) {
      settings.tailMap(dated.firstKey(), true).clear();
      settings.putAll(dated);
    }
    if (undated.isEmpty()
        && settings
            .headMap(dated.isEmpty() ? Integer.MAX_VALUE : dated.firstKey())
            .values()
            .stream()
            .anyMatch(kept -> kept.value().isPresent())) {
      TermReader.requireSameWeight(parent.orElseThrow().term(), entry);
    }
    if (settings.isEmpty()) {
      settings.put(
          Parameter.ALWAYS, new Parameter.Setting(Optional.empty(), policy, entry.where()));
    }
    settings.values().forEach(setting -> setting.value().ifPresent(v -> recheck(term, v, entry)));
    boolean locked =
        entry.get("locked").map(Node::flag).orElse(parent.map(Parameter::locked).orElse(false));
    return new Parameter(term, settings, locked, optional);
  }

  /** A parameter's value, or none where the node is empty or says {@code unset}. */
  public static Optional<Value> value(Term term, boolean optional, Node node, Origin origin) {
    if (unset(node)) {
      if (!optional) {
        throw node.refuse(
            term.name() + " has no value, and the rules need one.",
            "It must be " + term.allowed() + ".");
      }
      return Optional.empty();
    }
    Node named = Node.typed(term.name(), node.text(), node.where());
    return Optional.of(TermReader.value(term.name(), term, named, origin));
  }

  private static boolean unset(Node node) {
    return node.is(Node.Shape.EMPTY) || node.word().equals("unset");
  }

  private NavigableMap<Integer, Parameter.Setting> dated(Term term, boolean optional, Node entry) {
    NavigableMap<Integer, Parameter.Setting> dated = new TreeMap<>();
    for (Node year : entry.entriesOf("from")) {
      if (dated.put(year.numberInKey("The year", Range.YEAR), setting(term, optional, year))
          != null) {
        throw year.refuse(term.name() + " has the year " + year.key() + " twice.", "Keep one.");
      }
    }
    return dated;
  }

  private Parameter.Setting setting(Term term, boolean optional, Node node) {
    Origin origin = Origin.read(Origin.Kind.POLICY, node.where(), "");
    return new Parameter.Setting(value(term, optional, node, origin), policy, node.where());
  }

  /** A narrowed range also binds the values that were inherited. */
  private static void recheck(Term term, Value value, Node entry) {

    TermReader.value(
        term.name(), term, Node.typed(term.name(), value.typed(), entry.where()), value.origin());
  }

  private Term declared(Node entry) {
    if (entry.get("means").isEmpty()) {
      throw undeclared(entry);
    }
    Optional<Node> sample =
        entry.get("value").or(() -> entry.entriesOf("from").stream().findFirst());
    return TermReader.fresh(entry, sample.map(n -> kindOf(n, entry)).orElse(Term.Kind.NUMBER));
  }

  static Term.Kind kindOf(Node sample, Node declaration) {
    boolean bounded = declaration.get("min").isPresent() || declaration.get("max").isPresent();
    if (bounded || !sample.is(Node.Shape.SCALAR) || sample.word().matches("unset|[^a-z].*")) {
      return Term.Kind.NUMBER;
    }
    return sample.word().matches("true|false") ? Term.Kind.FLAG : Term.Kind.LABEL;
  }

  private BadInputException undeclared(Node entry) {
    String declare =
        "To declare it, write " + entry.name() + ": {value: ..., means: what it is for}.";
    return entry.refuse(
        "No policy that "
            + policy
            + " extends has a parameter "
            + BadInputException.quote(entry.key())
            + ".",
        inherited.isEmpty()
            ? "Add a line such as \"extends: five-tier\". " + declare
            : Spelling.nearest(entry.key(), inherited.keySet())
                .map(near -> "Did you mean \"" + near + "\"?")
                .orElse(declare));
  }
}
