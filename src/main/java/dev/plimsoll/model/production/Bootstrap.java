package dev.plimsoll.model.production;

import dev.plimsoll.model.Progress;
import dev.plimsoll.model.dynamics.Draws;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Refits the model to indices made of the fitted values and resampled log residuals. */
final class Bootstrap {
  private static final double TOLERANCE = 1e-5;

  private final Fit fit;
  private final Bounds bounds;
  private final List<double[]> residuals;

  /**
   * Residuals are smaller than the errors, since the fit has bent towards them; this restores them.
   */
  private final double inflation;

  Bootstrap(Fit fit) {
    this.fit = fit;
    this.bounds = Bounds.of(fit.data());
    double[] biomass = fit.biomass();
    this.residuals = fit.data().indices().stream().map(each -> each.residuals(biomass)).toList();
    double values = residuals.stream().mapToInt(each -> each.length).sum();
    int fitted = residuals.size() + (fit.data().unfished() ? 2 : 3);
    this.inflation = Math.sqrt(values / (values - fitted));
  }

  /**
   * The refits that converged. One that ends on a bound is kept: it is what such data would say,
   * and leaving it out would narrow the intervals.
   *
   * @param unit the largest catch
   */
  List<Population> replicates(int count, double unit, long seed, Progress progress) {
    return Draws.inBatches(
            "Bootstrap",
            count,
            new SplittableRandom(seed),
            progress,
            (size, random) -> batch(size, unit, random))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Population> batch(int size, double unit, SplittableRandom random) {
    List<Population> replicates = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Fit refit = Descent.from(fit.point(), resampled(random), bounds, TOLERANCE);
      if (refit.converged()) {
        replicates.add(refit.population(unit));
      }
    }
    return replicates;
  }

  private Observations resampled(SplittableRandom random) {
    List<Index> indices = new ArrayList<>();
    for (Index index : fit.data().indices()) {
      double[] errors = residuals.get(indices.size());
      double[] logs = new double[errors.length];
      for (int i = 0; i < logs.length; i++) {
        logs[i] = index.logs()[i] - errors[i] + inflation * errors[random.nextInt(errors.length)];
      }
      indices.add(new Index(index.name(), index.offsets(), logs, index.timing()));
    }
    return fit.data().with(indices);
  }
}
