package dev.plimsoll.value;

import java.util.List;
import java.util.Set;

/**
 * What a name means, and what it may hold.
 *
 * @param unit made of {@code catch}, {@code effort}, {@code currency}, {@code index} and plain
 *     words; see {@link Units#resolve}
 * @param choices the words that a label may be; empty for any word
 * @param estimate whether a stock file may give it among its estimates
 * @param called a few words for it within a sentence, where {@code means} is too long; may be empty
 * @param dated for a value of the stock's state, the year that it is usually of
 */
public record Term(
    String name,
    Kind kind,
    String means,
    String unit,
    Range range,
    List<String> choices,
    boolean estimate,
    Dated dated,
    String called) {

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

  /** The years that a value of the stock's state can describe. */
  public enum Dated {
    NO,
    /** The year advised on. */
    ADVICE,
    /** The last year of data. */
    DATA
  }

  public Term {
    choices = List.copyOf(choices);
  }

  public Term(
      String name,
      Kind kind,
      String means,
      String unit,
      Range range,
      List<String> choices,
      boolean estimate) {
    this(name, kind, means, unit, range, choices, estimate, Dated.NO, "");
  }

  public Term withUnit(String other) {
    return new Term(name, kind, means, other, range, choices, estimate, dated, called);
  }

  /** Whether it names a series by year. */
  public boolean yearly() {
    return name.startsWith("data.")
        && !Set.of("data.first_year", "data.last_year", "data.total_catch").contains(name);
  }

  /** Whether its unit is a weight of its own, such as {@code t}, and not the stock's. */
  public boolean inFixedWeight() {
    return !unit.isEmpty() && Mass.kilogramsIn(unit).isPresent();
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

  /** Whether a rule may conclude it. An end of the range passes, since a stock may shrink to 0. */
  public boolean admits(Value value) {
    boolean outOfRange =
        value instanceof Quantity quantity
            && (quantity.value() < range.min() || quantity.value() > range.max());
    boolean unlisted =
        value instanceof Label label && !choices.isEmpty() && !choices.contains(label.value());
    return holds(value) && !outOfRange && !unlisted;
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
