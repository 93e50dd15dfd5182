package dev.plimsoll.io.yaml;

import dev.plimsoll.io.text.Digits;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.value.Range;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * One YAML node. Asking it for what it does not hold is a refusal that names its line.
 *
 * @param key the key that it stands under, which for an item of a list is the list's
 * @param scalar the text of a scalar
 * @param children the items of a list or the entries of a mapping
 * @param span where the node's content stands in the text
 */
public record Node(
    String key, Shape shape, String scalar, List<Node> children, Location where, Span span) {

  /** The sorts of node. */
  public enum Shape {
    EMPTY,
    SCALAR,
    LIST,
    MAPPING
  }

  /** Offsets in code points, the end exclusive. */
  public record Span(int start, int end) {}

  /** A value typed outside any file, such as after {@code --set}. */
  public static Node typed(String key, String text, Location where) {
    Shape shape = text.isBlank() ? Shape.EMPTY : Shape.SCALAR;
    return new Node(key, shape, text, List.of(), where, new Span(0, 0));
  }

  public boolean is(Shape other) {
    return shape == other;
  }

  /** The key as names are compared: in lower case. */
  public String name() {
    return key.strip().toLowerCase(Locale.ROOT);
  }

  public String text() {
    expect(Shape.SCALAR, "one value");
    return scalar.strip();
  }

  /** The text in lower case, as names and choices are compared. */
  public String word() {
    return text().toLowerCase(Locale.ROOT);
  }

  public double number(Range range) {
    OptionalDouble number = Digits.plainNumber(text());
    if (number.isEmpty()) {
      throw refuse(
          key + " is " + BadInputException.quote(scalar) + ", which is not a number.",
          "Write it like 1234.5, with no unit, percent sign or thousands separator.");
    }
    double value = number.getAsDouble();
    if (!Digits.usable(value)) {
      throw refuse(key + " is " + text() + ", beyond 1e-30 to 1e30.", "Check it and its unit.");
    }
    if (!range.contains(value)) {
      throw refuse(key + " is " + text() + ".", "It must be " + range.describe() + ".");
    }
    return value;
  }

  /** The key as a whole number: a year or an age. */
  public int numberInKey(String what, Range range) {
    return (int) typed(what, key, where).number(range);
  }

  public boolean flag() {
    return switch (word()) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default ->
          throw refuse(
              key + " is " + BadInputException.quote(scalar) + ".", "Write true or false.");
    };
  }

  /** The one of the choices that this is, whatever its letter case. */
  public String choice(Collection<String> choices) {
    return choices.stream()
        .filter(choice -> choice.equalsIgnoreCase(text()))
        .findFirst()
        .orElseThrow(
            () ->
                refuse(
                    key + " cannot be " + BadInputException.quote(scalar) + ".",
                    Spelling.cure(text(), choices, "")));
  }

  /** The items of a list. A lone scalar is a list of one. */
  public List<Node> items() {
    if (is(Shape.SCALAR)) {
      return List.of(this);
    }
    if (!is(Shape.EMPTY)) {
      expect(Shape.LIST, "a list, such as [a, b]");
    }
    return children;
  }

  /** The entries of a mapping, each of which knows its key. */
  public List<Node> entries() {
    if (!is(Shape.EMPTY)) {
      expect(
          Shape.MAPPING, "keys with values, such as {key: value}, with a space after each colon");
    }
    return children;
  }

  /** This mapping, once it is seen to have no key but those allowed. */
  public Node allowing(Collection<String> keys) {
    for (Node entry : entries()) {
      if (!keys.contains(entry.name())) {
        throw entry.refuse(
            "Unknown key " + BadInputException.quote(entry.key) + " in " + key + ".",
            Spelling.cure(entry.key, keys, "Remove it."));
      }
    }
    return this;
  }

  /** The entry of that key, whatever its letter case, unless it is left empty. */
  public Optional<Node> get(String name) {
    return entry(name).filter(entry -> !entry.is(Shape.EMPTY));
  }

  /** The entry of that key, even if it is left empty. */
  public Optional<Node> entry(String name) {
    return entries().stream().filter(entry -> entry.name().equals(name)).findFirst();
  }

  public Node require(String name) {
    return get(name)
        .orElseThrow(() -> refuse(name + " is missing from " + key + ".", "Add " + name + "."));
  }

  /** The text under a key, or the empty text. */
  public String textOf(String name) {
    return get(name).map(Node::text).orElse("");
  }

  /** The entries of the mapping under a key, or none. */
  public List<Node> entriesOf(String name) {
    return get(name).map(Node::entries).orElse(List.of());
  }

  /** The items of the list under a key, or none. */
  public List<Node> itemsOf(String name) {
    return get(name).map(Node::items).orElse(List.of());
  }

  /** Whether another node has the same keys and values, wherever and however it is written. */
  public boolean saysTheSameAs(Node other) {
    return key.equals(other.key)
        && scalar.equals(other.scalar)
        && children.size() == other.children.size()
        && IntStream.range(0, children.size())
            .allMatch(i -> children.get(i).saysTheSameAs(other.children.get(i)));
  }

  public BadInputException refuse(String cause, String cure) {
    return new BadInputException(where, cause, cure);
  }

  private void expect(Shape wanted, String description) {
    if (shape != wanted) {
      String found =
          switch (shape) {
            case EMPTY -> "empty";
            case SCALAR -> BadInputException.quote(scalar);
            case LIST -> "a list";
            case MAPPING -> "a set of keys";
          };
      throw refuse(key + " is " + found + ".", "It must be " + description + ".");
    }
  }
}
