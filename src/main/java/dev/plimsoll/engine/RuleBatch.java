package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Notation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.drools.core.impl.RuleBaseFactory;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.KieSessionsPool;
import org.kie.api.runtime.conf.ThreadSafeOption;

/**
 * Many runs of one book, where only a few names are wanted. Each is the usual pass, with a plan's
 * rules linked alone and its session kept for the next. They run on the caller's thread, so another
 * must call {@link #requireProgress} now and then. Thread-safe.
 */
public final class RuleBatch {
  private static final int MOST_LINKED = 16;

  private final RuleBook book;
  private final Map<Thread, Run> running = new ConcurrentHashMap<>();
  private final RecentCache<Set<String>, KieSessionsPool> linked = new RecentCache<>(MOST_LINKED);
  private final RecentCache<Plan, KieSessionsPool> pools = new RecentCache<>(RuleBook.MOST_PLANS);
  private final KieSessionConfiguration forOneThread =
      RuleBaseFactory.newKnowledgeSessionConfiguration();

  RuleBatch(RuleBook book) {
    this.book = book;
    forOneThread.setOption(ThreadSafeOption.NO);
  }

  public RuleBook book() {
    return book;
  }

  /**
   * Settles the names that are wanted. The outcome's sentences are only the names of their rules.
   */
  public Outcome fire(List<Fact> facts, Goal goal, Notation notation) {
    List<Fact> all = book.withOwnLogic(facts);
    Plan plan = book.plan(all, goal);
    KieSessionsPool pool = pools.get(plan, unused -> linked.get(plan.rules(), this::link));
    Run run = new Run(book, all, goal, notation);
    running.put(Thread.currentThread(), run);
    try {
      return run.fire(plan, () -> pool.newKieSession(forOneThread));
    } finally {
      running.remove(Thread.currentThread());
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

  private KieSessionsPool link(Set<String> rules) {
    return book.base().link(rules).newKieSessionsPool(1);
  }
}
