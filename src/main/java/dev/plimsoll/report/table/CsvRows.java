package dev.plimsoll.report.table;

import dev.plimsoll.report.text.Page;
import dev.plimsoll.value.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Writes rows as CSV, in which no text can become a formula. */
final class CsvRows {
  /** The start of a cell, or what a spreadsheet of another country would take for one. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(\\s*[=+\\-@＝＋－＠])");

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();

  CsvRows(OutputStream out) {
    this.out = out;
  }

  void add(List<Object> row) {
    text.append(CSVFormat.RFC4180.format(row.stream().map(CsvRows::cell).toArray())).append("\r\n");
  }

  void finish() {
    // Excel reads UTF-8 only after a byte-order mark, which plain ASCII can do without.
    String mark = text.chars().allMatch(c -> c < 128) ? "" : "\uFEFF";
    try {
      out.write((mark + text).getBytes(StandardCharsets.UTF_8));
      out.flush();
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  private static String cell(Object content) {
    return content instanceof Double number
        ? Numbers.plain(number)
        : TacRows.fitted(FORMULA.matcher(Page.inert(content.toString())).replaceAll("$1'$2"));
  }
}
