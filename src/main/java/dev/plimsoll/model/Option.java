package dev.plimsoll.model;

import dev.plimsoll.value.Range;
import java.util.List;

/**
 * One option of a model, as validation and schemas see it.
 *
 * @param choices the words of a choice, what may have a prior, the columns that a table may have,
 *     or the endings of the columns that each id adds to the model's table
 */
public record Option(String name, Kind kind, String means, Range range, List<String> choices) {
  /** The shapes that an option can have in a stock file. */
  public enum Kind {
    NUMBER,
    FLAG,
    CHOICE,
    /** {@code [low, high]}. */
    INTERVAL,
    /** {@code {2022: 66481, 2023: 98588}}. */
    BY_YEAR,
    /** {@code [landings, discards]}: words that will own values, as a species' id does. */
    IDS,
    /** {@code {r: [0.22, 0.5], alpha: none}}. */
    PRIORS,
    /** A file, or a list of rows. */
    TABLE
  }

  public static Option number(String name, Range range, String means) {
    return new Option(name, Kind.NUMBER, means, range, List.of());
  }

  public static Option flag(String name, String means) {
    return new Option(name, Kind.FLAG, means, Range.ANY, List.of());
  }

  public static Option choice(String name, List<String> choices, String means) {
    return new Option(name, Kind.CHOICE, means, Range.ANY, choices);
  }

  public static Option interval(String name, Range range, String means) {
    return new Option(name, Kind.INTERVAL, means, range, List.of());
  }

  public static Option byYear(String name, Range range, String means) {
    return new Option(name, Kind.BY_YEAR, means, range, List.of());
  }

  public static Option ids(String name, List<String> columnEndings, String means) {
    return new Option(name, Kind.IDS, means, Range.ANY, columnEndings);
  }

  public static Option table(String name, List<String> columns, String means) {
    return new Option(name, Kind.TABLE, means, Range.NOT_NEGATIVE, columns);
  }

  public static Option priors(String name, List<String> on, String means) {
    return new Option(name, Kind.PRIORS, means, Range.POSITIVE, on);
  }
}
