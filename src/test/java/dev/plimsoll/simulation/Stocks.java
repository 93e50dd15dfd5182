package dev.plimsoll.simulation;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.model.Progress;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Document;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Stocks for the tests of simulation. */
final class Stocks {
  static final String EXACT =
      "errors: {process: 0, index: 0, catch: 0, estimate: 0, implementation: 0}";
  static final String SCHAEFER = "truth: {r: 0.4, carrying_capacity: 1000, biomass: 300}";

  static final String TIER_1 = "year: 2024\nestimates: {biomass: 300, b_msy: 500, u_msy: 0.2}\n";

  static final String SERIES =
      """
      data:
        - {year: 2018, catch: 90, cpue: 0.4}
        - {year: 2019, catch: 85, cpue: 0.38}
        - {year: 2020, catch: 80, cpue: 0.36}
        - {year: 2021, catch: 80, cpue: 0.33}
        - {year: 2022, catch: 75, cpue: 0.3}
        - {year: 2023, catch: 70, cpue: 0.27}
      """;

  /** A million recruits, of which each leaves exp(−0.2)/(1 − exp(−0.2)) kg of spawners unfished. */
  static final String AGES =
      """
      models:
        age_structured:
          numbers_year: 2024
          recruits: 1000000
          table:
            - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1500000}
            - {age: 1, m: 0.2, maturity: 0, weight: 0.5, selectivity: 0, numbers: 1000000}
      """;

  private Stocks() {}

  static Dossier dossier(String yaml) {
    return Product.SHIPPED.loadInline(
        new Document("stock.yaml", "name: Test stock\n" + yaml), Choices.NONE);
  }

  static Simulator simulator(String yaml, String... scenarios) {
    return new Simulator(
        Product.ADVISOR,
        Map.of("policy", dossier(yaml)),
        new SimulationRequest(
            Optional.empty(), Optional.empty(), List.of(scenarios), SimulationRequest.MOST_WORK),
        Progress.NONE);
  }

  static Simulation simulate(String yaml) {
    return simulator(yaml).run().get(0);
  }

  static String settings(String... entries) {
    return "simulation: {" + String.join(", ", entries) + "}\n";
  }
}
