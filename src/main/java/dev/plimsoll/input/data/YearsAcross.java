package dev.plimsoll.input.data;

import dev.plimsoll.input.table.Figures;
import dev.plimsoll.input.table.Grid;
import dev.plimsoll.input.table.Headed;
import dev.plimsoll.input.table.Heading;
import dev.plimsoll.input.table.Row;
import dev.plimsoll.input.text.Words;
import dev.plimsoll.input.text.Years;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.History;
import dev.plimsoll.value.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a table with a column for each year, as FAO's FishStatJ exports. Its rows are catches,
 * unless they are labelled catch, effort and cpue.
 */
final class YearsAcross {
  private static final int LAST_ROWS = 5;
  private static final Pattern FLAGGED = Pattern.compile("(.*\\d) +([A-Z0-]|\\.{1,3}|…)");

  /** FAO's dots, and the codes for missing and withheld figures that replaced them. */
  private static final Pattern UNKNOWN = Pattern.compile("\\.{1,3}|…|[LMOQ]");

  private final Headed table;
  private final Options options;
  private final Account account;
  private final Conversion conversion;
  private final Tally tally;
  private final List<Heading> years;
  private final List<Heading> labels;
  private final boolean fishStat;
  private int unknown;

  YearsAcross(Headed table, Options options, Units units, Account account) {
    this.table = table;
    this.options = options;
    this.account = account;
    this.conversion = new Conversion(table, units, account);
    this.tally = new Tally(table, options, account);
    this.years = Columns.yearsAcross(table.headings());
    this.labels = table.headings().subList(0, years.get(0).column());
    List<Row> all = table.rows();
    this.fishStat =
        years.get(0).text().startsWith("[")
            || labels.stream()
                .anyMatch(
                    each -> each.unit().equals("Name") || each.text().equals("Country (Country)"))
            || all.stream()
                .skip(Math.max(0, all.size() - LAST_ROWS))
                .anyMatch(row -> row.text(0).matches("(?s)(Totals - |FAO\\. ).*"));
    if (!options.columns().isEmpty()) {
      throw options
          .columns()
          .get(0)
          .refuse(
              "The table has a column for each year, so there are none to name.",
              "Choose its rows with where.");
    }
  }

  History read() {
    List<Row> rows = dataRows();
    Figures figures = new Figures(table, rows, years, options.decimal().or(this::faoMark));
    boolean labelled = rows.stream().anyMatch(row -> label(row).isPresent());
    int[] when = gregorianYears();
    Map<String, Integer> lines = new LinkedHashMap<>();
    for (Row row : rows) {
      Optional<Heading> label = label(row);
      if (labelled && label.isEmpty()) {
        account.note("not used: " + BadInputException.quote(row.filled().get(0)));
        continue;
      }
      table.checkWidth(row);
      String name = label.flatMap(Columns::nameOf).orElse(Columns.CATCH);
      Location where = table.grid().where(row);
      Integer earlier = lines.put(name, row.line());
      if (earlier != null && !options.sum()) {
        throw new BadInputException(
            where,
            "This row and line " + earlier + " both give the " + name + " of each year.",
            "Beside file, choose a row with where, or add them up with sum: true.");
      }
      double factor = factor(name, label, row);
      String origin = label.map(Heading::text).orElse("years across");
      for (int i = 0; i < when.length; i++) {
        OptionalDouble value = figure(figures, row, name, years.get(i));
        if (value.isPresent()) {
          tally.add(name, origin, when[i], value.getAsDouble() * factor, where);
        }
      }
    }
    options.checkMissing(lines.keySet());
    account.note(
        (fishStat ? "a FishStatJ export, " : "years across, ")
            + String.join(" and ", lines.keySet())
            + " from "
            + Words.counted(rows.size(), "row"));
    History history = tally.history();
    if (unknown > 0) {
      account.note(Words.counted(unknown, "unknown figure") + " left out");
    }
    if (!fishStat) {
      account.include(figures);
    }
    return history;
  }

  private Optional<Figures.Mark> faoMark() {
    return fishStat && table.grid().layout() == Grid.Layout.COMMAS
        ? Optional.of(Figures.Mark.POINT)
        : Optional.empty();
  }

  private int[] gregorianYears() {
    int[] when =
        years.stream()
            .mapToInt(each -> tally.gregorian(Years.of(each.text()).orElseThrow(), table.where()))
            .toArray();
    if (!options.sum() && Arrays.stream(when).distinct().count() < when.length) {
      throw new BadInputException(
          table.where(),
          "A year occurs twice in the headings.",
          "Keep one column for it, or add them up with sum: true.");
    }
    return when;
  }

  private List<Row> dataRows() {
    List<Row> chosen = table.rowsWhere(options.where());
    boolean hasParts = !chosen.stream().allMatch(Margins::isTotal);
    List<Row> rows = new ArrayList<>();
    for (Row row : chosen) {
      boolean note = years.stream().allMatch(each -> row.text(each.column()).isEmpty());
      if (note || (hasParts && Margins.isTotal(row))) {
        account.skip(row);
      } else {
        rows.add(row);
      }
    }
    return rows;
  }

  private Optional<Heading> label(Row row) {
    return labels.stream()
        .map(each -> Heading.of(each.column(), row.text(each.column())))
        .filter(
            each ->
                !fishStat
                    && Columns.nameOf(each).filter(name -> !name.equals(Columns.YEAR)).isPresent())
        .findFirst();
  }

  private double factor(String name, Optional<Heading> label, Row row) {
    String unit =
        label
            .map(Heading::unit)
            .filter(text -> !text.isEmpty())
            .or(
                () ->
                    labels.stream()
                        .filter(each -> each.key().matches("units?|measure"))
                        .map(each -> row.text(each.column()))
                        .findFirst())
            .or(
                () ->
                    labels.stream()
                        .map(Heading::unit)
                        .filter(text -> Conversion.weights(text, "t").isPresent())
                        .findFirst())
            .orElse("");
    return switch (name) {
      case Columns.CATCH -> conversion.ofCatch(unit, options.unit(), table.grid().where(row));
      case Columns.EFFORT -> conversion.ofEffort(label.orElseThrow());
      default -> 1;
    };
  }

  private OptionalDouble figure(Figures figures, Row row, String name, Heading year) {
    Row.Cell cell = row.cell(year.column());
    if (options.missing(name, cell)) {
      return OptionalDouble.empty();
    }
    if (!fishStat) {
      OptionalDouble value = figures.at(row, year);
      unknown += value.isEmpty() ? 1 : 0;
      return value;
    }
    int next = year.column() + 1;
    boolean flagColumn =
        next < table.headings().size() && table.headings().get(next).key().matches("s\\d*|");
    Matcher flagged = FLAGGED.matcher(cell.text());
    boolean flagInCell = flagged.matches();
    String flag = flagInCell ? flagged.group(2) : flagColumn ? row.text(next) : "";
    // To FAO a dash is a catch that is known to be nil.
    OptionalDouble value =
        cell.text().equals("-")
            ? OptionalDouble.of(0)
            : figures.read(row, year, flagInCell ? Row.Cell.of(flagged.group(1)) : cell);
    if (value.isEmpty() || (value.getAsDouble() == 0 && UNKNOWN.matcher(flag).matches())) {
      unknown++;
      return OptionalDouble.empty();
    }
    return value;
  }
}
