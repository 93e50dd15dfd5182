package dev.plimsoll.model.statespace;

import dev.plimsoll.model.Findings;
import dev.plimsoll.model.dynamics.ProductionTables;
import dev.plimsoll.model.statespace.Laplace.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Tests a fit by making it again: from other starts, and without its last one to five years. */
record Refits(Fit fit, Point best, OptionalDouble fixedShape) {
  /** K over the largest catch, m over the mean catch, and each σ. */
  private static final List<double[]> OTHER_STARTS =
      List.of(new double[] {12, 1, 0.1}, new double[] {2, 1.3, 0.1}, new double[] {8, 2, 0.4});

  /** Two ends whose Φ differ by more are different optima. */
  private static final double SAME = 0.01;

  private record Peel(Observations data, Point end) {}

  void report(Findings findings) {
    List<Optional<Point>> ends =
        IntStream.range(0, OTHER_STARTS.size() + ProductionTables.PEELS)
            .parallel()
            .mapToObj(
                i ->
                    i < OTHER_STARTS.size()
                        ? restart(OTHER_STARTS.get(i))
                        : peel(without(i - OTHER_STARTS.size() + 1)))
            .toList();
    findings.number("other_starts", OTHER_STARTS.size());
    findings.number(
        "starts_elsewhere",
        (double)
            ends.subList(0, OTHER_STARTS.size()).stream()
                .flatMap(Optional::stream)
                .filter(end -> Math.abs(end.value() - best.value()) > SAME)
                .count());
    reportPeels(ends.subList(OTHER_STARTS.size(), ends.size()), findings);
  }

  private Optional<Point> restart(double[] start) {
    Joint joint = new Joint(fit.data, fit.priors, fit.data.points());
    Parameters at = Parameters.start(fit.data, fixedShape, start[0], start[1], start[2]);
    return Search.once(
        joint, Laplace.at(joint, at, joint.firstGuess(at)), Search.identity(at.count()));
  }

  private Observations without(int years) {
    return fit.data.until(fit.data.lastTime() - years);
  }

  /** It starts at the whole fit, whose curvature makes the search short. */
  private Optional<Point> peel(Observations earlier) {
    if (earlier.isTooShort()) {
      return Optional.empty();
    }
    Joint joint = new Joint(earlier, fit.priors, earlier.points());
    double[] guess = joint.continued(fit.parameters, fit.states, joint.points);
    return Search.once(joint, Laplace.at(joint, fit.parameters, guess), fit.covariance)
        .filter(
            end ->
                Double.isFinite(
                    end.parameters().logBiomassAtMsy() + end.parameters().logRateAtMsy()));
  }

  private void reportPeels(List<Optional<Point>> ends, Findings findings) {
    List<Peel> peels = new ArrayList<>();
    List<double[]> ratios = new ArrayList<>(List.of(yearlyRatios(new Peel(fit.data, best))));
    for (int i = 0; i < ends.size(); i++) {
      Observations earlier = without(i + 1);
      Optional<Peel> peel = ends.get(i).map(end -> new Peel(earlier, end));
      peel.ifPresent(peels::add);
      ratios.add(peel.map(this::yearlyRatios).orElseGet(() -> new double[0]));
    }
    findings.number("failed_peels", ends.size() - peels.size());
    findings.number("b_ratio_mohns_rho", rho(peels, Refits::logBiomassRatio));
    findings.number("f_ratio_mohns_rho", rho(peels, Refits::logFishingRatio));
    findings.keep(
        new ProductionTables(StateSpace.NAME, fit.data.firstYear())
            .retrospective("Biomass over Bmsy", "", ratios));
  }

  /**
   * Mohn's rho: the mean share by which a peel's last ratio exceeds the whole fit's at that time.
   */
  private double rho(List<Peel> peels, ToDoubleBiFunction<Point, Integer> log) {
    return peels.stream()
        .mapToDouble(
            peel -> {
              int last = peel.data().statusPoint();
              return StrictMath.expm1(
                  log.applyAsDouble(peel.end(), last) - log.applyAsDouble(best, last));
            })
        .average()
        .orElse(Double.NaN);
  }

  private double[] yearlyRatios(Peel peel) {
    return peel.data()
        .yearEnds()
        .mapToDouble(point -> StrictMath.exp(logBiomassRatio(peel.end(), point)))
        .toArray();
  }

  private static double logBiomassRatio(Point end, int point) {
    return end.states()[2 * point] - end.parameters().logBiomassAtMsy();
  }

  private static double logFishingRatio(Point end, int point) {
    return end.states()[2 * point + 1] - end.parameters().logRateAtMsy();
  }
}
