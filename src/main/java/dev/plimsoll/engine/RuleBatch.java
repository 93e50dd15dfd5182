package dev.plimsoll.engine;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Notation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/**
 * Many runs of one book on like facts, where only the TAC and the way to it are wanted. They write
 * no trail, leave out the rules that cannot fire or cannot bear on the TAC, and run on the caller's
 * thread. So another thread must call {@link #requireProgress} now and then. Thread-safe.
 */
public final class RuleBatch {
  /** Linking anew costs about as much as this many runs on the whole base. */
  private static final int MISSES_BEFORE_LINKING = 40;

  private final RuleBook book;

  private final Map<RuleSelection.Kind, Fact> known = new ConcurrentHashMap<>();
  private final Map<Thread, Run> running = new ConcurrentHashMap<>();
  private volatile Optional<RuleSelection> selection = Optional.empty();
  private int misses;

  RuleBatch(RuleBook book) {
    this.book = book;
  }

  /** Fires the rules on the facts. The outcome's sentences are only the names of their rules. */
  public Outcome fire(List<Fact> facts, Notation notation) {
    Optional<Outcome> quick = selection.flatMap(selected -> onSelection(selected, facts, notation));
    if (quick.isPresent()) {
      return quick.get();
    }
    try {
      return book.base()
          .run(
              false,
              fact -> known.putIfAbsent(RuleSelection.Kind.of(fact), fact),
              source -> run(source, facts, notation));
    } finally {
      noteMiss();
    }
  }

  /** Refuses, by its rule, a run that has gone on for too long. */
  public void requireProgress() {
    for (Run run : running.values()) {
      if (run.olderThan(RuleBook.PATIENCE)) {
        throw book.base().stuckRuns().add(run, RuleBook.PATIENCE);
      }
    }
  }

  private Optional<Outcome> onSelection(
      RuleSelection selected, List<Fact> facts, Notation notation) {
    AtomicBoolean missed = new AtomicBoolean();
    Predicate<Fact> inserts =
        fact -> {
          RuleSelection.Use use = selected.use(fact);
          if (use == RuleSelection.Use.AWAITED) {
            missed.set(true);
          }
          return use == RuleSelection.Use.MATCHED;
        };
    try {
      Outcome outcome =
          run(new SessionSource(selected::newSession, inserts, false), facts, notation);
      return missed.get() ? Optional.empty() : Optional.of(outcome);
    } catch (BadInputException refusal) {
      if (missed.get()) {
        return Optional.empty();
      }
      throw refusal;
    }
  }

  private Outcome run(SessionSource source, List<Fact> facts, Notation notation) {
    Run run = new Run(book, source, facts, List.of(), notation);
    running.put(Thread.currentThread(), run);
    try {
      return run.fire();
    } finally {
      running.remove(Thread.currentThread());
    }
  }

  private synchronized void noteMiss() {
    if (!book.base().usesSession() && (selection.isEmpty() || ++misses >= MISSES_BEFORE_LINKING)) {
      misses = 0;
      Predicate<RuleDefinition> wanted = book.notesAreRead() ? rule -> true : book::canDecide;
      selection = Optional.of(new RuleSelection(book.base(), wanted, List.copyOf(known.values())));
    }
  }
}
