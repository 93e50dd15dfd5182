package dev.plimsoll.model.catchmsy;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Model;
import dev.plimsoll.model.Option;
import dev.plimsoll.model.Task;
import dev.plimsoll.model.dynamics.Catches;
import dev.plimsoll.model.dynamics.Draws;
import dev.plimsoll.model.dynamics.IntervalLevel;
import dev.plimsoll.model.dynamics.Normals;
import dev.plimsoll.model.dynamics.Spread;
import dev.plimsoll.stock.History;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Draws r and K, keeps the pairs that could have given the catches, narrows, and draws again. */
public final class CatchMsy implements Model {
  private static final int USUAL_TRIALS = 20_000;
  private static final int MOST_TRIALS = 200_000;

  /** The pairs are in random order, so the first so many are a fair sample for the chart. */
  private static final int CHARTED_PAIRS = 400;

  /** B/Bmsy and u/u_msy over the paths, in one year. */
  private record Status(Spread biomass, Spread fishing) {
    static Status of(
        IntervalLevel level,
        List<Pair> pairs,
        IntFunction<double[]> depletionsOfPair,
        double caught) {
      int paths = pairs.stream().mapToInt(pair -> pair.lastDepletions().length).sum();
      double[] biomass = new double[paths];
      double[] fishing = new double[paths];
      int path = 0;
      for (int i = 0; i < pairs.size(); i++) {
        for (double depletion : depletionsOfPair.apply(i)) {
          biomass[path] = 2 * depletion;
          fishing[path++] = pairs.get(i).fishingRatio(caught, depletion);
        }
      }
      return new Status(level.of(biomass), level.of(fishing));
    }
  }

  @Override
  public String name() {
    return "catch_msy";
  }

  @Override
  public List<Option> options() {
    Range share = new Range(0, 1, true, false);
    return List.of(
        Option.choice("resilience", Priors.RESILIENCES, "How fast the species grows; it sets r"),
        Option.interval("r", new Range(0, 2, true, false), "The prior of r, instead of resilience"),
        Option.interval(
            "carrying_capacity",
            Range.POSITIVE,
            "The prior of K, in the unit of catch; the policy's by default"),
        Option.interval("initial_depletion", share, "Biomass over K in the first year"),
        Option.interval(
            "final_depletion", Range.FRACTION, "Biomass over K in the year after the data"),
        Option.number(
            "process_error",
            Range.between(0, 0.5),
            "The standard deviation of log biomass in a year; the policy's by default"),
        Option.number(
            "trials",
            Range.wholeBetween(1, MOST_TRIALS),
            "The pairs drawn in each of two rounds; 20000 by default"));
  }

  @Override
  public boolean reads(String parameter) {
    return parameter.startsWith(Priors.OWNER) || parameter.equals(IntervalLevel.PARAMETER);
  }

  @Override
  public void check(Task task) {
    Priors.of(task, Catches.of(task));
  }

  @Override
  public void run(Task task, Findings findings) {
    Catches catches = Catches.of(task);
    double[] relative = catches.relative();
    Priors priors = Priors.of(task, catches);
    int trials = task.request().number("trials").map(Double::intValue).orElse(USUAL_TRIALS);
    SplittableRandom random = new SplittableRandom(task.stock().seed());
    double[] starts = priors.startingDepletions();
    double[] shocks =
        Arrays.stream(Normals.shuffled(starts.length, random))
            .map(normal -> StrictMath.exp(priors.processError() * normal))
            .toArray();
    Function<Priors, Paths> runner = bounds -> new Paths(relative, bounds, starts, shocks);
    BiFunction<String, Priors, List<Pair>> round =
        (work, bounds) ->
            Draws.inBatches(
                    work,
                    trials,
                    random,
                    task.progress(),
                    (size, own) -> runner.apply(bounds).draw(size, own))
                .stream()
                .flatMap(List::stream)
                .toList();

    List<Pair> first = round.apply("Catch-MSY, first round", priors);
    List<Pair> pairs =
        first.isEmpty() ? first : round.apply("Catch-MSY, second round", priors.narrowedTo(first));
    findings.restOn(List.of(History.CATCH));
    findings.number("years", catches.years());
    findings.number("trials", trials);
    findings.number("first_pairs", first.size());
    findings.number("pairs", pairs.size());
    findings.number("final_depletion_lower", priors.finalDepletion().low());
    findings.number("final_depletion_upper", priors.finalDepletion().high());
    if (!pairs.isEmpty()) {
      IntervalLevel level = IntervalLevel.of(task);
      Status last =
          Status.of(
              level, pairs, i -> pairs.get(i).lastDepletions(), relative[relative.length - 1]);
      report(level, pairs, last, catches.largest(), findings);
      findings.keep(trajectory(level, catches, pairs, runner.apply(priors), last));
    }
  }

  private static void report(
      IntervalLevel level, List<Pair> pairs, Status last, double unit, Findings findings) {
    overPairs(level, "msy", pairs, pair -> pair.msy() * unit, findings);
    overPairs(level, "r", pairs, Pair::r, findings);
    overPairs(level, "carrying_capacity", pairs, pair -> pair.capacity() * unit, findings);
    double[] ends =
        pairs.stream().flatMapToDouble(pair -> Arrays.stream(pair.finalDepletions())).toArray();
    findings.number("depletion", StatUtils.mean(ends));
    level.of(ends).report("depletion", findings);
    findings.number("b_ratio", last.biomass().median());
    last.biomass().report("b_ratio", findings);
    findings.number("f_ratio", last.fishing().median());
    last.fishing().report("f_ratio", findings);
  }

  private static void overPairs(
      IntervalLevel level,
      String term,
      List<Pair> pairs,
      ToDoubleFunction<Pair> measure,
      Findings findings) {
    findings.number(term, Pair.geometricMean(pairs, measure));
    level.of(pairs.stream().mapToDouble(measure).toArray()).report(term, findings);
  }

  private static Table trajectory(
      IntervalLevel level, Catches catches, List<Pair> pairs, Paths paths, Status last) {
    List<Pair> sample = pairs.subList(0, Math.min(CHARTED_PAIRS, pairs.size()));
    List<double[][]> retraced = sample.stream().map(paths::retrace).toList();
    double[] relative = catches.relative();
    IntFunction<double[]> row =
        t -> {
          Status status =
              t == relative.length - 1
                  ? last
                  : Status.of(level, sample, i -> retraced.get(i)[t], relative[t]);
          return new double[] {
            catches.firstYear() + t,
            status.biomass().median(),
            status.biomass().lower(),
            status.biomass().upper(),
            status.fishing().median()
          };
        };
    return new Table(
        "catch_msy.trajectory",
        "The stocks that could have given the catches",
        List.of(
            new Table.Column("year", "Year", Term.DATE),
            new Table.Column("b_ratio", "B/Bmsy", ""),
            level.lower("b_ratio", ""),
            level.upper("b_ratio", ""),
            new Table.Column("f_ratio", "Harvest rate over that at MSY", "")),
        IntStream.range(0, relative.length).parallel().mapToObj(row).toList());
  }
}
