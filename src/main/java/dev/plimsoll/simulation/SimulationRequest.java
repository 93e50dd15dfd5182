package dev.plimsoll.simulation;

import dev.plimsoll.input.stock.SimulationReader;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.Location;
import java.util.List;
import java.util.Optional;

/**
 * What a user asks beyond the stock file.
 *
 * @param scenarios by name; with none, the base and all of the stock's own
 * @param mostWork the most that may be asked of one stock, in plain decisions
 */
public record SimulationRequest(
    Optional<Integer> futures, Optional<Integer> years, List<String> scenarios, long mostWork) {
  public static final long MOST_WORK = 20_000_000;
  public static final int MOST_POLICIES = 8;

  /** The scenarios that are offered to a stock with none of its own. */
  public static final String STRESS = "stress";

  /** Reads the numbers as they were typed. The prefix makes a flag of a field's name. */
  public static SimulationRequest typed(
      String prefix,
      Optional<String> futures,
      Optional<String> years,
      List<String> scenarios,
      long mostWork) {
    return new SimulationRequest(
        futures.map(
            text ->
                (int)
                    Node.typed("futures", text, Location.of(prefix + "futures"))
                        .number(SimulationReader.FUTURES)),
        years.map(
            text ->
                (int)
                    Node.typed("years", text, Location.of(prefix + "years"))
                        .number(SimulationReader.YEARS)),
        scenarios.stream().distinct().toList(),
        mostWork);
  }
}
