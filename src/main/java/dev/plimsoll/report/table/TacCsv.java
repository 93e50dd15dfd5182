package dev.plimsoll.report.table;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Failure;
import dev.plimsoll.report.Report;
import dev.plimsoll.report.text.Page;
import dev.plimsoll.value.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** The TAC table as CSV, in which no text can become a formula. */
public final class TacCsv implements Report {
  /** The start of a cell, or what a spreadsheet of another country would take for one. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(\\s*[=+\\-@＝＋－＠])");

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();

  public TacCsv(OutputStream out) {
    this.out = out;
    print(List.copyOf(TacRows.HEADER));
  }

  @Override
  public void add(Advice advice, Optional<Long> decision) {
    print(TacRows.of(advice, decision));
  }

  @Override
  public void add(Failure failure) {
    print(TacRows.of(failure));
  }

  @Override
  public void finish() {
    // Excel reads UTF-8 only after a byte-order mark, which plain ASCII can do without.
    String mark = text.chars().allMatch(c -> c < 128) ? "" : "\uFEFF";
    try {
      out.write((mark + text).getBytes(StandardCharsets.UTF_8));
      out.flush();
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  private void print(List<Object> row) {
    text.append(CSVFormat.RFC4180.format(row.stream().map(TacCsv::cell).toArray())).append("\r\n");
  }

  private static String cell(Object content) {
    return content instanceof Double number
        ? Numbers.plain(number)
        : FORMULA.matcher(Page.inert(content.toString())).replaceAll("$1'$2");
  }
}
