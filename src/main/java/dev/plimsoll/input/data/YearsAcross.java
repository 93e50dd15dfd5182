package dev.plimsoll.input.data;

import dev.plimsoll.io.table.Grid;
import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.LazyRows;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.text.Years;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a table with a column for each year, as FAO's FishStatJ exports. Its rows are catches,
 * unless they are labelled catch, effort and cpue.
 */
final class YearsAcross {
  private static final int LAST_ROWS = 5;
  private static final Pattern FLAGGED = Pattern.compile("(.*\\d) +([A-Z0-]|\\.{1,3}|…)");

  /** FAO's dots, and the codes for missing and withheld figures that replaced them. */
  private static final Pattern UNKNOWN = Pattern.compile("\\.{1,3}|…|[LMOQ]");

  private final HeadedTable table;
  private final TableOptions options;
  private final DeclaredSeries declared;
  private final ReadingNotes notes;
  private final UnitConversion conversion;
  private final SeriesBuilder tally;
  private final List<Heading> years;
  private final List<Heading> labels;
  private final boolean fishStat;
  private int unknown;

  YearsAcross(
      HeadedTable whole,
      TableOptions options,
      DeclaredSeries declared,
      UnitConversion conversion,
      ReadingNotes notes) {
    List<Heading> allYears = Columns.yearsAcross(whole.headings());
    this.table = SecondTable.cut(whole, allYears.get(0), true, notes);
    this.options = options;
    this.declared = declared;
    this.notes = notes;
    this.conversion = conversion;
    this.tally = new SeriesBuilder(table, options, declared, notes);
    this.years =
        allYears.stream()
            .filter(each -> !options.leavesOut(Row.Cell.of(each.text()), Years.dated(each.text())))
            .toList();
    this.labels = table.headings().subList(0, allYears.get(0).column());
    List<Row> all = table.rows();
    this.fishStat =
        allYears.get(0).text().startsWith("[")
            || labels.stream()
                .anyMatch(
                    each -> each.unit().equals("Name") || each.text().equals("Country (Country)"))
            || all.stream()
                .skip(Math.max(0, all.size() - LAST_ROWS))
                .anyMatch(YearsAcross::isFaoFooter);
    if (!options.columns().isEmpty()) {
      throw options
          .columns()
          .get(0)
          .refuse(
              "The table has a column for each year, so there are none to name.",
              "Choose its rows with where.");
    }
    allYears.stream()
        .filter(each -> !years.contains(each))
        .forEach(each -> notes.note("left out: the year " + each.text()));
  }

  List<ReadSeries> read() {
    List<Row> chosen = table.rowsWhere(options.where());
    NumberColumns figures =
        new NumberColumns(table, chosen, years, options.decimal().or(this::faoMark));
    Map<String, List<Row>> bySeries = rowsBySeries(chosen);
    int[] when = gregorianYears();
    bySeries.forEach(
        (name, rows) -> {
          if (declared.adds(name)) {
            addUp(name, rows, when, figures);
          } else {
            enter(name, rows, when, figures);
          }
        });
    options.checkMissing(
        Stream.concat(Stream.of(Columns.YEAR), bySeries.keySet().stream()).toList());
    notes.note(
        (fishStat ? "a FishStatJ export, " : "years across, ")
            + String.join(" and ", bySeries.keySet())
            + " from "
            + Words.counted(bySeries.values().stream().mapToInt(List::size).sum(), "row"));
    Function<String, Optional<Heading>> label =
        name -> label(Objects.requireNonNull(bySeries.get(name)).get(0));
    List<ReadSeries> read =
        tally.built(
            name -> label.apply(name).map(Heading::text).orElse("years across"),
            name -> declared.adds(name) ? "" : label.apply(name).map(Heading::unit).orElse(""));
    if (unknown > 0) {
      notes.note(Words.counted(unknown, "unknown figure") + " left out");
    }
    if (!fishStat) {
      notes.include(figures);
    }
    return read;
  }

  private Map<String, List<Row>> rowsBySeries(List<Row> chosen) {
    boolean labelled = chosen.stream().anyMatch(row -> label(row).isPresent());
    boolean hasParts = !chosen.stream().allMatch(YearsAcross::isFaoFooter);
    Optional<Heading> catchLabel =
        Columns.bestForCatch(
            chosen.stream()
                .flatMap(row -> label(row).stream())
                .filter(each -> !declared.nameOf(each).isPresent())
                .distinct()
                .toList());
    Map<String, IntStream.Builder> places = new LinkedHashMap<>();
    for (int i = 0; i < chosen.size(); i++) {
      Row row = chosen.get(i);
      Optional<Heading> label = label(row);
      String name = label.flatMap(this::nameOf).orElse(Columns.CATCH);
      if (years.stream().allMatch(each -> row.text(each.column()).isEmpty())
          || (hasParts && isFaoFooter(row))) {
        notes.skip(row);
      } else if (labelled && label.isEmpty()) {
        notes.note("not used: " + BadInputException.quote(row.filled().get(0)));
      } else if (Columns.isIndex(name) && Columns.measuresFishing(label.orElseThrow().text())) {
        notes.warn(
            "unused-column",
            label.orElseThrow().shown()
                + " was not used, since it measures fishing. If it is abundance, label it cpue.");
      } else if (name.equals(Columns.CATCH)
          && !label.map(Heading::key).equals(catchLabel.map(Heading::key))) {
        notes.warn(
            "column-passed-over",
            "catch was read from "
                + catchLabel.orElseThrow().shown()
                + ", and "
                + label.orElseThrow().shown()
                + " was passed over.");
      } else {
        table.checkWidth(row);
        places.computeIfAbsent(name, unused -> IntStream.builder()).add(i);
      }
    }
    Map<String, List<Row>> rows = new LinkedHashMap<>();
    places.forEach(
        (name, found) -> rows.put(name, LazyRows.at(chosen::get, found.build().toArray())));
    return rows;
  }

  private void addUp(String name, List<Row> rows, int[] when, NumberColumns figures) {
    requireOne(name, rows.stream().filter(row -> !TotalsAndNotes.isSummary(row)));
    int width = years.size();
    Optional<Heading> powers = WrittenUnits.powerColumn(table);
    double[] values = Parts.room(table, rows.size(), width);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      double factor = factor(name, row) * WrittenUnits.power(table, powers, row);
      for (int column = 0; column < width; column++) {
        values[i * width + column] =
            factor * figure(figures, row, name, years.get(column)).orElse(Double.NaN);
      }
    }
    List<String> months = years.stream().map(each -> Years.withinYear(each.text(), 0)).toList();
    List<Heading> telling = labels.stream().filter(each -> !WrittenUnits.headsUnits(each)).toList();
    Parts parts =
        new Parts(
            values,
            part -> when[part % width],
            () ->
                Stream.concat(
                        Breakdown.inRows(rows, telling, Optional.empty()).stream()
                            .map(each -> each.through(part -> part / width)),
                        Stream.of(Breakdown.inColumns("", months).through(part -> part % width)))
                    .toList());
    YearSums sums = tally.addUp(name, parts, part -> rows.get(part / width).line());
    for (int year : parts.byYear().keySet()) {
      requireOne(
          name,
          Arrays.stream(sums.counted(year))
              .filter(sums::standsAlone)
              .mapToObj(part -> rows.get(part / width)));
    }
  }

  private void enter(String name, List<Row> rows, int[] when, NumberColumns figures) {
    requireOne(name, rows.stream());
    for (Row row : rows) {
      for (int i = 0; i < when.length; i++) {
        int year = when[i];
        figure(figures, row, name, years.get(i))
            .ifPresent(value -> tally.put(name, year, value, 0, table.grid().where(row)));
      }
    }
  }

  private void requireOne(String name, Stream<Row> rows) {
    List<Row> first = options.sum() ? List.of() : rows.limit(2).toList();
    if (first.size() > 1) {
      throw new BadInputException(
          table.grid().where(first.get(1)),
          "This row and line " + first.get(0).line() + " both give the " + name + " of each year.",
          "Keep only one row, or have them added up."
              + SettingHint.of("where: {HEADING: VALUE} or sum: true"));
    }
  }

  private static boolean isFaoFooter(Row row) {
    return row.text(0).startsWith("Totals - ") || row.text(0).startsWith("FAO. ");
  }

  private Optional<NumberColumns.Mark> faoMark() {
    return fishStat && table.grid().layout() == Grid.Layout.COMMAS
        ? Optional.of(NumberColumns.Mark.POINT)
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
          "Keep one column for it, or have them added up." + SettingHint.of("sum: true"));
    }
    return when;
  }

  private Optional<Heading> label(Row row) {
    return fishStat
        ? Optional.empty()
        : labels.stream()
            .map(each -> Heading.of(each.column(), row.text(each.column())))
            .filter(each -> nameOf(each).isPresent())
            .findFirst();
  }

  private Optional<String> nameOf(Heading label) {
    return declared
        .nameOf(label)
        .or(
            () ->
                Columns.nameOf(label)
                    .filter(name -> !name.equals(Columns.YEAR) && !IndexStatistics.mayBeOne(name)));
  }

  private double factor(String name, Row row) {
    Optional<Heading> label = label(row);
    Optional<String> inColumn =
        labels.stream()
            .filter(each -> WrittenUnits.headsUnits(each) || each.key().equals("measure"))
            .filter(each -> !WrittenUnits.headsPowers(each))
            .map(each -> row.text(each.column()))
            .findFirst();
    Location where = table.grid().where(row);
    if (!declared.isWeight(name)) {
      return conversion.ofEffort(
          label.map(Heading::unit).filter(text -> !text.isEmpty()).or(() -> inColumn).orElse(""),
          where,
          notes);
    }
    // Any label may hold the unit, as "Cod (kg)" does.
    String unit =
        label
            .map(WrittenUnits::ofWeight)
            .filter(text -> !text.isEmpty())
            .or(() -> inColumn)
            .or(
                () ->
                    Stream.concat(
                            labels.stream()
                                .map(each -> Heading.of(0, row.text(each.column())))
                                .filter(each -> each.text().endsWith(")")),
                            labels.stream())
                        .map(WrittenUnits::ofWeight)
                        .filter(text -> UnitConversion.weights(text, "t").isPresent())
                        .findFirst())
            .orElse("");
    return conversion.ofWeight(name, unit, options.unit(), where, notes);
  }

  private OptionalDouble figure(NumberColumns figures, Row row, String name, Heading year) {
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
