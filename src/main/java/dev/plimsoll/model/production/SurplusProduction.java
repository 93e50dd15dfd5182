package dev.plimsoll.model.production;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.InterimCatches;
import dev.plimsoll.model.Model;
import dev.plimsoll.model.Option;
import dev.plimsoll.model.Task;
import dev.plimsoll.model.dynamics.Catches;
import dev.plimsoll.model.dynamics.IntervalLevel;
import dev.plimsoll.model.dynamics.ProductionTables;
import dev.plimsoll.model.dynamics.RunsTest;
import dev.plimsoll.model.dynamics.StatusThresholds;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Schaefer's or Fox's stock, run through the catches and fitted to the indices (after Haddon). */
public final class SurplusProduction implements Model {
  public static final String NAME = "surplus_production";
  private static final int USUAL_REPLICATES = 1000;
  private static final int MOST_REPLICATES = 20_000;

  /** With fewer, no replicate lies outside a 95% interval. */
  private static final int FEWEST_REPLICATES = 40;

  /** The K, in largest catches, that stands for a stock too large for fishing to matter. */
  private static final double VAST_CAPACITY = 1000;

  private static final Range SHARE_OF_K = new Range(0, 1, true, false);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.choice(
            "form", List.of("schaefer", "fox"), "The production curve; schaefer by default"),
        Option.choice(
            "initial_biomass",
            List.of("estimated", "unfished"),
            "Biomass in the year of the first catch; estimated by default"),
        Option.number(
            "bootstrap",
            Range.wholeBetween(0, MOST_REPLICATES),
            "The refits behind the intervals and risks; 1000 by default, 0 for none"),
        Option.number("b_lim_fraction", SHARE_OF_K, "Blim over K; the policy's by default"),
        Option.number(
            "b_target_fraction", SHARE_OF_K, "The target over K; the policy's by default"),
        Option.byYear(
            InterimCatches.OPTION,
            Range.NOT_NEGATIVE,
            "The catches between the data and the year advised on"));
  }

  @Override
  public void check(Task task) {
    Observations.of(task, Catches.of(task));
    StatusThresholds.of(task);
    Interim.of(task);
    int replicates = replicates(task);
    if (replicates > 0 && replicates < FEWEST_REPLICATES) {
      throw new BadInputException(
          task.request().whereIs("bootstrap"),
          "An interval cannot be taken from " + replicates + " refits.",
          "Ask for " + FEWEST_REPLICATES + " or more, or 0 for none.");
    }
  }

  @Override
  public void run(Task task, Findings findings) {
    run(task, findings, true);
  }

  /**
   * The same, with or without the retrospective, whose five fits take most of a run with no
   * bootstrap.
   */
  public void run(Task task, Findings findings, boolean withRetrospective) {
    Catches catches = Catches.of(task);
    Observations data = Observations.of(task, catches);
    History history = task.stock().history();
    findings.restOn(history.catchAndIndexNames());
    describe(history, catches, data, findings);
    if (data.indexYears().length < Observations.FEWEST_VALUES) {
      return;
    }
    Optional<Search> search = Search.of(data, Bounds.of(data));
    findings.flag("converged", search.filter(found -> found.best().converged()).isPresent());
    if (search.isEmpty()) {
      findings.label("search_end", "no stock that could have given the catches");
      return;
    }
    Fit fit = search.get().best();
    Population best = fit.population(catches.largest());
    List<Population> replicates =
        new Bootstrap(fit)
            .replicates(replicates(task), catches.largest(), task.stock().seed(), task.progress());
    Estimates estimates =
        new Estimates(
            best,
            replicates,
            Interim.of(task, findings),
            StatusThresholds.of(task),
            IntervalLevel.of(task),
            findings);
    estimates.report();
    estimates.reportBootstrap(replicates(task));
    if (data.indices().size() == 1) {
      estimates.reportCatchability(data.indices().get(0));
    }
    estimates.keepTrajectory(catches);
    reportSearch(search.get(), findings);
    reportResiduals(fit, catches, findings);
    if (withRetrospective) {
      Retrospective retrospective = new Retrospective(fit);
      findings.number("mohns_rho", retrospective.rho());
      findings.keep(retrospective.table(catches));
    }
  }

  private static int replicates(Task task) {
    return task.request().number("bootstrap").map(Double::intValue).orElse(USUAL_REPLICATES);
  }

  /** What can be said of the data before any fit. */
  private static void describe(
      History history, Catches catches, Observations data, Findings findings) {
    int[] years = data.indexYears();
    findings.label("form", data.form().word());
    findings.number("index_years", years.length);
    findings.number(
        "index_values_unused",
        history.indices().stream().mapToInt(Series::count).sum()
            - data.indices().stream().mapToInt(Index::count).sum());
    if (years.length > 0) {
      findings.number(
          "last_year", Math.min(catches.lastYear(), catches.firstYear() + years[years.length - 1]));
    }
    if (history.indices().size() == 1 && history.effort().isPresent()) {
      findings.number("index_mismatch", mismatch(history));
    }
    Diagnostics.strongestLag(data)
        .ifPresent(
            lag -> {
              findings.number("catch_index_lag", lag.lag());
              findings.number("catch_index_correlation", lag.correlation());
              findings.number("catch_index_p_value", lag.pValue());
            });
  }

  /**
   * How far the index is from catch over effort, as a share of the larger. This is often mere
   * rounding error, which the equilibrium model's compensated sums would change, and a recorded
   * decision would then not replay.
   */
  private static double mismatch(History history) {
    Series catches = history.catches().orElseThrow();
    Series effort = history.effort().orElseThrow();
    Series index = history.indices().get(0);
    double implied = 0;
    double landed = 0;
    for (int year : index.points().keySet()) {
      if (Double.isFinite(effort.at(year) + catches.at(year))) {
        implied += index.at(year) * effort.at(year);
        landed += catches.at(year);
      }
    }
    return Math.abs(implied - landed) / Math.max(implied, landed);
  }

  private static void reportSearch(Search search, Findings findings) {
    Fit fit = search.best();
    Observations data = fit.data();
    Bounds bounds = Bounds.of(data);
    double[] biomass = fit.biomass();
    findings.number("neg_log_likelihood", fit.negLogLikelihood());
    findings.number("starts", search.starts());
    findings.number("starts_agreeing", search.agreeing());
    Optional<String> bound =
        bounds
            .reachedBy(fit.point())
            .or(
                () ->
                    Optional.of("the stock gone after the last catch")
                        .filter(unused -> biomass[biomass.length - 1] == 0));
    findings.flag("on_bound", bound.isPresent());
    findings.label(
        "search_end",
        bound.orElse(fit.converged() ? "an optimum within its bounds" : "the fit still moving"));
    findings.number(
        "highest_u",
        IntStream.range(0, data.catches().length)
            .mapToDouble(t -> data.catches()[t] / biomass[t])
            .max()
            .orElseThrow());
    findings.number("capacity_support", capacitySupport(fit, bounds));
  }

  /** The log-likelihood that a vast K would cost; none if the best K is vaster still. */
  private static double capacitySupport(Fit fit, Bounds bounds) {
    if (fit.point()[Likelihood.K] >= StrictMath.log(VAST_CAPACITY)) {
      return 0;
    }
    return Search.of(fit.data(), bounds.withCapacity(VAST_CAPACITY))
        .map(vast -> vast.best().negLogLikelihood() - fit.negLogLikelihood())
        .orElse(Double.NaN);
  }

  private static void reportResiduals(Fit fit, Catches catches, Findings findings) {
    double[] biomass = fit.biomass();
    double lowestP = 1;
    double squares = 0;
    int count = 0;
    for (Index index : fit.data().indices()) {
      double[] residuals = index.residuals(biomass);
      lowestP = Math.min(lowestP, RunsTest.pValue(residuals));
      squares += Arrays.stream(residuals).map(each -> each * each).sum();
      count += residuals.length;
      findings.keep(
          new ProductionTables(NAME, catches.firstYear())
              .fit(index.name(), index.offsets(), index.logs(), residuals));
    }
    findings.number("sigma", Math.sqrt(squares / count));
    findings.number("runs_p_value", lowestP);
  }
}
