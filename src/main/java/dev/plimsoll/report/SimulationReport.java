package dev.plimsoll.report;

import dev.plimsoll.simulation.Simulation;
import dev.plimsoll.simulation.Tuning;
import dev.plimsoll.workspace.Failure;
import java.util.List;
import java.util.Optional;

/** The results of {@code simulate} in one format, a stock at a time. */
public interface SimulationReport {
  /** One stock's results, which may be those of a tuned value. */
  void add(List<Simulation> results, Optional<Tuning> tuning);

  /** A stock that could not be simulated. Its refusal is on standard error already. */
  default void add(Failure failure) {}

  void finish();
}
