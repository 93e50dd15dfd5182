package dev.plimsoll.ledger;

import java.util.Optional;

/**
 * What a walk along the chain found.
 *
 * @param entries how many are sound, from the first
 * @param head the hash of the last of those
 * @param noted the entry that has the head noted earlier, if one was given and found
 */
public record Verification(long entries, String head, Optional<Fault> fault, Optional<Long> noted) {
  /** The first entry that is not as it was written, and what is wrong with it. */
  public record Fault(long entry, String message) {}

  public boolean intact() {
    return fault.isEmpty();
  }
}
