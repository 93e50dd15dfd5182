package dev.plimsoll.ledger.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sets each index of the entries beside its table, with no right but SELECT and no extension. */
final class PostgresIndexes {
  private static final String INDEXES =
      "SELECT indexname, substring(indexdef FROM '\\((.*)\\)') FROM pg_indexes"
          + " WHERE tablename = 'ledger_entries' AND indexname LIKE 'ledger\\_by\\_%'"
          + " AND schemaname = ANY (current_schemas(false)) ORDER BY indexname";

  private PostgresIndexes() {}

  static Optional<String> firstUnsound(Sql sql) throws SQLException {
    // Both readings must see the same entries, whoever writes meanwhile.
    sql.run("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    Optional<String> unsound = Optional.empty();
    for (Map.Entry<String, String> index :
        sql.list(INDEXES, row -> Map.entry(row.getString(1), row.getString(2)))) {
      String columns = index.getValue();
      if (unsound.isEmpty()
          && columns.matches("[a-z, ]+")
          && !digest(sql, columns, true).equals(digest(sql, columns, false))) {
        unsound = Optional.of(index.getKey());
      }
    }
    sql.run("ROLLBACK");
    return unsound;
  }

  /**
   * A checksum of those columns in their order, read through their index or else from the table.
   */
  private static List<String> digest(Sql sql, String columns, boolean byIndex) throws SQLException {
    for (String way : List.of("indexscan", "indexonlyscan")) {
      sql.run("SET LOCAL enable_" + way + " = " + byIndex);
    }
    for (String way : List.of("seqscan", "sort", "incremental_sort")) {
      sql.run("SET LOCAL enable_" + way + " = " + !byIndex);
    }
    sql.run("SET LOCAL enable_bitmapscan = false");
    return sql.list(
        "SELECT sum(hashtext(line)) FROM (SELECT ROW(row_number() OVER (ORDER BY "
            + columns
            + "), "
            + columns
            + ")::text AS line FROM ledger_entries) lines",
        row -> String.valueOf(row.getString(1)));
  }
}
