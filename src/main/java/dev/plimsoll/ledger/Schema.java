package dev.plimsoll.ledger;

import dev.plimsoll.input.file.Shipped;
import java.sql.SQLException;

/**
 * Brings a ledger to this version's format, by the scripts {@code ledger/format-N.sql}. They run in
 * one transaction under the writers' lock, so processes may start together, or be killed midway.
 */
final class Schema {
  static final int FORMAT = 1;

  private Schema() {}

  /** Says whether there is a ledger now. One that is up to date, or newer, is only read. */
  static boolean prepare(Store store, boolean create, String undone) {
    return store.connected(
        create,
        undone,
        sql -> {
          int found = format(store, sql, undone);
          if (found == FORMAT || (found == 0 && !create)) {
            return found > 0;
          }
          return store.transaction(
              sql,
              locked -> {
                for (int next = format(store, locked, undone) + 1; next <= FORMAT; next++) {
                  migrate(locked, next);
                }
                return true;
              });
        });
  }

  /** The format of the ledger, or 0 if there is none yet. A newer one is refused. */
  static int format(Store store, Sql sql, String undone) throws SQLException {
    return store.database().hasTables(sql) ? known(store, sql, undone) : 0;
  }

  /** The same for a ledger that exists, which another server may have migrated meanwhile. */
  static int known(Store store, Sql sql, String undone) throws SQLException {
    int found = sql.list("SELECT max(format) FROM ledger_format", row -> row.getInt(1)).get(0);
    if (found > FORMAT) {
      throw store.refusal(
          "The ledger has format "
              + found
              + ", from a newer version of Plimsoll; this one knows format "
              + FORMAT
              + ". It was left untouched.",
          undone,
          "Upgrade Plimsoll.");
    }
    if (found < 1) {
      throw new DamageException("The ledger does not say what its format is.");
    }
    return found;
  }

  private static void migrate(Sql sql, int format) throws SQLException {
    String name = "ledger/format-" + format + ".sql";
    for (String statement : Shipped.resource(name, name).orElseThrow().text().split(";\\R", -1)) {
      if (!statement.isBlank()) {
        sql.run(statement);
      }
    }
    sql.update("INSERT INTO ledger_format (format) VALUES (?)", format);
  }
}
