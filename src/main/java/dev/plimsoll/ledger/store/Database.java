package dev.plimsoll.ledger.store;

import dev.plimsoll.io.file.Disk;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.regex.Pattern;

/** What differs between the kinds of database that can hold a ledger. */
public sealed interface Database permits Sqlite, Postgres {
  /** How long a writer waits for its turn. */
  int PATIENCE_SECONDS = 60;

  /**
   * What went wrong, and what to do about it.
   *
   * @param damage whether what is stored is at fault, and not the way to it
   */
  record Trouble(String cause, String cure, boolean damage) {
    Trouble(String cause, String cure) {
      this(cause, cure, false);
    }
  }

  /** The database at a file's path or a JDBC URL. Nothing is opened yet. */
  static Database at(String address) {
    if (address.startsWith(Postgres.SCHEME)) {
      return new Postgres(address);
    }
    String file = address.replaceFirst("^jdbc:sqlite:", "");
    // The address is not quoted, since it may hold a password.
    if (file.isBlank()
        || Pattern.compile("(?i)^\\s*(jdbc|file|postgres(ql)?)?:|://|password=")
            .matcher(file)
            .find()) {
      throw unusable();
    }
    return new Sqlite(Disk.path(file, Location.of("--ledger")));
  }

  static BadInputException unusable() {
    return new BadInputException(
        Location.of("--ledger"),
        "The ledger's address is neither a file nor a PostgreSQL URL that can be read.",
        "Write ledger.db, or jdbc:postgresql://HOST:PORT/DATABASE?user=NAME&password=WORD with any"
            + " % or & in the password as %25 or %26.");
  }

  /** The ledger as messages show it, with no password. */
  Location where();

  /** Whether there is surely nothing here, which is known without connecting. */
  boolean absent();

  Connection connect(boolean create) throws SQLException;

  /** Takes a connection back. After a failure, its transaction is rolled back. */
  void release(Connection connection, boolean failed) throws SQLException;

  /** Closes the connections that were kept. */
  void close();

  /** Starts a transaction that has the chain to itself. */
  void begin(Sql sql) throws SQLException;

  /** Whether the ledger's tables exist. */
  boolean hasTables(Sql sql) throws SQLException;

  /** Whether a commit that failed in this way may have taken effect all the same. */
  boolean inDoubt(SQLException failure);

  /** Whether such a commit, once its entry is found, is as safe as any other. */
  boolean foundIsDurable();

  /** How an index disagrees with its table, or the storage is otherwise unsound, if so. */
  Optional<String> unsoundness(Sql sql) throws SQLException;

  Trouble explain(SQLException failure);
}
