package dev.plimsoll.model.recruit;

import dev.plimsoll.model.Baranov;
import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Roots;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;

/** Yield and spawning biomass per recruit against F, and the reference points that they give. */
public record Curves(DoubleUnaryOperator yield, DoubleUnaryOperator spawners) {
  /** Where yield still rises at this F, there is no Fmax. */
  public static final double HIGHEST_F_MAX = 5;

  private static final double SLOPE_STEP = 1e-6;
  private static final int SCAN_STEPS = 500;
  private static final int CURVE_POINTS = 60;

  /** Spawners per recruit as a share of those with no fishing. */
  public double spawningPotential(double f) {
    return spawners.applyAsDouble(f) / spawners.applyAsDouble(0);
  }

  /** The F that leaves that share of the unfished spawners, if any F does. */
  public OptionalDouble mortalityLeaving(double share) {
    return Roots.between(f -> spawningPotential(f) - share, 0, Baranov.HIGHEST_F);
  }

  /** The first F at which the slope of yield is a tenth of that at 0. */
  public OptionalDouble f01() {
    double tenth = slope(0) / 10;
    return tenth > 0
        ? crossings(f -> slope(f) - tenth, Baranov.HIGHEST_F).findFirst()
        : OptionalDouble.empty();
  }

  /** The F of the highest yield. */
  public OptionalDouble fMax() {
    if (!(slope(HIGHEST_F_MAX) < 0)) {
      return OptionalDouble.empty();
    }
    return crossings(this::slope, HIGHEST_F_MAX)
        .reduce((a, b) -> yield.applyAsDouble(b) > yield.applyAsDouble(a) ? b : a);
  }

  /** Reports {@code f_0_1} and {@code f_max}, or why each does not exist. */
  public void reportYield(Findings findings) {
    f01()
        .ifPresentOrElse(
            f -> findings.number("f_0_1", f),
            () ->
                findings.absent("f_0_1", "the slope of yield per recruit never falls to a tenth"));
    fMax()
        .ifPresentOrElse(
            f -> findings.number("f_max", f),
            () ->
                findings.absent(
                    "f_max",
                    "yield per recruit still rises at F = " + Numbers.plain(HIGHEST_F_MAX)));
  }

  /** Reports the F that leaves a percentage of the spawners, or why none does. */
  public void reportSpawners(String term, double percentage, Findings findings) {
    double floor = spawningPotential(Baranov.HIGHEST_F);
    mortalityLeaving(percentage / 100)
        .ifPresentOrElse(
            f -> findings.number(term, f),
            () ->
                findings.absent(
                    term,
                    Double.isNaN(floor)
                        ? "no age is known to be mature"
                        : "no F leaves as little as "
                            + Numbers.plain(percentage)
                            + "% of the spawners, since "
                            + Numbers.percent(floor)
                            + " spawn before they can be caught"));
  }

  /** The curves from 0 to an F, for plotting. */
  public Table table(String name, String title, double highestF) {
    return new Table(
        name,
        title,
        List.of(
            new Table.Column("f", "Fishing mortality", "per year"),
            new Table.Column("yield", "Yield per recruit", ""),
            new Table.Column(
                "spawning_potential", "Spawners per recruit, of unfished", Term.FRACTION)),
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> highestF * i / CURVE_POINTS)
            .mapToObj(f -> new double[] {f, yield.applyAsDouble(f), spawningPotential(f)})
            .toList());
  }

  /** A round F that shows the reference points and today's F. */
  public double reach(double today) {
    double furthest =
        Math.max(
            2 * Math.max(f01().orElse(1), mortalityLeaving(0.4).orElse(0)),
            today > 0 ? 1.2 * today : 0);
    return Math.ceil(furthest * 2) / 2;
  }

  private double slope(double f) {
    return (yield.applyAsDouble(f + SLOPE_STEP) - yield.applyAsDouble(f - SLOPE_STEP))
        / (2 * SLOPE_STEP);
  }

  /**
   * The roots in order. A pooled curve can have several, so the range is scanned, finely near 0.
   */
  private static DoubleStream crossings(UnivariateFunction function, double highest) {
    IntToDoubleFunction grid = i -> highest * StrictMath.pow((double) i / SCAN_STEPS, 2);
    return IntStream.range(0, SCAN_STEPS)
        .mapToObj(i -> Roots.between(function, grid.applyAsDouble(i), grid.applyAsDouble(i + 1)))
        .flatMapToDouble(OptionalDouble::stream);
  }
}
