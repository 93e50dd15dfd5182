package dev.plimsoll.ledger.entry;

import java.util.Optional;

/**
 * What a walk along the chain found.
 *
 * @param entries how many are sound, from the first
 * @param head the hash of the last of those
 * @param noted the entry that has the head noted earlier, if one was given and found
 */
public record Verification(long entries, String head, Optional<Fault> fault, Optional<Long> noted) {
  /**
   * What is wrong.
   *
   * @param entry the first that is not as it was written, or 0 if the fault lies in none
   */
  public record Fault(long entry, String message) {}

  public boolean intact() {
    return fault.isEmpty();
  }
}
