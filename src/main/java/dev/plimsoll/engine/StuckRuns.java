package dev.plimsoll.engine;

import dev.plimsoll.problem.BadInputException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;

/**
 * The runs that were given up and are still going, since Java cannot stop a thread in a loop. The
 * same facts are not tried again, and other facts are, until one rule has taken too many threads.
 */
public final class StuckRuns {
  /** The threads that one rule may hold before it is no longer fired for anyone. */
  static final int MOST_FOR_A_RULE = 3;

  /**
   * One that is stuck.
   *
   * @param rule empty where it is stuck in a condition
   */
  private record Stuck(Run run, Optional<RuleDefinition> rule, BadInputException refusal) {}

  private final List<Stuck> all = new CopyOnWriteArrayList<>();

  StuckRuns() {}

  /** For each, the file, the line and the rule. */
  public List<String> descriptions() {
    return current().stream().map(stuck -> stuck.refusal().describe()).toList();
  }

  /** Whether any rule is no longer fired, even on facts that it might not loop on. */
  public boolean anyRuleBarred() {
    return current().stream().anyMatch(this::barred);
  }

  /** Notes a run that is given up, and gives its refusal. */
  BadInputException add(Run run, Duration patience) {
    BadInputException refusal = run.overtime(patience);
    all.add(new Stuck(run, run.firing(), refusal));
    Logger.getLogger(StuckRuns.class.getName())
        .severe(refusal.describe() + " It keeps a core busy until it ends or Plimsoll restarts.");
    return refusal;
  }

  /** Refuses a run that is known to stick, or whose conditions have stuck too often. */
  void checkStart(Run run) {
    for (Stuck stuck : current()) {
      if (stuck.run().base() == run.base()
          && (stuck.run().hasFactsOf(run) || (stuck.rule().isEmpty() && barred(stuck)))) {
        throw stuck.refusal();
      }
    }
  }

  /** Refuses a rule that has stuck too often. */
  void checkFiring(RuleDefinition rule) {
    for (Stuck stuck : current()) {
      if (stuck.rule().equals(Optional.of(rule)) && barred(stuck)) {
        throw rule.refuse(
            "is still looping in " + MOST_FOR_A_RULE + " earlier runs, so it is no longer fired.",
            "Mend the loop, and restart Plimsoll.");
      }
    }
  }

  private boolean barred(Stuck stuck) {
    return all.stream()
            .filter(other -> other.rule().equals(stuck.rule()))
            .filter(other -> other.rule().isPresent() || other.run().base() == stuck.run().base())
            .count()
        >= MOST_FOR_A_RULE;
  }

  private List<Stuck> current() {
    if (!all.isEmpty()) {
      all.removeIf(stuck -> !stuck.run().unfinished());
    }
    return all;
  }
}
