package dev.plimsoll.io.table;

import dev.plimsoll.io.text.Digits;
import dev.plimsoll.io.text.Numeral;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the numbers in some columns of a table. Where a text such as 1,234 has two meanings, the
 * other numbers in its column settle which, or failing them those in the other columns.
 */
public final class NumberColumns {
  /** The marks that may stand before decimals. */
  public enum Mark {
    POINT,
    COMMA,
    SLASH
  }

  private static final int MOST_WITNESSES = 20_000;
  private static final Pattern MISSING =
      Pattern.compile("(?i)[-–—−_ـ.…?]*|#?n[./]?[ad]\\.?|null|none|missing|<na>|ندارد|نامشخص");

  private final HeadedTable table;
  private final List<Row> rows;
  private final List<Heading> columns;
  private final Optional<Mark> stated;
  private final boolean persian;
  private final Map<Heading, Optional<Mark>> marks = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Warning> warnings = new ArrayList<>();

  /**
   * Prepares to read these columns of these rows.
   *
   * @param stated the decimal mark, if the stock file gives it
   */
  public NumberColumns(
      HeadedTable table, List<Row> rows, List<Heading> columns, Optional<Mark> stated) {
    this.table = table;
    this.rows = rows;
    this.columns = columns;
    this.stated = stated;
    this.persian = table.headings().stream().anyMatch(each -> Digits.inArabicScript(each.text()));
  }

  /** Whether a text is one of the usual ways to say that there is no number. */
  public static boolean meansMissing(String text) {
    return MISSING.matcher(text).matches();
  }

  /** The number in a cell, unless it is missing. */
  public OptionalDouble at(Row row, Heading heading) {
    return read(row, heading, row.cell(heading.column()));
  }

  /** The number in a text that stands for a cell, such as the cell without its flag. */
  public OptionalDouble read(Row row, Heading heading, Row.Cell cell) {
    if (meansMissing(cell.text())) {
      return OptionalDouble.empty();
    }
    double value =
        cell.exact() ? Double.parseDouble(cell.text()) : written(row, heading, cell.text());
    if (value < 0) {
      throw refuse(row, heading, "is negative", "Correct it." + ifMissing(cell.text()));
    }
    if (!Digits.usable(value)) {
      throw refuse(row, heading, "is beyond 1e-30 to 1e30", "Check it and its unit.");
    }
    return OptionalDouble.of(value + 0.0);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<Warning> warnings() {
    return warnings;
  }

  private double written(Row row, Heading heading, String text) {
    boolean slash =
        stated.map(mark -> mark == Mark.SLASH).orElse(persian || Digits.inArabicScript(text));
    Numeral numeral = Numeral.of(text, slash);
    if (!numeral.isNumber()) {
      throw refuse(row, heading, "is not a number", cureFor(text));
    }
    if (text.contains("/")) {
      notes.add("the slash as decimal mark");
    }
    if (stated.isEmpty() && numeral.withPoint().equals(numeral.withComma())) {
      return numeral.withPoint().getAsDouble();
    }
    Mark mark = stated.or(() -> shownBy(numeral)).orElseGet(() -> settle(row, heading, numeral));
    if (mark == Mark.COMMA) {
      notes.add("decimal commas");
    } else if (text.contains(",")) {
      notes.add("commas between thousands");
    }
    return (mark == Mark.COMMA ? numeral.withComma() : numeral.withPoint())
        .orElseThrow(
            () ->
                refuse(
                    row,
                    heading,
                    "does not fit decimal: " + mark.name().toLowerCase(Locale.ROOT),
                    "Correct one of them."));
  }

  private static String cureFor(String text) {
    if (text.startsWith("=")) {
      return "The formula was saved without its result: open the file in a spreadsheet and save it.";
    }
    return Numeral.of(text, true).isNumber()
        ? "If the slash is the decimal mark, say so." + SettingHint.of("decimal: slash")
        : "Correct it, or leave it empty." + ifMissing(text);
  }

  private static String ifMissing(String text) {
    return " If it stands for no data, make it the code for a missing value."
        + SettingHint.of("missing: " + BadInputException.quote(text));
  }

  private Mark settle(Row row, Heading heading, Numeral numeral) {
    Optional<Mark> witnessed = marks.computeIfAbsent(heading, this::witnessed);
    if (witnessed.isPresent()) {
      return witnessed.get();
    }
    double withPoint = numeral.withPoint().orElseThrow();
    double withComma = numeral.withComma().orElseThrow();
    String cure =
        "Say whether the decimal mark is the point, which makes it "
            + Numbers.plain(withPoint)
            + ", or the comma, which makes it "
            + Numbers.plain(withComma)
            + "."
            + SettingHint.of("decimal: point or decimal: comma");
    Grid.Layout layout = table.grid().layout();
    // Where commas part the cells, the point is all but always the decimal mark.
    boolean point =
        layout == Grid.Layout.COMMAS || (layout == Grid.Layout.SPACES && withPoint < withComma);
    if (!point || shownIn(rows, List.of(heading)).size() > 1) {
      throw refuse(row, heading, "is ambiguous, and no other number settles it", cure);
    }
    if (withPoint > withComma && warnings.isEmpty()) {
      warnings.add(
          new Warning(
              "ambiguous-number",
              table.grid().where(row)
                  + ": "
                  + BadInputException.quote(row.text(heading.column()))
                  + " is ambiguous, and its comma was taken to mark thousands. "
                  + cure));
    }
    return Mark.POINT;
  }

  private Optional<Mark> witnessed(Heading heading) {
    Set<Mark> shown = shownIn(rows, List.of(heading));
    if (shown.isEmpty()) {
      shown = shownIn(rows, columns);
    }
    if (shown.isEmpty()) {
      shown = shownIn(table.rows(), columns);
    }
    return shown.size() == 1 ? shown.stream().findFirst() : Optional.empty();
  }

  private static Set<Mark> shownIn(List<Row> rows, List<Heading> columns) {
    Set<Mark> shown = EnumSet.noneOf(Mark.class);
    for (Row row : rows.subList(0, Math.min(rows.size(), 1 + MOST_WITNESSES / columns.size()))) {
      for (Heading heading : columns) {
        Row.Cell cell = row.cell(heading.column());
        if (!cell.exact()) {
          shownBy(Numeral.of(cell.text(), false)).ifPresent(shown::add);
        }
      }
    }
    return shown;
  }

  private static Optional<Mark> shownBy(Numeral numeral) {
    return numeral.withPoint().isPresent() == numeral.withComma().isPresent()
        ? Optional.empty()
        : Optional.of(numeral.withPoint().isPresent() ? Mark.POINT : Mark.COMMA);
  }

  private BadInputException refuse(Row row, Heading heading, String fault, String cure) {
    String text = BadInputException.quote(row.text(heading.column()));
    return table.refuse(row, heading, text + " under " + heading.shown() + " " + fault + ".", cure);
  }
}
