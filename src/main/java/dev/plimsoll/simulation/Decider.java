package dev.plimsoll.simulation;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.engine.Outcome;
import dev.plimsoll.engine.RuleBatch;
import dev.plimsoll.model.Progress;
import dev.plimsoll.problem.BadInputException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs a policy on simulated evidence. The quick way leaves out the trail, and the rules and fits
 * that cannot bear on the TAC. Samples of it are set beside the whole of {@code advise}.
 * Thread-safe.
 */
final class Decider {
  /** The first decisions are checked, and then each that takes a new way through the rules. */
  private static final int FIRST_CHECKED = 5;

  private static final int MOST_CHECKED = 40;

  /** Thrown where the quick way gave another answer than the whole. */
  static final class DisagreementException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Advisor advisor;
  private final RuleBatch batch;
  private final Refits refits;
  private final Set<Set<String>> checkedWays = ConcurrentHashMap.newKeySet();
  private final AtomicInteger checked = new AtomicInteger();

  Decider(Advisor advisor, RuleBatch batch, Refits refits) {
    this.advisor = advisor;
    this.batch = batch;
    this.refits = refits;
  }

  Ruling quickly(Assessor.Evidence evidence) {
    Ruling quick =
        unlessRefused(() -> Advisor.decideIn(batch, evidence.dossier(), refits.findings(evidence)));
    if (checked.get() < MOST_CHECKED
        && (checkedWays.add(quick.rules()) || checked.get() < FIRST_CHECKED)) {
      checked.incrementAndGet();
      if (!quick.agreesWith(wholly(evidence))) {
        throw new DisagreementException();
      }
    }
    return quick;
  }

  Ruling wholly(Assessor.Evidence evidence) {
    return wholly(evidence, unused -> {});
  }

  /** The same, telling the advice, unless it ends in an error. */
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
