package dev.plimsoll.report.sheet;

import dev.plimsoll.report.SimulationReport;
import dev.plimsoll.report.SimulationWords;
import dev.plimsoll.report.WordTable;
import dev.plimsoll.report.chart.ChartData;
import dev.plimsoll.report.chart.SimulationCharts;
import dev.plimsoll.simulation.Simulation;
import dev.plimsoll.simulation.Tuning;
import dev.plimsoll.value.Release;
import dev.plimsoll.workspace.Failure;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/** Simulations as a page that works offline, or as part of one of the app's. */
public final class SimulationSheet implements SimulationReport {

  private final OutputStream out;
  private final StringBuilder bodies = new StringBuilder();
  private final List<Failure> failures = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  /** One scenario's part of the page. */
  public record Section(
      String name,
      List<String> assumptions,
      List<String> warnings,
      WordTable table,
      List<ChartData> charts,
      List<Rules> rules) {}

  /** What decided under one policy. */
  public record Rules(String policy, String tiers, WordTable fired, List<String> never) {}

  public SimulationSheet(OutputStream out) {
    this.out = out;
  }

  /** One stock's results as part of a page. */
  public static String body(List<Simulation> results, Optional<Tuning> tuning) {
    List<String> assumptions = SimulationWords.shared(results, Simulation::assumptions);
    List<String> warnings = SimulationWords.shared(results, SimulationWords::warningsOf);
    List<Section> sections =
        SimulationWords.byScenario(results).stream()
            .map(
                scenario ->
                    new Section(
                        scenario.scenario(),
                        scenario.own(Simulation::assumptions, assumptions),
                        scenario.own(SimulationWords::warningsOf, warnings),
                        scenario.table(),
                        new SimulationCharts(scenario.results())
                            .all().stream().map(ChartData::new).toList(),
                        scenario.results().stream()
                            .map(
                                each ->
                                    new Rules(
                                        each.policy(),
                                        SimulationWords.tiers(each),
                                        SimulationWords.rules(each),
                                        SimulationWords.neverFired(each)))
                            .toList()))
            .toList();
    return Templates.render(
        "simulation",
        Map.of(
            "name",
            results.get(0).stock().name(),
            "sentences",
            Stream.concat(
                    tuning.map(SimulationWords::sentence).stream(),
                    results.stream().map(SimulationWords::sentence))
                .toList(),
            "warnings",
            warnings,
            "assumptions",
            assumptions,
            "sections",
            sections,
            "version",
            Release.version()));
  }

  @Override
  public void add(List<Simulation> results, Optional<Tuning> tuning) {
    names.add(results.get(0).stock().name());
    bodies.append(body(results, tuning));
  }

  @Override
  public void add(Failure failure) {
    failures.add(failure);
  }

  @Override
  public void finish() {
    String refused =
        failures.stream()
            .map(
                failure ->
                    "<p class=\"caution\">Not simulated: "
                        + StringEscapeUtils.escapeHtml4(failure.refusal().describe())
                        + "</p>")
            .collect(Collectors.joining("", "<div class=\"sheet\">", "</div>"));
    Sheet.write(
        out,
        names.isEmpty()
            ? ""
            : Templates.page("A test of policies: " + String.join(", ", names), refused + bodies));
  }
}
