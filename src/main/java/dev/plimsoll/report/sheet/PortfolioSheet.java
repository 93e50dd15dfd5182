package dev.plimsoll.report.sheet;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.Report;
import dev.plimsoll.report.SectorSummary;
import dev.plimsoll.report.WordTable;
import dev.plimsoll.report.chart.Chart;
import dev.plimsoll.report.chart.StatusCharts;
import dev.plimsoll.value.Release;
import dev.plimsoll.value.Warning;
import dev.plimsoll.workspace.Failure;
import io.quarkus.qute.RawString;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Several stocks on one page, with one Kobe plot. */
public final class PortfolioSheet implements Report {
  private final OutputStream out;
  private final List<Row> rows = new ArrayList<>();
  private final List<Chart.Point> places = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();
  private final SectorSummary sectors = new SectorSummary();

  /** One stock's line. */
  public record Row(
      String name,
      List<String> cells,
      String sector,
      String style,
      boolean weak,
      List<String> warnings) {}

  public PortfolioSheet(OutputStream out) {
    this.out = out;
  }

  /** The stocks' Kobe plot as part of a page; empty if none has both ratios. */
  public static String kobeFigure(List<Advice> stocks) {
    return figure(stocks.stream().map(advice -> new StatusCharts(advice).place()).toList());
  }

  @Override
  public void add(Advice advice, Optional<Long> decision) {
    Headline headline = new Headline(advice);
    UnaryOperator<String> cell = name -> advice.shown(name).orElse("-");
    rows.add(
        new Row(
            advice.stock().name(),
            List.of(
                cell.apply("year"),
                advice.shown("tac").orElse("no advice"),
                headline.tacChange().stream().mapToObj(Headline::signed).findFirst().orElse("-"),
                cell.apply("abc"),
                cell.apply("tier"),
                cell.apply("effort_cut")),
            headline.sectorWords(),
            headline.sectorStyle(),
            advice.values().isTrue("status_weak"),
            advice.warnings().stream().map(Warning::message).toList()));
    places.add(new StatusCharts(advice).place());
    sectors.add(advice);
  }

  @Override
  public void add(Failure failure) {
    failures.add(failure);
  }

  @Override
  public void finish() {
    String body =
        Templates.render(
            "portfolio",
            Map.of(
                "rows",
                rows,
                "failures",
                failures,
                "kobe",
                new RawString(figure(places)),
                "unplaced",
                places.stream().filter(place -> !Double.isFinite(place.x() + place.y())).count(),
                "sectors",
                new WordTable(SectorSummary.HEADER, sectors.rows()),
                "caveat",
                sectors.caveat().orElse(""),
                "version",
                Release.version()));
    Sheet.write(out, Templates.page("Catch advice for " + rows.size() + " stocks", body));
  }

  private static String figure(List<Chart.Point> places) {
    return StatusCharts.portfolio(places).map(Sheet::figure).orElse("");
  }
}
