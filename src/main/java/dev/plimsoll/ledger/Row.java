package dev.plimsoll.ledger;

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
record Row(long id, String hash, String body, List<Optional<String>> index) {
  static final String ABOVE_ABC = "above-abc";
  static final List<String> INDEX =
      List.of("kind", "stock", "year", "policy", "mark", "fired", "decision");

  /** Selects from the entries, which it calls {@code e}. */
  static final String SELECT = "SELECT e.* FROM ledger_entries e";

  static Row read(ResultSet row) throws SQLException {
    List<Optional<String>> index = new ArrayList<>();
    for (String column : INDEX) {
      index.add(Optional.ofNullable(row.getString(column)));
    }
    return new Row(
        row.getLong("id"),
        String.valueOf(row.getString("hash")),
        String.valueOf(row.getString("body")),
        index);
  }

  /** What the columns of {@link #INDEX} hold for an entry. */
  static List<Optional<?>> indexOf(Entry entry) {
    Map<String, Optional<?>> columns = new HashMap<>();
    if (entry instanceof Decision decision) {
      columns.put("kind", Optional.of(Bodies.DECISION));
      columns.put("stock", Optional.of(decision.summary().stock()));
      columns.put("year", decision.summary().year());
      columns.put("policy", Optional.of(decision.summary().policy()));
      columns.put("mark", decision.summary().kobe());
      columns.put("fired", Optional.of(decision.fired()));
    } else if (entry instanceof Approval approval) {
      columns.put("kind", Optional.of(Bodies.APPROVAL));
      columns.put("stock", Optional.of(approval.stock()));
      columns.put("year", approval.year());
      columns.put("mark", approval.aboveAbc() ? Optional.of(ABOVE_ABC) : Optional.empty());
      columns.put("decision", Optional.of(approval.decision()));
    } else if (entry instanceof PolicyChange change) {
      columns.put("kind", Optional.of(Bodies.POLICY_CHANGE));
      columns.put("policy", Optional.of(change.policy()));
    }
    return INDEX.stream().<Optional<?>>map(c -> columns.getOrDefault(c, Optional.empty())).toList();
  }

  /** The body, once it is seen to match its hash. */
  Fields fields() {
    if (!Vault.hash(body).equals(hash)) {
      throw new DamageException("Entry " + id + " was altered: it does not match its hash.");
    }
    return Fields.parse(body);
  }

  Entry entry() {
    return entry(fields());
  }

  /** The entry, once it is seen to be in its own place and rightly indexed. */
  Entry entry(Fields fields) {
    Entry entry = Bodies.read(fields);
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
