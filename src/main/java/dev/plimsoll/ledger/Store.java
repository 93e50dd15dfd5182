package dev.plimsoll.ledger;

import dev.plimsoll.problem.BadInputException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;

/** Lends connections, runs transactions, and turns a database's failures into refusals. */
final class Store implements AutoCloseable {
  private static final int MOST_CONNECTIONS = 8;
  private static final int VALIDATION_SECONDS = 5;

  /** Something done on a connection. */
  interface Work<T> {
    T on(Sql sql) throws SQLException;
  }

  private final Database database;
  private final Deque<Connection> idle = new ConcurrentLinkedDeque<>();
  private final Semaphore turns = new Semaphore(MOST_CONNECTIONS, true);

  Store(Database database) {
    this.database = database;
  }

  Database database() {
    return database;
  }

  /** Entries never change, so reading needs no transaction, and holds up no writer. */
  <T> T read(Work<T> work) {
    return connected(false, "", work);
  }

  /**
   * Does all of the work or none of it, while no other writer does any.
   *
   * @param undone the sentence that tells the user so, when it is none
   */
  <T> T write(String undone, Work<T> work) {
    return connected(false, undone, sql -> transaction(sql, work));
  }

  <T> T transaction(Sql sql, Work<T> work) throws SQLException {
    // After any failure the connection is closed, which rolls back.
    database.begin(sql);
    T result = work.on(sql);
    try {
      sql.run("COMMIT");
    } catch (SQLException failed) {
      if (database.inDoubt(failed)) {
        throw new BadInputException(
            database.where(),
            "The connection was lost as the entry was committed, so it may or may not be recorded.",
            "Look with \"plimsoll ledger list\" before you try again.");
      }
      throw failed;
    }
    return result;
  }

  <T> T connected(boolean create, String undone, Work<T> work) {
    turns.acquireUninterruptibly();
    try {
      Connection connection = borrow(create);
      boolean keep = false;
      try {
        T result = work.on(new Sql(connection));
        keep = database.keepsConnections();
        return result;
      } finally {
        if (keep) {
          idle.push(connection);
        } else {
          discard(connection);
        }
      }
    } catch (SQLException failed) {
      Database.Trouble trouble = database.explain(failed);
      throw refusal(trouble.cause(), undone, trouble.cure());
    } catch (DamageException damage) {
      throw refusal(
          String.valueOf(damage.getMessage()),
          undone,
          "Run \"plimsoll ledger verify\", and restore the ledger from a backup.");
    } finally {
      turns.release();
    }
  }

  BadInputException refusal(String cause, String undone, String cure) {
    return new BadInputException(database.where(), (cause + " " + undone).strip(), cure);
  }

  @Override
  public void close() {
    for (Connection kept = idle.poll(); kept != null; kept = idle.poll()) {
      discard(kept);
    }
  }

  private Connection borrow(boolean create) throws SQLException {
    for (Connection kept = idle.poll(); kept != null; kept = idle.poll()) {
      if (kept.isValid(VALIDATION_SECONDS)) {
        return kept;
      }
      discard(kept);
    }
    return database.connect(create);
  }

  private static void discard(Connection connection) {
    try {
      connection.close();
    } catch (SQLException ignored) {
      // What was committed stays committed, and must not be reported as a failure.
    }
  }
}
