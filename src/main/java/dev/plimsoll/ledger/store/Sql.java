package dev.plimsoll.ledger.store;

import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs statements on one connection. Values are always bound; an empty Optional is NULL. */
public record Sql(Connection connection) {
  /** Reads one row. */
  public interface Reader<T> {
    T read(ResultSet row) throws SQLException;
  }

  void run(String fixed) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(fixed);
    }
  }

  void update(String text, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(text)) {
      bind(statement, values);
      statement.executeUpdate();
    }
  }

  public <T> List<T> list(String text, Reader<T> reader, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(text)) {
      bind(statement, values);
      List<T> all = new ArrayList<>();
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          all.add(reader.read(rows));
        }
      }
      return all;
    }
  }

  <T> Optional<T> first(String text, Reader<T> reader, Object... values) throws SQLException {
    return list(text + " LIMIT 1", reader, values).stream().findFirst();
  }

  boolean any(String text, Object... values) throws SQLException {
    return first(text, row -> true, values).isPresent();
  }

  /** Text as both databases give it back: PostgreSQL holds no NUL, and neither a lone surrogate. */
  static String storable(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8)
        .replace('\0', '?');
  }

  private static void bind(PreparedStatement statement, Object... values) throws SQLException {
    for (int i = 0; i < values.length; i++) {
      Object value = values[i] instanceof Optional<?> maybe ? maybe.orElse(null) : values[i];
      statement.setObject(i + 1, value instanceof String text ? storable(text) : value);
    }
  }
}
