package dev.plimsoll.report.chart;

import dev.plimsoll.model.dynamics.IntervalLevel;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One chart.
 *
 * @param zones the two thresholds of a Kobe plot, or none
 */
public record Chart(
    String title, Axis x, Axis y, List<Layer> layers, List<Guide> guides, List<Double> zones) {

  /**
   * An axis.
   *
   * @param unit already resolved for the stock; {@code %} for fractions; may be empty
   */
  public record Axis(String title, String unit, boolean years) {
    static final Axis YEARS = new Axis("Year", "", true);

    static Axis of(String title, String unit) {
      return new Axis(title, unit, false);
    }

    public String label() {
      return unit.isEmpty() ? title : title + " (" + unit + ")";
    }

    /** A number of this axis, for a table. */
    public String show(double value) {
      if (Double.isNaN(value)) {
        return "";
      }
      return years ? Numbers.plain(value) : Numbers.rounded(scaled(value));
    }

    double scaled(double value) {
      return unit.equals("%") ? 100 * value : value;
    }
  }

  /** How a layer is drawn. Each line and point also gets a dash or a shape of its own. */
  public enum Style {
    LINE,
    /** A faint line, such as one simulated future. */
    THIN,
    BARS,
    POINTS,
    /** Many small points, such as bootstrap refits. */
    CLOUD,
    /** Points joined in the order given, with the first and the last named. */
    TRACK,
    /** Large named points. */
    MARKS,
    /** From each point's y to its upper y. */
    BAND
  }

  /**
   * One point.
   *
   * @param upper the top of a band, or NaN
   * @param name a year or a stock; may be empty
   */
  public record Point(double x, double y, double upper, String name) {
    public static Point named(String name, double x, double y) {
      return new Point(x, y, Double.NaN, name);
    }
  }

  /** Points drawn alike. Those that lack a coordinate are left out. */
  public record Layer(String name, Style style, List<Point> points) {
    public Layer {
      points =
          points.stream().filter(p -> Double.isFinite(p.x()) && Double.isFinite(p.y())).toList();
    }
  }

  /** A labelled line across the chart, at an x or at a y. */
  public record Guide(String name, boolean vertical, double at) {}

  Chart titled(String other) {
    return new Chart(other, x, y, layers, guides, zones);
  }

  /** Collects a chart's parts. What a stock lacks is simply not added. */
  static final class Builder {
    private final String title;
    private final Axis x;
    private final Axis y;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Guide> guides = new ArrayList<>();
    private List<Double> zones = List.of();

    Builder(String title, Axis x, Axis y) {
      this.title = title;
      this.x = x;
      this.y = y;
    }

    Builder add(String name, Style style, List<Point> points) {
      Layer layer = new Layer(name, style, points);
      if (!layer.points().isEmpty()) {
        layers.add(layer);
      }
      return this;
    }

    Builder add(String name, Style style, double[] xs, double[] ys) {
      return add(
          name,
          style,
          IntStream.range(0, xs.length).mapToObj(i -> Point.named("", xs[i], ys[i])).toList());
    }

    Builder add(String name, Style style, Table table, String xColumn, String yColumn) {
      return add(name, style, table.column(xColumn), table.column(yColumn));
    }

    Builder add(String name, Style style, Series series) {
      return add(
          name,
          style,
          series.points().keySet().stream().mapToDouble(year -> year).toArray(),
          series.numbers());
    }

    /** The interval of a column that has {@code _lower} and {@code _upper} beside it. */
    Builder band(Table table, String column, Values values) {
      double[] years = table.column("year");
      double[] lower = table.column(column + "_lower");
      double[] upper = table.column(column + "_upper");
      return add(
          Numbers.percent(values.number(IntervalLevel.PARAMETER).orElseThrow()) + " interval",
          Style.BAND,
          IntStream.range(0, years.length)
              .mapToObj(i -> new Point(years[i], lower[i], upper[i], ""))
              .toList());
    }

    Builder mark(String name, OptionalDouble atX, OptionalDouble atY) {
      return add(
          name,
          Style.MARKS,
          List.of(Point.named(name, atX.orElse(Double.NaN), atY.orElse(Double.NaN))));
    }

    Builder across(String name, OptionalDouble atY) {
      atY.ifPresent(at -> guides.add(new Guide(name, false, at)));
      return this;
    }

    Builder upright(String name, OptionalDouble atX) {
      atX.ifPresent(at -> guides.add(new Guide(name, true, at)));
      return this;
    }

    Builder zones(double overfished, double overfishing) {
      zones = List.of(overfished, overfishing);
      return this;
    }

    /** The chart, if it has anything to show. */
    Stream<Chart> build() {
      return layers.isEmpty()
          ? Stream.empty()
          : Stream.of(new Chart(title, x, y, List.copyOf(layers), List.copyOf(guides), zones));
    }
  }
}
