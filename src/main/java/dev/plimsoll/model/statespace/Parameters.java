package dev.plimsoll.model.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The model's parameters θ, as logarithms, and the reference points that follow from them. */
final class Parameters {
  // Their places in θ. Each index then has its log q and log σ, and a free shape comes last.
  static final int YIELD = 0;
  static final int CAPACITY = 1;
  static final int SIGMA_BIOMASS = 2;
  static final int SIGMA_FISHING = 3;
  static final int SIGMA_CATCH = 4;
  private static final int FIRST_INDEX = 5;

  /** The half-width of a central difference. */
  static final double DIFFERENCE = 1e-5;

  private final double[] logs;
  private final OptionalDouble fixedShape;

  private Parameters(double[] logs, OptionalDouble fixedShape) {
    this.logs = logs;
    this.fixedShape = fixedShape;
  }

  /**
   * A place to search from.
   *
   * @param capacity K over the largest catch
   * @param yield m over the mean catch
   * @param sigma each standard deviation
   */
  static Parameters start(
      Observations data, OptionalDouble fixedShape, double capacity, double yield, double sigma) {
    double[] logs =
        new double[catchability(data.indices().size()) + (fixedShape.isPresent() ? 0 : 1)];
    Arrays.fill(logs, StrictMath.log(sigma));
    double mean =
        data.catches().stream().mapToDouble(each -> StrictMath.exp(each.log())).average().orElse(0);
    logs[YIELD] = StrictMath.log(yield * mean);
    logs[CAPACITY] = StrictMath.log(capacity) + largestLog(data.catches());
    for (int i = 0; i < data.indices().size(); i++) {
      logs[catchability(i)] = largestLog(data.indices().get(i).values()) - logs[CAPACITY];
    }
    if (fixedShape.isEmpty()) {
      logs[logs.length - 1] = StrictMath.log(2);
    }
    return new Parameters(logs, fixedShape);
  }

  private static double largestLog(List<Observations.Observed> values) {
    return values.stream().mapToDouble(Observations.Observed::log).max().orElse(0);
  }

  static int catchability(int index) {
    return FIRST_INDEX + 2 * index;
  }

  static int sigmaIndex(int index) {
    return catchability(index) + 1;
  }

  int count() {
    return logs.length;
  }

  double log(int place) {
    return logs[place];
  }

  double value(int place) {
    return StrictMath.exp(logs[place]);
  }

  Parameters moved(int place, double by) {
    double[] others = logs.clone();
    others[place] += by;
    return new Parameters(others, fixedShape);
  }

  Parameters moved(double[] by) {
    double[] others = new double[logs.length];
    Arrays.setAll(others, i -> logs[i] + by[i]);
    return new Parameters(others, fixedShape);
  }

  /** The gradient of a cheap function of θ. */
  double[] slopeOf(ToDoubleFunction<Parameters> function) {
    double[] slope = new double[logs.length];
    Arrays.setAll(
        slope,
        i ->
            (function.applyAsDouble(moved(i, DIFFERENCE))
                    - function.applyAsDouble(moved(i, -DIFFERENCE)))
                / (2 * DIFFERENCE));
    return slope;
  }

  /** Pella and Tomlinson's n. */
  double shape() {
    return fixedShape.isPresent() ? fixedShape.getAsDouble() : value(logs.length - 1);
  }

  double logShape() {
    return fixedShape.isPresent() ? StrictMath.log(shape()) : logs[logs.length - 1];
  }

  /** The log of r. */
  double logGrowth() {
    return logRate() + logShape();
  }

  /** The log of the share of K at which production is greatest. */
  double logPeak() {
    return -logShape() / (shape() - 1);
  }

  /**
   * The log of Bmsy, allowing for process error. This and the next two are NaN if it is too great.
   */
  double logBiomassAtMsy() {
    double rate = StrictMath.exp(logRate());
    double loss = variance() * (1 + rate * (shape() - 2) / 2) / (rate * (2 - rate) * (2 - rate));
    return logs[CAPACITY] + logPeak() + StrictMath.log(1 - loss);
  }

  double logRateAtMsy() {
    double rate = StrictMath.exp(logRate());
    return StrictMath.log(
        rate - variance() * (shape() - 1) * (1 - rate) / ((2 - rate) * (2 - rate)));
  }

  double logMsy() {
    double rate = StrictMath.exp(logRate());
    return logs[YIELD] + StrictMath.log(1 - variance() * shape() / (2 * rate * (2 - rate)));
  }

  /** The log of Fmsy with no process error. */
  double logRate() {
    return logs[YIELD] - logs[CAPACITY] - logPeak();
  }

  private double variance() {
    return StrictMath.exp(2 * logs[SIGMA_BIOMASS]);
  }
}
