package dev.plimsoll.ledger;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds entries. Each query walks an index from the newest, and stops at the end of its page. */
record Queries(Sql sql) {
  private static final String APPROVED =
      "EXISTS (SELECT 1 FROM ledger_entries a WHERE a.kind = 'approval' AND a.decision = e.id)";
  private static final String LAST_OF_ITS_DECISION =
      "NOT EXISTS (SELECT 1 FROM ledger_entries l"
          + " WHERE l.kind = 'approval' AND l.decision = a.decision AND l.id > a.id)";
  private static final String OVERTAKEN =
      "EXISTS (SELECT 1 FROM ledger_entries l"
          + " WHERE l.kind = 'approval' AND l.stock = a.stock AND l.year = a.year AND l.id > a.id)";

  Optional<Entry> entry(long id) throws SQLException {
    return sql.first(Row.SELECT + " WHERE id = ?", Row::read, id).map(Row::entry);
  }

  Standing standing(Decision decision) throws SQLException {
    List<Approval> own =
        entries(
            Approval.class,
            Row.SELECT + " WHERE kind = 'approval' AND decision = ? ORDER BY id",
            decision.id());
    Optional<Integer> year = decision.summary().year();
    Optional<Approval> inForce =
        own.isEmpty() || year.isEmpty()
            ? Optional.empty()
            : inForce(decision.summary().stock(), year.get());
    return new Standing(decision, own, inForce.filter(other -> other.decision() != decision.id()));
  }

  Optional<Approval> inForce(String stock, int year) throws SQLException {
    String where = " WHERE kind = 'approval' AND stock = ? AND year = ? ORDER BY id DESC LIMIT 1";
    return entries(Approval.class, Row.SELECT + where, stock, year).stream().findFirst();
  }

  /** The decisions after an id, oldest first. */
  List<Decision> decisionsAfter(long id, int limit) throws SQLException {
    String where = " WHERE kind = 'decision' AND id > ? ORDER BY id LIMIT ?";
    return entries(Decision.class, Row.SELECT + where, id, limit);
  }

  Listing<Standing> decisions(Filter filter) throws SQLException {
    String status = filter.status().orElse("");
    // Approvals may be few among the decisions, so for those statuses they lead the search.
    boolean byApproval = List.of("approved", "superseded", Row.ABOVE_ABC).contains(status);
    String order = byApproval ? "a.decision" : "e.id";
    Conditions where = new Conditions();
    where.add("e.kind = 'decision'");
    where.add("e.stock = ?", filter.stock());
    where.add("e.year = ?", filter.year());
    where.add("e.policy = ?", filter.policy());
    where.add(order + " < ?", filter.before());
    if (byApproval) {
      where.add("a.kind = 'approval' AND e.id = a.decision AND " + LAST_OF_ITS_DECISION);
    }
    switch (status) {
      case "advised" -> where.add("NOT " + APPROVED);
      case "approved" -> where.add("NOT " + OVERTAKEN);
      case "superseded" -> where.add(OVERTAKEN);
      case Row.ABOVE_ABC -> where.add("a.mark = ?", filter.status());
      default -> where.add("e.mark = ?", filter.status());
    }
    if (filter.rule().isPresent()) {
      List<String> rules = Firings.named(sql, filter.rule().get());
      if (rules.isEmpty()) {
        return Listing.empty();
      }
      where.add(
          "e.fired IN (SELECT fired FROM ledger_firings WHERE rule IN (?"
              + (", ?".repeat(rules.size() - 1) + "))"));
      where.values.addAll(rules);
    }
    String select =
        byApproval ? "SELECT e.* FROM ledger_entries a CROSS JOIN ledger_entries e" : Row.SELECT;
    Listing<Decision> page = page(Decision.class, select, where, order, filter.limit());
    List<Standing> standings = new ArrayList<>();
    for (Decision decision : page.items()) {
      standings.add(standing(decision));
    }
    return new Listing<>(standings, page.next());
  }

  Listing<PolicyChange> policyChanges(Filter filter) throws SQLException {
    Conditions where = new Conditions();
    where.add("kind = 'policy-change'");
    where.add("policy = ?", filter.policy());
    where.add("id < ?", filter.before());
    return page(PolicyChange.class, Row.SELECT, where, "id", filter.limit());
  }

  private <E extends Entry> Listing<E> page(
      Class<E> type, String select, Conditions where, String order, int limit) throws SQLException {
    String text =
        (select + " WHERE " + String.join(" AND ", where.texts))
            + (" ORDER BY " + order + " DESC LIMIT " + (limit + 1));
    List<E> found = entries(type, text, where.values.toArray());
    return found.size() > limit
        ? new Listing<>(found.subList(0, limit), Optional.of(found.get(limit - 1).id()))
        : new Listing<>(found, Optional.empty());
  }

  private <E extends Entry> List<E> entries(Class<E> type, String text, Object... values)
      throws SQLException {
    return sql.list(text, row -> type.cast(Row.read(row).entry()), values);
  }

  private static final class Conditions {
    final List<String> texts = new ArrayList<>();
    final List<Object> values = new ArrayList<>();

    void add(String text) {
      texts.add(text);
    }

    void add(String text, Optional<?> value) {
      value.ifPresent(
          present -> {
            texts.add(text);
            values.add(present);
          });
    }
  }
}
