package dev.plimsoll.simulation.truth;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.model.Progress;
import dev.plimsoll.model.catchmsy.Priors;
import dev.plimsoll.model.dynamics.Catches;
import dev.plimsoll.model.dynamics.Draws;
import dev.plimsoll.model.dynamics.ProductionCurve;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.SimulationSettings;
import dev.plimsoll.value.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/** Tries many stocks on the real catches, and weighs each by how well it follows the indices. */
final class Trials {
  static final int MOST = 2_000_000;
  private static final int ROUND = 100_000;
  private static final double LEAST_EFFECTIVE = 200;

  /** The greatest K, in largest catches. */
  private static final double LARGEST_CAPACITY = 60;

  /** The weight in the top tenth of ln K's range, over which the data set no bound on K. */
  private static final double MOST_AT_TOP = 0.05;

  /** A trial whose log weight is this far under the best could never be drawn. */
  private static final double NEGLIGIBLE = 25;

  private static final ModelRequest.Interval ANY_GROWTH = new ModelRequest.Interval(0.1, 1);

  private record Trial(ProductionCurve production, double firstDepletion, double logWeight) {}

  private final Advice today;
  private final Series series;
  private final double[] catches;
  private final double largest;
  private final List<LogIndex> indices;
  private final ModelRequest.Interval growth;
  private final ModelRequest.Interval firstDepletion;
  private final double shape;
  private final Progress progress;

  Trials(Advice today, SimulationSettings settings, double shape, Progress progress) {
    this.today = today;
    this.shape = shape;
    this.progress = progress;
    this.series = today.stock().history().catches().orElseThrow();
    this.catches = series.numbers();
    this.largest = series.max();
    if (catches.length < 2
        || largest == 0
        || catches.length > Catches.MOST_YEARS
        || series.last() - series.first() >= catches.length) {
      throw new BadInputException(
          series.origin().where().orElse(settings.where()),
          "A simulated stock is drawn from the data only if they have a catch for each of 2 to 1,000 years, with no gap, and not all 0.",
          "Fill in the catches, or under simulation.truth give r, carrying_capacity and biomass.");
    }
    this.indices =
        today.stock().history().indices().stream()
            .map(index -> new LogIndex(index, series.first(), catches.length + 1))
            .filter(index -> index.count() > 1)
            .toList();
    Optional<ModelRequest> catchOnly =
        today.stock().models().stream()
            .filter(request -> request.model().equals("catch_msy"))
            .findFirst();
    this.growth =
        settings
            .choice("truth.resilience")
            .or(() -> catchOnly.flatMap(request -> request.choice("resilience")))
            .map(word -> Priors.growthRates(word, today.dossier().parameters()))
            .or(() -> catchOnly.flatMap(request -> request.interval("r")))
            .orElse(ANY_GROWTH);
    this.firstDepletion =
        Priors.usualInitialDepletion(catches[0] / largest, today.dossier().parameters());
  }

  /** The stocks that are drawn, as it follows "could have given". */
  String describe() {
    return "the catches%s, with r from %s to %s"
        .formatted(
            indices.isEmpty() ? "" : " and the index",
            Numbers.rounded(growth.low()),
            Numbers.rounded(growth.high()));
  }

  /** The trials that end within a range of depletion; empty if too few of them carry the weight. */
  Optional<Sample> sample(Optional<ModelRequest.Interval> depletion) {
    SplittableRandom random = new SplittableRandom(today.stock().seed());
    List<Trial> kept = new ArrayList<>();
    for (int drawn = ROUND; drawn <= MOST; drawn += ROUND) {
      progress.report("Trial stocks", drawn - ROUND, MOST);
      Draws.inBatches("", ROUND, random, Progress.NONE, (size, own) -> batch(size, own, depletion))
          .forEach(kept::addAll);
      double best = kept.stream().mapToDouble(Trial::logWeight).max().orElse(0);
      kept.removeIf(trial -> trial.logWeight() < best - NEGLIGIBLE);
      double[] weights =
          kept.stream().mapToDouble(trial -> FastMath.exp(trial.logWeight() - best)).toArray();
      double sum = StatUtils.sum(weights);
      if (sum * sum / StatUtils.sumSq(weights) >= LEAST_EFFECTIVE) {
        return Optional.of(new Sample(kept, weights));
      }
    }
    return Optional.empty();
  }

  private List<Trial> batch(
      int size, SplittableRandom random, Optional<ModelRequest.Interval> depletion) {
    List<Trial> kept = new ArrayList<>();
    double[] biomass = new double[catches.length + 1];
    for (int i = 0; i < size; i++) {
      ProductionCurve production =
          new ProductionCurve(
              logUniform(growth.low(), growth.high(), random),
              largest * logUniform(1, LARGEST_CAPACITY, random),
              shape,
              false);
      double first =
          firstDepletion.low()
              + (firstDepletion.high() - firstDepletion.low()) * random.nextDouble();
      if (run(production, first, biomass)) {
        double last = biomass[catches.length] / production.capacity();
        if (depletion.map(range -> last >= range.low() && last <= range.high()).orElse(true)) {
          kept.add(new Trial(production, first, logWeight(biomass)));
        }
      }
    }
    return kept;
  }

  /** Fills in the biomass of each year, and says whether the stock could give every catch. */
  private boolean run(ProductionCurve production, double first, double[] biomass) {
    biomass[0] = first * production.capacity();
    for (int t = 0; t < catches.length; t++) {
      if (catches[t] > BiomassTruth.MOST_TAKEN * biomass[t]) {
        return false;
      }
      biomass[t + 1] = BiomassTruth.next(production, biomass[t], catches[t]);
    }
    return true;
  }

  /** The likelihood, with each index's q and σ integrated out. */
  private double logWeight(double[] biomass) {
    double total = 0;
    for (LogIndex index : indices) {
      double[] gaps = index.gaps(biomass);
      total -=
          (gaps.length - 1)
              / 2.0
              * FastMath.log(Math.max(StatUtils.variance(gaps), Double.MIN_NORMAL));
    }
    return total;
  }

  private static double logUniform(double low, double high, SplittableRandom random) {
    return low * FastMath.exp(FastMath.log(high / low) * random.nextDouble());
  }

  /** Trials with their weights. */
  final class Sample {
    private final List<Trial> trials;
    private final double[] cumulative;
    private final double shareAtTop;

    private Sample(List<Trial> trials, double[] weights) {
      this.trials = trials;
      this.cumulative = weights.clone();
      for (int i = 1; i < cumulative.length; i++) {
        cumulative[i] += cumulative[i - 1];
      }
      double top = largest * FastMath.pow(LARGEST_CAPACITY, 0.9);
      this.shareAtTop =
          IntStream.range(0, weights.length)
                  .filter(i -> trials.get(i).production().capacity() > top)
                  .mapToDouble(i -> weights[i])
                  .sum()
              / total();
    }

    boolean tellsSize() {
      return !indices.isEmpty() && shareAtTop <= MOST_AT_TOP;
    }

    /** A trial by its weight, carried to the year advised on. */
    BiomassSource.Drawn draw(SplittableRandom random) {
      int found = Arrays.binarySearch(cumulative, random.nextDouble() * total());
      Trial trial = trials.get(found >= 0 ? found : -found - 1);
      double[] past = new double[catches.length + 1];
      run(trial.production(), trial.firstDepletion(), past);
      double biomass = past[catches.length];
      for (double caught : CatchGap.of(today.stock()).values()) {
        biomass =
            BiomassTruth.next(
                trial.production(), biomass, Math.min(caught, BiomassTruth.MOST_TAKEN * biomass));
      }
      return new BiomassSource.Drawn(
          trial.production(), biomass, new PastBiomass(series.first(), past)::fitOf);
    }

    private double total() {
      return cumulative[cumulative.length - 1];
    }
  }
}
