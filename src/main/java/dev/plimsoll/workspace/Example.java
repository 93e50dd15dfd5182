package dev.plimsoll.workspace;

import dev.plimsoll.advice.Dossier;
import dev.plimsoll.input.vocabulary.TermReader;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A worked example of a policy: a stock, and what the advice must be.
 *
 * @param dossier reads the stock, and so may refuse it
 * @param warnings the codes of warnings that must be given
 * @param borrowed whether it is a shipped example that here runs on a workspace's own copy of some
 *     file. It speaks for the shipped files, so a difference is no fault of that copy.
 */
public record Example(
    String name,
    Location where,
    Supplier<Dossier> dossier,
    List<Expectation> expectations,
    List<String> warnings,
    boolean borrowed) {

  static final List<String> KEYS = List.of("name", "source", "stock", "expect", "warnings");
  static final List<String> EXPECTATION_KEYS = List.of("value", "within");

  /**
   * One value that an example expects.
   *
   * @param value empty where the value must be absent
   * @param within the difference allowed in a number
   */
  public record Expectation(String name, Optional<Value> value, double within, Location where) {
    /** Allows for the last binary digits, so that 0.1 + 0.2 is 0.3. */
    private static final double ROUNDING = 1e-9;

    public boolean metBy(Optional<Value> found) {
      if (value.orElse(null) instanceof Quantity wanted
          && found.orElse(null) instanceof Quantity got) {
        return Math.abs(got.value() - wanted.value())
            <= within + ROUNDING * Math.abs(wanted.value());
      }
      return value.map(Value::content).equals(found.map(Value::content));
    }
  }

  static Example read(
      Node node, Vocabulary vocabulary, Function<Node, Dossier> stockReader, boolean borrowed) {
    Node stock = node.allowing(KEYS).require("stock");
    Example example =
        new Example(
            node.require("name").text(),
            node.where(),
            () -> stockReader.apply(stock),
            node.entriesOf("expect").stream().map(entry -> expectation(entry, vocabulary)).toList(),
            node.itemsOf("warnings").stream().map(Node::word).toList(),
            borrowed);
    if (example.expectations.isEmpty() && example.warnings.isEmpty()) {
      throw node.refuse(
          "The example expects nothing.", "Add a line such as \"expect: {tac: 100}\".");
    }
    return example;
  }

  private static Expectation expectation(Node entry, Vocabulary vocabulary) {
    String name = entry.key().contains(".") ? entry.key() : entry.name();
    Term term =
        vocabulary
            .find(name)
            .orElseThrow(
                () ->
                    entry.refuse(
                        "Unknown name " + BadInputException.quote(entry.key()) + ".",
                        Spelling.cure(name, vocabulary.names(), "See \"plimsoll names\".")));
    boolean spelledOut = entry.is(Node.Shape.MAPPING);
    Node wanted = spelledOut ? entry.allowing(EXPECTATION_KEYS).require("value") : entry;
    Optional<Node> within = spelledOut ? entry.get("within") : Optional.empty();
    return new Expectation(
        name,
        wanted.word().equals("absent")
            ? Optional.empty()
            : Optional.of(
                TermReader.value(
                    name, term, wanted, Origin.read(Origin.Kind.POLICY, entry.where(), ""))),
        within.map(node -> node.number(Range.NOT_NEGATIVE)).orElse(0.0),
        entry.where());
  }
}
