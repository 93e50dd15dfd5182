package dev.plimsoll.report.chart;

import dev.plimsoll.io.json.Json;
import dev.plimsoll.report.WordTable;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A chart as JSON for the page's script, and as a table for those who cannot see it. */
public record ChartData(Chart chart) {
  private static final MathContext DRAWN = new MathContext(6);

  public String json() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Json.whole(
        bytes,
        Map.of(
            "x", axis(chart.x()),
            "y", axis(chart.y()),
            "layers", chart.layers().stream().map(this::layer).toList(),
            "guides", chart.guides().stream().map(this::guide).toList(),
            "zones", chart.zones()));
    // A line end within a JSON string is escaped, so these are all the pretty-printer's.
    return bytes.toString(StandardCharsets.UTF_8).replaceAll("\n *", "");
  }

  public WordTable table() {
    List<Chart.Layer> layers = chart.layers();
    boolean alongX =
        layers.stream()
                .allMatch(
                    layer ->
                        layer.points().stream().map(Chart.Point::x).distinct().count()
                            == layer.points().size())
            && chart.zones().isEmpty()
            && (chart.x().years()
                || layers.stream()
                        .map(layer -> layer.points().stream().map(Chart.Point::x).toList())
                        .distinct()
                        .count()
                    == 1);
    return alongX ? wide() : tall();
  }

  /** "MSY 22,883; Limit 3,650", or the empty text. */
  public String guides() {
    return chart.guides().stream()
        .map(
            guide ->
                guide.name() + " " + (guide.vertical() ? chart.x() : chart.y()).show(guide.at()))
        .collect(Collectors.joining("; "));
  }

  private WordTable wide() {
    Map<Double, String[]> rows = new TreeMap<>();
    List<String> header = new ArrayList<>(List.of(chart.x().label()));
    int width = chart.layers().size() + 1;
    for (Chart.Layer layer : chart.layers()) {
      for (Chart.Point point : layer.points()) {
        String[] row =
            rows.computeIfAbsent(
                point.x(), x -> Collections.nCopies(width, "").toArray(String[]::new));
        row[0] = chart.x().show(point.x());
        row[header.size()] = height(point);
      }
      header.add(Chart.Axis.of(layer.name(), chart.y().unit()).label());
    }
    return new WordTable(header, rows.values().stream().map(List::of).toList());
  }

  private WordTable tall() {
    List<List<String>> rows = new ArrayList<>();
    for (Chart.Layer layer : chart.layers()) {
      for (Chart.Point point : layer.points()) {
        rows.add(
            List.of(
                point.name().isEmpty() ? layer.name() : point.name(),
                chart.x().show(point.x()),
                height(point)));
      }
    }
    return new WordTable(List.of("Point", chart.x().label(), chart.y().label()), rows);
  }

  private String height(Chart.Point point) {
    return chart.y().show(point.y())
        + (Double.isNaN(point.upper()) ? "" : " to " + chart.y().show(point.upper()));
  }

  private static Map<String, Object> axis(Chart.Axis axis) {
    return Map.of("label", axis.label(), "years", axis.years());
  }

  private Map<String, Object> layer(Chart.Layer layer) {
    return Map.of(
        "name", layer.name(),
        "style", layer.style().name().toLowerCase(Locale.ROOT),
        "points",
            layer.points().stream()
                .map(
                    p ->
                        List.of(
                            drawn(chart.x(), p.x()),
                            drawn(chart.y(), p.y()),
                            drawn(chart.y(), p.upper()),
                            p.name()))
                .toList());
  }

  private Map<String, Object> guide(Chart.Guide guide) {
    Chart.Axis axis = guide.vertical() ? chart.x() : chart.y();
    return Map.of(
        "name", guide.name(), "vertical", guide.vertical(), "at", drawn(axis, guide.at()));
  }

  private static double drawn(Chart.Axis axis, double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(axis.scaled(value)).round(DRAWN).doubleValue()
        : value;
  }
}
