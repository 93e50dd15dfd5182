package dev.plimsoll.ledger.audit;

import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.problem.BadInputException;
import java.util.List;
import java.util.Optional;

/**
 * What came of recomputing one decision from its stored files.
 *
 * @param values those that came out otherwise: as recorded before, as recomputed after
 * @param differences whatever else of substance came out otherwise, in sentences
 * @param corrections what later releases have corrected that accounts for those, in sentences
 * @param notes what a reader should know that is no difference in the advice
 * @param refusal why it could not be recomputed, if it could not
 */
public record Replay(
    Decision decision,
    List<Difference.ValueChange> values,
    List<String> differences,
    List<String> corrections,
    List<String> notes,
    Optional<BadInputException> refusal) {

  /** Whether this release recorded the decision, and so must give every digit and word again. */
  public boolean exact() {
    return decision.stamp().ofThisRelease();
  }

  public boolean differs() {
    return !values.isEmpty() || !differences.isEmpty();
  }

  /** {@code reproduced}, {@code differs} or {@code refused}. */
  public String result() {
    return refusal.isPresent() ? "refused" : differs() ? "differs" : "reproduced";
  }
}
