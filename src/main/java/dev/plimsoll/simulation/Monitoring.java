package dev.plimsoll.simulation;

import dev.plimsoll.simulation.truth.CatchGap;
import dev.plimsoll.simulation.truth.Truth;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** The data that one future yields, year by year: the real series, continued. */
final class Monitoring {
  /** The real values whose mean an index that was not fitted is joined to. */
  private static final int JOINED_VALUES = 3;

  /** Real effort further than this factor from catch over the index is on a scale of its own. */
  private static final double SAME_SCALE = 1.25;

  /** One index, with its error and its values in the simulated years. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Survey(double q, double[] errors, double[] values) {}

  private final Experiment experiment;
  private final History real;
  private final Map<Integer, Double> gap;
  private final List<Survey> surveys = new ArrayList<>();
  private final double power;
  private final double creep;
  private final double effortScale;
  private final double[] catchErrors;
  private final double[] reported;
  private final double[] trueRate;
  private final List<Truth.Fished> fished = new ArrayList<>();

  Monitoring(Experiment experiment, int future, Truth truth) {
    this.experiment = experiment;
    Stock stock = experiment.today().stock();
    this.real = stock.history();
    this.gap = CatchGap.of(stock);
    this.power = experiment.settings().number("truth.hyperstability").orElse(1.0);
    this.creep = experiment.settings().number("truth.creep").orElse(0.0);
    this.effortScale = effortScale(real);
    this.catchErrors = experiment.multipliers(future, Noise.Kind.CATCH);
    this.reported = new double[experiment.years()];
    this.trueRate = new double[experiment.years()];
    for (Series index : real.indices()) {
      addSurvey(future, truth, truth.fitOf(index), index.lastOnes(JOINED_VALUES).mean());
    }
    if (real.indices().isEmpty()) {
      givenRate(stock).ifPresent(level -> addSurvey(future, truth, Optional.empty(), level));
    }
  }

  /** The catch rate of a stock that gives its latest one, and no series. */
  static Optional<Double> givenRate(Stock stock) {
    Values given = stock.values();
    return DoubleStream.of(
            given.number("cpue").orElse(Double.NaN),
            given.number("catch").orElse(Double.NaN) / given.number("effort").orElse(Double.NaN))
        .filter(rate -> rate > 0 && Double.isFinite(rate))
        .boxed()
        .findFirst();
  }

  /** Takes the indices at the start of a year. The first year is 0. */
  void survey(int t, Truth truth) {
    if (surveys.isEmpty()) {
      return;
    }
    double seen = StrictMath.pow(truth.surveyed(), power) * StrictMath.pow(1 + creep, t + 1);
    surveys.forEach(survey -> survey.values()[t] = survey.q() * seen * survey.errors()[t]);
    trueRate[t] = surveys.get(0).q() * seen;
  }

  void land(Truth.Fished year) {
    reported[fished.size()] = year.caught() * catchErrors[fished.size()];
    fished.add(year);
  }

  /** The last simulated year whose fishing is known in a year; negative if there is none. */
  int lastFished(int t) {
    return t - Math.max(1, experiment.lag());
  }

  /** The last simulated year whose index is known in a year; negative if there is none. */
  int lastSurveyed(int t) {
    return t - experiment.lag();
  }

  Truth.Fished fished(int t) {
    return fished.get(t);
  }

  double reportedCatch(int t) {
    return reported[t];
  }

  double index(int t) {
    return surveys.get(0).values()[t];
  }

  double reportedEffort(int t) {
    return reported[t] == 0 ? 0 : effortScale * reported[t] / index(t);
  }

  /** The effort that a year's catch really took; NaN if the stock has no measure of effort. */
  double trueEffort(int t) {
    Stock stock = experiment.today().stock();
    double caught = fished(t).caught();
    return surveys.isEmpty() || (real.effort().isEmpty() && !stock.values().has("effort"))
        ? Double.NaN
        : caught == 0 ? 0 : effortScale * caught / trueRate[t];
  }

  /** The series as they are known in a year. */
  History history(int t) {
    int last = lastFished(t);
    List<Series> known = new ArrayList<>();
    real.catches()
        .ifPresent(
            catches ->
                known.add(
                    continued(catches, last < 0 ? Map.of() : gap, last, this::reportedCatch)));
    real.effort()
        .ifPresent(effort -> known.add(continued(effort, Map.of(), last, this::reportedEffort)));
    for (int i = 0; i < real.indices().size(); i++) {
      double[] values = surveys.get(i).values();
      known.add(continued(real.indices().get(i), Map.of(), lastSurveyed(t), year -> values[year]));
    }
    return History.of(known);
  }

  private Series continued(
      Series series, Map<Integer, Double> filling, int last, IntToDoubleFunction simulated) {
    int first = experiment.firstYear();
    Map<Integer, Double> points = new TreeMap<>(series.points().headMap(first + last, true));
    points.putAll(filling);
    for (int t = 0; t <= last; t++) {
      points.putIfAbsent(first + t, simulated.applyAsDouble(t));
    }
    return series.with(points);
  }

  private void addSurvey(int future, Truth truth, Optional<Truth.IndexFit> fit, double level) {
    double first = fit.map(found -> found.q() * truth.surveyed()).orElse(level);
    double q =
        experiment
            .settings()
            .number("truth.q")
            .orElse(first / StrictMath.pow(truth.surveyed(), power));
    surveys.add(
        new Survey(
            q,
            experiment.multipliers(
                future, Noise.Kind.INDEX, experiment.indexNoise(fit), surveys.size()),
            new double[experiment.years()]));
  }

  /** 1 where the index is catch over effort. Otherwise effort keeps the scale that it had. */
  private static double effortScale(History real) {
    if (real.indexFromEffort()
        || real.effort().isEmpty()
        || real.catches().isEmpty()
        || real.indices().isEmpty()) {
      return 1;
    }
    double scale =
        real.effort().get().points().descendingMap().entrySet().stream()
            .mapToDouble(
                effort ->
                    effort.getValue()
                        * real.indices().get(0).at(effort.getKey())
                        / real.catches().get().at(effort.getKey()))
            .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
            .limit(JOINED_VALUES)
            .average()
            .orElse(1);
    return scale < SAME_SCALE && scale > 1 / SAME_SCALE ? 1 : scale;
  }
}
