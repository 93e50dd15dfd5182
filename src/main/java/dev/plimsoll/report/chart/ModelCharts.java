package dev.plimsoll.report.chart;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.model.equilibrium.YieldCurve;
import dev.plimsoll.model.statespace.StateSpace;
import dev.plimsoll.report.chart.Chart.Axis;
import dev.plimsoll.report.chart.Chart.Style;
import dev.plimsoll.stock.History;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Table;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** What the models found: yield and rent, per-recruit curves, fits and their doubts. */
public record ModelCharts(Advice advice) {
  private static final int CURVE_POINTS = 60;
  private static final int BINS = 25;

  public List<Chart> all() {
    return Stream.of(
            advice.values().label("yield_curve.form").stream().flatMap(this::sustainableYield),
            each("economics.curves", this::money),
            each("economics.path", this::drift),
            perRecruit("yield", Axis.of("Yield per recruit", "weight")),
            perRecruit("spawning_potential", Axis.of("Spawners per recruit, of unfished", "%")),
            each("equilibrium.fit", this::regression),
            Catalog.PRODUCTION_MODELS.stream()
                .sorted(Comparator.comparing(model -> !inUse(model)))
                .flatMap(this::production),
            each("catch_msy.trajectory", this::catchOnly),
            each(
                "richards.trajectories",
                table ->
                    overYears(table, Axis.of("Biomass", "over that at MSY"))
                        .across("At MSY", OptionalDouble.of(1))
                        .build()))
        .flatMap(charts -> charts)
        .toList();
  }

  private Stream<Chart> production(String model) {
    Axis biomass =
        Axis.of("Biomass", model.equals(StateSpace.NAME) ? "over that at MSY" : unit("catch"));
    return Stream.of(
            each(model + ".fit.", this::fit),
            each(model + ".retrospective", table -> overYears(table, biomass).build()),
            each(model + ".replicates", table -> spread(table, model)))
        .flatMap(charts -> charts)
        .map(chart -> chart.titled(chart.title() + " (" + standing(model) + ")"));
  }

  /** Which model a chart is of, and whether the advice rests on it. */
  private String standing(String model) {
    String name = model.equals(StateSpace.NAME) ? "state-space model" : "deterministic model";
    if (inUse(model)) {
      return name;
    }
    return name + (advice.values().isTrue(model + ".accepted") ? ", not used" : ", rejected");
  }

  private boolean inUse(String model) {
    return advice.values().label("biomass_model").filter(model::equals).isPresent();
  }

  /** An axis always says something of its unit. */
  static String unit(Advice advice, String declared) {
    String unit = advice.stock().units().resolve(declared);
    return unit.isEmpty() ? "as in the stock's files" : unit;
  }

  private Stream<Chart> sustainableYield(String form) {
    YieldCurve curve =
        YieldCurve.of(
            form, number("yield_curve.a").orElseThrow(), number("yield_curve.b").orElseThrow());
    double reach = (curve.fox() ? 3 : 2) * curve.effortAtMsy();
    double[] efforts =
        IntStream.rangeClosed(0, CURVE_POINTS).mapToDouble(i -> reach * i / CURVE_POINTS).toArray();
    Chart.Builder chart =
        new Chart.Builder("Yield against effort", effortAxis(), Axis.of("Catch", unit("catch")))
            .add(
                "Sustainable yield",
                Style.LINE,
                efforts,
                Arrays.stream(efforts).map(curve::yieldAt).toArray());
    advice
        .table("economics.dimey")
        .ifPresent(
            dimey ->
                chart.add(
                    "Best for one season (DIMEY)",
                    Style.LINE,
                    dimey.rows().stream()
                        .map(row -> Chart.Point.named("", row[1], row[2]))
                        .filter(point -> point.x() <= reach)
                        .toList()));
    History history = advice.stock().history();
    if (history.catches().isPresent() && history.effort().isPresent()) {
      chart.add(
          "Observed",
          Style.POINTS,
          history.effort().get().points().entrySet().stream()
              .map(
                  e ->
                      Chart.Point.named(
                          e.getKey().toString(),
                          e.getValue(),
                          history.catches().get().at(e.getKey())))
              .toList());
    }
    return chart
        .mark("MEY", number("economics.effort_mey"), number("economics.mey"))
        .mark("MSY", OptionalDouble.of(curve.effortAtMsy()), OptionalDouble.of(curve.msy()))
        .mark("IMEY", number("economics.effort_imey"), number("economics.imey"))
        .mark(
            "Open access",
            number("economics.effort_open_access"),
            number("economics.yield_open_access"))
        .build();
  }

  private Stream<Chart> money(Table curves) {
    return new Chart.Builder(
            "Revenue and cost against effort",
            effortAxis(),
            Axis.of("Money a year", unit("currency")))
        .add("Revenue", Style.LINE, curves, "effort", "revenue")
        .add("Cost", Style.LINE, curves, "effort", "cost")
        .upright("MEY", number("economics.effort_mey"))
        .upright("MSY", number("economics.effort_msy"))
        .upright("IMEY", number("economics.effort_imey"))
        .upright("Open access", number("economics.effort_open_access"))
        .build();
  }

  private Stream<Chart> drift(Table path) {
    return new Chart.Builder(path.title(), Axis.of("Season", "from now"), effortAxis())
        .add("Effort", Style.LINE, path, "season", "effort")
        .across("IMEY", number("economics.effort_imey"))
        .across("MEY", number("economics.effort_mey"))
        .build();
  }

  private Stream<Chart> perRecruit(String column, Axis height) {
    boolean mixed = !advice.stock().species().isEmpty();
    Chart.Builder chart =
        new Chart.Builder(
            height.title(),
            Axis.of(mixed ? "Pooled fishing mortality" : "Fishing mortality", "per year"),
            height);
    Stream.concat(tables("per_recruit.curves"), tables("age_structured.curves"))
        .forEach(table -> chart.add(table.title(), Style.LINE, table, "f", column));
    if (column.equals("yield")) {
      chart.upright("F0.1", number("f_0_1"));
    } else {
      double percentage = number("per_recruit.percentage").orElse(40);
      chart.across(Numbers.plain(percentage) + "%", OptionalDouble.of(percentage / 100));
      chart.upright(advice.values().has("f_ws") ? "F_ws" : "F40%", number("f_proxy"));
    }
    return chart
        .upright("Advised", number(advice.advisedF().orElse("")))
        .upright("Now", number("f"))
        .build();
  }

  private Stream<Chart> regression(Table fit) {
    return new Chart.Builder(fit.title(), effortAxis(), Axis.of("Catch rate", unit("index")))
        .add("Observed", Style.POINTS, fit, "effort", "observed")
        .add(
            "Fitted",
            Style.LINE,
            fit.rows().stream()
                .map(row -> Chart.Point.named("", row[1], row[3]))
                .sorted(Comparator.comparing(Chart.Point::x))
                .toList())
        .build();
  }

  private Stream<Chart> fit(Table fit) {
    return Stream.concat(
        new Chart.Builder(fit.title(), Axis.YEARS, Axis.of("Index", unit("index")))
            .add("Observed", Style.POINTS, fit, "year", "observed")
            .add("Fitted", Style.LINE, fit, "year", "fitted")
            .build(),
        new Chart.Builder(
                fit.title() + ": residuals",
                Axis.YEARS,
                Axis.of("Residual", "log of observed over fitted"))
            .add("Residual", Style.BARS, fit, "year", "residual")
            .build());
  }

  /** A few wild refits would flatten the rest, so the outer 1% at each end goes in the end bars. */
  private Stream<Chart> spread(Table refits, String model) {
    double[] yields = refits.column("msy");
    double low = StatUtils.percentile(yields, 1);
    double width = (StatUtils.percentile(yields, 99) - low) / BINS;
    if (!(width > 0)) {
      return Stream.empty();
    }
    double[] counts = new double[BINS];
    Arrays.stream(yields)
        .forEach(msy -> counts[(int) Math.max(0, Math.min(BINS - 1, (msy - low) / width))]++);
    return new Chart.Builder(
            "The spread of MSY", Axis.of("MSY", unit("catch")), Axis.of("Stocks", "count"))
        .add(
            "Stocks that the data allow",
            Style.BARS,
            IntStream.range(0, BINS).mapToDouble(i -> low + (i + 0.5) * width).toArray(),
            counts)
        .upright("Lower limit", number(model + ".msy_lower"))
        .upright("Best fit", number(model + ".msy"))
        .upright("Upper limit", number(model + ".msy_upper"))
        .build();
  }

  private Stream<Chart> catchOnly(Table years) {
    return new Chart.Builder(years.title(), Axis.YEARS, Axis.of("Biomass", "over that at MSY"))
        .band(years, "b_ratio", advice.values())
        .add("Median", Style.LINE, years, "year", "b_ratio")
        .across("At MSY", OptionalDouble.of(1))
        .build();
  }

  private static Chart.Builder overYears(Table table, Axis height) {
    Chart.Builder chart = new Chart.Builder(table.title(), Axis.YEARS, height);
    table.columns().stream()
        .skip(1)
        .forEach(column -> chart.add(column.title(), Style.LINE, table, "year", column.name()));
    return chart;
  }

  private Stream<Chart> each(String prefix, Function<Table, Stream<Chart>> charts) {
    return tables(prefix).filter(table -> !table.rows().isEmpty()).flatMap(charts);
  }

  private Stream<Table> tables(String prefix) {
    return advice.tables().stream().filter(table -> table.name().startsWith(prefix));
  }

  private Axis effortAxis() {
    return Axis.of("Effort", unit("effort"));
  }

  private OptionalDouble number(String name) {
    return advice.values().number(name);
  }

  private String unit(String declared) {
    return unit(advice, declared);
  }
}
