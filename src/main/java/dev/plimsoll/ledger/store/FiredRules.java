package dev.plimsoll.ledger.store;

import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** The rules that fired in a decision. Many decisions share one set, which is stored once. */
final class FiredRules {
  private FiredRules() {}

  /** Keeps a set of names, and gives its hash. */
  static String put(Sql sql, Collection<String> rules) throws SQLException {
    String hash = hash(rules);
    if (!sql.any("SELECT 1 FROM ledger_firings WHERE fired = ?", hash)) {
      for (String rule : sorted(rules)) {
        sql.update("INSERT INTO ledger_firings (fired, rule) VALUES (?, ?)", hash, rule);
      }
    }
    return hash;
  }

  static boolean intact(Sql sql, String hash) throws SQLException {
    return hash.equals(
        hash(
            sql.list(
                "SELECT rule FROM ledger_firings WHERE fired = ?", row -> row.getString(1), hash)));
  }

  /** The names that hold a text, in any letter case. SQLite can fold only ASCII. */
  static List<String> named(Sql sql, String text) throws SQLException {
    String wanted = text.toLowerCase(Locale.ROOT);
    return sql.list("SELECT DISTINCT rule FROM ledger_firings", row -> row.getString(1)).stream()
        .filter(rule -> rule.toLowerCase(Locale.ROOT).contains(wanted))
        .toList();
  }

  private static String hash(Collection<String> rules) {
    return ContentStore.hash(String.join("\n", sorted(rules)));
  }

  private static List<String> sorted(Collection<String> rules) {
    return rules.stream().map(Sql::storable).distinct().sorted().toList();
  }
}
