package dev.plimsoll.input.assessment;

import dev.plimsoll.input.assessment.SynthesisReport.Entry;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Takes status, MSY and the OFL from a Stock Synthesis report. Spawning output may be a count of
 * eggs, so only its ratios are taken; and Bratio is not used, since its basis is the modeller's
 * choice.
 */
public final class StockSynthesis {
  private static final String TONNES = "t";

  private final SynthesisReport report;
  private final Results results;
  private final List<String> lacking = new ArrayList<>();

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
    results.adviseOn(year);
    results.note(("Stock Synthesis " + report.version()).strip());
    results.note("F of the end year " + end);
    results.note("spawning output of " + year + (year > end + 1 ? ", from the forecast" : ""));
    Entry spawning = spawning(year);
    ratio("depletion", spawning, "SSB_Virgin", "SPB_Virgin");
    ratio("b_ratio", spawning, "SSB_MSY", "SPB_MSY");
    fishing(end);
    weight("msy", "Dead_Catch_MSY", "TotYield_MSY");
    weight("ofl", "OFLCatch_" + year);
    if (!lacking.isEmpty()) {
      results.warn("assessment-incomplete", "it gives no " + String.join("; no ", lacking) + ".");
    }
  }

  private int endYear() {
    return report
        .endYear()
        .or(() -> report.years("ForeCatch_").boxed().min(Integer::compare).map(first -> first - 1))
        .orElseThrow(
            () ->
                new BadInputException(
                    report.where(),
                    "The report has neither End_year nor ForeCatch, so its last year of data is not known.",
                    "Run it again with a forecast, or give the values under estimates."));
  }

  private Entry spawning(int year) {
    Entry spawning =
        report
            .find("SSB_" + year, "SPB_" + year)
            .orElseThrow(
                () -> {
                  IntSummaryStatistics years = report.years("(?:ssb|spb)_").summaryStatistics();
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
          at(spawning), spawning.label() + " is not a number.", "Check that the run converged.");
    }
    return spawning;
  }

  private void ratio(String name, Entry top, String... bottoms) {
    positive(name, bottoms)
        .ifPresent(
            bottom ->
                results.put(
                    name,
                    top.value() / bottom.value(),
                    at(top),
                    top.label() + " / " + bottom.label()));
  }

  private void weight(String name, String... labels) {
    positive(name, labels)
        .ifPresent(
            entry -> results.putWeight(name, entry.value(), TONNES, at(entry), entry.label()));
  }

  /** The yearly F is absolute, or already over Fmsy, or over the F of a target. */
  private void fishing(int end) {
    Optional<Entry> found = report.find("F_" + end).filter(entry -> entry.value() >= 0);
    String whole = report.basis().toLowerCase(Locale.ROOT);
    String basis = whole.contains("log") ? "" : whole.replaceFirst("(?s);.*", "").strip();
    if (found.isEmpty()) {
      lacking.add("f_ratio, for want of F_" + end);
      return;
    }
    Entry f = found.get();
    if (basis.endsWith("abs_f")) {
      ratio("f_ratio", f, "annF_MSY", "Fstd_MSY");
    } else if (basis.endsWith("(f)/(fmsy)")) {
      results.put("f_ratio", f.value(), at(f), f.label() + ", which is F/Fmsy");
    } else if (basis.endsWith("%spr)")) {
      overProxy(f, "annF_SPR", "Fstd_SPR", "Fstd_SPRtgt");
    } else if (basis.contains("(f)/(f_at_b")) {
      overProxy(f, "annF_Btgt", "Fstd_Btgt");
    } else {
      lacking.add(
          "f_ratio, since F has the unknown basis " + BadInputException.quote(report.basis()));
    }
  }

  private void overProxy(Entry f, String... proxies) {
    positive("f_ratio", proxies)
        .ifPresent(
            proxy ->
                ratio(
                    "f_ratio",
                    new Entry(
                        f.label() + " × " + proxy.label(), f.value() * proxy.value(), f.line()),
                    "annF_MSY",
                    "Fstd_MSY"));
  }

  /** A quantity that was not calculated is left out, or is written as 0. */
  private Optional<Entry> positive(String name, String... labels) {
    Optional<Entry> found = report.find(labels).filter(entry -> entry.value() > 0);
    if (found.isEmpty()) {
      lacking.add(name + ", for want of " + labels[0] + " above 0");
    }
    return found;
  }

  private Location at(Entry entry) {
    return report.where().atLine(entry.line());
  }
}
