package dev.plimsoll.input.assessment;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.ProjectedRows;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.text.Years;
import dev.plimsoll.problem.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Takes any program's results from a plain table: B/Bmsy and F/Fmsy, or biomass and F, with a row
 * for each year. Many rows of ratios for one year are draws.
 */
public final class YearlyTable {
  private static final List<String> YEAR = List.of("year", "yr");
  private static final List<String> B_RATIO =
      List.of(
          "BtoBmsy",
          "B/Bmsy",
          "SSB/SSBmsy",
          "SB/SBmsy",
          "SSB/Bmsy",
          "BdivBmsy",
          "b_ratio",
          "stock");
  private static final List<String> F_RATIO =
      List.of(
          "FtoFmsy",
          "F/Fmsy",
          "HtoHmsy",
          "H/Hmsy",
          "U/Umsy",
          "FdivFmsy",
          "UdivUmsy",
          "f_ratio",
          "harvest");
  private static final List<String> BIOMASS =
      List.of("SSB", "spawning stock biomass", "spawning biomass", "SB", "biomass", "B");
  private static final List<String> F = List.of("F", "Fbar", "mean F", "fishing mortality");
  private static final List<String> CATCH = List.of("catch", "catches");
  private static final Map<String, List<String>> BIOMASS_POINTS =
      new TreeMap<>(
          Map.of(
              "b_msy",
              List.of("Bmsy", "SSBmsy", "SBmsy"),
              "b_lim",
              List.of("Blim"),
              "b_trigger",
              List.of("MSYBtrigger", "Btrigger")));

  /** What stands in brackets after the heading of an estimate, beside those of its interval. */
  private static final Pattern CENTRAL =
      Pattern.compile("(?i)50 ?%|median|mean|mle|est(?:imate|\\.)?|value");

  private final HeadedTable table;
  private final List<Row> rows;
  private final Optional<NumberColumns.Mark> decimal;
  private final Results results;
  private final TableWeights weights;
  private final NavigableMap<Integer, List<Row>> byYear = new TreeMap<>();

  /** With the rows that are projected, which give the stock's size and its OFL but no status. */
  private final NavigableMap<Integer, List<Row>> withProjected = new TreeMap<>();

  private final List<String> taken = new ArrayList<>();

  private YearlyTable(
      HeadedTable table, List<Row> rows, Optional<NumberColumns.Mark> decimal, Results results) {
    this.table = table;
    this.rows = rows;
    this.decimal = decimal;
    this.results = results;
    this.weights = new TableWeights(table, rows, results);
  }

  /** How many of a year, a stock size and a fishing pressure these headings have. */
  public static int known(List<Heading> headings) {
    Set<String> keys = headings.stream().map(Heading::key).collect(Collectors.toSet());
    Predicate<List<String>> has = names -> names.stream().map(Words::key).anyMatch(keys::contains);
    // A column of stocks' names, or a survey's biomass, is no assessment by itself.
    boolean ratio =
        has.test(B_RATIO.subList(0, B_RATIO.size() - 1))
            || has.test(F_RATIO.subList(0, F_RATIO.size() - 1))
            || has.test(List.of("SSB"));
    return (has.test(B_RATIO) || has.test(BIOMASS) ? 1 : 0)
        + (has.test(F_RATIO) || has.test(F) ? 1 : 0)
        + (ratio && has.test(YEAR) ? 1 : 0);
  }

  /** Reads the last year, or the last up to the year advised on. */
  public static void read(
      HeadedTable table,
      List<Row> rows,
      Optional<NumberColumns.Mark> decimal,
      Optional<Integer> year,
      Results results) {
    new YearlyTable(table, rows, decimal, results).read(year);
  }

  /** The year that results advise on: that of the last stock size, or the one after any fishing. */
  static Optional<Integer> yearAfter(
      NavigableMap<Integer, Figure> size, List<NavigableMap<Integer, Figure>> fishing) {
    return Stream.concat(
            size.keySet().stream(),
            fishing.stream().flatMap(each -> each.keySet().stream()).map(year -> year + 1))
        .max(Integer::compare);
  }

  private void read(Optional<Integer> advised) {
    Optional<Heading> years = table.findAny(YEAR);
    years.ifPresent(heading -> group(heading, advised));
    List<Row> last = years.isPresent() ? byYear.lastEntry().getValue() : rows;
    PosteriorDraws.requireOneStock(table, rows, last);
    Optional<Heading> biomassRatio = numbers(B_RATIO);
    Optional<Heading> fishingRatio = numbers(F_RATIO);
    if (last.size() > 1 || years.isEmpty()) {
      if (biomassRatio.isEmpty() || fishingRatio.isEmpty()) {
        throw new BadInputException(
            table.where(),
            years.isEmpty()
                ? "The table has no column of years."
                : "The year " + byYear.lastKey() + " occurs more than once.",
            "Give one row for each year, or pick one stock or run with where: {HEADING: VALUE}.");
      }
      new PosteriorDraws(table, biomassRatio.get(), fishingRatio.get(), decimal, results)
          .read(last, byYear);
      return;
    }

    Optional<Heading> biomass = numbers(BIOMASS);
    Optional<Heading> catches = numbers(CATCH);
    NavigableMap<Integer, Figure> size =
        weighed(biomass, withProjected, heading -> weights.unitOf(heading, Optional.empty()));
    Function<Heading, String> ofCatch = heading -> weights.unitOfCatch(heading, catches, biomass);
    Map<String, NavigableMap<Integer, Figure>> state = new LinkedHashMap<>();
    state.put("b_ratio", rates(biomassRatio));
    state.put("f_ratio", rates(fishingRatio));
    state.put("f", rates(numbers(F)));
    state.put("catch", weighed(catches, byYear, ofCatch));
    state.forEach(results::putLatest);
    results.putLatest("biomass", size);

    BIOMASS_POINTS.forEach(
        (name, headings) ->
            putPoint(
                name,
                weighed(numbers(headings), byYear, heading -> weights.unitOf(heading, biomass))));
    putPoint("msy", weighed(numbers(List.of("MSY")), byYear, ofCatch));
    putPoint("f_msy", rates(numbers(List.of("Fmsy"))));

    // A ratio of the last year goes with that year's fishing, unless there is none yet.
    boolean ahead = fishingRatio.isPresent() && !rates(fishingRatio).containsKey(byYear.lastKey());
    int implied =
        yearAfter(
                size,
                state.entrySet().stream()
                    .filter(each -> !(ahead && each.getKey().equals("b_ratio")))
                    .map(Map.Entry::getValue)
                    .toList())
            .orElseThrow(
                () ->
                    new BadInputException(
                        table.where(),
                        "The table has no stock size or fishing pressure up to the year advised on.",
                        "Check the year and the file."));
    results.adviseOn(implied);
    Optional.ofNullable(
            weighed(numbers(List.of("OFL")), withProjected, ofCatch).get(advised.orElse(implied)))
        .ifPresent(limit -> results.put("ofl", limit, Optional.of(advised.orElse(implied))));
    if (!size.isEmpty()) {
      results.warnIfEarlier(size.lastKey(), advised.orElse(implied));
    }
    results.note("results by year, from " + String.join(", ", taken.stream().distinct().toList()));
    results.note(byYear.firstKey() + " to " + byYear.lastKey());
  }

  private void group(Heading years, Optional<Integer> advised) {
    ProjectedRows projections = new ProjectedRows();
    for (Row row : rows) {
      boolean projected = projections.holds(row);
      if (projected && row.filled().size() == 1) {
        continue;
      }
      String text = row.text(years.column());
      int year =
          Years.of(text)
              .orElseThrow(
                  () ->
                      table.refuse(
                          row,
                          years,
                          BadInputException.quote(text) + " is not a year.",
                          "Correct the row or remove it."));
      if (year <= advised.orElse(year)) {
        (projected ? withProjected : byYear)
            .computeIfAbsent(year, unused -> new ArrayList<>())
            .add(row);
      }
    }
    if (byYear.isEmpty()) {
      byYear.putAll(withProjected);
    } else if (!withProjected.isEmpty()) {
      results.note("projected rows give no status");
      withProjected.tailMap(advised.orElse(byYear.lastKey() + 1), false).clear();
    }
    withProjected.putAll(byYear);
    if (byYear.isEmpty()) {
      throw new BadInputException(
          table.where(),
          "There are no draws up to the year advised on, and no other results.",
          "Check the year and the file.");
    }
  }

  /** The column of one of these headings, unless it holds names. */
  private Optional<Heading> numbers(List<String> headings) {
    return headings.stream()
        .map(table::fitting)
        .filter(fitting -> !fitting.isEmpty())
        .findFirst()
        .map(this::central)
        .filter(heading -> !PosteriorDraws.holdsNames(rows, heading));
  }

  private Heading central(List<Heading> alike) {
    List<Heading> central =
        alike.size() == 1
            ? alike
            : alike.stream().filter(each -> CENTRAL.matcher(each.unit()).matches()).toList();
    if (central.size() != 1) {
      throw new BadInputException(
          table.where(),
          "The columns "
              + Words.listed(alike.stream().map(Heading::text).toList())
              + " could each hold the estimate.",
          "Rename all but one of them.");
    }
    Heading heading = central.get(0);
    return CENTRAL.matcher(heading.unit()).matches()
        ? new Heading(heading.column(), heading.text(), heading.words(), "")
        : heading;
  }

  private NavigableMap<Integer, Figure> rates(Optional<Heading> column) {
    boolean percent = column.filter(each -> each.unit().matches("%|per ?cent")).isPresent();
    if (percent) {
      results.note(column.orElseThrow().shown() + " divided by 100");
    }
    return Figure.each(
        series(column, byYear),
        each -> percent ? new Figure(each.value() / 100, each.label(), each.where()) : each);
  }

  private NavigableMap<Integer, Figure> weighed(
      Optional<Heading> column, Map<Integer, List<Row>> years, Function<Heading, String> unitOf) {
    String unit = column.map(unitOf).orElse("");
    return Figure.each(series(column, years), each -> results.weight(each, unit));
  }

  private NavigableMap<Integer, Figure> series(
      Optional<Heading> column, Map<Integer, List<Row>> years) {
    NavigableMap<Integer, Figure> series = new TreeMap<>();
    for (Heading heading : column.stream().toList()) {
      NumberColumns figures = new NumberColumns(table, rows, List.of(heading), decimal);
      years.forEach(
          (year, ofYear) -> {
            Row row = ofYear.get(0);
            if (ofYear.size() > 1) {
              throw table.refuse(
                  ofYear.get(1),
                  heading,
                  "The year " + year + " occurs twice.",
                  "Keep one row, or pick one run with where: {HEADING: VALUE}.");
            }
            table.checkWidth(row);
            figures
                .at(row, heading)
                .ifPresent(
                    value ->
                        series.put(
                            year, new Figure(value, heading.text(), table.grid().where(row))));
          });
      results.include(figures);
      taken.add(heading.shown());
    }
    return series;
  }

  /** A reference point, as the last row that has it gives it. */
  private void putPoint(String name, NavigableMap<Integer, Figure> figures) {
    if (!figures.isEmpty()) {
      results.put(name, figures.lastEntry().getValue());
    }
  }
}
