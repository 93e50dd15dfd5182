package dev.plimsoll.cli;

import dev.plimsoll.report.Report;
import dev.plimsoll.report.json.AdviceJson;
import dev.plimsoll.report.text.AdviceText;
import dev.plimsoll.report.text.PortfolioText;
import java.io.OutputStream;

/** The formats of {@code advise}. */
enum AdviceFormat {
  TEXT,
  JSON;

  Report open(OutputStream out, boolean oneStock) {
    return switch (this) {
      case TEXT -> oneStock ? new AdviceText(out) : new PortfolioText(out);
      case JSON -> new AdviceJson(out);
    };
  }
}
