package dev.plimsoll.advice;

import dev.plimsoll.model.production.Projection;
import dev.plimsoll.model.production.Projection.Outlook;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Catch options from a production model's bootstrap, with the Kobe II matrices. */
record RiskOptions(Advice advice, Projection projection) {
  private static final Table.Column CATCH = new Table.Column("catch", "Catch", "catch");

  CatchOptions at(List<CatchOptions.Choice> choices, int years) {
    int first = advice.stock().year().orElseThrow();
    double[] catches = choices.stream().mapToDouble(CatchOptions.Choice::catchWeight).toArray();
    List<List<Outlook>> outlooks =
        Arrays.stream(catches).mapToObj(caught -> projection.outlooks(caught, years)).toList();
    Matrices matrices = new Matrices(first + 1, years, catches, outlooks);
    return new CatchOptions(
        Optional.of("surplus_production"),
        choices,
        Optional.of(summary(catches, outlooks, first, years)),
        List.of(
            matrices.of("green", "Chance of the green sector (Kobe II matrix)", Outlook::green),
            matrices.of("not_overfished", "Chance of not being overfished", Outlook::notOverfished),
            matrices.of("no_overfishing", "Chance of no overfishing", Outlook::noOverfishing),
            matrices.of("below_limit", "Chance of biomass under Blim", Outlook::belowLimit)),
        List.of(
            "Each catch is taken every year from %s on. Biomass is that at the start of a year."
                .formatted(first),
            "Risk is the chance of being under Blim in any year to %s.".formatted(first + years),
            "The chances are shares of %s. They leave out good and bad years of recruitment, and any fault in the model itself, so the true risks are larger."
                .formatted(projection.summary())));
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
            new Table.Column("b_ratio_lower", "Lower 95%", ""),
            new Table.Column("b_ratio_upper", "Upper 95%", ""),
            new Table.Column("p_green", "Green", Term.FRACTION),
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
