package dev.plimsoll.simulation;

import dev.plimsoll.advice.Dossier;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Units;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The value of a parameter that just meets a target in every scenario.
 *
 * @param tried the values that were tried, on futures of their own, each with its worst statistic
 * @param fresh the value's results on futures that it was not tuned on
 */
public record Tuning(
    String parameter,
    double value,
    Target target,
    NavigableMap<Double, Double> tried,
    List<Simulation> fresh) {
  private static final Location FLAG = Location.of("--tune");
  private static final int SCAN_STEPS = 4;
  private static final int HALVINGS = 7;
  private static final MathContext DIGITS = new MathContext(3);

  /** An open range is searched up to this many times today's value. */
  private static final double REACH = 3;

  /**
   * Scans the parameter's range, and halves the step in which the target is first met or lost.
   *
   * @param set gives the stock with the parameter at a value
   */
  public static Tuning find(
      Simulator simulator,
      Dossier today,
      String parameter,
      Optional<ModelRequest.Interval> between,
      Target target,
      DoubleFunction<Dossier> set) {
    Term term =
        today
            .vocabulary()
            .declared(parameter)
            .filter(
                found ->
                    found.kind() == Term.Kind.NUMBER
                        && (found.estimate() || today.policy().parameters().containsKey(parameter)))
            .orElseThrow(
                () ->
                    new BadInputException(
                        FLAG,
                        "The policy "
                            + today.policy().name()
                            + " has no number "
                            + BadInputException.quote(parameter)
                            + " to tune.",
                        Spelling.cure(
                            parameter,
                            today.policy().parameters().keySet(),
                            "See its parameters with \"plimsoll policies "
                                + today.policy().name()
                                + "\".")));
    double now =
        today
            .parameters()
            .number(parameter)
            .orElse(today.stock().values().number(parameter).orElse(Double.NaN));
    ModelRequest.Interval range = between.orElseGet(() -> range(term, now));
    DoubleUnaryOperator typed =
        value ->
            term.range().whole()
                ? Math.rint(value)
                : BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    NavigableMap<Double, Double> tried = new TreeMap<>();
    DoublePredicate meets =
        value ->
            target.metBy(
                tried.computeIfAbsent(
                    value,
                    unused ->
                        target.worst(
                            simulator.run(
                                set.apply(value),
                                true,
                                parameter + " " + Numbers.plain(value) + ": "))));
    double[] scan =
        IntStream.rangeClosed(0, SCAN_STEPS)
            .mapToDouble(
                i ->
                    i == 0
                        ? range.low()
                        : i == SCAN_STEPS
                            ? range.high()
                            : typed.applyAsDouble(
                                range.low() + (range.high() - range.low()) * i / SCAN_STEPS))
            .toArray();
    // The steps nearest to today's value are looked at first, since a statistic may turn twice.
    int step =
        IntStream.range(0, SCAN_STEPS)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    i -> Double.isNaN(now) ? i : Math.abs((scan[i] + scan[i + 1]) / 2 - now)))
            .filter(i -> meets.test(scan[i]) != meets.test(scan[i + 1]))
            .findFirst()
            .orElseThrow(() -> noEdge(parameter, target, tried, today.stock().units()));
    double good = meets.test(scan[step]) ? scan[step] : scan[step + 1];
    double bad = meets.test(scan[step]) ? scan[step + 1] : scan[step];
    for (int i = 0; i < HALVINGS; i++) {
      double middle = typed.applyAsDouble((good + bad) / 2);
      if (meets.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return new Tuning(
        parameter, good, target, tried, simulator.run(set.apply(good), false, "Afresh: "));
  }

  /** The worst statistic on the futures that it was tuned on. */
  public double tunedResult() {
    return tried.getOrDefault(value, Double.NaN);
  }

  public double freshResult() {
    return target.worst(fresh);
  }

  private static ModelRequest.Interval range(Term term, double now) {
    Range range = term.range();
    double high = Double.isFinite(range.max()) ? range.max() : REACH * now;
    double low =
        range.positive() && range.min() <= 0 ? (range.whole() ? 1 : high / 100) : range.min();
    if (!(Double.isFinite(low + high) && low < high)) {
      throw new BadInputException(
          FLAG,
          term.name() + " has no bounds to search between.",
          "Give them, like --between 0.1,2.");
    }
    return new ModelRequest.Interval(low, high);
  }

  private static BadInputException noEdge(
      String parameter, Target target, NavigableMap<Double, Double> tried, Units units) {
    return new BadInputException(
        FLAG,
        "%s value of %s that was tried meets %s: %s."
            .formatted(
                target.metBy(tried.firstEntry().getValue()) ? "Every" : "No",
                parameter,
                target.text(),
                tried.entrySet().stream()
                    .map(
                        each ->
                            Numbers.plain(each.getKey())
                                + " gives "
                                + (each.getValue().isNaN()
                                    ? "none"
                                    : target.statistic().show(each.getValue(), units)))
                    .collect(Collectors.joining(", "))),
        "Change the target, the parameter, or the range with --between. A stock that starts under its limit has a risk that no policy can remove.");
  }
}
