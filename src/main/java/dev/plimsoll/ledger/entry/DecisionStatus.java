package dev.plimsoll.ledger.entry;

import java.util.List;
import java.util.Optional;

/**
 * A decision, and what has become of it.
 *
 * @param approvals its own, oldest first
 * @param withdrawals those of its approvals, oldest first
 * @param supersededBy the last approval for the same stock and year, if that is of another decision
 *     and this one's approval had not been withdrawn
 */
public record DecisionStatus(
    Decision decision,
    List<Approval> approvals,
    List<Withdrawal> withdrawals,
    Optional<Approval> supersededBy) {

  /** Its own last approval, even if that is superseded, but not if it is withdrawn. */
  public Optional<Approval> approval() {
    return lastApproval().filter(last -> withdrawalOf(last).isEmpty());
  }

  /** Its own approval, if that is the one in force. */
  public Optional<Approval> inForce() {
    return approval().filter(last -> supersededBy.isEmpty());
  }

  /** The withdrawal of its last approval. */
  public Optional<Withdrawal> withdrawal() {
    return lastApproval().flatMap(this::withdrawalOf);
  }

  public Optional<Withdrawal> withdrawalOf(Approval approval) {
    return withdrawals.stream().filter(each -> each.approval() == approval.id()).findFirst();
  }

  /** {@code advised}, {@code approved}, {@code superseded} or {@code withdrawn}. */
  public String status() {
    if (approval().isEmpty()) {
      return approvals.isEmpty() ? "advised" : "withdrawn";
    }
    return supersededBy.isEmpty() ? "approved" : "superseded";
  }

  /** Whether the TAC approved, or failing that the one advised, is above the ABC. */
  public boolean aboveAbc() {
    Decision.Summary summary = decision.summary();
    return approval().map(Approval::tac).or(summary::tac).filter(summary::exceededBy).isPresent();
  }

  private Optional<Approval> lastApproval() {
    return approvals.stream().reduce((earlier, later) -> later);
  }
}
