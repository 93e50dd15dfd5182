package dev.plimsoll.input.assessment;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.NumberColumns;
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
import java.util.function.Predicate;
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
  private static final Map<String, List<String>> WEIGHTS =
      new TreeMap<>(
          Map.of(
              "b_msy",
              List.of("Bmsy", "SSBmsy", "SBmsy"),
              "b_lim",
              List.of("Blim"),
              "b_trigger",
              List.of("MSYBtrigger", "Btrigger"),
              "msy",
              List.of("MSY")));

  private final HeadedTable table;
  private final List<Row> rows;
  private final Optional<NumberColumns.Mark> decimal;
  private final Results results;
  private final NavigableMap<Integer, List<Row>> byYear = new TreeMap<>();
  private final List<String> taken = new ArrayList<>();

  private YearlyTable(
      HeadedTable table, List<Row> rows, Optional<NumberColumns.Mark> decimal, Results results) {
    this.table = table;
    this.rows = rows;
    this.decimal = decimal;
    this.results = results;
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
    String unit = biomass.map(Heading::unit).orElse("");
    NavigableMap<Integer, Figure> size =
        Figure.each(series(biomass), each -> results.weight(each, unit));
    Optional<Heading> catches = numbers(CATCH);
    Map<String, NavigableMap<Integer, Figure>> state = new LinkedHashMap<>();
    state.put("b_ratio", series(biomassRatio));
    state.put("f_ratio", series(fishingRatio));
    state.put("f", series(numbers(F)));
    state.put(
        "catch",
        Figure.each(series(catches), each -> results.weight(each, catches.orElseThrow().unit())));
    state.forEach(results::putLatest);
    results.putLatest("biomass", size);

    WEIGHTS.forEach(
        (name, headings) ->
            numbers(headings)
                .ifPresent(
                    heading ->
                        point(heading)
                            .ifPresent(
                                figure ->
                                    results.put(
                                        name,
                                        results.weight(
                                            figure,
                                            heading.unit().isEmpty() ? unit : heading.unit())))));
    numbers(List.of("Fmsy")).flatMap(this::point).ifPresent(figure -> results.put("f_msy", figure));

    // A ratio of the last year goes with that year's fishing, unless there is none yet.
    boolean ahead = fishingRatio.isPresent() && !series(fishingRatio).containsKey(byYear.lastKey());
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
    numbers(List.of("OFL"))
        .ifPresent(
            heading ->
                Optional.ofNullable(series(Optional.of(heading)).get(advised.orElse(implied)))
                    .ifPresent(
                        limit ->
                            results.put(
                                "ofl",
                                results.weight(
                                    limit, heading.unit().isEmpty() ? unit : heading.unit()),
                                Optional.of(advised.orElse(implied)))));
    if (!size.isEmpty()) {
      results.warnIfEarlier(size.lastKey(), advised.orElse(implied));
    }
    results.note("results by year, from " + String.join(", ", taken.stream().distinct().toList()));
    results.note(byYear.firstKey() + " to " + byYear.lastKey());
  }

  private void group(Heading years, Optional<Integer> advised) {
    for (Row row : rows) {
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
        byYear.computeIfAbsent(year, unused -> new ArrayList<>()).add(row);
      }
    }
    if (byYear.isEmpty()) {
      throw new BadInputException(
          table.where(),
          "There are no draws up to the year advised on, and no other results.",
          "Check the year and the file.");
    }
  }

  /** The column of one of these headings, unless it holds names. */
  private Optional<Heading> numbers(List<String> headings) {
    return table.findAny(headings).filter(heading -> !PosteriorDraws.holdsNames(rows, heading));
  }

  private NavigableMap<Integer, Figure> series(Optional<Heading> column) {
    NavigableMap<Integer, Figure> series = new TreeMap<>();
    for (Heading heading : column.stream().toList()) {
      NumberColumns figures = new NumberColumns(table, rows, List.of(heading), decimal);
      byYear.forEach(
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
  private Optional<Figure> point(Heading heading) {
    return Optional.ofNullable(series(Optional.of(heading)).lastEntry()).map(Map.Entry::getValue);
  }
}
