package dev.plimsoll.report.text;

import dev.plimsoll.report.SimulationReport;
import dev.plimsoll.report.SimulationWords;
import dev.plimsoll.report.WordTable;
import dev.plimsoll.simulation.OneFuture;
import dev.plimsoll.simulation.Simulation;
import dev.plimsoll.simulation.Statistic;
import dev.plimsoll.simulation.Tuning;
import dev.plimsoll.value.Numbers;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Simulations for a terminal: the answer, the assumptions, the figures, then the rules. */
public final class SimulationText implements SimulationReport {
  private final Page page;
  private boolean first = true;

  public SimulationText(OutputStream out) {
    this.page = new Page(out);
  }

  /** One future, year by year. */
  public static void write(Page page, OneFuture future) {
    Function<Double, String> weight =
        value -> Statistic.MEAN_CATCH.show(value, future.stock().units());
    page.paragraph(
        "",
        "%s: future %s under %s, in the scenario %s. Its limit is %s."
            .formatted(
                future.stock().name(),
                future.number(),
                future.policy(),
                future.scenario(),
                weight.apply(future.limit())));
    page.blank();
    page.table(
        "  ",
        List.of("Year", "True biomass", "Estimated", "Index", "Tier", "TAC", "Catch", ""),
        future.years().stream()
            .map(
                year ->
                    List.of(
                        String.valueOf(year.year()),
                        weight.apply(year.fished().biomass()),
                        shown(year, "biomass"),
                        year.advice().stream()
                            .flatMapToDouble(advice -> advice.values().number("cpue").stream())
                            .mapToObj(Numbers::rounded)
                            .findFirst()
                            .orElse("-"),
                        shown(year, "tier"),
                        weight.apply(year.tac()),
                        weight.apply(year.fished().caught()),
                        Stream.of(
                                year.fished().biomass() < future.limit() ? "under the limit" : "",
                                year.advised() ? "" : "no advice")
                            .filter(note -> !note.isEmpty())
                            .collect(Collectors.joining(", "))))
            .toList());
    page.heading("Why");
    future.years().stream()
        .filter(year -> !year.because().isEmpty())
        .forEach(year -> page.paragraph("  " + year.year() + "  ", year.because()));
  }

  @Override
  public void add(List<Simulation> results, Optional<Tuning> tuning) {
    if (!first) {
      page.blank();
    }
    first = false;
    page.line(results.get(0).stock().name());
    tuning.ifPresent(
        tuned -> {
          page.blank();
          page.paragraph("", SimulationWords.sentence(tuned));
        });
    for (Simulation result : results) {
      page.blank();
      page.paragraph("", SimulationWords.sentence(result));
    }
    List<String> warnings = SimulationWords.shared(results, SimulationWords::warningsOf);
    List<String> assumptions = SimulationWords.shared(results, Simulation::assumptions);
    page.list("Warnings", warnings);
    page.list("Assumptions", assumptions);
    for (SimulationWords scenario : SimulationWords.byScenario(results)) {
      page.heading(
          "Scenario "
              + scenario.scenario()
              + " (± is the standard error that comes of having only so many futures)");
      scenario
          .own(Simulation::assumptions, assumptions)
          .forEach(line -> page.paragraph("  - ", line));
      scenario
          .own(SimulationWords::warningsOf, warnings)
          .forEach(line -> page.paragraph("  - Warning: ", "    ", line));
      page.table("  ", scenario.table().header(), scenario.table().rows());
      scenario.results().forEach(this::rules);
    }
    for (String policy : results.stream().map(Simulation::policy).distinct().toList()) {
      List<String> never =
          SimulationWords.shared(
              results.stream().filter(each -> each.policy().equals(policy)).toList(),
              SimulationWords::neverFired);
      if (!never.isEmpty()) {
        page.heading("Rules of " + policy + " that never decided, and so were not tested");
        page.paragraph("  ", String.join("; ", never) + ".");
      }
    }
    page.flush();
  }

  @Override
  public void finish() {
    page.flush();
  }

  private void rules(Simulation result) {
    page.heading("  What decided under " + result.policy());
    if (!result.tiers().isEmpty()) {
      page.paragraph("    Tiers: ", SimulationWords.tiers(result) + " of the decisions.");
    }
    WordTable rules = SimulationWords.rules(result);
    page.table("    ", rules.header(), rules.rows());
  }

  private static String shown(OneFuture.Year year, String name) {
    return year.advice().flatMap(advice -> advice.shown(name)).orElse("-");
  }
}
