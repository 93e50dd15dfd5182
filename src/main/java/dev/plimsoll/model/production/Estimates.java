package dev.plimsoll.model.production;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.dynamics.Spread;
import dev.plimsoll.value.Kobe;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Reports each estimate of the best fit, with its interval over the bootstrap's replicates. */
record Estimates(
    Population best,
    List<Population> replicates,
    Interim interim,
    Borders borders,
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
    double q = Math.exp(index.logCatchability(best.biomass()));
    findings.number("q", q);
    interval("q", each -> Math.exp(index.logCatchability(each.biomass())));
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
    List<String> sectors = replicates.stream().map(borders::sector).toList();
    for (String sector : Kobe.SECTORS) {
      findings.number(
          "p_" + sector, (double) Collections.frequency(sectors, sector) / sectors.size());
    }
    findings.offer(new Projection(replicates, interim.catches(), borders, findings.origin()));
    findings.keep(Tables.replicates(replicates));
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
    Spread.of(replicates.stream().mapToDouble(measure).toArray()).report(term, findings);
  }
}
