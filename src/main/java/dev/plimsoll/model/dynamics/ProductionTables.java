package dev.plimsoll.model.dynamics;

import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The tables that the advice sheet draws of a production model.
 *
 * @param firstYear that of the first catch, from which the series are counted
 */
public record ProductionTables(String model, int firstYear) {
  public static final int PEELS = 5;
  private static final Table.Column YEAR = new Table.Column("year", "Year", Term.DATE);
  private static final Table.Column B_RATIO = new Table.Column("b_ratio", "B/Bmsy", "");
  private static final Table.Column F_RATIO =
      new Table.Column("f_ratio", "Fishing pressure over that at MSY", "");

  public Table trajectory(
      IntervalLevel level, List<Spread> biomass, double[] biomassRatios, double[] fishingRatios) {
    return new Table(
        model + ".trajectory",
        "Biomass at the start of each year",
        List.of(
            YEAR,
            new Table.Column("biomass", "Biomass", "catch"),
            level.lower("biomass", "catch"),
            level.upper("biomass", "catch"),
            B_RATIO,
            F_RATIO),
        IntStream.range(0, biomass.size())
            .mapToObj(
                t ->
                    new double[] {
                      firstYear + t,
                      biomass.get(t).median(),
                      biomass.get(t).lower(),
                      biomass.get(t).upper(),
                      at(biomassRatios, t),
                      at(fishingRatios, t)
                    })
            .toList());
  }

  /** An index's logarithms, and by how much each is above the fit. */
  public Table fit(String index, int[] offsets, double[] logs, double[] residuals) {
    return new Table(
        model + ".fit." + index,
        "The fit to " + index,
        List.of(
            YEAR,
            new Table.Column("observed", "Observed", "index"),
            new Table.Column("fitted", "Fitted", "index"),
            new Table.Column("residual", "Log residual", "")),
        IntStream.range(0, offsets.length)
            .mapToObj(
                i ->
                    new double[] {
                      firstYear + offsets[i],
                      StrictMath.exp(logs[i]),
                      StrictMath.exp(logs[i] - residuals[i]),
                      residuals[i]
                    })
            .toList());
  }

  /** One measure by year: in the whole fit, and then with each further year left out. */
  public Table retrospective(String measure, String unit, List<double[]> peels) {
    List<Table.Column> columns = new ArrayList<>(List.of(YEAR));
    for (int peel = 0; peel < peels.size(); peel++) {
      String title = peel == 0 ? "All years" : "Less " + peel + (peel == 1 ? " year" : " years");
      columns.add(new Table.Column("peel_" + peel, title, unit));
    }
    return new Table(
        model + ".retrospective",
        measure + " with the last years left out",
        columns,
        IntStream.range(0, peels.get(0).length)
            .mapToObj(
                t ->
                    DoubleStream.concat(
                            DoubleStream.of(firstYear + t),
                            peels.stream().mapToDouble(peel -> at(peel, t)))
                        .toArray())
            .toList());
  }

  static Table replicates(String model, List<Replicate> replicates) {
    return new Table(
        model + ".replicates",
        "The stocks that the data allow, in their last year",
        List.of(
            B_RATIO,
            F_RATIO,
            new Table.Column("msy", "MSY", "catch"),
            new Table.Column("depletion", "Biomass over K", "")),
        replicates.stream()
            .map(
                each ->
                    new double[] {
                      each.biomassRatio(),
                      each.fishingRatio(),
                      each.references().biomass() * each.references().rate(),
                      each.status().biomass() / each.curve().capacity()
                    })
            .toList());
  }

  private static double at(double[] series, int t) {
    return t < series.length ? series[t] : Double.NaN;
  }
}
