package dev.plimsoll.value;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A control rule's shape: straight lines between points, and flat beyond them. One x given twice is
 * a step, and at the step the first point holds.
 */
public final class Ramp {
  private final double[] xs;
  private final double[] ys;

  private Ramp(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
  }

  /** The ramp through x₁, y₁, x₂, y₂ and so on, with x never falling. */
  public static Ramp through(double... coordinates) {
    int count = coordinates.length / 2;
    if (count == 0 || coordinates.length % 2 != 0) {
      throw new IllegalArgumentException("a ramp needs pairs of x and y");
    }
    double[] xs = IntStream.range(0, count).mapToDouble(i -> coordinates[2 * i]).toArray();
    double[] ys = IntStream.range(0, count).mapToDouble(i -> coordinates[2 * i + 1]).toArray();
    if (IntStream.range(1, count).anyMatch(i -> xs[i] < xs[i - 1])) {
      throw new IllegalArgumentException("a ramp's points must be in rising order of x");
    }
    return new Ramp(xs, ys);
  }

  public double at(double x) {
    if (x <= xs[0]) {
      return ys[0];
    }
    for (int i = 1; i < xs.length; i++) {
      if (x <= xs[i]) {
        return ys[i - 1] + (ys[i] - ys[i - 1]) * ((x - xs[i - 1]) / (xs[i] - xs[i - 1]));
      }
    }
    return ys[ys.length - 1];
  }

  /**
   * The table {@code control_rule}. Its first column has the name of the value that x stands for.
   */
  public Table table(String indicator, String indicatorTitle, String multiplierTitle) {
    return new Table(
        "control_rule",
        "The control rule",
        List.of(
            new Table.Column(indicator, indicatorTitle, ""),
            new Table.Column("multiplier", multiplierTitle, "")),
        IntStream.range(0, xs.length).mapToObj(i -> new double[] {xs[i], ys[i]}).toList());
  }

  /** The last point's x. */
  public double end() {
    return xs[xs.length - 1];
  }

  public double highest() {
    return Arrays.stream(ys).max().orElseThrow();
  }

  @Override
  public String toString() {
    return IntStream.range(0, xs.length)
        .mapToObj(i -> "(" + Numbers.plain(xs[i]) + ", " + Numbers.plain(ys[i]) + ")")
        .collect(Collectors.joining(" "));
  }
}
