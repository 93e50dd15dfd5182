package dev.plimsoll.ledger;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plimsoll.ledger.store.Sql;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;

/** The databases that the ledger is tested on. */
public enum Engines {
  SQLITE,
  POSTGRES;

  public static final String VARIABLE = "PLIMSOLL_TEST_POSTGRES";
  private static final String SKIPPED =
      "Skipped the ledger's tests on PostgreSQL, because "
          + VARIABLE
          + " is not set. See .ci/postgres.";

  static {
    if (System.getenv(VARIABLE) == null) {
      System.err.println(SKIPPED);
    }
  }

  /** The address of a place where there is no ledger yet. */
  public String fresh(Path folder) {
    String name = "ledger_" + UUID.randomUUID().toString().replace("-", "");
    if (this == SQLITE) {
      return folder.resolve(name + ".db").toString();
    }
    String server = System.getenv(VARIABLE);
    assumeTrue(server != null, SKIPPED);
    execute(server, "CREATE SCHEMA " + name);
    return server + "&currentSchema=" + name;
  }

  /** Does to the tables what Plimsoll never would. */
  public static void execute(String address, String... statements) {
    try (Connection connection = connect(address);
        Statement statement = connection.createStatement()) {
      for (String each : statements) {
        statement.execute(each);
      }
    } catch (SQLException failed) {
      throw new AssertionError(failed);
    }
  }

  /** The first column of a query. */
  static List<String> column(String address, String query) {
    try (Connection connection = connect(address)) {
      return new Sql(connection).list(query, row -> row.getString(1));
    } catch (SQLException failed) {
      throw new AssertionError(failed);
    }
  }

  static Connection connect(String address) throws SQLException {
    return DriverManager.getConnection(
        address.startsWith("jdbc:") ? address : "jdbc:sqlite:" + address);
  }
}
