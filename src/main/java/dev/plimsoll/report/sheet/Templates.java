package dev.plimsoll.report.sheet;

import dev.plimsoll.value.Document;
import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.Variant;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** Fills the sheet's templates. Every value is escaped unless it is marked as HTML. */
final class Templates {
  private static final Engine QUTE = engine();

  private Templates() {}

  static String render(String name, Map<String, Object> data) {
    return QUTE.getTemplate(name).render(data);
  }

  /** A whole page around some HTML, which needs nothing from anywhere else. */
  static String page(String title, String body) {
    return page(title, body, "");
  }

  /**
   * The same, with a line at the foot of each printed page.
   *
   * @param footer goes into the styles, so it must be none of a user's text
   */
  static String page(String title, String body, String footer) {
    String styles = SheetAssets.text(SheetAssets.STYLES);
    String script =
        body.contains("data-chart=")
            ? SheetAssets.text(SheetAssets.CHART_LIBRARY)
                + "\n"
                + SheetAssets.text(SheetAssets.CHART_SCRIPT)
            : "";
    String hash =
        Base64.getEncoder()
            .encodeToString(Document.sha256().digest(script.getBytes(StandardCharsets.UTF_8)));
    return render(
        "page",
        Map.of(
            "title",
            title,
            "body",
            new RawString(body),
            "styles",
            new RawString(styles),
            "script",
            new RawString(script),
            "footer",
            footer,
            "hash",
            hash));
  }

  private static Engine engine() {
    Engine engine =
        Engine.builder()
            .addDefaults()
            .addValueResolver(new ReflectionValueResolver())
            .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
            .removeStandaloneLines(true)
            .build();
    for (String name :
        List.of(
            "grid", "figure", "value", "decision", "sheet", "portfolio", "simulation", "page")) {
      engine.putTemplate(
          name,
          engine.parse(
              SheetAssets.text("sheet/" + name + ".html"),
              Variant.forContentType(Variant.TEXT_HTML),
              name));
    }
    return engine;
  }
}
