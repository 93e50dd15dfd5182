package dev.plimsoll.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
  private static final int USUAL_DIGITS = 4;
  private static final double SMALLEST_PLAIN = 1e-6;
  private static final double LARGEST_PLAIN = 1e15;

  private Numbers() {}

  /** Four significant digits, but every whole one: 22,883 and 0.4915. */
  public static String rounded(double value) {
    return rounded(value, USUAL_DIGITS);
  }

  /** So many significant digits, but every whole one. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    double size = Math.abs(value);
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal shown = exact.round(new MathContext(digits, RoundingMode.HALF_UP));
    if (size != 0 && (size < SMALLEST_PLAIN || size >= LARGEST_PLAIN)) {
      return shown.stripTrailingZeros().toString().replace("E+", "e").replace('E', 'e');
    }
    if (shown.scale() < 0) {
      shown = exact.setScale(0, RoundingMode.HALF_UP);
    }
    return grouped(shown.stripTrailingZeros().toPlainString());
  }

  /** A fraction as a percentage to one decimal: 17.7%. */
  public static String percent(double fraction) {
    double percent = 100 * fraction;
    double size = Math.abs(percent);
    return rounded(percent, size >= 100 ? 4 : size >= 10 ? 3 : 2) + "%";
  }

  /** Every digit, with no separators, as a user would type it: 2018 and 0.05. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  private static String grouped(String plain) {
    StringBuilder text = new StringBuilder(plain);
    int first = plain.startsWith("-") ? 1 : 0;
    int point = plain.contains(".") ? plain.indexOf('.') : plain.length();
    for (int at = point - 3; at > first; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }
}
