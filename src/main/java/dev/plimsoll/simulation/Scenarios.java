package dev.plimsoll.simulation;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.SimulationSettings;
import java.util.ArrayList;
import java.util.List;

/** Picks the scenarios that were asked for. */
final class Scenarios {
  private Scenarios() {}

  /** The settings of each, from the base and the stock's own. */
  static List<SimulationSettings> chosen(List<SimulationSettings> written, List<String> names) {
    if (names.isEmpty()) {
      return written;
    }
    List<SimulationSettings> offered = written.size() > 1 ? written : stressed(written.get(0));
    List<String> known =
        new ArrayList<>(offered.stream().map(SimulationSettings::scenario).toList());
    if (written.size() == 1) {
      known.add(SimulationRequest.STRESS);
    }
    for (String name : names) {
      if (!known.contains(scenarioOf(name))) {
        throw new BadInputException(
            Location.of("--scenario"),
            "The stock has no scenario " + BadInputException.quote(name) + ".",
            "Choose from " + String.join(", ", known) + ".");
      }
    }
    return offered.stream()
        .filter(
            each ->
                names.stream().anyMatch(name -> covers(name, each.scenario(), written.size() == 1)))
        .toList();
  }

  /** Whether an experiment was asked for, by its own name or by its scenario's. */
  static boolean wanted(Experiment experiment, List<String> names) {
    return names.isEmpty()
        || names.contains(experiment.name())
        || names.contains(experiment.settings().scenario())
        || names.contains(SimulationRequest.STRESS);
  }

  private static boolean covers(String name, String scenario, boolean stressOffered) {
    return scenarioOf(name).equals(scenario)
        || (stressOffered && name.equals(SimulationRequest.STRESS));
  }

  /** A range of depletion is a part of a scenario, and is named after it. */
  private static String scenarioOf(String name) {
    String scenario = name.replaceFirst("(^|/)depletion-[\\d.]+-[\\d.]+$", "");
    return scenario.isEmpty() ? SimulationSettings.BASE : scenario;
  }

  private static List<SimulationSettings> stressed(SimulationSettings base) {
    String bias = Noise.Kind.IMPLEMENTATION.path("bias");
    return List.of(
        base,
        base.with(
            "less-productive",
            "truth.productivity",
            0.75 * base.number("truth.productivity").orElse(1.0)),
        base.with("overcatch", bias, 1.2 * base.number(bias).orElse(1.0)),
        base.with("index-creep", "truth.creep", 0.02 + base.number("truth.creep").orElse(0.0)));
  }
}
