package dev.plimsoll.ledger;

import java.io.OutputStream;
import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;

/** Walks the chain once, a page at a time, in memory that does not grow with the ledger. */
final class Verifier {
  private static final int PAGE = 200;
  private static final int MOST_REMEMBERED = 4096;

  private final Sql sql;
  private final Optional<String> notedHead;

  /** The contents last found sound, so that the rules which every decision shares are read once. */
  private final Set<String> sound = new LinkedHashSet<>();

  private long count;
  private String head = Chain.START;
  private String headBefore = Chain.START;
  private Optional<Long> noted = Optional.empty();

  Verifier(Sql sql, Optional<String> notedHead) {
    this.sql = sql;
    this.notedHead = notedHead;
  }

  Verification run(LongConsumer progress) throws SQLException {
    noted = notedHead.filter(Chain.START::equals).map(start -> 0L);
    try {
      for (List<Row> rows = after(Long.MIN_VALUE); !rows.isEmpty(); rows = after(count)) {
        for (Row row : rows) {
          accept(row);
        }
        progress.accept(count);
      }
    } catch (DamageException damage) {
      return broken(String.valueOf(damage.getMessage()));
    }
    if (notedHead.isPresent() && noted.isEmpty()) {
      return broken(
          "No entry has the head that was noted. Entries from "
              + (count + 1)
              + " on were cut off, or the chain was rewritten, or the head is another ledger's.");
    }
    return new Verification(count, head, Optional.empty(), noted);
  }

  private List<Row> after(long id) throws SQLException {
    return sql.list(Row.SELECT + " WHERE id > ? ORDER BY id LIMIT " + PAGE, Row::read, id);
  }

  private void accept(Row row) throws SQLException {
    long id = count + 1;
    if (row.id() != id) {
      throw new DamageException(
          "Entry " + id + " was removed or moved: the next is entry " + row.id() + ".");
    }
    Fields fields = row.fields();
    Entry entry = row.entry(fields);
    if (!fields.text("previous").equals(head)) {
      // Both match their own hashes, so one was given a new hash: most likely the earlier.
      count = Math.max(0, count - 1);
      head = headBefore;
      throw new DamageException(
          id == 1
              ? "Entry 1 was altered: it does not start the chain."
              : "Entry %s was altered and hashed anew, or entry %s was: they no longer link."
                  .formatted(id - 1, id));
    }
    if (entry instanceof Decision decision) {
      for (StoredFile file : decision.files()) {
        check(id, file.name(), file.hash());
      }
      check(id, "advice", decision.advice());
      if (fresh("fired " + decision.fired()) && !Firings.intact(sql, decision.fired())) {
        throw new DamageException("Entry " + id + " was altered, in its list of rules that fired.");
      }
    } else if (entry instanceof PolicyChange change) {
      check(id, "text before", change.before().orElse(change.after()));
      check(id, "text after", change.after());
    }
    count = id;
    headBefore = head;
    head = row.hash();
    if (notedHead.filter(head::equals).isPresent()) {
      noted = Optional.of(id);
    }
  }

  private void check(long id, String what, String hash) throws SQLException {
    try {
      if (fresh(hash)) {
        Vault.copy(sql, hash, OutputStream.nullOutputStream());
      }
    } catch (DamageException damage) {
      throw new DamageException(
          "Entry " + id + " was altered, in its " + what + ". " + damage.getMessage());
    }
  }

  /**
   * Whether something is yet to be checked. The walk ends at the first fault, so it is noted now.
   */
  private boolean fresh(String key) {
    boolean seen = sound.remove(key);
    sound.add(key);
    if (sound.size() > MOST_REMEMBERED) {
      sound.remove(sound.iterator().next());
    }
    return !seen;
  }

  private Verification broken(String message) {
    return new Verification(
        count, head, Optional.of(new Verification.Fault(count + 1, message)), noted);
  }
}
