package dev.plimsoll.model.richards;

import dev.plimsoll.model.Roots;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * The Richards stock whose MSY is α times the largest catch. With m = b/(1 + b), r = −k(1 + b) and
 * K = MSY/(k m^b), X' = X + rX(1 − (X/K)^(m−1)) − C.
 */
final class Growth {
  /** α is sought in thousandths, up to 10. */
  static final int STEPS_PER_UNIT = 1000;

  private static final int LAST_STEP = 10 * STEPS_PER_UNIT;

  private final double[] catches;
  private final double m;
  private final double r;
  private final double msyOverK;
  private final double depletionAtMsy;

  /** The catches are over the largest; b is the length-weight exponent. */
  Growth(double[] catches, double k, double b) {
    this.catches = catches;
    this.m = b / (1 + b);
    this.r = -k * (1 + b);
    this.msyOverK = k * StrictMath.pow(m, b);
    this.depletionAtMsy = StrictMath.pow(m, 1 + b);
  }

  /** X/Xmsy at the start of each year, and of the year after the data; 0 once it is gone. */
  double[] ratios(double alpha) {
    double[] ratios = new double[catches.length + 1];
    double perK = msyOverK / alpha;
    double x = 1;
    for (int t = 0; t < ratios.length && x > 0; t++) {
      ratios[t] = x / depletionAtMsy;
      x = t < catches.length ? x + r * (x - StrictMath.pow(x, m)) - catches[t] * perK : 0;
    }
    return ratios;
  }

  /** Scenario A: the least α at which the stock reaches its last year. */
  OptionalDouble leastSurviving() {
    return firstStep(1, ratio -> ratio > 0).stream().mapToDouble(Growth::alpha).findFirst();
  }

  /** Scenario B: the α that leaves the stock at Xmsy in its last year. */
  OptionalDouble endingAtMsy(double leastSurviving) {
    OptionalInt above =
        firstStep((int) Math.round(leastSurviving * STEPS_PER_UNIT), ratio -> ratio >= 1);
    if (above.isEmpty()) {
      return OptionalDouble.empty();
    }
    double below = Math.max(1e-9, alpha(above.getAsInt() - 1));
    return Roots.between(alpha -> lastRatio(alpha) - 1, below, alpha(above.getAsInt()));
  }

  /** Scenario C: the least α from which the stock grows in its last year at every α up to 10. */
  OptionalDouble leastGrowing() {
    int step = LAST_STEP;
    while (step > 0 && grows(ratios(alpha(step)))) {
      step--;
    }
    return step == LAST_STEP ? OptionalDouble.empty() : OptionalDouble.of(alpha(step + 1));
  }

  private OptionalInt firstStep(int from, DoublePredicate wanted) {
    return IntStream.rangeClosed(from, LAST_STEP)
        .filter(step -> wanted.test(lastRatio(alpha(step))))
        .findFirst();
  }

  private double lastRatio(double alpha) {
    return ratios(alpha)[catches.length - 1];
  }

  private boolean grows(double[] ratios) {
    return ratios[catches.length] > ratios[catches.length - 1];
  }

  private static double alpha(int step) {
    return (double) step / STEPS_PER_UNIT;
  }
}
