package dev.plimsoll.simulation;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.input.stock.DossierReader;
import dev.plimsoll.model.Findings;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.SimulationSettings;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Flag;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A policy under test in one scenario.
 *
 * @param today its real advice
 * @param parameters for each simulated year
 */
record Candidate(Advice today, GivenValues given, Refits refits, List<Values> parameters) {
  static Candidate of(
      Advisor advisor,
      Advice today,
      List<Findings> findings,
      SimulationSettings settings,
      int years) {
    Dossier dossier = today.dossier();
    int first = today.stock().year().orElse(1);
    return new Candidate(
        today,
        GivenValues.of(advisor, today, findings, settings),
        new Refits(new PolicyInputs(advisor.rules(today.policy()), dossier)),
        IntStream.range(0, years)
            .mapToObj(
                t ->
                    t == 0
                        ? dossier.parameters()
                        : later(DossierReader.parametersIn(dossier, first + t), t))
            .toList());
  }

  /** The TAC that stays in force if the first decision gives no advice. */
  double standingCatch() {
    Stock stock = today.stock();
    return Stream.of(
            stock.values().number("catch").stream(),
            stock.history().catches().stream().mapToDouble(Series::latest),
            stock.values().number("previous_tac").stream(),
            stock.values().number("previous_abc").stream(),
            today.values().number("tac").stream())
        .flatMapToDouble(Function.identity())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    stock.where(),
                    "The policy %s gives this stock no advice, and there is no last catch to go on with. %s"
                        .formatted(today.policy().name(), Ruling.whyNoTac(today)),
                    "Supply what it lacks, or test another policy."));
  }

  /** The parameters that describe the first decision only are moved on. */
  private static Values later(Values parameters, int t) {
    List<Value> moved = new ArrayList<>();
    if (parameters.get("precautionary_buffer").orElse(null) instanceof Flag buffer) {
      moved.add(new Flag(buffer.name(), false, buffer.origin()));
    }
    for (String name : List.of("index_last_year", "assessment_year")) {
      if (parameters.get(name).orElse(null) instanceof Quantity year) {
        moved.add(new Quantity(name, year.value() + t, year.origin()));
      }
    }
    return parameters.with(moved);
  }
}
