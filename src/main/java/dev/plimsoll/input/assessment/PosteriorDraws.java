package dev.plimsoll.input.assessment;

import dev.plimsoll.input.table.Figures;
import dev.plimsoll.input.table.Headed;
import dev.plimsoll.input.table.Heading;
import dev.plimsoll.input.table.Row;
import dev.plimsoll.input.text.Words;
import dev.plimsoll.input.text.Years;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Kobe;
import dev.plimsoll.value.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Takes the medians and the chance of each Kobe sector from draws of B/Bmsy and F/Fmsy. */
public final class PosteriorDraws {
  private static final List<String> BIOMASS = List.of("BtoBmsy", "B/Bmsy", "SSB/SSBmsy", "stock");
  private static final List<String> FISHING = List.of("FtoFmsy", "F/Fmsy", "HtoHmsy", "harvest");
  private static final List<String> RUNS = List.of("method", "scenario", "run", "model");

  /** Fewer rows are a time series or a summary, and give no chances worth the name. */
  private static final int FEWEST_DRAWS = 20;

  private PosteriorDraws() {}

  /** How many of the two ratios these headings have. */
  public static int known(List<Heading> headings) {
    return (int)
        Stream.of(BIOMASS, FISHING)
            .filter(
                names ->
                    headings.stream()
                        .anyMatch(
                            each ->
                                names.stream()
                                    .anyMatch(name -> Words.key(name).equals(each.key()))))
            .count();
  }

  /** Reads the draws of the last year, or of the last up to the year advised on. */
  public static void read(
      Headed table,
      List<Row> all,
      Optional<Figures.Mark> decimal,
      Optional<Integer> year,
      Results results) {
    Heading biomass = table.findAny(BIOMASS).orElseThrow();
    Heading fishing = table.findAny(FISHING).orElseThrow();
    Optional<Heading> years = table.findAny(List.of("year", "yr"));
    List<Row> rows = years.map(heading -> lastYear(table, all, heading, year, results)).orElse(all);
    if (rows.size() < FEWEST_DRAWS) {
      throw new BadInputException(
          table.where(),
          "There "
              + (rows.size() == 1 ? "is " : "are ")
              + Words.counted(rows.size(), "draw")
              + " of the last year, and at least "
              + FEWEST_DRAWS
              + " are needed.",
          "Name the file of the draws, or give b_ratio and f_ratio under estimates.");
    }
    Figures figures = new Figures(table, rows, List.of(biomass, fishing), decimal);
    double[] b = column(table, rows, biomass, figures);
    double[] f = column(table, rows, fishing, figures);
    results.put("b_ratio", new Median().evaluate(b), table.where(), "median of " + biomass.text());
    results.put("f_ratio", new Median().evaluate(f), table.where(), "median of " + fishing.text());
    int[] counts = new int[4];
    for (int i = 0; i < b.length; i++) {
      counts[Kobe.SECTORS.indexOf(Kobe.sector(b[i] < 1, f[i] > 1))]++;
    }

    for (int i = 0; i < counts.length; i++) {
      results.put(
          "p_" + Kobe.SECTORS.get(i),
          (double) counts[i] / b.length,
          table.where(),
          counts[i] + " of " + b.length + " draws");
    }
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
  }

  private static List<Row> lastYear(
      Headed table, List<Row> all, Heading heading, Optional<Integer> advised, Results results) {
    List<Row> rows = new ArrayList<>();
    int last = 0;
    for (Row row : all) {
      int year =
          Years.of(row.text(heading.column()))
              .orElseThrow(
                  () ->
                      table.refuse(
                          row,
                          heading,
                          BadInputException.quote(row.text(heading.column())) + " is not a year.",
                          "Correct the row or remove it."));
      if (year >= last && year <= advised.orElse(year)) {
        if (year > last) {
          rows.clear();
        }
        last = year;
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException(
          table.where(),
          "There are no draws up to the year advised on.",
          "Check the year and the file.");
    }
    results.adviseOn(last + 1);
    results.note("year " + last);
    return rows;
  }

  private static double[] column(Headed table, List<Row> rows, Heading heading, Figures figures) {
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
