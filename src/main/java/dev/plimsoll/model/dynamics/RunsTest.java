package dev.plimsoll.model.dynamics;

import dev.plimsoll.model.Statistics;
import java.util.Arrays;

/** Wald and Wolfowitz's test of whether residuals keep one sign for too long. */
public final class RunsTest {
  private RunsTest() {}

  /** The chance of so few runs of one sign, by the normal curve. */
  public static double pValue(double[] residuals) {
    double n = residuals.length;
    double above = (double) Arrays.stream(residuals).filter(each -> each > 0).count();
    int runs = 1;
    for (int i = 1; i < residuals.length; i++) {
      runs += (residuals[i] > 0) == (residuals[i - 1] > 0) ? 0 : 1;
    }
    double expected = 1 + 2 * above * (n - above) / n;
    double variance = (expected - 1) * (expected - 2) / (n - 1);
    return variance > 0 ? Statistics.normalBelow((runs - expected) / Math.sqrt(variance)) : 1;
  }
}
