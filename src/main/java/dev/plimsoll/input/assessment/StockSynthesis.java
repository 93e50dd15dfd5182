package dev.plimsoll.input.assessment;

import dev.plimsoll.input.assessment.SynthesisReport.Entry;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Flag;
import dev.plimsoll.value.Origin;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes status, MSY, the OFL and the signs of convergence from a Stock Synthesis report. Spawning
 * output may be a count of eggs, so only its ratios are taken; and Bratio is not used, since its
 * basis is the modeller's choice.
 */
public final class StockSynthesis {
  private static final String TONNES = "t";
  private static final String SPAWNING = "(?:ssb|spb)_";
  private static final List<String> F_MSY = List.of("annF_MSY", "Fstd_MSY");
  private static final List<String> F_SPR = List.of("annF_SPR", "Fstd_SPR", "Fstd_SPRtgt");
  private static final List<String> F_TARGET = List.of("annF_Btgt", "Fstd_Btgt");

  private final SynthesisReport report;
  private final Results results;
  private final Set<String> lacking = new LinkedHashSet<>();

  private StockSynthesis(SynthesisReport report, Results results) {
    this.report = report;
    this.results = results;
  }

  public static void read(SynthesisReport report, Optional<Integer> year, Results results) {
    new StockSynthesis(report, results).read(year);
  }

  private void read(Optional<Integer> stated) {
    int end = endYear();
    int year = stated.orElse(end + 1);
    boolean forecast = report.years(SPAWNING).anyMatch(each -> each > end);
    int sized = forecast ? year : Math.min(year, end);
    results.adviseOn(year);
    results.note(("Stock Synthesis " + report.version()).strip());
    results.note("F of the end year " + end);
    results.note("spawning output of " + sized + (sized > end + 1 ? ", from the forecast" : ""));
    results.warnIfEarlier(sized, year);
    requireSpawning(sized);

    spawning("depletion", sized, List.of("SSB_Virgin", "SPB_Virgin"));
    spawning("b_ratio", sized, List.of("SSB_MSY", "SPB_MSY"));
    fishing(end);
    positive("msy", List.of("Dead_Catch_MSY", "TotYield_MSY"))
        .ifPresent(msy -> results.put("msy", results.weight(msy, TONNES)));
    overfishingLimit(year);
    convergence();
    if (!lacking.isEmpty()) {
      results.warn("assessment-incomplete", "it gives no " + String.join("; no ", lacking) + ".");
    }
  }

  /** With no forecast, the years end with the data. */
  private int endYear() {
    return report
        .endYear()
        .or(() -> report.years("ForeCatch_").boxed().min(Integer::compare).map(first -> first - 1))
        .or(() -> report.years("F_").boxed().max(Integer::compare))
        .orElseThrow(
            () ->
                new BadInputException(
                    report.where(),
                    "The report has no End_year, ForeCatch or yearly F, so its last year of data is not known.",
                    "Name the report of a run that finished, or give the values under estimates."));
  }

  private void requireSpawning(int year) {
    Entry spawning =
        report
            .find("SSB_" + year, "SPB_" + year)
            .orElseThrow(
                () -> {
                  IntSummaryStatistics years = report.years(SPAWNING).summaryStatistics();
                  return new BadInputException(
                      report.where(),
                      "The report has no spawning output for " + year + ", the year advised on.",
                      years.getCount() == 0
                          ? "Check that the run finished."
                          : "Set year to one from "
                              + years.getMin()
                              + " to "
                              + years.getMax()
                              + ", or forecast further.");
                });
    if (Double.isNaN(spawning.value())) {
      throw new BadInputException(
          figure(spawning).where(),
          spawning.label() + " is not a number.",
          "Check that the run converged.");
    }
  }

  private void spawning(String name, int year, List<String> references) {
    positive(name, references)
        .ifPresent(
            reference ->
                putByYear(
                    name,
                    SPAWNING,
                    year,
                    each ->
                        report
                            .find("SSB_" + each, "SPB_" + each)
                            .map(size -> figure(size).over(reference))));
  }

  private void fishing(int end) {
    if (find(List.of("F_" + end)).isEmpty()) {
      lacking.add("f_ratio, for want of F_" + end);
    } else if (basis().endsWith("(f)/(fmsy)")) {
      putByYear(
          "f_ratio",
          "F_",
          end,
          year ->
              find(List.of("F_" + year))
                  .map(f -> new Figure(f.value(), f.label() + ", which is F/Fmsy", f.where())));
    } else if (absoluteF(end, "f_ratio").isPresent()) {
      positive("f_ratio", F_MSY)
          .ifPresent(
              target ->
                  putByYear(
                      "f_ratio",
                      "F_",
                      end,
                      year -> absoluteF(year, "f_ratio").map(f -> f.over(target))));
    }
  }

  /**
   * OFLCatch is the catch at whatever F the forecast used, which the report does not give. It is
   * near the forecast's own F, scaled from its catch to this one.
   */
  private void overfishingLimit(int year) {
    Optional<Figure> limit = positive("ofl", List.of("OFLCatch_" + year));
    if (limit.isEmpty()) {
      return;
    }
    // In a year with no catch, another year of the forecast shows its rate.
    Optional<Figure> mismatch =
        IntStream.concat(IntStream.of(year), report.years("OFLCatch_").sorted())
            .mapToObj(this::mismatch)
            .flatMap(Optional::stream)
            .findFirst();
    if (mismatch.isEmpty()) {
      lacking.add(
          "ofl, since the F behind OFLCatch_" + year + " cannot be set against a reference rate");
      return;
    }
    results.put("ofl", results.weight(limit.get(), TONNES), Optional.of(year));
    results.put("assessment.ofl_mismatch", mismatch.get());
  }

  private Optional<Figure> mismatch(int year) {
    double scale = number("OFLCatch_" + year) / number("ForeCatch_" + year);
    return absoluteF(year, "ofl")
        .filter(f -> f.value() > 0 && scale > 0 && Double.isFinite(scale))
        .flatMap(
            f ->
                Stream.of(F_MSY, F_SPR, F_TARGET, List.of("annF_F01", "Fstd_F01"))
                    .flatMap(labels -> find(labels).stream())
                    .filter(rate -> rate.value() > 0)
                    .map(
                        rate ->
                            new Figure(
                                Math.max(
                                        f.value() * scale / rate.value(),
                                        rate.value() / (f.value() * scale))
                                    - 1,
                                f.label() + " against " + rate.label(),
                                f.where()))
                    .min(Comparator.comparingDouble(Figure::value)));
  }

  private void convergence() {
    report
        .find(SynthesisReport.GRADIENT)
        .ifPresentOrElse(
            // A search that failed writes nan, which is as far from converged as can be said.
            gradient ->
                results.put(
                    "assessment.gradient",
                    new Figure(
                        Double.isNaN(gradient.value())
                            ? 1e30
                            : Math.min(1e30, Math.abs(gradient.value())),
                        gradient.label(),
                        figure(gradient).where())),
            () -> results.note("it does not say whether the run converged, as a Report.sso would"));
    report
        .find(SynthesisReport.HESSIAN)
        .ifPresent(
            hessian ->
                results.put(
                    new Flag(
                        "assessment.hessian_positive",
                        hessian.value() > 0,
                        Origin.read(
                            Origin.Kind.ASSESSMENT, figure(hessian).where(), hessian.label()))));
  }

  /** The yearly F is absolute, or over Fmsy, or over the F of a target. */
  private Optional<Figure> absoluteF(int year, String name) {
    Optional<Figure> f = find(List.of("F_" + year));
    String basis = basis();
    if (basis.endsWith("abs_f")) {
      return f;
    }
    List<String> over =
        basis.endsWith("(f)/(fmsy)")
            ? F_MSY
            : basis.endsWith("%spr)")
                ? F_SPR
                : basis.contains("(f)/(f_at_b") ? F_TARGET : List.of();
    if (over.isEmpty()) {
      lacking.add(
          name + ", since F has the unknown basis " + BadInputException.quote(report.basis()));
      return Optional.empty();
    }
    return positive(name, over).flatMap(rate -> f.map(relative -> relative.times(rate)));
  }

  private String basis() {
    String whole = report.basis().toLowerCase(Locale.ROOT);
    return whole.contains("log") ? "" : whole.replaceFirst("(?s);.*", "").strip();
  }

  /** Puts a year's value, and keeps those up to it for the charts. */
  private void putByYear(
      String name, String prefix, int last, IntFunction<Optional<Figure>> ofYear) {
    ofYear.apply(last).ifPresent(figure -> results.put(name, figure, Optional.of(last)));
    report
        .years(prefix)
        .filter(year -> year <= last)
        .forEach(
            year ->
                ofYear.apply(year).ifPresent(figure -> results.keep(name, year, figure.value())));
  }

  /** A quantity that was not calculated is left out, or is written as 0. */
  private Optional<Figure> positive(String name, List<String> labels) {
    Optional<Figure> found = find(labels).filter(figure -> figure.value() > 0);
    if (found.isEmpty()) {
      lacking.add(name + ", for want of " + labels.get(0) + " above 0");
    }
    return found;
  }

  private double number(String label) {
    return find(List.of(label)).map(Figure::value).orElse(Double.NaN);
  }

  private Optional<Figure> find(List<String> labels) {
    return report
        .find(labels.toArray(String[]::new))
        .filter(entry -> entry.value() >= 0)
        .map(this::figure);
  }

  private Figure figure(Entry entry) {
    return new Figure(entry.value(), entry.label(), report.where().atLine(entry.line()));
  }
}
