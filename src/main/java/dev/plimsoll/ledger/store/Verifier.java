package dev.plimsoll.ledger.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.plimsoll.ledger.entry.DamageException;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.Entry;
import dev.plimsoll.ledger.entry.JsonObject;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.ledger.entry.StoredFile;
import dev.plimsoll.ledger.entry.Verification;
import dev.plimsoll.model.Progress;
import java.io.OutputStream;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** Walks the chain once, a page at a time, in memory that does not grow with the ledger. */
public final class Verifier {
  private static final int PAGE = 200;
  private static final int MOST_REMEMBERED = 4096;

  private final Transactions store;
  private final Optional<String> notedHead;

  /** The contents last found sound, so that the rules which every decision shares are read once. */
  private final Cache<String, Boolean> sound =
      Caffeine.newBuilder().maximumSize(MOST_REMEMBERED).executor(Runnable::run).build();

  private long count;
  private String head = Chain.START;
  private String headBefore = Chain.START;
  private Optional<Long> noted = Optional.empty();

  public Verifier(Transactions store, Optional<String> notedHead) {
    this.store = store;
    this.notedHead = notedHead;
  }

  /** Damage of any kind is a finding. Only a ledger that is out of reach, or newer, is refused. */
  public Optional<Verification> run(Progress progress) {
    noted = notedHead.filter(Chain.START::equals).map(start -> 0L);
    try {
      return store.attempt(
          false,
          sql ->
              Schema.format(store, sql, "") > 0
                  ? Optional.of(walk(sql, progress))
                  : withoutTables());
    } catch (DamageException damage) {
      return Optional.of(broken(String.valueOf(damage.getMessage())));
    } catch (SQLException failed) {
      Database.Trouble trouble = store.database().explain(failed);
      if (!trouble.damage()) {
        throw store.refusal(failed, "");
      }
      return Optional.of(
          broken(trouble.cause() + " It may have been cut short. " + trouble.cure()));
    }
  }

  private Optional<Verification> withoutTables() {
    return (store.database() instanceof Sqlite || notedHead.isPresent())
        ? Optional.of(
            broken("It is empty. Either all of it was cut off, or nothing was ever recorded."))
        : Optional.empty();
  }

  private Verification walk(Sql sql, Progress progress) throws SQLException {
    int total = sql.list("SELECT max(id) FROM ledger_entries", row -> row.getInt(1)).get(0);
    for (List<EntryRow> rows = after(sql, Long.MIN_VALUE);
        !rows.isEmpty();
        rows = after(sql, count)) {
      for (EntryRow row : rows) {
        accept(sql, row);
      }
      progress.report("Entries", (int) count, Math.max(total, (int) count));
    }
    if (notedHead.isPresent() && noted.isEmpty()) {
      return broken(
          "No entry has the head that was noted. Entries from "
              + (count + 1)
              + " on were cut off, or the chain was rewritten, or the head is another ledger's.");
    }
    Optional<Verification.Fault> fault =
        store
            .database()
            .unsoundness(sql)
            .map(
                how ->
                    new Verification.Fault(
                        0,
                        "Its chain is whole, but its storage is damaged, so a search may miss entries: "
                            + how
                            + ". Restore it from a backup, or rebuild its indexes with REINDEX and verify again."));
    return new Verification(count, head, fault, noted);
  }

  private List<EntryRow> after(Sql sql, long id) throws SQLException {
    return sql.list(
        EntryRow.SELECT + " WHERE id > ? ORDER BY id LIMIT " + PAGE, EntryRow::read, id);
  }

  private void accept(Sql sql, EntryRow row) throws SQLException {
    long id = count + 1;
    if (row.id() != id) {
      throw new DamageException(
          "Entry " + id + " was removed or moved: the next is entry " + row.id() + ".");
    }
    JsonObject fields = row.fields();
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
        check(sql, id, file.name(), file.hash());
      }
      check(sql, id, "advice", decision.advice());
      if (fresh("fired " + decision.fired()) && !FiredRules.intact(sql, decision.fired())) {
        throw new DamageException("Entry " + id + " was altered, in its list of rules that fired.");
      }
    } else if (entry instanceof PolicyChange change) {
      check(sql, id, "text before", change.before().orElse(change.after()));
      check(sql, id, "text after", change.after());
    }
    count = id;
    headBefore = head;
    head = row.hash();
    if (notedHead.filter(head::equals).isPresent()) {
      noted = Optional.of(id);
    }
  }

  private void check(Sql sql, long id, String what, String hash) throws SQLException {
    try {
      if (fresh(hash)) {
        ContentStore.copy(sql, hash, OutputStream.nullOutputStream());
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
    return sound.asMap().putIfAbsent(key, true) == null;
  }

  private Verification broken(String message) {
    return new Verification(
        count, head, Optional.of(new Verification.Fault(count + 1, message)), noted);
  }
}
