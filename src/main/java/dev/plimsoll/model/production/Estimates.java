package dev.plimsoll.model.production;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.dynamics.Catches;
import dev.plimsoll.model.dynamics.IntervalLevel;
import dev.plimsoll.model.dynamics.ProductionTables;
import dev.plimsoll.model.dynamics.Spread;
import dev.plimsoll.model.dynamics.StatusThresholds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Reports each estimate of the best fit, with its interval over the bootstrap's replicates. */
record Estimates(
    Population best,
    List<Population> replicates,
    Interim interim,
    StatusThresholds borders,
    IntervalLevel level,
    Findings findings) {
  private static final String R = "surplus_production.r";
  private static final String K = "surplus_production.carrying_capacity";

  void report() {
    boolean fox = best.form() == Form.FOX;
    estimate("r", Population::r);
    estimate("carrying_capacity", Population::capacity);
    estimate("initial_depletion", Population::initialDepletion);
    derived("msy", Population::msy, R + " × " + K + (fox ? " / exp(1)" : " / 4"), R, K);
    derived("b_msy", Population::biomassAtMsy, K + (fox ? " / exp(1)" : " / 2"), K);
    derived("u_msy", Population::harvestRateAtMsy, fox ? R : R + " / 2", R);
    shareOfCapacity("b_lim", borders.limitFraction());
    shareOfCapacity("b_target", borders.targetFraction());
    estimate("depletion", Population::depletion);
    estimate("u", Population::harvestRate);
    estimate("b_ratio", Population::biomassRatio);
    estimate("f_ratio", Population::fishingRatio);
    estimate("biomass", each -> each.biomassAfter(interim.catches()));
    findings.number("assumed_years", interim.assumed());
  }

  /** Only a lone index has a q that other methods can use. */
  void reportCatchability(Index index) {
    double q = StrictMath.exp(index.logCatchability(best.biomass()));
    findings.number("q", q);
    interval("q", each -> StrictMath.exp(index.logCatchability(each.biomass())));
    findings.number("cpue_msy", q * best.biomassAtMsy());
    findings.number("effort_msy", best.harvestRateAtMsy() / q);
  }

  void reportBootstrap(int asked) {
    if (asked > 0) {
      findings.number("replicates", asked);
      findings.number("failed_replicates", asked - replicates.size());
    }
    if (replicates.isEmpty()) {
      return;
    }
    new Projection(
            replicates.stream().map(each -> each.replicate(interim.catches(), borders)).toList(),
            borders,
            level,
            findings.origin())
        .report(findings);
  }

  /** Its last row is the year after the data, which has no catch and so no fishing ratio. */
  void keepTrajectory(Catches catches) {
    double[] biomass = best.biomass();
    double[] relative = catches.relative();
    List<Spread> years = new ArrayList<>();
    for (int t = 0; t < biomass.length; t++) {
      int year = t;
      Spread spread =
          level.of(replicates.stream().mapToDouble(each -> each.biomass()[year]).toArray());
      years.add(new Spread(spread.lower(), biomass[t], spread.upper()));
    }
    findings.keep(
        new ProductionTables(SurplusProduction.NAME, catches.firstYear())
            .trajectory(
                level,
                years,
                Arrays.stream(biomass).map(each -> each / best.biomassAtMsy()).toArray(),
                IntStream.range(0, relative.length)
                    .mapToDouble(
                        t -> relative[t] * catches.largest() / biomass[t] / best.harvestRateAtMsy())
                    .toArray()));
  }

  private void shareOfCapacity(String term, double share) {
    String fraction = "surplus_production." + term + "_fraction";
    findings.number(term + "_fraction", share);
    derived(term, each -> share * each.capacity(), fraction + " × " + K, fraction, K);
  }

  private void estimate(String term, ToDoubleFunction<Population> measure) {
    findings.number(term, measure.applyAsDouble(best));
    interval(term, measure);
  }

  private void derived(
      String term, ToDoubleFunction<Population> measure, String formula, String... inputs) {
    findings.number(term, measure.applyAsDouble(best), formula, inputs);
    interval(term, measure);
  }

  private void interval(String term, ToDoubleFunction<Population> measure) {
    level.of(replicates.stream().mapToDouble(measure).toArray()).report(term, findings);
  }
}
