package dev.plimsoll.simulation;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.engine.Outcome;
import dev.plimsoll.engine.RuleBatch;
import dev.plimsoll.model.Progress;
import dev.plimsoll.problem.BadInputException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs a policy on simulated evidence, with the errors of a decision taken for no advice.
 * Thread-safe.
 */
final class Decider {
  private final Advisor advisor;
  private final RuleBatch batch;
  private final Refits refits;

  Decider(Advisor advisor, RuleBatch batch, Refits refits) {
    this.advisor = advisor;
    this.batch = batch;
    this.refits = refits;
  }

  /** Over only the rules and fits that the decision depends on, and with no trail. */
  Ruling decide(Assessor.Evidence evidence) {
    return unlessRefused(
        () -> Advisor.decideIn(batch, evidence.dossier(), refits.findings(evidence)));
  }

  /** As {@code advise} would, telling the advice unless it ends in an error. */
  Ruling wholly(Assessor.Evidence evidence, Consumer<Advice> told) {
    return unlessRefused(
        () -> {
          Advice advice = advice(evidence.dossier());
          told.accept(advice);
          return advice.outcome();
        });
  }

  /** The advice with its trail, as {@code advise} would give it. */
  private Advice advice(Dossier dossier) {
    return advisor.decide(dossier, advisor.models(dossier, Progress.NONE));
  }

  /** Why a decision gave no TAC, as a sentence. */
  String whyNoTac(Dossier dossier) {
    try {
      return Ruling.whyNoTac(advice(dossier));
    } catch (BadInputException refusal) {
      return refusal.describe();
    }
  }

  void requireProgress() {
    batch.requireProgress();
  }

  /** An error leaves a manager with no advice. But a rule that never ends stops the simulation. */
  private Ruling unlessRefused(Supplier<Outcome> decision) {
    try {
      return Ruling.of(decision.get());
    } catch (BadInputException refusal) {
      if (advisor.engine().stuckRuns().descriptions().contains(refusal.describe())) {
        throw refusal;
      }
      return Ruling.REFUSED;
    }
  }
}
