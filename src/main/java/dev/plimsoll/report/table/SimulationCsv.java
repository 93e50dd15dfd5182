package dev.plimsoll.report.table;

import dev.plimsoll.report.SimulationReport;
import dev.plimsoll.report.SimulationWords;
import dev.plimsoll.simulation.Performance;
import dev.plimsoll.simulation.Simulation;
import dev.plimsoll.simulation.Statistic;
import dev.plimsoll.simulation.Tuning;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Warning;
import dev.plimsoll.workspace.Failure;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Simulations as CSV: a row for each policy and scenario, and one for no fishing. */
public final class SimulationCsv implements SimulationReport {
  private final CsvRows rows;

  public SimulationCsv(OutputStream out) {
    this.rows = new CsvRows(out);
    List<Object> header =
        new ArrayList<>(List.of("stock", "policy", "scenario", "futures", "unit"));
    Arrays.stream(Statistic.values())
        .forEach(each -> header.addAll(List.of(each.word(), each.word() + "_error")));
    header.addAll(List.of("tuned", "warnings", "error"));
    rows.add(header);
  }

  @Override
  public void add(List<Simulation> results, Optional<Tuning> tuning) {
    String tuned =
        tuning.map(found -> found.parameter() + "=" + Numbers.plain(found.value())).orElse("");
    for (SimulationWords scenario : SimulationWords.byScenario(results)) {
      scenario
          .results()
          .forEach(result -> add(result, result.policy(), result.performance(), tuned));
      add(
          scenario.results().get(0),
          SimulationWords.NO_FISHING,
          scenario.results().get(0).unfished(),
          "");
    }
  }

  @Override
  public void add(Failure failure) {
    List<Object> row = new ArrayList<>(List.of(failure.id()));
    row.addAll(Collections.nCopies(6 + 2 * Statistic.values().length, ""));
    row.add(failure.refusal().describe());
    rows.add(row);
  }

  @Override
  public void finish() {
    rows.finish();
  }

  private void add(Simulation result, String policy, Performance performance, String tuned) {
    List<Object> row =
        new ArrayList<>(
            List.of(
                result.stock().id(),
                policy,
                result.scenario(),
                result.futures(),
                result.stock().units().catches()));
    for (Statistic statistic : Statistic.values()) {
      DoubleStream.of(
              performance.value(statistic),
              performance.get(statistic).map(Performance.Measured::error).orElse(Double.NaN))
          .forEach(number -> row.add(Double.isNaN(number) ? "" : number));
    }
    row.addAll(
        List.of(
            tuned,
            result.warnings().stream().map(Warning::code).collect(Collectors.joining(" ")),
            ""));
    rows.add(row);
  }
}
