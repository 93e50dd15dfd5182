package dev.plimsoll.simulation;

import dev.plimsoll.advice.Dossier;
import dev.plimsoll.simulation.truth.Truth;
import dev.plimsoll.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/** One future, year by year. */
record Trajectory(
    Truth.References references,
    List<Year> years,
    List<Ruling> rulings,
    Optional<Dossier> firstUnadvised) {
  /** A catch this close to the one attempted is no shortfall. */
  private static final double WHOLE_CATCH = 1 - 1e-6;

  /**
   * One year.
   *
   * @param advised whether the TAC in force is the last decision's own
   * @param rent NaN for a stock with no economics
   */
  record Year(Truth.Fished fished, double tac, boolean advised, boolean shortfall, double rent) {}

  /** Runs a future under a policy. */
  static Trajectory fished(
      Experiment experiment,
      int future,
      Candidate candidate,
      Function<Assessor.Evidence, Ruling> policy) {
    Truth truth = experiment.draw(future);
    Monitoring data = new Monitoring(experiment, future, truth);
    Assessor assessor = new Assessor(candidate, experiment, future, truth, data);
    double[] process = experiment.multipliers(future, Noise.Kind.PROCESS);
    double[] implementation = experiment.multipliers(future, Noise.Kind.IMPLEMENTATION);
    Values economics = candidate.today().stock().values();
    List<Year> years = new ArrayList<>();
    List<Ruling> rulings = new ArrayList<>();
    Optional<Dossier> firstUnadvised = Optional.empty();
    Assessor.Previous previous = Assessor.Previous.NONE;
    double tac = candidate.standingCatch();
    boolean advised = false;
    for (int t = 0; t < experiment.years(); t++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      data.survey(t, truth);
      if (t % experiment.interval() == 0) {
        Assessor.Evidence evidence = assessor.in(t, previous);
        Ruling ruling = policy.apply(evidence);
        rulings.add(ruling);
        advised = ruling.tac().isPresent();
        if (advised) {
          tac = ruling.tac().getAsDouble();
          previous =
              new Assessor.Previous(
                  ruling.tac(), ruling.abc().isPresent() ? ruling.abc() : previous.abc());
        } else if (firstUnadvised.isEmpty()) {
          firstUnadvised = Optional.of(evidence.dossier());
        }
      }
      double attempted = tac * implementation[t];
      Truth.Fished fished = truth.fish(attempted, process[t]);
      data.land(fished);
      double rent =
          economics.number("price").orElse(Double.NaN) * fished.caught()
              - economics.number("cost_per_effort").orElse(Double.NaN) * data.trueEffort(t);
      years.add(new Year(fished, tac, advised, fished.caught() < WHOLE_CATCH * attempted, rent));
    }
    return new Trajectory(truth.references(), years, rulings, firstUnadvised);
  }

  /** Runs the same future with no fishing. */
  static Trajectory unfished(Experiment experiment, int future) {
    Truth truth = experiment.draw(future);
    double rent = experiment.today().stock().values().has("price") ? 0 : Double.NaN;
    List<Year> years = new ArrayList<>();
    for (double error : experiment.multipliers(future, Noise.Kind.PROCESS)) {
      years.add(new Year(truth.fish(0, error), 0, true, false, rent));
    }
    return new Trajectory(truth.references(), years, List.of(), Optional.empty());
  }

  double biomass(int t) {
    return years.get(t).fished().biomass();
  }

  double caught(int t) {
    return years.get(t).fished().caught();
  }

  boolean underLimit(int t) {
    return biomass(t) < references.limit();
  }

  boolean atOrAboveBmsy(int t) {
    return biomass(t) >= references.biomassAtMsy();
  }

  /** A policy that fishes at exactly the rate of MSY must not turn on the last digit. */
  boolean green(int t) {
    return atOrAboveBmsy(t) && years.get(t).fished().rate() <= 1.0001 * references.rateAtMsy();
  }
}
