package dev.plimsoll.formula;

import java.util.Locale;

/** The functions of a formula. There are no others, so a formula can reach nothing else. */
public enum Builtin {
  MIN("a, b, …", "The least"),
  MAX("a, b, …", "The greatest"),
  ABS("x", "The size of a number, without its sign"),
  EXP("x", "e to the power of a number"),
  LN("x", "The natural logarithm"),
  SQRT("x", "The square root"),
  FLOOR("x", "The whole number at or under it"),
  ROUND("x, to", "The nearest multiple of a step; halves round up"),
  RAMP("x, x1, y1, x2, y2, …", "Straight lines between points, and flat beyond them"),
  LIMIT_CHANGE(
      "x, previous, fall, rise", "A number, held within those fractions of the previous one"),
  DEAD_BAND(
      "x, previous, width", "The previous number, unless the new one is at least that far from it"),
  LAST("series, n", "The n calendar years that end at the last value"),
  YEARS("series, from, to", "Those years of a series"),
  LATEST("series", "The last value"),
  LAG("series", "The series moved one year later"),
  MEAN("series", "The mean"),
  SUM("series", "The total"),
  COUNT("series", "The number of values"),
  SD("series", "The sample's standard deviation"),
  SLOPE("series", "The change a year, by least squares"),
  NORMAL_CDF("z", "The chance that a standard normal number is under this one"),
  NORMAL_QUANTILE("chance", "The standard normal number with that chance under it"),
  KNOWN("name", "Whether the stock has that value"),
  CATCH_AT("f", "The catch that a fishing mortality takes"),
  F_CATCHING("catch", "The fishing mortality that takes a catch"),
  SPAWNERS_AT("f", "The forecast's spawning biomass at a fishing mortality"),
  MEAN_CATCH_AT("f, years", "The forecast's mean catch over some years at one fishing mortality");

  private final String parameters;
  private final String means;

  Builtin(String parameters, String means) {
    this.parameters = parameters;
    this.means = means;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** How it is called: {@code round(x, to)}. */
  public String usage() {
    return word() + "(" + parameters + ")";
  }

  public String means() {
    return means;
  }

  boolean takes(int arguments) {
    return switch (this) {
      case MIN, MAX -> arguments >= 1;
      case RAMP -> arguments >= 3 && arguments % 2 == 1;
      default -> arguments == parameters.chars().filter(each -> each == ',').count() + 1;
    };
  }

  /** Whether its first argument is a whole series. The others work on a series year by year. */
  boolean ofSeries() {
    return parameters.startsWith("series");
  }

  /** Whether it makes one number of a series. */
  boolean summarises() {
    return ofSeries() && this != LAST && this != YEARS && this != LAG;
  }

  /** Whether it asks the stock what fishing would do. */
  boolean forecasts() {
    return compareTo(CATCH_AT) >= 0;
  }
}
