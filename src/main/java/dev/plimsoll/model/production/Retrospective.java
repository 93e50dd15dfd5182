package dev.plimsoll.model.production;

import dev.plimsoll.model.dynamics.Catches;
import dev.plimsoll.model.dynamics.ProductionTables;
import dev.plimsoll.value.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The model fitted afresh without its last one to five years. */
final class Retrospective {

  /** Biomass by year in largest catches, from the whole fit on; empty where a peel has no fit. */
  private final List<double[]> peels = new ArrayList<>();

  Retrospective(Fit fit) {
    Observations data = fit.data();
    int[] indexYears = data.indexYears();
    // Peeling years that no index saw would change nothing, and so flatter the model.
    int years = Math.min(data.catches().length, indexYears[indexYears.length - 1] + 1);
    peels.add(Arrays.copyOf(fit.biomass(), data.catches().length));
    for (int peel = 1; peel <= ProductionTables.PEELS; peel++) {
      int kept = Math.max(0, years - peel);
      peels.add(
          Optional.of(data.firstYears(kept))
              .filter(earlier -> !earlier.indices().isEmpty())
              .flatMap(earlier -> Search.of(earlier, Bounds.of(earlier)))
              .map(search -> Arrays.copyOf(search.best().biomass(), kept))
              .orElseGet(() -> new double[0]));
    }
  }

  /** Mohn's rho: the mean share by which a peel's last biomass exceeds the whole fit's. */
  double rho() {
    return peels.stream()
        .skip(1)
        .filter(peel -> peel.length > 0)
        .mapToDouble(peel -> peel[peel.length - 1] / peels.get(0)[peel.length - 1] - 1)
        .average()
        .orElse(Double.NaN);
  }

  Table table(Catches catches) {
    return new ProductionTables(SurplusProduction.NAME, catches.firstYear())
        .retrospective(
            "Biomass",
            "catch",
            peels.stream()
                .map(peel -> Arrays.stream(peel).map(each -> each * catches.largest()).toArray())
                .toList());
  }
}
