package dev.plimsoll.model.age;

import dev.plimsoll.model.Baranov;
import java.util.List;
import java.util.Locale;

/** How much of a year's fish is caught. */
enum CatchEquation {
  /** Fishing and natural mortality act together all year. */
  BARANOV,
  /** The catch is taken at once, halfway through the year. */
  POPE;

  static final List<String> WORDS = List.of("baranov", "pope");

  static CatchEquation named(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  /** The share of the fish at the start of the year that all fleets together catch. */
  double harvestRate(double f, double m) {
    return switch (this) {
      case BARANOV -> Baranov.harvestRate(f, m);
      case POPE -> -StrictMath.expm1(-f) * StrictMath.exp(-m / 2);
    };
  }
}
