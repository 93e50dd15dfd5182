package dev.plimsoll.value;

import java.util.List;

/**
 * What a name means, and what it may hold.
 *
 * @param unit made of {@code catch}, {@code effort}, {@code currency}, {@code index} and plain
 *     words; see {@link Units#resolve}
 * @param choices the words that a label may be; empty for any word
 * @param estimate whether a stock file may give it among its estimates
 */
public record Term(
    String name,
    Kind kind,
    String means,
    String unit,
    Range range,
    List<String> choices,
    boolean estimate) {

  /** The unit of a share of 1, which people read as a percentage. */
  public static final String FRACTION = "fraction";

  /** The unit of a calendar year, which people read without separators. */
  public static final String DATE = "date";

  /** The sorts of content. */
  public enum Kind {
    NUMBER,
    LABEL,
    FLAG,
    BY_AGE
  }

  public Term {
    choices = List.copyOf(choices);
  }

  /** Whether the value is of this term's sort. */
  public boolean holds(Value value) {
    return switch (kind) {
      case NUMBER -> value instanceof Quantity;
      case LABEL -> value instanceof Label;
      case FLAG -> value instanceof Flag;
      case BY_AGE -> false;
    };
  }

  /** What the term may hold, in words. */
  public String allowed() {
    return switch (kind) {
      case NUMBER -> range.describe();
      case LABEL -> choices.isEmpty() ? "a word" : "one of " + String.join(", ", choices);
      case FLAG -> "true or false";
      case BY_AGE -> "a number for each age";
    };
  }
}
