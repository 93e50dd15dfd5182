package dev.plimsoll.model.production;

import dev.plimsoll.model.dynamics.Catches;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The model fitted afresh without its last one to five years. */
final class Retrospective {
  static final int PEELS = 5;

  /** Biomass by year in largest catches, from the whole fit on; empty where a peel has no fit. */
  private final List<double[]> peels = new ArrayList<>();

  Retrospective(Fit fit) {
    Observations data = fit.data();
    int[] indexYears = data.indexYears();
    // Peeling years that no index saw would change nothing, and so flatter the model.
    int years = Math.min(data.catches().length, indexYears[indexYears.length - 1] + 1);
    peels.add(Arrays.copyOf(fit.biomass(), data.catches().length));
    for (int peel = 1; peel <= PEELS; peel++) {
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
    List<Table.Column> columns = new ArrayList<>();
    columns.add(new Table.Column("year", "Year", Term.DATE));
    for (int peel = 0; peel <= PEELS; peel++) {
      String title = peel == 0 ? "All years" : "Less " + peel + (peel == 1 ? " year" : " years");
      columns.add(new Table.Column("peel_" + peel, title, "catch"));
    }
    List<double[]> rows = new ArrayList<>();
    for (int t = 0; t < catches.years(); t++) {
      double[] row = new double[columns.size()];
      row[0] = catches.firstYear() + t;
      for (int peel = 0; peel <= PEELS; peel++) {
        double[] biomass = peels.get(peel);
        row[peel + 1] = t < biomass.length ? biomass[t] * catches.largest() : Double.NaN;
      }
      rows.add(row);
    }
    return new Table(
        "surplus_production.retrospective", "Biomass with the last years left out", columns, rows);
  }
}
