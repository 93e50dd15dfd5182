package dev.plimsoll.report.sheet;

import dev.plimsoll.io.file.Shipped;

/** The sheet's files on the class path. A standalone sheet holds them; the app serves them. */
public final class SheetAssets {
  public static final String STYLES = "sheet/sheet.css";
  public static final String CHART_SCRIPT = "sheet/charts.js";
  public static final String CHART_LIBRARY =
      "META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";

  private SheetAssets() {}

  /** The text of one of these, or of a template. */
  public static String text(String resource) {
    return Shipped.resource(resource, resource).orElseThrow().text();
  }
}
