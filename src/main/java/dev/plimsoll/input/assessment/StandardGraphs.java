package dev.plimsoll.input.assessment;

import dev.plimsoll.input.assessment.StockRows.Figure;
import dev.plimsoll.input.table.Figures;
import dev.plimsoll.input.table.Headed;
import dev.plimsoll.input.table.Heading;
import dev.plimsoll.input.table.Row;
import dev.plimsoll.input.text.Words;
import dev.plimsoll.input.text.Years;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Mass;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Takes the latest biomass, F and catch, and the reference points, from ICES Standard Graphs. The
 * columns SSB and F hold whatever their descriptions say: a weight and a rate, ratios, or indices.
 */
public final class StandardGraphs {
  private static final Pattern SCALED =
      Pattern.compile(
          "(?i)relative|index|indices|rel\\b|uwtv|cpue|survey|abundance|proxy|ratio\\b");
  private static final Pattern BIOMASS = Pattern.compile("(?i)ssb|biomass|^b\\b|^b\\d");
  private static final Pattern MORTALITY =
      Pattern.compile("(?i)^(mean )?f(bar)?\\b(?! ?/)|mortality|^fishing pressure$");

  private final StockRows summary;
  private final Results results;
  private final NavigableMap<Integer, Row> byYear = new TreeMap<>();

  private record Latest(int year, Figure figure) {}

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
      Headed table,
      Optional<Headed> points,
      Optional<Node> stock,
      Optional<Figures.Mark> decimal,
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
                "assessment_year", each, summary.where(summary.rows().get(0)), "AssessmentYear"));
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
      Headed table, Node stock, Optional<Figures.Mark> decimal, Optional<Integer> assessed) {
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
    Optional<Latest> size = latest(row -> summary.figure(row, "SSB", "StockSize"));
    Optional<Latest> pressure = latest(row -> summary.figure(row, "F", "FishingPressure"));
    Optional<Latest> catches = latest(this::catchIn);
    int implied =
        Math.max(
            size.map(Latest::year).orElse(0),
            Math.max(catches.map(Latest::year).orElse(-1), pressure.map(Latest::year).orElse(-1))
                + 1);
    if (implied == 0) {
      throw summary.refuse(
          "The stock has no biomass, F or catch up to the year advised on.",
          "Check the year and the file.");
    }
    results.adviseOn(implied);
    size.ifPresent(latest -> stockSize(latest, references, advised.orElse(implied)));
    fishing(pressure, references);
    String unit = summary.common("units", "CatchesLandingsUnits");
    catches.ifPresent(
        latest ->
            results.putWeight(
                "catch",
                latest.figure().value(),
                unit.isEmpty() ? "t" : unit,
                latest.figure().where(),
                label(latest)));
  }

  private void stockSize(Latest size, StockRows references, int year) {
    String description = summary.common("StockSizeDescription");
    String unit = summary.common("StockSizeUnits");
    String weight = unit.isEmpty() ? "t" : unit;
    if (Words.key(description).matches("(b|ssb|biomass)(b|ssb)msy")) {
      put("b_ratio", size);
    } else if (!SCALED.matcher(description + " " + unit).find()
        && (BIOMASS.matcher(description).find() || (description.isEmpty() && !unit.isEmpty()))
        && Mass.kilogramsIn(weight).isPresent()) {
      results.putWeight(
          "biomass", size.figure().value(), weight, size.figure().where(), label(size));
      positive(references, "MSYBtrigger")
          .ifPresent(
              point ->
                  results.putWeight(
                      "b_trigger", point.value(), weight, point.where(), point.label()));
      positive(references, "Blim")
          .ifPresent(
              point ->
                  results.putWeight("b_lim", point.value(), weight, point.where(), point.label()));
    } else {
      leaveOut("stock size", description + " " + unit, "a biomass nor B/Bmsy");
      return;
    }
    if (size.year() < year) {
      results.warn(
          "assessment-earlier",
          "its latest stock size is of "
              + size.year()
              + ", and stands in for that of "
              + year
              + ".");
    }
  }

  private void fishing(Optional<Latest> pressure, StockRows references) {
    if (pressure.isEmpty()) {
      return;
    }
    Latest latest = pressure.get();
    String description = summary.common("FishingPressureDescription");
    Optional<Figure> target = positive(references, "FMSY");
    boolean scaled =
        SCALED.matcher(description).find()
            || description.toLowerCase(Locale.ROOT).contains("harvest");
    // An Fmsy of exactly 1 marks a series that is already divided by it.
    if (Words.key(description).matches("ffmsy|hrhrmsy")
        || target.filter(point -> point.value() == 1).isPresent()) {
      put("f_ratio", latest);
    } else if (!scaled && MORTALITY.matcher(description).find()) {
      put("f", latest);
      target.ifPresent(point -> results.put("f_msy", point.value(), point.where(), point.label()));
    } else if (scaled && target.isPresent()) {
      results.put(
          "f_ratio",
          latest.figure().value() / target.get().value(),
          latest.figure().where(),
          label(latest) + " / FMSY");
    } else {
      leaveOut("fishing pressure", description, "F nor a ratio to Fmsy");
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

  private Optional<Latest> latest(Function<Row, Optional<Figure>> figure) {
    for (Map.Entry<Integer, Row> year : byYear.descendingMap().entrySet()) {
      Optional<Figure> found = figure.apply(year.getValue());
      if (found.isPresent()) {
        return Optional.of(new Latest(year.getKey(), found.get()));
      }
    }
    return Optional.empty();
  }

  private void put(String name, Latest latest) {
    results.put(name, latest.figure().value(), latest.figure().where(), label(latest));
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

  private static String label(Latest latest) {
    return latest.figure().label() + " of " + latest.year();
  }
}
