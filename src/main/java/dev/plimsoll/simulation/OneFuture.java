package dev.plimsoll.simulation;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.advice.Reason;
import dev.plimsoll.model.Progress;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.simulation.truth.Truth;
import dev.plimsoll.stock.Stock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One future of one policy, year by year, decided by the whole of {@code advise}.
 *
 * @param limit its own limit on biomass
 */
public record OneFuture(
    Stock stock, String policy, String scenario, int number, double limit, List<Year> years) {
  /**
   * One year.
   *
   * @param evidence empty where no decision was due
   * @param because what decided the TAC, or why there was no advice
   */
  public record Year(
      int year,
      Truth.Fished fished,
      double tac,
      boolean advised,
      Optional<Dossier> evidence,
      Optional<Advice> advice,
      String because) {}

  static OneFuture run(
      Experiment experiment, int number, Candidate candidate, Decider decider, Progress progress) {
    Map<Integer, Dossier> evidence = new HashMap<>();
    Map<Integer, Advice> advice = new HashMap<>();
    Trajectory trajectory =
        Trajectory.fished(
            experiment,
            number,
            candidate,
            seen -> {
              int t = seen.dossier().stock().year().orElseThrow() - experiment.firstYear();
              progress.report("Years", t, experiment.years());
              evidence.put(t, seen.dossier());
              return decider.wholly(seen, given -> advice.put(t, given));
            });
    List<Year> years = new ArrayList<>();
    for (Trajectory.Year year : trajectory.years()) {
      int t = years.size();
      Optional<Dossier> seen = Optional.ofNullable(evidence.get(t));
      Optional<Advice> given = Optional.ofNullable(advice.get(t));
      years.add(
          new Year(
              experiment.firstYear() + t,
              year.fished(),
              year.tac(),
              year.advised(),
              seen,
              given,
              year.advised()
                  ? given.flatMap(Reason::of).orElse("")
                  : seen.map(decider::whyNoTac).orElse("")));
    }
    return new OneFuture(
        candidate.today().stock(),
        candidate.today().policy().name(),
        experiment.name(),
        number,
        trajectory.references().limit(),
        years);
  }

  /** The decision of a calendar year, or of a year counted from 1. */
  public Year decisionOf(int year, Location where) {
    return years.stream()
        .filter(each -> each.year() == year)
        .findFirst()
        .or(
            () ->
                years.stream()
                    .filter(each -> each.year() == years.get(0).year() + year - 1)
                    .findFirst())
        .filter(each -> each.evidence().isPresent())
        .orElseThrow(
            () ->
                new BadInputException(
                    where,
                    "This future has no decision in " + year + ".",
                    "Choose from "
                        + years.stream()
                            .filter(each -> each.evidence().isPresent())
                            .map(each -> String.valueOf(each.year()))
                            .collect(Collectors.joining(", "))
                        + "."));
  }
}
