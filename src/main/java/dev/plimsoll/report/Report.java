package dev.plimsoll.report;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.workspace.Failure;
import java.util.Optional;

/** Takes the results of a run one at a time, so that a long run holds few of them. */
public interface Report {
  /**
   * Adds one stock's advice.
   *
   * @param decision its id in the ledger, if it was recorded
   */
  void add(Advice advice, Optional<Long> decision);

  /** Adds a stock that got none. */
  void add(Failure failure);

  /** Writes what is left, and flushes. It does not close the stream. */
  void finish();
}
