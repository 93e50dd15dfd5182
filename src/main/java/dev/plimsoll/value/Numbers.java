package dev.plimsoll.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
  private static final int USUAL_DIGITS = 4;
  private static final double SMALLEST_PLAIN = 1e-6;
  private static final double LARGEST_PLAIN = 1e15;

  private static final MathContext CALCULATOR = new MathContext(14);

  private Numbers() {}

  /** To 14 digits. In binary, 0.14 / 2.8 is a hair above 0.05, and would fall on the wrong side. */
  public static double asOnACalculator(double value) {
    return Double.isFinite(value) && value != Math.rint(value)
        ? BigDecimal.valueOf(value).round(CALCULATOR).doubleValue()
        : value + 0.0;
  }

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

  /**
   * A ratio to two decimals, or two digits if it is small: 1.01 and 0.0077. It keeps four digits if
   * it has no more, as a typed one has not, or if rounding would reach 1, a half or a threshold.
   */
  public static String ratio(double value, double... thresholds) {
    if (!Double.isFinite(value) || BigDecimal.valueOf(value).precision() <= USUAL_DIGITS) {
      return rounded(value);
    }
    int digits = Math.abs(value) < 1 ? 2 : 3;
    double brief = BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    boolean reaches =
        DoubleStream.concat(DoubleStream.of(0.5, 1), DoubleStream.of(thresholds))
            .anyMatch(mark -> mark != value && (mark - value) * (mark - brief) <= 0);
    return rounded(value, reaches ? USUAL_DIGITS : digits);
  }

  /**
   * A difference, to the last digit that is shown of a figure of that size: 89 beside 7,514, and
   * not 88.84. One that would be lost keeps its first digit.
   */
  public static double difference(double change, double size) {
    BigDecimal exact = BigDecimal.valueOf(change);
    BigDecimal figure = BigDecimal.valueOf(size);
    int decimals = Math.max(0, USUAL_DIGITS - (figure.precision() - figure.scale()));
    BigDecimal shown = exact.setScale(decimals, RoundingMode.HALF_UP);
    return (shown.signum() == 0 ? exact.round(new MathContext(1)) : shown).doubleValue();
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

  /** Whether two numbers differ by at most that share of the larger. */
  public static boolean agree(double one, double other, double tolerance) {
    return Math.abs(one - other) <= tolerance * Math.max(Math.abs(one), Math.abs(other));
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
