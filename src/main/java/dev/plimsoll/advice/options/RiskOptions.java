package dev.plimsoll.advice.options;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.model.dynamics.StockProjection;
import dev.plimsoll.model.dynamics.StockProjection.Outlook;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Catch options from a production model's projection, with the Kobe II matrices. */
record RiskOptions(Advice advice, StockProjection projection) {
  private static final Table.Column CATCH = new Table.Column("catch", "Catch", "catch");

  CatchOptions at(List<CatchOptions.Choice> choices, int years) {
    int first = advice.stock().year().orElseThrow();
    double[] catches = choices.stream().mapToDouble(CatchOptions.Choice::target).toArray();
    List<List<Outlook>> outlooks =
        Arrays.stream(catches).mapToObj(caught -> projection.outlooks(caught, years)).toList();
    Matrices matrices = new Matrices(first + 1, years, catches, outlooks);
    return new CatchOptions(
        Optional.of(projection.owner()),
        choices,
        Optional.of(summary(catches, outlooks, first, years)),
        List.of(
            matrices.of("green", "Chance of the green sector (Kobe II matrix)", Outlook::green),
            matrices.of("not_overfished", "Chance of not being overfished", Outlook::notOverfished),
            matrices.of("no_overfishing", "Chance of no overfishing", Outlook::noOverfishing),
            matrices.of("below_limit", "Chance of biomass under Blim", Outlook::belowLimit)),
        List.of(
            "Each catch is taken %s. Biomass is that at the start of a year, and its ratio is the middle one of the projections."
                .formatted(years == 1 ? "in " + first : "every year from " + first + " on"),
            "Green is the chance that the stock is not overfished in %s, and that the same catch in that year too would not be overfishing. The policy sets each year's catch anew, so a low chance means that this catch cannot be kept up, not that the policy fails."
                .formatted(first + years),
            "Risk is the chance of being under Blim in any year to %s.".formatted(first + years),
            "The chances are shares of %s. They leave out %sany fault in the model itself, so the true risks are larger."
                .formatted(
                    projection.summary(),
                    projection.hasProcessError()
                        ? ""
                        : "good and bad years of recruitment, and ")));
  }

  private Table summary(double[] catches, List<List<Outlook>> outlooks, int first, int years) {
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < catches.length; i++) {
      Outlook end = outlooks.get(i).get(years - 1);
      rows.add(
          new double[] {
            catches[i],
            end.biomassRatio().median(),
            end.biomassRatio().lower(),
            end.biomassRatio().upper(),
            end.green(),
            projection.risk(catches[i], years)
          });
    }
    return new Table(
        "options.summary",
        "The stock in " + (first + years),
        List.of(
            CATCH,
            new Table.Column("b_ratio", "B/Bmsy", ""),
            projection.level().lower("b_ratio", ""),
            projection.level().upper("b_ratio", ""),
            new Table.Column(
                "p_green", years == 1 ? "Green, if taken again" : "Green", Term.FRACTION),
            new Table.Column("risk", "Risk", Term.FRACTION)),
        rows);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Matrices(
      int firstYear, int years, double[] catches, List<List<Outlook>> outlooks) {
    Table of(String name, String title, ToDoubleFunction<Outlook> chance) {
      List<Table.Column> columns = new ArrayList<>(List.of(CATCH));
      IntStream.range(firstYear, firstYear + years)
          .mapToObj(String::valueOf)
          .forEach(year -> columns.add(new Table.Column(year, year, Term.FRACTION)));
      List<double[]> rows =
          IntStream.range(0, catches.length)
              .mapToObj(
                  i ->
                      DoubleStream.concat(
                              DoubleStream.of(catches[i]),
                              outlooks.get(i).stream().mapToDouble(chance))
                          .toArray())
              .toList();
      return new Table("options." + name, title, columns, rows);
    }
  }
}
