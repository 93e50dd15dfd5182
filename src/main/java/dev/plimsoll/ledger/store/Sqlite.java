package dev.plimsoll.ledger.store;

import dev.plimsoll.io.file.Disk;
import dev.plimsoll.problem.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/**
 * A ledger in one file. It keeps SQLite's rollback journal, so that at rest the file is the whole
 * ledger, and a copy on a read-only disk can be audited.
 */
record Sqlite(Path file) implements Database {
  @Override
  public Location where() {
    return Location.of(Disk.show(file.normalize()));
  }

  @Override
  public boolean absent() {
    return Files.notExists(file);
  }

  @Override
  public Connection connect(boolean create) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(PATIENCE_SECONDS * 1000);
    // EXTRA is FULL, and also syncs the folder once the journal is deleted, which is the commit.
    config.setPragma(SQLiteConfig.Pragma.SYNCHRONOUS, "EXTRA");
    if (!create) {
      config.resetOpenMode(SQLiteOpenMode.CREATE);
    }
    // As a URI, no character of the name can be taken for an option.
    return config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
  }

  @Override
  public void release(Connection connection, boolean failed) throws SQLException {
    // There is no pool, since a kept connection would go on writing to a file that was moved away.
    connection.close();
  }

  @Override
  public void close() {}

  @Override
  public void begin(Sql sql) throws SQLException {
    sql.run("BEGIN IMMEDIATE");
  }

  @Override
  public boolean hasTables(Sql sql) throws SQLException {
    List<String> names = sql.list("SELECT name FROM sqlite_master", row -> row.getString(1));
    if (!names.isEmpty() && !names.contains("ledger_format")) {
      throw new SQLException("another program's tables", "", SQLiteErrorCode.SQLITE_NOTADB.code);
    }
    return !names.isEmpty();
  }

  @Override
  public boolean inDoubt(SQLException failure) {
    // The folder is synced and the file unlocked after the commit, and either can fail.
    return (failure.getErrorCode() & 0xff) == SQLiteErrorCode.SQLITE_IOERR.code;
  }

  @Override
  public boolean foundIsDurable() {
    return false;
  }

  @Override
  public Optional<String> unsoundness(Sql sql) throws SQLException {
    return sql.list("PRAGMA integrity_check(1)", row -> row.getString(1)).stream()
        .filter(said -> !said.equals("ok"))
        .findFirst();
  }

  @Override
  public Trouble explain(SQLException failure) {
    return switch (SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xff)) {
      case SQLITE_FULL -> new Trouble("The ledger's disk is full.", "Make room, and try again.");
      case SQLITE_IOERR ->
          new Trouble(
              "The ledger's disk refused to read or write.", "Check whether it is full or faulty.");
      case SQLITE_READONLY, SQLITE_PERM ->
          new Trouble("The ledger is read-only.", "Check the rights of the file and its folder.");
      case SQLITE_CANTOPEN ->
          new Trouble(
              "The ledger cannot be opened.",
              "Check that it is a file, that its folder exists, and that you may write there.");
      case SQLITE_NOTADB ->
          new Trouble(
              "The file is not a ledger, or is corrupt.",
              "Check --ledger, or restore the file from a backup.",
              true);
      case SQLITE_CORRUPT ->
          new Trouble("The ledger is corrupt.", "Restore it from a backup.", true);
      case SQLITE_BUSY, SQLITE_LOCKED ->
          new Trouble(
              "Another program has held the ledger for " + PATIENCE_SECONDS + " seconds.",
              "Close that program, and try again.");
      default ->
          new Trouble(
              "The ledger cannot be used: " + failure.getMessage() + ".",
              "Check that the temporary folder has room, or restore the ledger from a backup.");
    };
  }
}
