package dev.plimsoll.report.sheet;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.report.Glossary;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.Report;
import dev.plimsoll.report.chart.Chart;
import dev.plimsoll.report.chart.ChartData;
import dev.plimsoll.workspace.Failure;
import io.quarkus.qute.RawString;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** One stock's advice sheet. */
public final class Sheet implements Report {
  private final OutputStream out;
  private final Function<Advice, OnRecord> records;

  public Sheet(OutputStream out, Function<Advice, OnRecord> records) {
    this.out = out;
    this.records = records;
  }

  /**
   * A file that works offline and prints on A4. Each number links to the rule that concluded it.
   */
  public static String page(Advice advice, OnRecord onRecord) {
    Function<String, String> anchor =
        name ->
            advice
                .stepOf(name)
                .map(step -> "#step-" + (advice.trace().indexOf(step) + 1))
                .orElse("#sources");
    SheetView view = new SheetView(advice, anchor, onRecord);
    return Templates.page(new Headline(advice).title(), body(view), view.stamp());
  }

  /**
   * The sheet as part of a page.
   *
   * @param hrefOfValueName where each number leads
   */
  public static String body(
      Advice advice, OnRecord onRecord, Function<String, String> hrefOfValueName) {
    return body(new SheetView(advice, hrefOfValueName, onRecord));
  }

  /** One chart with its table, as HTML for a page that loads the charts' scripts. */
  public static String figure(Chart chart) {
    return Templates.render("figure", Map.of("figure", new ChartData(chart)));
  }

  @Override
  public void add(Advice advice, Optional<Long> decision) {
    write(out, page(advice, records.apply(advice)));
  }

  @Override
  public void add(Failure failure) {
    // The refusal is on standard error, and there is no advice to show.
  }

  @Override
  public void finish() {
    write(out, "");
  }

  static void write(OutputStream out, String html) {
    try {
      out.write(html.getBytes(StandardCharsets.UTF_8));
      out.flush();
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  private static String body(SheetView view) {
    String decision = Templates.render("decision", Map.of("view", view));
    return Templates.render(
        "sheet",
        Map.of(
            "view",
            view,
            "decision",
            new RawString(decision),
            "terms",
            Glossary.usedIn(decision.replaceAll("<[^>]*>", " "))));
  }
}
