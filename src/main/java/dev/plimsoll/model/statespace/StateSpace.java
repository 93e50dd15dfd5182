package dev.plimsoll.model.statespace;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.InterimCatches;
import dev.plimsoll.model.Model;
import dev.plimsoll.model.Option;
import dev.plimsoll.model.Task;
import dev.plimsoll.model.dynamics.Catches;
import dev.plimsoll.model.dynamics.IntervalLevel;
import dev.plimsoll.model.dynamics.Replicate;
import dev.plimsoll.model.dynamics.StatusThresholds;
import dev.plimsoll.model.dynamics.StockProjection;
import dev.plimsoll.model.statespace.Laplace.Point;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Range;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;

/**
 * Pedersen and Berg's "A stochastic surplus production model in continuous time", on annual data.
 */
public final class StateSpace implements Model {
  public static final String NAME = "state_space";
  private static final String SHAPE = "shape";
  private static final int MOST_SPIN_UP_YEARS = 50;

  /** Nearer to 1 than this, the equations divide by almost nothing. */
  private static final double NEAREST_TO_FOX = 5e-4;

  /** The parts of a run that a simulation can do without, since they seldom bear on the TAC. */
  public enum Part {
    DRAWS,
    DIAGNOSTICS
  }

  /** Whether data are within the limits on years and indices. */
  public static boolean canTake(History history) {
    int first = history.all().stream().mapToInt(Series::first).min().orElse(0);
    return history.indices().size() <= Observations.MOST_INDICES
        && history.nextYear().orElse(first) - first < Observations.MOST_YEARS;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.number(
            SHAPE,
            Range.between(0.05, 20),
            "The curve's shape n, which is 2 for Schaefer's; estimated by default"),
        Option.priors(
            Priors.OPTION, Priors.NAMES, "Each a median and the SD of its logarithm, or none"),
        Option.number(
            Observations.SPIN_UP,
            Range.wholeBetween(0, MOST_SPIN_UP_YEARS),
            "The years that the stock is run for before the first data; 0 by default"),
        Option.byYear(
            InterimCatches.OPTION,
            Range.POSITIVE,
            "The catches between the data and the year advised on"));
  }

  @Override
  public boolean reads(String parameter) {
    return parameter.equals(NAME + StatusThresholds.LIMIT_RATIO)
        || parameter.equals(IntervalLevel.PARAMETER);
  }

  @Override
  public void check(Task task) {
    Observations.of(task);
    StatusThresholds.of(task);
    if (Math.abs(fixedShape(task).orElse(2) - 1) < NEAREST_TO_FOX) {
      throw new BadInputException(
          task.request().whereIs(SHAPE),
          "The model's equations cannot take a shape of 1.",
          "For Fox's curve write 1.001.");
    }
  }

  @Override
  public void run(Task task, Findings findings) {
    run(task, findings, EnumSet.allOf(Part.class));
  }

  /** The fit, its intervals and its forecast, with only those of the other parts. */
  public void run(Task task, Findings findings, Set<Part> parts) {
    Observations data = Observations.of(task);
    describe(task, data, findings);
    Joint joint = new Joint(data, Priors.of(task.request(), data.indices().size()), data.points());
    Optional<Point> end = Search.from(joint, Parameters.start(data, fixedShape(task), 4, 1, 0.2));
    Optional<Fit> found = end.flatMap(best -> Fit.of(joint, best.parameters(), best.states()));
    findings.flag("converged", found.isPresent());
    if (found.isEmpty()) {
      return;
    }
    Fit fit = found.get();
    findings.number("neg_log_likelihood", end.orElseThrow().value());
    Estimates estimates = new Estimates(fit, IntervalLevel.of(task), findings);
    estimates.reportParameters();
    Parameters at = fit.parameters;
    boolean positive = Double.isFinite(at.logBiomassAtMsy() + at.logRateAtMsy() + at.logMsy());
    findings.flag("references_positive", positive);
    if (!positive) {
      return;
    }
    boolean certain = estimates.reportStatus() && fit.hasVariances();
    Optional<StateSpaceForecast> forecast =
        StateSpaceForecast.of(
                fit,
                interim(task, data, findings),
                Observations.advisedYear(task),
                findings.origin())
            .filter(
                each ->
                    certain && each.fit().hasVariances() && Double.isFinite(each.biomass().sd()));
    findings.flag("variances_finite", forecast.isPresent());
    if (forecast.isEmpty()) {
      return;
    }
    findings.offer(forecast.get());
    estimates.report("biomass", forecast.get().biomass());
    StatusThresholds borders = StatusThresholds.of(task);
    findings.number(
        "b_lim",
        borders.ownLimit(at.value(Parameters.CAPACITY), StrictMath.exp(at.logBiomassAtMsy())));
    if (parts.contains(Part.DRAWS)) {
      estimates.keepTables(forecast.get().fit());
      List<Replicate> stocks =
          new PlausibleStocks(forecast.get(), fit, borders).draw(task.stock().seed());
      if (!stocks.isEmpty()) {
        new StockProjection(NAME, stocks, borders, estimates.level(), findings.origin())
            .report(findings);
      }
    }
    if (parts.contains(Part.DIAGNOSTICS)) {
      Residuals residuals = new Residuals(fit);
      findings.number("bias_p_value", residuals.biasPValue());
      findings.number("runs_p_value", residuals.runsPValue());
      new Refits(fit, end.get(), fixedShape(task)).report(findings);
    }
  }

  /** What can be said of the data before any fit. */
  private static void describe(Task task, Observations data, Findings findings) {
    History history = task.stock().history();
    findings.restOn(history.catchAndIndexNames());
    findings.number("index_years", data.indexYears());
    findings.number(
        "last_year",
        Math.min(
            data.lastCatchYear(),
            data.indexValues().mapToInt(Observations.Observed::year).max().orElseThrow()));
    Series catches = Catches.series(task);
    findings.number("zero_catches", catches.count() - data.catches().size());
    findings.number("missing_catches", catches.last() - catches.first() + 1 - catches.count());
    findings.number(
        "index_values_unused",
        (double)
            (history.indices().stream().mapToInt(Series::count).sum()
                - data.indexValues().count()));
  }

  /** The catches that are given for the years between the data and the year advised on. */
  private static NavigableMap<Integer, Double> interim(
      Task task, Observations data, Findings findings) {
    InterimCatches given = new InterimCatches(task);
    given.reportReplaced(findings, 0);
    NavigableMap<Integer, Double> catches = new TreeMap<>();
    int advised = Observations.advisedYear(task);
    for (int year = data.lastCatchYear() + 1; year < advised; year++) {
      double caught = given.in(year).orElse(0);
      if (caught > 0) {
        catches.put(year, caught);
      }
    }
    findings.number("assumed_years", advised - data.lastCatchYear() - 1 - catches.size());
    return catches;
  }

  private static OptionalDouble fixedShape(Task task) {
    return task.request().number(SHAPE).map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }
}
