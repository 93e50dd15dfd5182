package dev.plimsoll.input.assessment;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.text.Years;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Mass;
import dev.plimsoll.value.Numbers;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Takes the latest biomass, F and catch, and the reference points, from ICES Standard Graphs. The
 * columns SSB and F hold a weight and a rate, ratios, or indices. Their descriptions are often
 * blank or wrong, so their figures are judged too.
 */
public final class StandardGraphs {
  private static final Pattern SCALED =
      Pattern.compile(
          "(?i)relative|index|indices|rel\\b|uwtv|cpue|survey|abundance|proxy|ratio\\b");
  private static final Pattern BIOMASS = Pattern.compile("(?i)ssb|biomass|^b\\b|^b\\d");
  private static final Pattern MORTALITY =
      Pattern.compile("(?i)^(mean )?f(bar)?\\b(?! ?/)|mortality|^fishing pressure$");

  private static final Pattern HARVEST = Pattern.compile("(?i)harvest|\\bhr\\b|%|per ?cent");
  private static final Pattern OVER_BMSY =
      Pattern.compile("(b|ssb|biomass|stocksize)(relativeto)?(b|ssb)msy");
  private static final Pattern OVER_FMSY =
      Pattern.compile("(f|hr|fishing\\w+)(relativeto)?(f|hr)msy");

  /** No stock yields this many times its spawning biomass year after year. */
  private static final double MOST_CATCH_OVER_BIOMASS = 10;

  /** A usual F or an Fmsy above this is a rate in per cent. */
  private static final double HIGHEST_F = 2.5;

  private final StockRows summary;
  private final Results results;
  private final NavigableMap<Integer, Row> byYear = new TreeMap<>();

  private StandardGraphs(StockRows summary, Results results) {
    this.summary = summary;
    this.results = results;
  }

  /** How many of the headings that mark such a table these have. */
  public static int known(List<Heading> headings) {
    Set<String> keys = headings.stream().map(Heading::key).collect(Collectors.toSet());
    return (StockRows.STOCK.stream().map(Words::key).anyMatch(keys::contains) ? 1 : 0)
        + (keys.contains("assessmentyear") ? 1 : 0);
  }

  /**
   * Reads one stock.
   *
   * @param points the table of reference points, unless they are in the summary
   */
  public static void read(
      HeadedTable table,
      Optional<HeadedTable> points,
      Optional<Node> stock,
      Optional<NumberColumns.Mark> decimal,
      Optional<Integer> year,
      Results results) {
    if (table.find("Year").isEmpty()) {
      throw new BadInputException(
          table.where(),
          "This table of Standard Graphs has no Year.",
          "Give the summary table as file, and the reference points as reference_points.");
    }
    StockRows summary = new StockRows(table, stock, decimal);
    String code = summary.text(summary.rows().get(0), StockRows.STOCK);
    List<Integer> years = summary.assessmentYears();
    // With several assessments of the stock, advice rests on the last that was known.
    Optional<Integer> assessed =
        years.stream()
            .filter(each -> each <= year.orElse(each))
            .reduce((first, second) -> second)
            .or(() -> years.stream().findFirst());
    assessed.ifPresent(summary::keepAssessmentOf);
    results.note(
        "ICES Standard Graphs, "
            + code
            + assessed.map(each -> " as assessed in " + each).orElse(""));
    assessed.ifPresent(
        each ->
            results.put(
                "assessment_year",
                new Figure(each, "AssessmentYear", summary.where(summary.rows().get(0)))));
    StockRows references =
        points
            .map(
                other ->
                    references(
                        other,
                        stock.orElse(Node.typed("stock", code, other.where())),
                        decimal,
                        assessed))
            .orElse(summary);
    points.ifPresent(other -> results.note("reference points from " + other.grid().where()));
    new StandardGraphs(summary, results).read(references, year);
    Stream.of(summary, references)
        .distinct()
        .flatMap(rows -> rows.figures().stream())
        .forEach(results::include);
  }

  private static StockRows references(
      HeadedTable table,
      Node stock,
      Optional<NumberColumns.Mark> decimal,
      Optional<Integer> assessed) {
    StockRows references = new StockRows(table, Optional.of(stock), decimal);
    if (assessed.isPresent() && !references.assessmentYears().isEmpty()) {
      references.keepAssessmentOf(assessed.get());
      if (references.rows().isEmpty()) {
        throw references.refuse(
            "The stock has no reference points from its assessment of " + assessed.get() + ".",
            "Use two tables of the same year.");
      }
    }
    return references;
  }

  private void read(StockRows references, Optional<Integer> advised) {
    for (Row row : summary.rows()) {
      String text = summary.text(row, List.of("Year"));
      int year =
          Years.of(text)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          summary.where(row),
                          BadInputException.quote(text) + " is not a year.",
                          "Correct it."));
      if (year <= advised.orElse(year) && byYear.put(year, row) != null) {
        throw new BadInputException(
            summary.where(row),
            "The year " + year + " occurs twice for this stock.",
            "Keep the rows of one assessment.");
      }
    }
    NavigableMap<Integer, Figure> size = series(row -> summary.figure(row, "SSB", "StockSize"));
    NavigableMap<Integer, Figure> pressure =
        series(row -> summary.figure(row, "F", "FishingPressure"));
    // The agency's own tables misspell the last.
    String unit = summary.common("units", "CatchesLandingsUnits", "CatchesLadingsUnits");
    NavigableMap<Integer, Figure> catches =
        Figure.each(
            series(this::catchIn), each -> results.weight(each, unit.isEmpty() ? "t" : unit));
    int implied =
        YearlyTable.yearAfter(size, List.of(pressure, catches))
            .orElseThrow(
                () ->
                    summary.refuse(
                        "The stock has no biomass, F or catch up to the year advised on.",
                        "Check the year and the file."));
    results.adviseOn(implied);
    boolean absolute =
        size.isEmpty() || stockSize(size, catches, references, advised.orElse(implied));
    if (!pressure.isEmpty()) {
      fishing(pressure, references, absolute);
    }
    results.putLatest("catch", catches);
  }

  /** Takes the stock size for what it is, and says whether that is a weight. */
  private boolean stockSize(
      NavigableMap<Integer, Figure> size,
      NavigableMap<Integer, Figure> catches,
      StockRows references,
      int year) {
    String description = summary.common("StockSizeDescription");
    String stated = summary.common("StockSizeUnits");
    String unit = stated.isEmpty() ? "t" : stated;
    Optional<Figure> trigger = positive(references, "MSYBtrigger");
    Optional<Figure> limit = positive(references, "Blim");
    // A production model's trigger is half of Bmsy, so one of 0.5 marks a series that is over Bmsy.
    if (OVER_BMSY.matcher(Words.key(description)).matches()
        || trigger.filter(point -> point.value() == 0.5).isPresent()) {
      results.putLatest("b_ratio", size);
      results.warnIfEarlier(size.lastKey(), year);
      return false;
    }
    boolean blank =
        description.isEmpty()
            && (!stated.isEmpty()
                || (!catches.isEmpty() && (trigger.isPresent() || limit.isPresent())));
    if (SCALED.matcher(description + " " + stated).find()
        || !(blank || BIOMASS.matcher(description).find())
        || Mass.kilogramsIn(unit).isEmpty()) {
      leaveOut("stock size", description + " " + stated, "a biomass nor B/Bmsy");
      return false;
    }
    NavigableMap<Integer, Figure> biomass = Figure.each(size, each -> results.weight(each, unit));
    if (trigger.filter(point -> point.value() == 1).isPresent()
        || typical(catches) > MOST_CATCH_OVER_BIOMASS * typical(biomass)) {
      results.warn(
          "assessment-incomplete",
          "its stock size of %s is too small beside its catches or its trigger to be a weight, whatever its label says, and is left out."
              .formatted(Numbers.rounded(size.lastEntry().getValue().value())));
      return false;
    }
    if (description.isEmpty()) {
      results.note("its stock size is not described, and is taken for biomass");
    }
    results.putLatest("biomass", biomass);
    trigger.ifPresent(point -> results.put("b_trigger", results.weight(point, unit)));
    limit.ifPresent(point -> results.put("b_lim", results.weight(point, unit)));
    results.warnIfEarlier(size.lastKey(), year);
    return true;
  }

  /**
   * Beside a stock size that is no weight, fishing pressure is no F either, but may give a ratio.
   */
  private void fishing(
      NavigableMap<Integer, Figure> pressure, StockRows references, boolean absolute) {
    String description = summary.common("FishingPressureDescription");
    String unit = summary.common("FishingPressureUnits");
    Optional<Figure> target = positive(references, "FMSY");
    boolean rate =
        absolute
            && !SCALED.matcher(description).find()
            && !HARVEST.matcher(description + " " + unit).find()
            && Math.max(typical(pressure), target.map(Figure::value).orElse(0.0)) <= HIGHEST_F;
    // An Fmsy of exactly 1 marks a series that is already divided by it.
    if (OVER_FMSY.matcher(Words.key(description)).matches()
        || target.filter(point -> point.value() == 1).isPresent()) {
      results.putLatest("f_ratio", pressure);
    } else if (rate
        && (MORTALITY.matcher(description).find()
            || (description.isEmpty() && target.isPresent()))) {
      results.putLatest("f", pressure);
      target.ifPresent(point -> results.put("f_msy", point));
    } else if (target.isPresent()) {
      results.putLatest("f_ratio", Figure.each(pressure, each -> each.over(target.get())));
    } else {
      leaveOut("fishing pressure", description + " " + unit, "F nor a ratio to Fmsy");
    }
  }

  /** Where the catch is not given, it is the landings and any discards. */
  private Optional<Figure> catchIn(Row row) {
    return summary
        .figure(row, "Catches")
        .or(
            () ->
                summary
                    .figure(row, "Landings")
                    .map(
                        landed ->
                            summary
                                .figure(row, "Discards")
                                .map(
                                    discarded ->
                                        new Figure(
                                            landed.value() + discarded.value(),
                                            landed.label() + " + " + discarded.label(),
                                            landed.where()))
                                .orElse(landed)));
  }

  private NavigableMap<Integer, Figure> series(Function<Row, Optional<Figure>> figure) {
    NavigableMap<Integer, Figure> series = new TreeMap<>();
    byYear.forEach((year, row) -> figure.apply(row).ifPresent(found -> series.put(year, found)));
    return series;
  }

  /** The median, or 0 if there is none. */
  private static double typical(NavigableMap<Integer, Figure> series) {
    return series.isEmpty()
        ? 0
        : new Median().evaluate(series.values().stream().mapToDouble(Figure::value).toArray());
  }

  private void leaveOut(String what, String description, String neither) {
    results.warn(
        "assessment-incomplete",
        "its "
            + what
            + " is "
            + (description.isBlank()
                ? "not described"
                : BadInputException.quote(description.strip()))
            + ", so it is taken as neither "
            + neither
            + ", and is left out.");
  }

  private static Optional<Figure> positive(StockRows references, String heading) {
    return references.constant(heading).filter(point -> point.value() > 0);
  }
}
