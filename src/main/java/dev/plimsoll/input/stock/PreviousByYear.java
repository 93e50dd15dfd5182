package dev.plimsoll.input.stock;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.input.vocabulary.TermReader;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Vocabulary;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads last year's TAC and ABC where a stock file gives them by year, as in {@code previous_tac:
 * {2025: 18000}}. A figure then counts only in the advice on the year after its own.
 */
public final class PreviousByYear {
  public static final List<String> NAMES = List.of("previous_tac", "previous_abc");

  private final Node root;
  private final List<Node> entries;
  private final List<Value> values = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  PreviousByYear(Node root, Optional<Integer> advised, Vocabulary vocabulary, Choices choices) {
    this.root = root;
    this.entries =
        root.entriesOf("estimates").stream()
            .filter(entry -> NAMES.contains(entry.name()) && entry.is(Node.Shape.MAPPING))
            .toList();
    for (Node entry : entries) {
      int last =
          advised.orElseThrow(
                  () ->
                      entry.refuse(
                          entry.name() + " is given by year, but the stock has no year.",
                          "Add the year advised on."))
              - 1;
      Value value =
          byYear(entry, vocabulary.declared(entry.name()).orElseThrow(), advised).get(last);
      if (value != null) {
        values.add(value);
      } else if (!choices.set().containsKey(entry.name())
          && choices.carried().stream().noneMatch(each -> each.name().equals(entry.name()))) {
        warnings.add(
            new Warning(
                "previous-of-another-year",
                "%s: %s has no figure for %s, and that of another year is not used. Add it, or take it from a decision approved for %s."
                    .formatted(entry.where(), entry.name(), last, last)));
      }
    }
  }

  /** The figures of the year before the one advised on. */
  List<Value> values() {
    return values;
  }

  List<Warning> warnings() {
    return warnings;
  }

  /** The stock file without the entries that are read here. */
  Node rest() {
    return with(
        root,
        root.entries().stream()
            .map(
                key ->
                    key.name().equals("estimates")
                        ? with(
                            key,
                            key.children().stream()
                                .filter(each -> !entries.contains(each))
                                .toList())
                        : key)
            .toList());
  }

  private static Map<Integer, Value> byYear(Node entry, Term term, Optional<Integer> advised) {
    Map<Integer, Value> figures = new HashMap<>();
    for (Node figure : entry.entries()) {
      int year = figure.numberInKey("The year of " + entry.name(), Range.YEAR);
      Origin origin = Origin.read(Origin.Kind.STOCK, figure.where(), "for " + year).of(advised);
      Node named =
          new Node(
              entry.name(),
              figure.shape(),
              figure.scalar(),
              figure.children(),
              figure.where(),
              figure.span());
      if (figures.put(year, TermReader.value(term.name(), term, named, origin)) != null) {
        throw figure.refuse(entry.name() + " is given twice for " + year + ".", "Keep one.");
      }
    }
    return figures;
  }

  private static Node with(Node node, List<Node> children) {
    return new Node(node.key(), node.shape(), node.scalar(), children, node.where(), node.span());
  }
}
