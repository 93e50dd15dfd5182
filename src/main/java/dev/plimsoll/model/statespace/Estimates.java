package dev.plimsoll.model.statespace;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.dynamics.IntervalLevel;
import dev.plimsoll.model.dynamics.ProductionTables;
import dev.plimsoll.model.dynamics.Spread;
import dev.plimsoll.model.statespace.Fit.Estimate;
import dev.plimsoll.stock.Prior;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reports what a fit says of the stock, each estimate with its interval. */
record Estimates(Fit fit, IntervalLevel level, Findings findings) {
  /** The test of ICES is of the 95% interval, whatever level the policy shows. */
  private static final double TESTED_ERRORS = 1.959964;

  /** The parameters, which every converged fit has. */
  void reportParameters() {
    report("r", fit.parameter(Parameters::logGrowth));
    report("carrying_capacity", parameter(Parameters.CAPACITY));
    report("shape", fit.parameter(Parameters::logShape));
    report("initial_depletion", fit.depletion(0));
    report("sigma_biomass", parameter(Parameters.SIGMA_BIOMASS));
    report("sigma_fishing", parameter(Parameters.SIGMA_FISHING));
    report("sigma_catch", parameter(Parameters.SIGMA_CATCH));
    List<Observations.Index> indices = fit.data.indices();
    double variances = 0;
    for (int i = 0; i < indices.size(); i++) {
      double sigma = fit.parameters.value(Parameters.sigmaIndex(i));
      findings.of("index_sigma").number(indices.get(i).name(), sigma);
      findings
          .of("index_q")
          .number(indices.get(i).name(), fit.parameters.value(Parameters.catchability(i)));
      variances += sigma * sigma;
    }
    findings.number("sigma_index", Math.sqrt(variances / indices.size()));
    findings.number("peak_depletion", StrictMath.exp(fit.parameters.logPeak()));
  }

  /** The reference points and the status; false if any of them has no variance. */
  boolean reportStatus() {
    int status = fit.data.statusPoint();
    Estimate msy = report("msy", fit.parameter(Parameters::logMsy));
    report("b_msy", fit.parameter(Parameters::logBiomassAtMsy));
    report("f_msy", fit.parameter(Parameters::logRateAtMsy));
    report("depletion", fit.depletion(status));
    report("f", fit.fishing(status));
    List<Estimate> results =
        List.of(
            msy,
            ratio("b_ratio", fit.biomassRatio(status)),
            ratio("f_ratio", fit.fishingRatio(status)));
    reportPriors(results);
    return results.stream().allMatch(each -> Double.isFinite(each.sd()));
  }

  Estimate report(String term, Estimate estimate) {
    findings.number(term, estimate.value());
    estimate.spread(level.standardErrors()).report(term, findings);
    return estimate;
  }

  /** The years' biomass, and how the fitted stock meets each index. */
  void keepTables(Fit ahead) {
    ProductionTables tables = new ProductionTables(StateSpace.NAME, fit.data.firstYear());
    Parameters at = fit.parameters;
    double z = level.standardErrors();
    findings.keep(
        tables.trajectory(
            level,
            fit.data.yearStarts().mapToObj(point -> ahead.biomass(point).spread(z)).toList(),
            yearEnds(0, at.logBiomassAtMsy()),
            yearEnds(1, at.logRateAtMsy())));
    for (int i = 0; i < fit.data.indices().size(); i++) {
      int index = i;
      List<Observations.Observed> values = fit.data.indices().get(i).values();
      findings.keep(
          tables.fit(
              fit.data.indices().get(i).name(),
              values.stream().mapToInt(value -> value.year() - fit.data.firstYear()).toArray(),
              values.stream().mapToDouble(Observations.Observed::log).toArray(),
              values.stream()
                  .mapToDouble(value -> -fit.joint.indexError(at, fit.states, index, value))
                  .toArray()));
    }
  }

  private double[] yearEnds(int state, double logReference) {
    return fit.data
        .yearEnds()
        .mapToDouble(point -> StrictMath.exp(fit.states[2 * point + state] - logReference))
        .toArray();
  }

  /** ICES counts the powers of ten that lie within an interval. */
  private Estimate ratio(String term, Estimate estimate) {
    Spread spread = report(term, estimate).spread(TESTED_ERRORS);
    findings.number(
        term + "_magnitudes",
        Math.floor(StrictMath.log10(spread.upper()))
            - Math.floor(StrictMath.log10(spread.lower())));
    return estimate;
  }

  /** A result φ moves by Cov(φ, x) / sd when the median of a prior on x moves by its sd. */
  private void reportPriors(List<Estimate> results) {
    Map<String, Double> pulls = new TreeMap<>();
    for (Priors.OnParameter each : fit.priors.onParameters()) {
      pulls.merge(each.name(), pull(each.prior(), fit.parameter(each.log()), results), Math::max);
    }
    pulls.put(Priors.DEPLETION, pull(fit.priors.depletion(), fit.depletion(0), results));
    pulls.forEach(findings.of("prior_pull")::number);
  }

  private static double pull(Prior prior, Estimate on, List<Estimate> results) {
    return StrictMath.expm1(
        Vectors.largest(results.stream().mapToDouble(on::covariance).toArray()) / prior.sd());
  }

  private Estimate parameter(int place) {
    return fit.parameter(at -> at.log(place));
  }
}
