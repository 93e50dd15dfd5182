package dev.plimsoll.value;

import java.util.Arrays;
import java.util.List;

/**
 * A stock's units. Biomass has the unit of catch.
 *
 * @param effort empty where it is not stated, as are {@code currency} and {@code index}
 * @param index the unit of the catch rate, known where that is catch over effort
 */
public record Units(String catches, String effort, String currency, String index) {
  public static final Units DEFAULT = new Units("t", "", "", "");

  /** The same units, for a stock whose index is its catch over its effort. */
  public Units withIndexFromEffort() {
    return new Units(catches, effort, currency, resolve("catch/effort"));
  }

  /**
   * Turns a vocabulary's unit into this stock's: {@code currency/catch} into {@code USD/t}. It is
   * empty where any part is not stated.
   */
  public String resolve(String unit) {
    List<String> parts = Arrays.stream(unit.split("/", -1)).map(this::part).toList();
    return parts.contains("") ? "" : String.join("/", parts);
  }

  private String part(String word) {
    return switch (word) {
      case "catch" -> catches;
      case "effort" -> effort;
      case "currency" -> currency;
      case "index" -> index;
      case Term.FRACTION, Term.DATE -> "";
      default -> word;
    };
  }
}
