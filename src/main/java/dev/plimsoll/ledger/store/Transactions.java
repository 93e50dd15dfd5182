package dev.plimsoll.ledger.store;

import dev.plimsoll.ledger.entry.DamageException;
import dev.plimsoll.ledger.entry.Entry;
import dev.plimsoll.ledger.entry.EntryJson;
import dev.plimsoll.problem.BadInputException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Runs work on a connection or in a transaction, and turns a database's failures into refusals. */
public record Transactions(Database database) implements AutoCloseable {
  /** Something done on a connection. */
  public interface Work<T> {
    T on(Sql sql) throws SQLException;
  }

  /** Entries never change, so reading needs no transaction, and holds up no writer. */
  public <T> T read(Work<T> work) {
    return connected(false, "", work);
  }

  /**
   * Does all of the work or none of it, while no other writer does any.
   *
   * @param undone the sentence that tells the user so, when it is none
   */
  public <T> T write(String undone, Work<T> work) {
    return connected(false, undone, sql -> transaction(sql, work));
  }

  /**
   * The same, for work that adds an entry. If the commit fails in a way that may have come after it
   * took effect, the ledger is asked whether it did.
   */
  public <E extends Entry> E append(String undone, Work<E> work) {
    List<E> made = new ArrayList<>();
    try {
      return attempt(
          false,
          sql ->
              transaction(
                  sql,
                  locked -> {
                    made.add(work.on(locked));
                    return made.get(0);
                  }));
    } catch (SQLException failed) {
      if (!made.isEmpty() && database.inDoubt(failed) && stands(made.get(0))) {
        if (database.foundIsDurable()) {
          return made.get(0);
        }
        throw refusal(
            "It is recorded, as entry "
                + made.get(0).id()
                + ", but the disk then failed, so a power cut could still undo it.",
            "",
            "Do not repeat it. Check the disk, and then run \"plimsoll ledger verify\".");
      }
      throw refusal(failed, undone);
    } catch (DamageException damage) {
      throw refusal(damage, undone);
    }
  }

  public BadInputException refusal(String cause, String undone, String cure) {
    return new BadInputException(database.where(), (cause + " " + undone).strip(), cure);
  }

  @Override
  public void close() {
    database.close();
  }

  <T> T transaction(Sql sql, Work<T> work) throws SQLException {
    database.begin(sql);
    T result = work.on(sql);
    sql.run("COMMIT");
    return result;
  }

  <T> T connected(boolean create, String undone, Work<T> work) {
    try {
      return attempt(create, work);
    } catch (SQLException failed) {
      throw refusal(failed, undone);
    } catch (DamageException damage) {
      throw refusal(damage, undone);
    }
  }

  /** Does the work, and leaves its failures as they are. */
  <T> T attempt(boolean create, Work<T> work) throws SQLException {
    Connection connection = database.connect(create);
    boolean failed = true;
    try {
      T result = work.on(new Sql(connection));
      failed = false;
      return result;
    } finally {
      try {
        database.release(connection, failed);
      } catch (SQLException ignored) {
        // What was committed stays committed, and must not be reported as a failure.
      }
    }
  }

  BadInputException refusal(SQLException failed, String undone) {
    Database.Trouble trouble = database.explain(failed);
    return refusal(trouble.cause(), undone, trouble.cure());
  }

  private BadInputException refusal(DamageException damage, String undone) {
    return refusal(
        String.valueOf(damage.getMessage()),
        undone,
        "Run \"plimsoll ledger verify\", and restore the ledger from a backup.");
  }

  /**
   * It asks as a writer, and so waits until the doubtful transaction has ended one way or the
   * other.
   */
  private boolean stands(Entry entry) {
    try {
      return attempt(
              false, sql -> transaction(sql, locked -> new Queries(locked).entry(entry.id())))
          .filter(found -> EntryJson.write(found, "").equals(EntryJson.write(entry, "")))
          .isPresent();
    } catch (SQLException | DamageException unanswered) {
      throw refusal(
          "The ledger failed as the entry was committed, so it may or may not be recorded.",
          "",
          "Look with \"plimsoll ledger list\" before you try again.");
    }
  }
}
