package dev.plimsoll.formula;

import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Ramp;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/** The signs and the functions of plain numbers. Each gives a finite number, or says why not. */
final class Calculator {
  private Calculator() {}

  /** Compares to 14 digits. */
  static int compare(double one, double other) {
    return Double.compare(Numbers.asOnACalculator(one), Numbers.asOnACalculator(other));
  }

  static double apply(Operator operator, double[] x, boolean inDecimals) {
    if (operator == Operator.OVER && x[1] == 0) {
      throw new NoResultException("divides by zero");
    }
    return finite(
        switch (operator) {
          case PLUS -> add(x[0], x[1], inDecimals);
          case MINUS -> add(x[0], -x[1], inDecimals);
          case TIMES -> x[0] * x[1];
          case OVER -> x[0] / x[1];
          case NEGATIVE -> -x[0];
          case POWER -> StrictMath.pow(x[0], x[1]);
          default -> throw new IllegalArgumentException(operator + " is not arithmetic");
        },
        operator.sign,
        x);
  }

  static double apply(Builtin function, double[] x) {
    return finite(
        switch (function) {
          case MIN -> StatUtils.min(x);
          case MAX -> StatUtils.max(x);
          case ABS -> Math.abs(x[0]);
          case EXP -> StrictMath.exp(x[0]);
          case LN -> StrictMath.log(x[0]);
          case SQRT -> Math.sqrt(x[0]);
          case FLOOR -> Math.floor(Numbers.asOnACalculator(x[0]));
          case ROUND -> x[1] > 0 ? round(x[0], x[1]) : Double.NaN;
          case RAMP -> ramp(x);
          case LIMIT_CHANGE -> limitChange(x[0], x[1], x[2], x[3]);
          case DEAD_BAND -> compare(Math.abs(add(x[0], -x[1], true)), x[2]) < 0 ? x[1] : x[0];
          case NORMAL_CDF -> Erf.erfc(-x[0] / Math.sqrt(2)) / 2;
          case NORMAL_QUANTILE -> Math.sqrt(2) * Erf.erfInv(2 * x[0] - 1);
          default -> throw new IllegalArgumentException(function + " is not a function of numbers");
        },
        function.word(),
        x);
  }

  private static double add(double one, double other, boolean inDecimals) {
    return inDecimals
        ? BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue()
        : one + other;
  }

  private static double round(double x, double step) {
    return Numbers.asOnACalculator(Math.floor(Numbers.asOnACalculator(x / step) + 0.5) * step);
  }

  private static double limitChange(double x, double previous, double fall, double rise) {
    if (fall < 0 || fall > 1 || rise < 0) {
      throw new NoResultException(
          "limits a change by something that is not a fraction, such as 0.2");
    }
    return Math.max(previous * (1 - fall), Math.min(previous * (1 + rise), x));
  }

  private static double ramp(double[] x) {
    double[] points = Arrays.copyOfRange(x, 1, x.length);
    double at = x[0];
    // From the last point back, so that at a step the first one holds.
    for (int i = points.length - 2; i >= 0; i -= 2) {
      at = compare(x[0], points[i]) == 0 ? points[i] : at;
      if (i > 0 && points[i] < points[i - 2]) {
        throw new NoResultException("has a ramp whose points are not in rising order");
      }
    }
    return Ramp.through(points).at(at);
  }

  private static double finite(double result, String what, double[] arguments) {
    if (!Double.isFinite(result)) {
      throw new NoResultException(
          "gives no number for "
              + what
              + " of "
              + Arrays.stream(arguments)
                  .mapToObj(Numbers::rounded)
                  .collect(Collectors.joining(" and ")));
    }
    return result;
  }
}
