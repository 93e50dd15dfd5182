package dev.plimsoll.report.sheet;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Failure;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.Report;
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

  public Sheet(OutputStream out) {
    this.out = out;
  }

  /**
   * A file that works offline and prints on A4. Each number links to the rule that concluded it.
   */
  public static String page(Advice advice) {
    return page(advice, Optional.empty());
  }

  /**
   * The sheet as part of a page.
   *
   * @param hrefOfValueName where each number leads
   */
  public static String body(Advice advice, Function<String, String> hrefOfValueName) {
    return body(new SheetView(advice, hrefOfValueName, Optional.empty()));
  }

  @Override
  public void add(Advice advice, Optional<Long> decision) {
    write(out, page(advice, decision));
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

  private static String page(Advice advice, Optional<Long> decision) {
    Function<String, String> anchor =
        name ->
            advice
                .stepOf(name)
                .map(step -> "#step-" + (advice.trace().indexOf(step) + 1))
                .orElse("#sources");
    return Templates.page(
        new Headline(advice).title(), body(new SheetView(advice, anchor, decision)));
  }

  private static String body(SheetView view) {
    return Templates.render("sheet", Map.of("view", view));
  }
}
