package dev.plimsoll.input.data;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a last year that is not over, in a table whose earlier years have a row each. */
record UnfinishedYear(HeadedTable table, DatedRows rows, Heading year, Heading catches) {
  private static final Pattern PART =
      Pattern.compile(
          "(?<![a-z])(?:[qhs][1-4]|to|until|through|part(?:ial)?|incomplete|ytd|so far|half|jan[a-z]*)(?![a-z])");
  private static final Pattern PERIOD = Pattern.compile("q[1-4]|h[12]");

  void warnOf(NumberColumns figures, ReadingNotes notes) {
    Optional<Integer> earlier =
        rows.years().isEmpty()
            ? Optional.empty()
            : Optional.ofNullable(rows.years().lower(rows.years().last()));
    if (earlier.isEmpty() || notes.hasWarned("incomplete-year")) {
      return;
    }
    int last = rows.years().last();
    List<Row> before = rowsOf(earlier.get());
    List<Row> now = rowsOf(last);
    if (before.size() == 1 && now.get(0).cell(catches.column()).isNumber()) {
      byItsLabel(before.get(0), now)
          .or(() -> byItsColumns(before.get(0), now.get(0), figures))
          .ifPresent(
              sign ->
                  notes.warn(
                      "incomplete-year",
                      "%s %s, so its catch may be too low. Complete it, or leave the year out.%s"
                          .formatted(last, sign, SettingHint.of("missing: {year: " + last + "}"))));
    }
  }

  /** No more than it takes to tell a year of quarters from a year with fewer. */
  private List<Row> rowsOf(int wanted) {
    return IntStream.range(0, rows.all().size())
        .filter(row -> rows.year(row) == wanted)
        .limit(4)
        .mapToObj(rows.all()::get)
        .toList();
  }

  private Optional<String> byItsLabel(Row before, List<Row> now) {
    double covered =
        now.stream()
            .flatMap(row -> PERIOD.matcher(label(row)).results())
            .mapToDouble(period -> period.group().startsWith("q") ? 0.25 : 0.5)
            .sum();
    return PART.matcher(label(now.get(0))).find()
            && !PART.matcher(label(before)).find()
            && covered < 1
        ? Optional.of("is given as " + BadInputException.quote(now.get(0).text(year.column())))
        : Optional.empty();
  }

  /** The catch may be the total of a column for each month or fleet. */
  private Optional<String> byItsColumns(Row before, Row now, NumberColumns figures) {
    List<Heading> parts =
        table.headings().stream()
            .filter(each -> !each.equals(year) && !each.equals(catches))
            .filter(each -> before.cell(each.column()).isNumber())
            .toList();
    List<String> lacking =
        parts.stream()
            .filter(each -> NumberColumns.meansMissing(now.text(each.column())))
            .map(Heading::text)
            .toList();
    try {
      return !lacking.isEmpty()
              && parts.size() > 1
              && Numbers.agree(
                  parts.stream().mapToDouble(each -> figures.at(before, each).orElse(0)).sum(),
                  figures.at(before, catches).orElse(0),
                  ArithmeticTotals.ROUNDING)
          ? Optional.of("has no figure under " + Words.listed(lacking))
          : Optional.empty();
    } catch (BadInputException noPart) {
      // A column that is not read may hold anything, such as a negative number.
      return Optional.empty();
    }
  }

  private String label(Row row) {
    return Words.folded(row.text(year.column()));
  }
}
