package dev.plimsoll.cli;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.report.Report;
import dev.plimsoll.report.json.AdviceJson;
import dev.plimsoll.report.sheet.OnRecord;
import dev.plimsoll.report.sheet.PortfolioSheet;
import dev.plimsoll.report.sheet.Sheet;
import dev.plimsoll.report.table.TacCsv;
import dev.plimsoll.report.table.TacWorkbook;
import dev.plimsoll.report.text.AdviceText;
import dev.plimsoll.report.text.PortfolioText;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The formats of {@code advise}. */
enum AdviceFormat {
  TEXT,
  JSON,
  CSV,
  XLSX,
  HTML;

  /** The format that a file's name implies. */
  static AdviceFormat of(Optional<Path> file) {
    String name = file.map(Path::toString).orElse("").toUpperCase(Locale.ROOT);
    return Stream.of(values())
        .filter(format -> name.endsWith("." + format.name()))
        .findFirst()
        .orElse(TEXT);
  }

  Report open(OutputStream out, boolean oneStock, Function<Advice, OnRecord> records) {
    return switch (this) {
      case TEXT -> oneStock ? new AdviceText(out) : new PortfolioText(out);
      case JSON -> new AdviceJson(out);
      case CSV -> new TacCsv(out);
      case XLSX -> new TacWorkbook(out);
      case HTML -> oneStock ? new Sheet(out, records) : new PortfolioSheet(out);
    };
  }
}
