package dev.plimsoll.ledger.store;

import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.ledger.entry.Entry;
import dev.plimsoll.ledger.entry.EntryJson;
import dev.plimsoll.value.Release;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Adds entries, within a transaction that has the chain to itself. */
public final class Chain {
  /** What the first entry has for the hash before it, and the head of an empty ledger. */
  static final String START = "0".repeat(64);

  private Chain() {}

  public static <E extends Entry> E append(Sql sql, Author by, Function<Entry.Stamp, E> make)
      throws SQLException {
    Map.Entry<Long, String> head =
        sql.first(
                "SELECT id, hash FROM ledger_entries ORDER BY id DESC",
                row -> Map.entry(row.getLong(1), row.getString(2)))
            .orElse(Map.entry(0L, START));
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    E entry = make.apply(new Entry.Stamp(head.getKey() + 1, now, by, Release.version()));
    String body = EntryJson.write(entry, head.getValue());
    List<Object> values = new ArrayList<>(List.of(entry.id(), ContentStore.hash(body), body));
    values.addAll(EntryRow.indexOf(entry));
    sql.update(
        "INSERT INTO ledger_entries (id, hash, body, "
            + String.join(", ", EntryRow.INDEX)
            + (") VALUES (?" + ", ?".repeat(values.size() - 1) + ")"),
        values.toArray());
    return entry;
  }
}
