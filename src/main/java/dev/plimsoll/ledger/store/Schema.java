package dev.plimsoll.ledger.store;

import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.ledger.entry.DamageException;
import java.sql.SQLException;

/**
 * Makes a ledger and raises its format, by the scripts {@code ledger/format-N.sql}. They run in one
 * transaction under the writers' lock, so processes may start together, or be killed midway.
 *
 * <p>The format is raised only by the first entry that needs it. Until then a read-only copy still
 * opens, and so does the ledger in an earlier release.
 */
public final class Schema {
  /** The newest format that this version knows. */
  public static final int FORMAT = 2;

  /** The first format that may hold a withdrawal. */
  public static final int WITHDRAWALS = 2;

  private Schema() {}

  /** Says whether there is a ledger now. One that exists is only read. */
  public static boolean prepare(Transactions store, boolean create, String undone) {
    return store.connected(
        create,
        undone,
        sql -> {
          int found = format(store, sql, undone);
          if (found > 0 || !create) {
            return found > 0;
          }
          return store.transaction(
              sql,
              locked -> {
                raise(store, locked, 1, undone);
                return true;
              });
        });
  }

  /** Brings the ledger to at least that format, within a writer's transaction. */
  public static void raise(Transactions store, Sql sql, int needed, String undone)
      throws SQLException {
    for (int next = format(store, sql, undone) + 1; next <= needed; next++) {
      migrate(sql, next);
    }
  }

  /** The format of the ledger, or 0 if there is none yet. A newer one is refused. */
  static int format(Transactions store, Sql sql, String undone) throws SQLException {
    return store.database().hasTables(sql) ? known(store, sql, undone) : 0;
  }

  /** The same for a ledger that exists, which another server may have migrated meanwhile. */
  public static int known(Transactions store, Sql sql, String undone) throws SQLException {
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
      if (!statement.replaceAll("(?m)^--.*", "").isBlank()) {
        sql.run(statement);
      }
    }
    sql.update("INSERT INTO ledger_format (format) VALUES (?)", format);
  }
}
