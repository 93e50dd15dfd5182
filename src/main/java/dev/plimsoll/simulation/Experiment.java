package dev.plimsoll.simulation;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.model.statespace.StateSpace;
import dev.plimsoll.simulation.truth.Truth;
import dev.plimsoll.simulation.truth.TruthSource;
import dev.plimsoll.simulation.truth.Truths;
import dev.plimsoll.stock.SimulationSettings;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * One scenario, with every default settled. Every policy meets the same futures in it.
 *
 * @param today the real advice that its truth was made from
 */
record Experiment(
    SimulationSettings settings, TruthSource truth, Advice today, int futures, int years) {
  static final int USUAL_YEARS = 30;

  /** The futures that stand apart from all others, to be tuned on. */
  static final int TUNING_FUTURES_FROM = 1_000_000;

  private static final int TRUTH_STREAM = -1;

  String name() {
    return truth.variant().isEmpty()
        ? settings.scenario()
        : settings.scenario().equals(SimulationSettings.BASE)
            ? truth.variant()
            : settings.scenario() + "/" + truth.variant();
  }

  /** The year advised on; or 1, for a stock that has none. */
  int firstYear() {
    return today.stock().year().orElse(1);
  }

  int lag() {
    return settings.number("lag").orElse(1.0).intValue();
  }

  int interval() {
    return settings.number("interval").orElse(1.0).intValue();
  }

  /** Where the scenario gives the process no σ, a state-space fit's is used if that is larger. */
  Noise noise(Noise.Kind kind) {
    Noise noise = kind.in(settings, truth.ages());
    boolean fitted =
        kind == Noise.Kind.PROCESS
            && !truth.ages()
            && !settings.has(kind.path("sigma"))
            && today.values().isTrue(StateSpace.NAME + ".accepted");
    return fitted
        ? noise.withSigma(
            Math.max(
                noise.sigma(), today.values().number(StateSpace.NAME + ".sigma_biomass").orElse(0)))
        : noise;
  }

  /** An index's noise. Where the scenario gives no σ, it is that of the fit to the index. */
  Noise indexNoise(Optional<Truth.IndexFit> fit) {
    Noise noise = noise(Noise.Kind.INDEX);
    return settings.has(Noise.Kind.INDEX.path("sigma"))
        ? noise
        : fit.map(Truth.IndexFit::sigma)
            .or(() -> Truths.indexSigma(today, ""))
            .map(noise::withSigma)
            .orElse(noise);
  }

  Truth draw(int future) {
    return truth.draw().apply(random(future, TRUTH_STREAM, 0));
  }

  double[] multipliers(int future, Noise.Kind kind) {
    return multipliers(future, kind, noise(kind), 0);
  }

  /** Those of one of several things of a kind, such as the second index. */
  double[] multipliers(int future, Noise.Kind kind, Noise noise, int which) {
    return noise.multipliers(years, random(future, kind.stream, which));
  }

  private SplittableRandom random(int future, int stream, int which) {
    long seed = today.stock().seed();
    for (int part : new int[] {future, stream, which}) {
      seed = new SplittableRandom(seed).nextLong() + part;
    }
    return new SplittableRandom(new SplittableRandom(seed).nextLong());
  }
}
