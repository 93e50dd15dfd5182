package dev.plimsoll.value;

/**
 * The numbers that a name may take.
 *
 * @param positive whether zero is refused
 */
public record Range(double min, double max, boolean positive, boolean whole) {
  public static final Range ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Range NOT_NEGATIVE = between(0, Double.POSITIVE_INFINITY);
  public static final Range POSITIVE = new Range(0, Double.POSITIVE_INFINITY, true, false);
  public static final Range FRACTION = between(0, 1);
  public static final Range YEAR = wholeBetween(1, 9999);

  public static Range between(double min, double max) {
    return new Range(min, max, false, false);
  }

  public static Range wholeBetween(double min, double max) {
    return new Range(min, max, false, true);
  }

  public boolean contains(double value) {
    return value >= min
        && value <= max
        && (!positive || value > 0)
        && (!whole || value == Math.rint(value));
  }

  /** The range in words: "a whole number from 1 to 50". */
  public String describe() {
    String noun = whole ? "a whole number" : "a number";
    String top = Double.isFinite(max) ? Numbers.plain(max) : "";
    if (positive && min <= 0) {
      return noun + " above 0" + (top.isEmpty() ? "" : " and at most " + top);
    }
    if (!Double.isFinite(min)) {
      return top.isEmpty() ? noun : noun + " of at most " + top;
    }
    String bottom = Numbers.plain(min);
    return noun + (top.isEmpty() ? " of " + bottom + " or more" : " from " + bottom + " to " + top);
  }
}
