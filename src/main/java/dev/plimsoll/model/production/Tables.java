package dev.plimsoll.model.production;

import dev.plimsoll.model.dynamics.Catches;
import dev.plimsoll.model.dynamics.Spread;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The tables that the advice sheet draws. */
final class Tables {
  private static final Table.Column YEAR = new Table.Column("year", "Year", Term.DATE);
  private static final Table.Column B_RATIO = new Table.Column("b_ratio", "B/Bmsy", "");
  private static final Table.Column F_RATIO =
      new Table.Column("f_ratio", "Harvest rate over that at MSY", "");

  private Tables() {}

  /** Its last row is the year after the data, which has no catch and so no fishing ratio. */
  static Table trajectory(Catches catches, Population best, List<Population> replicates) {
    double[] relative = catches.relative();
    List<double[]> rows = new ArrayList<>();
    double[] sample = new double[replicates.size()];
    for (int t = 0; t <= relative.length; t++) {
      for (int i = 0; i < sample.length; i++) {
        sample[i] = replicates.get(i).biomass()[t];
      }
      Spread spread = Spread.of(sample);
      double biomass = best.biomass()[t];
      double caught = t < relative.length ? relative[t] * catches.largest() : Double.NaN;
      rows.add(
          new double[] {
            catches.firstYear() + t,
            biomass,
            spread.lower(),
            spread.upper(),
            biomass / best.biomassAtMsy(),
            caught / biomass / best.harvestRateAtMsy()
          });
    }
    return new Table(
        "surplus_production.trajectory",
        "Biomass at the start of each year",
        List.of(
            YEAR,
            new Table.Column("biomass", "Biomass", "catch"),
            new Table.Column("biomass_lower", "Lower 95% limit", "catch"),
            new Table.Column("biomass_upper", "Upper 95% limit", "catch"),
            B_RATIO,
            F_RATIO),
        rows);
  }

  static Table fit(Catches catches, Index index, double[] residuals) {
    return new Table(
        "surplus_production.fit." + index.name(),
        "The fit to " + index.name(),
        List.of(
            YEAR,
            new Table.Column("observed", "Observed", "index"),
            new Table.Column("fitted", "Fitted", "index"),
            new Table.Column("residual", "Log residual", "")),
        IntStream.range(0, index.count())
            .mapToObj(
                i ->
                    new double[] {
                      catches.firstYear() + index.offsets()[i],
                      Math.exp(index.logs()[i]),
                      Math.exp(index.logs()[i] - residuals[i]),
                      residuals[i]
                    })
            .toList());
  }

  static Table replicates(List<Population> replicates) {
    return new Table(
        "surplus_production.replicates",
        "The bootstrap's refits, in the last year of data",
        List.of(
            B_RATIO,
            F_RATIO,
            new Table.Column("msy", "MSY", "catch"),
            new Table.Column("depletion", "Biomass over K", "")),
        replicates.stream()
            .map(p -> new double[] {p.biomassRatio(), p.fishingRatio(), p.msy(), p.depletion()})
            .toList());
  }
}
