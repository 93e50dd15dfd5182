package dev.plimsoll.report.chart;

import dev.plimsoll.report.SimulationWords;
import dev.plimsoll.simulation.Performance;
import dev.plimsoll.simulation.Simulation;
import dev.plimsoll.simulation.Statistic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The charts of one scenario.
 *
 * @param results one for each policy
 */
public record SimulationCharts(List<Simulation> results) {
  /** Risk by year, catch against risk, and each policy's biomass and catch. */
  public List<Chart> all() {
    return Stream.of(
            risk(),
            tradeOff(),
            results.stream().flatMap(result -> Stream.concat(biomass(result), catches(result))))
        .flatMap(Function.identity())
        .toList();
  }

  private Stream<Chart> risk() {
    Chart.Builder chart =
        new Chart.Builder(
            "Risk in each year", Chart.Axis.YEARS, Chart.Axis.of("Futures under the limit", "%"));
    results.forEach(
        result ->
            chart.add(
                result.policy(),
                Chart.Style.LINE,
                line(result.performance(), Performance.Year::risk)));
    return chart
        .add(
            SimulationWords.NO_FISHING,
            Chart.Style.LINE,
            line(results.get(0).unfished(), Performance.Year::risk))
        .build();
  }

  private Stream<Chart> tradeOff() {
    List<Chart.Point> points = new ArrayList<>();
    results.forEach(result -> points.add(place(result.policy(), result.performance())));
    points.add(place(SimulationWords.NO_FISHING, results.get(0).unfished()));
    return new Chart.Builder(
            "Catch against risk",
            Chart.Axis.of("Futures under the limit in the worst year", "%"),
            weights("Mean catch"))
        .add("Policies", Chart.Style.MARKS, points)
        .build();
  }

  private Stream<Chart> biomass(Simulation result) {
    return bands("Biomass", result, Performance.Year::biomass, Performance.Single::biomass)
        .add(
            SimulationWords.NO_FISHING,
            Chart.Style.LINE,
            line(result.unfished(), year -> year.biomass().median()))
        .across("Limit", result.limitBiomass())
        .build();
  }

  private Stream<Chart> catches(Simulation result) {
    return bands("Catch", result, Performance.Year::caught, Performance.Single::caught).build();
  }

  /** A band hides how much one future jumps about, so a few are drawn over it. */
  private Chart.Builder bands(
      String title,
      Simulation result,
      Function<Performance.Year, Performance.Band> band,
      Function<Performance.Single, List<Double>> single) {
    List<Performance.Year> years = result.performance().years();
    Chart.Builder chart =
        new Chart.Builder(title + " under " + result.policy(), Chart.Axis.YEARS, weights(title))
            .add(
                "9 in 10 futures",
                Chart.Style.BAND,
                years.stream()
                    .map(
                        year ->
                            new Chart.Point(
                                year.year(), band.apply(year).low(), band.apply(year).high(), ""))
                    .toList())
            .add(
                "Median",
                Chart.Style.LINE,
                line(result.performance(), year -> band.apply(year).median()));
    List<Performance.Single> singles = result.performance().singles();
    for (int i = 0; i < singles.size(); i++) {
      List<Double> values = single.apply(singles.get(i));
      chart.add(
          "Future " + (i + 1),
          Chart.Style.THIN,
          line(result.performance(), year -> values.get(year.year() - years.get(0).year())));
    }
    return chart;
  }

  private Chart.Axis weights(String title) {
    return Chart.Axis.of(title, results.get(0).stock().units().catches());
  }

  private static Chart.Point place(String name, Performance performance) {
    return Chart.Point.named(
        name, performance.value(Statistic.RISK_3), performance.value(Statistic.MEAN_CATCH));
  }

  private static List<Chart.Point> line(
      Performance performance, ToDoubleFunction<Performance.Year> height) {
    return performance.years().stream()
        .map(year -> Chart.Point.named("", year.year(), height.applyAsDouble(year)))
        .toList();
  }
}
