package dev.plimsoll.input.vocabulary;

import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Flag;
import dev.plimsoll.value.Label;
import dev.plimsoll.value.Mass;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Vocabulary;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads the declaration of a name, and a value of a declared name. */
public final class TermReader {
  /** The keys that describe a name, in a vocabulary or in a policy's parameter. */
  public static final List<String> KEYS =
      List.of("means", "unit", "type", "min", "max", "positive", "choices");

  public static final List<String> TYPES = List.of("number", "whole", "label", "flag", "by-age");

  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*(\\.([a-z][a-z0-9_]*|\\*))?");

  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}_-]{0,59}");

  private TermReader() {}

  /** A name that is a number of any size until its declaration says more. */
  public static Term fresh(Node entry, Term.Kind kind) {
    if (!NAME.matcher(entry.name()).matches()) {
      throw entry.refuse(
          BadInputException.quote(entry.key()) + " cannot be a name.",
          "Use letters, digits and underscores, starting with a letter.");
    }
    return new Term(entry.name(), kind, "", "", Range.ANY, List.of(), false);
  }

  /** An id that stands before the dot of some names, as a species' does. */
  public static String owner(Node node, String what, Vocabulary vocabulary) {
    String id = node.text();
    if (!ID.matcher(id).matches()
        || vocabulary.terms().stream().anyMatch(term -> term.name().startsWith(id + "."))) {
      throw node.refuse(
          BadInputException.quote(id) + " cannot be " + what + " id.",
          "Use a word of letters, digits, - and _ that no model has for its name.");
    }
    return id;
  }

  /** The term as a declaration changes it. What the declaration leaves out stays as it was. */
  public static Term amended(Term term, Node declaration) {
    List<String> choices =
        declaration
            .get("choices")
            .map(list -> list.items().stream().map(Node::text).toList())
            .orElse(term.choices());
    Optional<String> type = declaration.get("type").map(node -> node.choice(TYPES));
    Term.Kind kind =
        type.map(TermReader::kind).orElse(choices.isEmpty() ? term.kind() : Term.Kind.LABEL);
    Range range =
        new Range(
            declaration.get("min").map(node -> node.number(Range.ANY)).orElse(term.range().min()),
            declaration.get("max").map(node -> node.number(Range.ANY)).orElse(term.range().max()),
            declaration.get("positive").map(Node::flag).orElse(term.range().positive()),
            type.map("whole"::equals).orElse(term.range().whole()));
    if (range.min() > range.max()) {
      throw declaration.refuse(term.name() + " has a min above its max.", "Change one of them.");
    }
    return new Term(
        term.name(),
        kind,
        declaration.get("means").map(Node::text).orElse(term.means()),
        declaration.get("unit").map(Node::text).orElse(term.unit()),
        range,
        choices,
        declaration.get("estimate").map(Node::flag).orElse(term.estimate()),
        declaration
            .get("dated")
            .map(
                node ->
                    Term.Dated.valueOf(
                        node.choice(List.of("advice", "data")).toUpperCase(Locale.ROOT)))
            .orElse(term.dated()),
        declaration.get("called").map(Node::text).orElse(term.called()));
  }

  /** Refuses a declaration that keeps inherited weights and says they are in another unit. */
  public static void requireSameWeight(Term inherited, Node declaration) {
    for (Node unit : declaration.get("unit").stream().toList()) {
      if (inherited.inFixedWeight()
          && Mass.factor(inherited.unit(), unit.text()).orElse(0.0) != 1) {
        throw unit.refuse(
            inherited.name() + " keeps an inherited value, which is in " + inherited.unit() + ".",
            "Keep that unit, or replace the value too.");
      }
    }
  }

  /** The node's content as a value of the term, under the name given. */
  public static Value value(String name, Term term, Node node, Origin origin) {
    return switch (term.kind()) {
      case NUMBER -> new Quantity(name, node.number(term.range()), origin);
      case FLAG -> new Flag(name, node.flag(), origin);
      case LABEL ->
          new Label(
              name, term.choices().isEmpty() ? node.text() : node.choice(term.choices()), origin);
      case BY_AGE ->
          throw node.refuse(name + " is a number for each age.", "Give it in the stock file.");
    };
  }

  /** A mapping from ages or years to numbers. */
  public static Series series(String name, Node node, String keyName, Range keys, Range numbers) {
    Map<Integer, Double> points = new TreeMap<>();
    for (Node entry : node.entries()) {
      int key = entry.numberInKey(keyName, keys);
      Node cell =
          Node.typed(node.key() + " at " + keyName + " " + key, entry.text(), entry.where());
      if (points.put(key, cell.number(numbers)) != null) {
        throw entry.refuse(node.key() + " has " + keyName + " " + key + " twice.", "Keep one.");
      }
    }
    if (points.isEmpty()) {
      throw node.refuse(node.key() + " is empty.", "Give a number for each " + keyName + ".");
    }
    return new Series(name, points, Origin.read(Origin.Kind.STOCK, node.where(), ""));
  }

  private static Term.Kind kind(String type) {
    return switch (type) {
      case "label" -> Term.Kind.LABEL;
      case "flag" -> Term.Kind.FLAG;
      case "by-age" -> Term.Kind.BY_AGE;
      default -> Term.Kind.NUMBER;
    };
  }
}
