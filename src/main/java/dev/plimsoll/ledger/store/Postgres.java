package dev.plimsoll.ledger.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import dev.plimsoll.problem.Location;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;

/** A ledger on a PostgreSQL server, which several processes on several machines may share. */
final class Postgres implements Database {
  static final String SCHEME = "jdbc:postgresql:";

  private static final Pattern SERVER =
      Pattern.compile(
          SCHEME + "(//([\\w.-]+|\\[[\\p{XDigit}:.]+]|:\\d{1,5}|,)++/)?[\\p{L}\\w.%-]*");

  /** The advisory lock that writers take in turn: "plimsoll" in ASCII. */
  private static final long CHAIN_LOCK = 0x706c696d736f6c6cL;

  /** Held here because a logger that nothing refers to forgets its level. */
  private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

  private static final Logger POOL_LOG = Logger.getLogger("com.zaxxer.hikari");

  private static final int MOST_CONNECTIONS = 8;
  private static final int CONNECTION_SECONDS = 10;

  private final String server;
  private Optional<HikariDataSource> pool = Optional.empty();
  private final Properties options = new Properties();

  /** The options are taken off the URL, since the driver quotes a URL that it cannot read. */
  Postgres(String url) {
    DRIVER_LOG.setLevel(Level.OFF);
    POOL_LOG.setLevel(Level.OFF);
    String[] parts = url.split("\\?", 2);
    if (!SERVER.matcher(parts[0]).matches()) {
      throw Database.unusable();
    }
    server = parts[0];
    options.setProperty("ApplicationName", "plimsoll");
    options.setProperty("loginTimeout", String.valueOf(CONNECTION_SECONDS));
    options.setProperty("socketTimeout", String.valueOf(2 * PATIENCE_SECONDS));
    for (String option : (parts.length > 1 ? parts[1] : "").split("&", -1)) {
      String[] pair = option.split("=", 2);
      // A value with a password in it has swallowed the next option, and the server would quote it.
      if (pair.length > 1 && !isSecret(pair[0]) && isSecret(pair[1]) && pair[1].contains("=")) {
        throw Database.unusable();
      }
      try {
        options.setProperty(
            pair[0], pair.length > 1 ? URLDecoder.decode(pair[1], StandardCharsets.UTF_8) : "");
      } catch (IllegalArgumentException malformed) {
        throw Database.unusable();
      }
    }
  }

  @Override
  public Location where() {
    return Location.of(server);
  }

  @Override
  public boolean absent() {
    return false;
  }

  @Override
  public Connection connect(boolean create) throws SQLException {
    return pool().getConnection();
  }

  @Override
  public void release(Connection connection, boolean failed) throws SQLException {
    try (connection) {
      if (failed) {
        try {
          new Sql(connection).run("ROLLBACK");
        } catch (SQLException broken) {
          pool().evictConnection(connection);
        }
      }
    }
  }

  @Override
  public synchronized void close() {
    pool.ifPresent(HikariDataSource::close);
    pool = Optional.empty();
  }

  @Override
  public void begin(Sql sql) throws SQLException {
    // At a stricter level, the writer would see the head as it was before it waited for the lock.
    sql.run(
        "BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock(" + CHAIN_LOCK + ")");
  }

  @Override
  public boolean hasTables(Sql sql) throws SQLException {
    return sql.any(
        "SELECT 1 FROM pg_tables WHERE tablename = 'ledger_format'"
            + " AND schemaname = ANY (current_schemas(false))");
  }

  @Override
  public boolean inDoubt(SQLException failure) {
    return state(failure).matches("08...|57P..");
  }

  @Override
  public boolean foundIsDurable() {
    return true;
  }

  @Override
  public Optional<String> unsoundness(Sql sql) throws SQLException {
    return PostgresIndexes.firstUnsound(sql)
        .map(index -> "the index " + index + " disagrees with its table");
  }

  @Override
  public Trouble explain(SQLException failure) {
    if (failure instanceof SQLTransientConnectionException) {
      return failure.getCause() instanceof SQLException refused
          ? explain(refused)
          : new Trouble(
              "No connection to the ledger came free in " + CONNECTION_SECONDS + " seconds.",
              "Try again. If it lasts, look for a program that holds the ledger.");
    }
    String state = state(failure);
    if (state.equals("53100")) {
      return new Trouble("The ledger's disk is full.", "Make room on the server, and try again.");
    }
    if (state.equals("25006")) {
      return new Trouble("The ledger is read-only.", "Connect to a server that takes writes.");
    }
    if (state.equals("XX001") || state.equals("XX002")) {
      return new Trouble("The ledger is corrupt.", "Restore it from a backup.", true);
    }
    if (state.startsWith("28")) {
      return new Trouble("The server refused the user or the password.", "Check both.");
    }
    if (state.equals("55P03")) {
      return new Trouble(
          "Another program has held the ledger for " + PATIENCE_SECONDS + " seconds.",
          "Try again.");
    }
    return new Trouble(
        "The ledger cannot be used: " + said(failure) + ".",
        "Check the address, the user's rights, and that the server is running.");
  }

  private synchronized HikariDataSource pool() throws SQLException {
    if (pool.isEmpty()) {
      // Each connection is tried as it is lent, even one that was used a moment ago.
      System.setProperty("com.zaxxer.hikari.aliveBypassWindowMs", "-1");
      HikariConfig config = new HikariConfig();
      config.setJdbcUrl(server);
      config.setDataSourceProperties(options);
      config.setMaximumPoolSize(MOST_CONNECTIONS);
      config.setMinimumIdle(1);
      config.setConnectionTimeout(CONNECTION_SECONDS * 1000L);
      // A commit must be on disk before it is acknowledged, and a stalled writer must not hold the
      // chain for ever. Plans are made for each filter's values, which differ much in rarity.
      config.setConnectionInitSql(
          "SELECT set_config('synchronous_commit', 'on', false)"
              + " WHERE current_setting('synchronous_commit') = 'off';"
              + " SET plan_cache_mode = force_custom_plan; SET jit = off;"
              + (" SET lock_timeout = '" + PATIENCE_SECONDS + "s';")
              + (" SET idle_in_transaction_session_timeout = '" + PATIENCE_SECONDS + "s'"));
      try {
        pool = Optional.of(new HikariDataSource(config));
      } catch (HikariPool.PoolInitializationException unreached) {
        throw unreached.getCause() instanceof SQLException cause
            ? cause
            : new SQLException(unreached);
      }
    }
    return pool.get();
  }

  private String said(SQLException failure) {
    String message = String.valueOf(failure.getMessage());
    for (String name : options.stringPropertyNames()) {
      if (isSecret(name) && !options.getProperty(name, "").isEmpty()) {
        message = message.replace(options.getProperty(name, ""), "***");
      }
    }
    return message.replaceFirst("(?s)(\\.? Check that|\\.?\\n|\\.$).*", "");
  }

  private static boolean isSecret(String name) {
    return name.toLowerCase(Locale.ROOT).contains("password");
  }

  private static String state(SQLException failure) {
    return String.valueOf(failure.getSQLState());
  }
}
