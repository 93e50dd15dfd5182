package dev.plimsoll.model.production;

import java.util.Locale;

/** The shape of the production curve. Biomass is written as depletion, its share of K. */
enum Form {
  SCHAEFER,
  FOX;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Depletion a year on, given the catch over K. At or under zero, the stock is gone. */
  double next(double depletion, double r, double taken) {
    return depletion
        + r * depletion * (this == FOX ? -StrictMath.log(depletion) : 1 - depletion)
        - taken;
  }
}
