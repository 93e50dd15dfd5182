package dev.plimsoll.report.chart;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.chart.Chart.Axis;
import dev.plimsoll.report.chart.Chart.Point;
import dev.plimsoll.report.chart.Chart.Style;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.Species;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Ramp;
import dev.plimsoll.value.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the stock stands: the Kobe plot, the control rule, biomass, and its history. */
public record StatusCharts(Advice advice) {
  /** Enough refits to show the spread, and few enough to list. */
  private static final int MOST_IN_CLOUD = 300;

  private static final String ASSESSED = "assessment.series";

  /** Those for the decision: catch, fishing pressure, stock size and the Kobe plot. */
  public List<Chart> main() {
    Stream<Chart> tracked = biomass().filter(chart -> chart.layers().size() > 1);
    return Stream.of(
            first(catches(), assessed("catch"::equals)),
            first(assessed("f_ratio"::equals), assessed("f"::equals), modelledPressure(), effort()),
            first(tracked, assessed("b_ratio"::equals), index(), biomass()),
            kobe())
        .flatMap(charts -> charts)
        .toList();
  }

  /** Those that are not among the main ones. */
  public List<Chart> others() {
    List<String> main = main().stream().map(Chart::title).toList();
    return Stream.of(controlRule(), biomass(), assessed(name -> true), effort(), index())
        .flatMap(charts -> charts)
        .filter(chart -> !main.contains(chart.title()))
        .toList();
  }

  @SafeVarargs
  private static Stream<Chart> first(Stream<Chart>... choices) {
    List<Chart> found = new ArrayList<>();
    for (Stream<Chart> choice : choices) {
      choice.forEach(found::add);
    }
    return found.stream().limit(1);
  }

  private Stream<Chart> modelledPressure() {
    return adopted("trajectory").stream()
        .filter(unused -> isModels("f_ratio"))
        .flatMap(
            years ->
                new Chart.Builder(
                        "Fishing pressure",
                        Axis.YEARS,
                        Axis.of("Fishing pressure", "over that at MSY"))
                    .add("Fishing pressure", Style.LINE, years, "year", "f_ratio")
                    .across("Overfishing above", OptionalDouble.of(threshold("overfishing")))
                    .build());
  }

  /** One Kobe plot of many stocks, whose thresholds are all at 1. */
  public static Optional<Chart> portfolio(List<Point> stocks) {
    return new Chart.Builder(
            "Kobe plot",
            Axis.of("Biomass ratio", "1 = the threshold"),
            Axis.of("Fishing ratio", "1 = the threshold"))
        .zones(1, 1)
        .add("Stocks", Style.MARKS, stocks)
        .build()
        .findFirst();
  }

  /** The stock's ratios over its policy's thresholds, so that stocks of any policy share a plot. */
  public Point place() {
    boolean placed = !new Headline(advice).sector().equals("unknown");
    return Point.named(
        advice.stock().name(),
        placed ? number("b_ratio").orElse(Double.NaN) / threshold("overfished") : Double.NaN,
        number("f_ratio").orElse(Double.NaN) / threshold("overfishing"));
  }

  private Stream<Chart> kobe() {
    String basis = advice.values().label("kobe_basis").orElse("");
    boolean byRate = basis.equals("cpue-proxy");
    String reference = basis.equals("spr-proxy") ? "its 40% reference" : "that at MSY";
    Chart.Builder chart =
        new Chart.Builder(
                "Kobe plot",
                Axis.of(byRate ? "Catch rate" : "Biomass", "over " + reference),
                Axis.of(byRate ? "Effort" : "Fishing pressure", "over " + reference))
            .zones(threshold("overfished"), threshold("overfishing"));
    if (isModels("b_ratio")) {
      adopted("replicates")
          .ifPresent(
              refits ->
                  chart.add(
                      "Stocks that the data allow",
                      Style.CLOUD,
                      points(refits).stream().limit(MOST_IN_CLOUD).toList()));
      adopted("trajectory")
          .ifPresent(years -> chart.add("Earlier years", Style.TRACK, points(years)));
    } else if (imported("b_ratio") || imported("biomass")) {
      chart.add("Earlier years", Style.TRACK, assessedTrack());
    } else if (byRate) {
      chart.add("Earlier years", Style.TRACK, trackByRate());
    } else if (basis.equals("catch-only")) {
      advice
          .table("catch_msy.trajectory")
          .ifPresent(years -> chart.add("Earlier years", Style.TRACK, points(years)));
    }
    for (Species species : advice.stock().species()) {
      chart.mark(
          species.title(),
          number(species.name() + ".b_ratio"),
          number(species.name() + ".f_ratio"));
    }
    chart.mark(
        advice.stock().species().isEmpty() ? "Now" : "Pooled",
        number("b_ratio"),
        number("f_ratio"));
    return Double.isNaN(place().x() + place().y()) ? Stream.empty() : chart.build();
  }

  private static List<Point> points(Table table) {
    double[] years = table.has("year") ? table.column("year") : new double[0];
    double[] biomass = table.column("b_ratio");
    double[] fishing = table.column("f_ratio");
    return IntStream.range(0, biomass.length)
        .mapToObj(
            i ->
                Point.named(
                    i < years.length ? Numbers.plain(years[i]) : "", biomass[i], fishing[i]))
        .toList();
  }

  private List<Point> trackByRate() {
    History history = advice.stock().history();
    if (history.effort().isEmpty() || history.indices().size() != 1) {
      return List.of();
    }
    return history.indices().get(0).points().entrySet().stream()
        .map(
            rate ->
                Point.named(
                    rate.getKey().toString(),
                    rate.getValue() / number("cpue_msy").orElse(Double.NaN),
                    history.effort().get().at(rate.getKey())
                        / number("effort_msy").orElse(Double.NaN)))
        .toList();
  }

  private Stream<Chart> controlRule() {
    return advice.table("control_rule").stream().flatMap(this::controlRule);
  }

  private Stream<Chart> controlRule(Table table) {
    Table.Column indicator = table.columns().get(0);
    double[] corners = table.rows().stream().flatMapToDouble(Arrays::stream).toArray();
    Ramp ramp = Ramp.through(corners);
    double now = number(indicator.name()).orElse(Double.NaN);
    double left = Math.min(0, corners[0]);
    double right = Math.max(1.4 * corners[corners.length - 2], Double.isNaN(now) ? 0 : 1.1 * now);
    List<Point> line = new ArrayList<>(List.of(Point.named("", left, ramp.at(left))));
    table.rows().forEach(row -> line.add(Point.named("", row[0], row[1])));
    line.add(Point.named("", right, ramp.at(right)));
    return new Chart.Builder(
            "The control rule",
            Axis.of(indicator.title(), advice.notation().unit(indicator.name())),
            Axis.of(table.columns().get(1).title(), "%"))
        .add("Rule", Style.LINE, line)
        .add("This stock", Style.MARKS, List.of(Point.named("This stock", now, ramp.at(now))))
        .build();
  }

  private Stream<Chart> biomass() {
    Chart.Builder chart =
        new Chart.Builder(
            "Biomass against its reference points", Axis.YEARS, Axis.of("Biomass", unit("catch")));
    adopted("trajectory")
        .ifPresent(
            years ->
                chart
                    .band(years, "biomass", advice.values())
                    .add("Biomass", Style.LINE, years, "year", "biomass"));
    if (imported("biomass")) {
      advice
          .table(ASSESSED)
          .ifPresent(years -> chart.add("Biomass", Style.LINE, years, "year", "biomass"));
    }
    chart.mark("Advised on", number("year"), number("biomass"));
    Map<String, String> references =
        new TreeMap<>(
            Map.of("b_lim", "Limit", "b_trigger", "Trigger", "b_40", "B40%", "b_ban", "Ban"));
    references.put(
        advice.values().has("b_target") ? "b_target" : "b_msy",
        advice.values().has("b_target") ? "Target" : "Bmsy");
    references.forEach((name, label) -> chart.across(label, number(name)));
    return chart.build().filter(built -> !built.guides().isEmpty());
  }

  /** The trends of an imported assessment, but for biomass, which has a chart already. */
  private Stream<Chart> assessed(Predicate<String> wanted) {
    Map<String, OptionalDouble> references =
        Map.of(
            "b_ratio",
            OptionalDouble.of(threshold("overfished")),
            "f_ratio",
            OptionalDouble.of(threshold("overfishing")),
            "f",
            number("f_msy"),
            "catch",
            number("msy"));
    return advice.table(ASSESSED).stream()
        .flatMap(
            years ->
                years.columns().stream()
                    .filter(column -> wanted.test(column.name()))
                    .filter(column -> !column.name().equals("biomass") && imported(column.name()))
                    .flatMap(
                        column ->
                            new Chart.Builder(
                                    column.title(),
                                    Axis.YEARS,
                                    Axis.of(column.title(), unit(column.unit())))
                                .add(
                                    column.title(),
                                    column.name().equals("catch") ? Style.BARS : Style.LINE,
                                    years,
                                    "year",
                                    column.name())
                                .across(
                                    column.name().endsWith("ratio") ? "Threshold" : "At MSY",
                                    references.getOrDefault(column.name(), OptionalDouble.empty()))
                                .build()));
  }

  private List<Point> assessedTrack() {
    return advice.table(ASSESSED).stream()
        .flatMap(
            table -> {
              double[] years = table.column("year");
              double[] size = ratios(table, "b_ratio", "biomass", "b_msy");
              double[] fishing = ratios(table, "f_ratio", "f", "f_msy");
              return IntStream.range(0, years.length)
                  .mapToObj(i -> Point.named(Numbers.plain(years[i]), size[i], fishing[i]));
            })
        .toList();
  }

  private double[] ratios(Table table, String ratio, String absolute, String reference) {
    double over =
        table.has(ratio)
            ? 1
            : table.has(absolute) ? number(reference).orElse(Double.NaN) : Double.NaN;
    return Arrays.stream(
            table.column(table.has(ratio) ? ratio : table.has(absolute) ? absolute : "year"))
        .map(each -> each / over)
        .toArray();
  }

  /** A table of the model that the biomass was adopted from. */
  private Optional<Table> adopted(String table) {
    return advice
        .values()
        .label("biomass_model")
        .flatMap(model -> advice.table(model + "." + table));
  }

  /** Whether a value is that model's own. */
  private boolean isModels(String name) {
    return number(name).isPresent()
        && number(name)
            .equals(number(advice.values().label("biomass_model").orElse("") + "." + name));
  }

  /** Whether the advice rests on the assessment's value, which may have been set aside. */
  private boolean imported(String name) {
    return advice.fact(name).filter(Fact::imported).isPresent();
  }

  private Stream<Chart> catches() {
    return advice.stock().history().catches().stream()
        .flatMap(
            series ->
                new Chart.Builder("Catch", Axis.YEARS, Axis.of("Catch", unit("catch")))
                    .add("Catch", Style.BARS, series)
                    .mark("TAC", number("year"), number("tac"))
                    .across("MSY", number("msy"))
                    .build());
  }

  private Stream<Chart> effort() {
    return advice.stock().history().effort().stream()
        .flatMap(
            series ->
                new Chart.Builder("Effort", Axis.YEARS, Axis.of("Effort", unit("effort")))
                    .add("Effort", Style.BARS, series)
                    .mark("Target", number("year"), number("effort_target"))
                    .across("At MSY", number("effort_msy"))
                    .build());
  }

  private Stream<Chart> index() {
    History history = advice.stock().history();
    String title = history.indexFromEffort() ? "Catch rate" : "Index of abundance";
    Chart.Builder index = new Chart.Builder(title, Axis.YEARS, Axis.of(title, unit("index")));
    history.indices().forEach(series -> index.add(series.term(), Style.LINE, series));
    index.across("At MSY", number("cpue_msy")).across("Trigger", number("index_trigger"));
    return index.build();
  }

  private double threshold(String verdict) {
    return number(verdict + "_threshold").orElse(1);
  }

  private OptionalDouble number(String name) {
    return advice.values().number(name);
  }

  private String unit(String declared) {
    return ModelCharts.unit(advice, declared);
  }
}
