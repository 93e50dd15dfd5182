package dev.plimsoll.ledger.entry;

import dev.plimsoll.value.Release;
import java.time.Instant;

/** One link of the chain. Entries are only ever added. */
public sealed interface Entry permits Decision, Approval, Withdrawal, PolicyChange {
  /**
   * What every entry has.
   *
   * @param id its number in the chain, from 1
   * @param version of Plimsoll
   */
  record Stamp(long id, Instant at, Author author, String version) {
    public String by() {
      return author.name();
    }

    public boolean ofThisRelease() {
      return version.equals(Release.version());
    }
  }

  Stamp stamp();

  default long id() {
    return stamp().id();
  }
}
