package dev.plimsoll.ledger;

import java.time.Instant;

/** One link of the chain. Entries are only ever added. */
public sealed interface Entry permits Decision, Approval, PolicyChange {
  /**
   * What every entry has.
   *
   * @param id its number in the chain, from 1
   * @param version of Plimsoll
   */
  record Stamp(long id, Instant at, String by, String version) {}

  Stamp stamp();

  default long id() {
    return stamp().id();
  }
}
