package dev.plimsoll.report.text;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes wrapped paragraphs and aligned tables. A user's text cannot steer the terminal. */
public final class Page {
  private static final int WIDTH = 100;

  /** Control characters, and the marks that would reorder the rest of a line. */
  private static final Pattern STEERING =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

  private static final Pattern NUMERIC = Pattern.compile("[-+]?[\\d.,]+(e-?\\d+)?(%| \\S+)?|-|");

  private final PrintWriter out;

  public Page(OutputStream stream) {
    this.out =
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
  }

  public static String inert(String text) {
    return STEERING.matcher(text).replaceAll(" ");
  }

  public void line(String text) {
    out.print(inert(text).stripTrailing() + "\n");
  }

  public void blank() {
    out.print("\n");
  }

  /** A heading after an empty line. */
  public void heading(String text) {
    blank();
    line(text);
  }

  /** A wrapped paragraph, whose later lines start under the end of the lead. */
  public void paragraph(String lead, String text) {
    paragraph(lead, " ".repeat(lead.length()), text);
  }

  public void paragraph(String lead, String laterLead, String text) {
    StringBuilder current = new StringBuilder(lead);
    boolean fresh = true;
    for (String word : inert(text).strip().split(" +", -1)) {
      if (!fresh && current.length() + 1 + word.length() > WIDTH) {
        line(current.toString());
        current = new StringBuilder(laterLead);
        fresh = true;
      }
      current.append(fresh ? "" : " ").append(word);
      fresh = false;
    }
    line(current.toString());
  }

  /** A heading and its items; nothing if there are none. */
  public void list(String heading, List<String> items) {
    if (!items.isEmpty()) {
      heading(heading);
      items.forEach(item -> paragraph("  - ", item));
    }
  }

  /** Rows under a header row. Columns of numbers are set to the right. */
  public void table(String indent, List<String> header, List<List<String>> rows) {
    List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
    List<StringBuilder> lines = all.stream().map(row -> new StringBuilder(indent)).toList();
    for (int i = 0; i < header.size(); i++) {
      int column = i;
      int width = all.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
      boolean numeric = rows.stream().allMatch(row -> NUMERIC.matcher(row.get(column)).matches());
      for (int row = 0; row < all.size(); row++) {
        String cell = all.get(row).get(column);
        String gap = " ".repeat(width - cell.length());
        lines.get(row).append(numeric ? gap + cell : cell + gap).append("  ");
      }
    }
    lines.forEach(each -> line(each.toString()));
  }

  public void flush() {
    out.flush();
  }
}
