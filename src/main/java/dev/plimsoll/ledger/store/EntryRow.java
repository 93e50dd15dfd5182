package dev.plimsoll.ledger.store;

import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.DamageException;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.Entry;
import dev.plimsoll.ledger.entry.EntryJson;
import dev.plimsoll.ledger.entry.JsonObject;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.ledger.entry.Withdrawal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An entry as its table holds it, not yet believed.
 *
 * @param index the columns that repeat parts of the body, as text
 */
record EntryRow(long id, String hash, String body, List<Optional<String>> index) {
  static final String ABOVE_ABC = "above-abc";
  static final String WITHDRAWN = "withdrawn";
  static final List<String> INDEX =
      List.of("kind", "stock", "year", "policy", "mark", "fired", "decision");

  /** Selects from the entries, which it calls {@code e}. */
  static final String SELECT = "SELECT e.* FROM ledger_entries e";

  static EntryRow read(ResultSet row) throws SQLException {
    List<Optional<String>> index = new ArrayList<>();
    for (String column : INDEX) {
      index.add(Optional.ofNullable(row.getString(column)));
    }
    return new EntryRow(
        row.getLong("id"),
        String.valueOf(row.getString("hash")),
        String.valueOf(row.getString("body")),
        index);
  }

  /** What the columns of {@link #INDEX} hold for an entry. */
  static List<Optional<?>> indexOf(Entry entry) {
    Map<String, Optional<?>> columns = new HashMap<>();
    if (entry instanceof Decision decision) {
      columns.put("kind", Optional.of(EntryJson.DECISION));
      columns.put("stock", Optional.of(decision.summary().stock()));
      columns.put("year", decision.summary().year());
      columns.put("policy", Optional.of(decision.summary().policy()));
      columns.put("mark", decision.summary().kobe());
      columns.put("fired", Optional.of(decision.fired()));
    } else if (entry instanceof Approval approval) {
      columns.put("kind", Optional.of(EntryJson.APPROVAL));
      columns.put("stock", Optional.of(approval.stock()));
      columns.put("year", approval.year());
      columns.put("mark", approval.aboveAbc() ? Optional.of(ABOVE_ABC) : Optional.empty());
      columns.put("decision", Optional.of(approval.decision()));
    } else if (entry instanceof Withdrawal withdrawal) {
      // It is filed among the approvals, so the last of those says what is in force. A server of
      // format 1 that is still running then meets it and refuses, where it would have missed it.
      columns.put("kind", Optional.of(EntryJson.APPROVAL));
      columns.put("stock", Optional.of(withdrawal.stock()));
      columns.put("year", withdrawal.year());
      columns.put("mark", Optional.of(WITHDRAWN));
      columns.put("decision", Optional.of(withdrawal.decision()));
    } else if (entry instanceof PolicyChange change) {
      columns.put("kind", Optional.of(EntryJson.POLICY_CHANGE));
      columns.put("policy", Optional.of(change.policy()));
    }
    return INDEX.stream().<Optional<?>>map(c -> columns.getOrDefault(c, Optional.empty())).toList();
  }

  /** The body, once it is seen to match its hash. */
  JsonObject fields() {
    if (!ContentStore.hash(body).equals(hash)) {
      throw new DamageException("Entry " + id + " was altered: it does not match its hash.");
    }
    return JsonObject.parse(body);
  }

  Entry entry() {
    return entry(fields());
  }

  /** The entry, once it is seen to be in its own place and rightly indexed. */
  Entry entry(JsonObject fields) {
    Entry entry = EntryJson.read(fields);
    if (entry.id() != id) {
      throw new DamageException(
          "Entry " + id + " was removed or reordered: entry " + entry.id() + " is in its place.");
    }
    if (!indexOf(entry).stream()
        .map(column -> column.map(value -> Sql.storable(value.toString())))
        .toList()
        .equals(index)) {
      throw new DamageException("Entry " + id + " was altered: its columns contradict its body.");
    }
    return entry;
  }
}
