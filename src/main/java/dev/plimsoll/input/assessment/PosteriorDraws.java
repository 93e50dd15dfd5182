package dev.plimsoll.input.assessment;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.RatioDraws;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Takes the medians of draws of B/Bmsy and F/Fmsy, and keeps the draws for the rules to count. */
public record PosteriorDraws(
    HeadedTable table,
    Heading biomass,
    Heading fishing,
    Optional<NumberColumns.Mark> decimal,
    Results results) {
  private static final List<String> RUNS = List.of("method", "scenario", "run", "model");
  private static final Pattern DRAW =
      Pattern.compile("|x|id|iter\\w*|draw|sample|sim\\w*|rep\\w*|chain|method|scenario|run|model");
  private static final Pattern STOCK =
      Pattern.compile(
          "(fish)?stock(id|name|code|long|key\\w*)|species\\w*|taxon\\w*|(common|scientific)name");

  /** Fewer rows are a summary, and give no chances worth the name. */
  private static final int FEWEST_DRAWS = 20;

  /** Refuses rows that are of several stocks, areas or the like, and so are not draws of one. */
  static void requireOneStock(HeadedTable table, List<Row> all, List<Row> lastYear) {
    for (Heading heading : table.headings()) {
      boolean names = holdsNames(all, heading);
      boolean ofStocks =
          STOCK.matcher(heading.key()).matches() || (names && heading.key().equals("stock"));
      if (!ofStocks && (!names || DRAW.matcher(heading.key()).matches())) {
        continue;
      }
      List<String> texts =
          (ofStocks ? all : lastYear)
              .stream()
                  .map(row -> row.text(heading.column()))
                  .filter(text -> !text.isEmpty())
                  .distinct()
                  .toList();
      // Another column may tell runs apart, if each has draws of its own.
      if (texts.size() > 1 && (ofStocks || lastYear.size() < FEWEST_DRAWS * texts.size())) {
        throw new BadInputException(
            table.where(),
            "The rows are not the draws of one stock: %s has %s different entries, %s."
                .formatted(heading.shown(), texts.size(), Words.listed(texts)),
            "Pick one under assessment, with where: {%s: %s}."
                .formatted(heading.text(), texts.get(0)));
      }
    }
  }

  /** Whether a column's first entries are words. */
  static boolean holdsNames(List<Row> rows, Heading heading) {
    List<String> first =
        rows.stream()
            .map(row -> row.text(heading.column()))
            .filter(text -> !NumberColumns.meansMissing(text))
            .limit(3)
            .toList();
    return !first.isEmpty() && first.stream().allMatch(text -> text.matches("(?s)\\p{L}.*"));
  }

  /**
   * Reads the last year's draws, and the medians of each year's.
   *
   * @param byYear empty where the table has no years
   */
  void read(List<Row> rows, NavigableMap<Integer, List<Row>> byYear) {
    if (rows.size() < FEWEST_DRAWS) {
      throw new BadInputException(
          table.where(),
          "There "
              + (rows.size() == 1 ? "is " : "are ")
              + Words.counted(rows.size(), "draw")
              + " of the last year, and at least "
              + FEWEST_DRAWS
              + " are needed.",
          "Name the file of the draws, give one row for each year, or pick one run with where: {HEADING: VALUE}.");
    }
    Optional<Integer> year = Optional.ofNullable(byYear.lastEntry()).map(Map.Entry::getKey);
    year.ifPresent(
        last -> {
          results.adviseOn(last + 1);
          results.note("year " + last);
        });
    NumberColumns figures = new NumberColumns(table, rows, List.of(biomass, fishing), decimal);
    double[] b = column(rows, biomass, figures);
    double[] f = column(rows, fishing, figures);
    results.put(
        "b_ratio",
        new Figure(new Median().evaluate(b), "median of " + biomass.text(), table.where()),
        year);
    results.put(
        "f_ratio",
        new Figure(new Median().evaluate(f), "median of " + fishing.text(), table.where()),
        year);
    results.keep(
        new RatioDraws(b, f, Origin.read(Origin.Kind.ASSESSMENT, table.where(), "").of(year)));
    results.note(
        Numbers.rounded(b.length)
            + " posterior draws of "
            + biomass.shown()
            + " and "
            + fishing.shown());
    for (String name : RUNS) {
      table
          .find(name)
          .map(heading -> rows.stream().map(row -> row.text(heading.column())).distinct().count())
          .filter(count -> count > 1)
          .ifPresent(count -> results.note(Words.counted(count, name) + " pooled"));
    }
    results.include(figures);
    byYear.forEach(this::keepMedians);
  }

  /** Earlier years only draw a track, so a fault in one leaves that year out. */
  private void keepMedians(int year, List<Row> rows) {
    try {
      NumberColumns figures = new NumberColumns(table, rows, List.of(biomass, fishing), decimal);
      results.keep("b_ratio", year, new Median().evaluate(column(rows, biomass, figures)));
      results.keep("f_ratio", year, new Median().evaluate(column(rows, fishing, figures)));
    } catch (BadInputException incomplete) {
      results.note("some earlier years are incomplete, and are left out of the charts");
    }
  }

  private double[] column(List<Row> rows, Heading heading, NumberColumns figures) {
    return rows.stream()
        .mapToDouble(
            row -> {
              table.checkWidth(row);
              return figures
                  .at(row, heading)
                  .orElseThrow(
                      () ->
                          table.refuse(
                              row,
                              heading,
                              "This draw has no " + heading.shown() + ".",
                              "Remove the draws that failed."));
            })
        .toArray();
  }
}
