package dev.plimsoll.cli;

import dev.plimsoll.io.json.Json;
import dev.plimsoll.report.text.Page;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The option {@code --format}, for a command whose result is text or JSON. */
final class FormatOption {
  /** The formats that every result has. */
  enum Plain {
    TEXT,
    JSON
  }

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
  private Plain format = Plain.TEXT;

  /** Writes the result by whichever of the two ways was asked for. */
  void write(Terminal terminal, Consumer<Page> asText, Consumer<Json> asJson) {
    if (format == Plain.JSON) {
      Json json = new Json(terminal.out());
      asJson.accept(json);
      json.finish();
    } else {
      Page page = new Page(terminal.out());
      asText.accept(page);
      page.flush();
    }
  }
}
