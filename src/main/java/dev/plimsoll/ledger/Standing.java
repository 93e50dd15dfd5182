package dev.plimsoll.ledger;

import java.util.List;
import java.util.Optional;

/**
 * A decision, and what has become of it.
 *
 * @param approvals its own, oldest first
 * @param supersededBy the approval in force, if that is of another decision for the same stock and
 *     year and this one had been approved
 */
public record Standing(
    Decision decision, List<Approval> approvals, Optional<Approval> supersededBy) {
  /** Its own last approval, whether or not that is still in force. */
  public Optional<Approval> approval() {
    return approvals.stream().reduce((earlier, later) -> later);
  }

  /** {@code advised}, {@code approved} or {@code superseded}. */
  public String status() {
    return approvals.isEmpty() ? "advised" : supersededBy.isEmpty() ? "approved" : "superseded";
  }

  /** Whether the TAC last approved, or failing that the one advised, is above the ABC. */
  public boolean aboveAbc() {
    Decision.Summary summary = decision.summary();
    return approval().map(Approval::tac).or(summary::tac).filter(summary::exceededBy).isPresent();
  }
}
