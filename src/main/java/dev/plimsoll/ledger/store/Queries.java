package dev.plimsoll.ledger.store;

import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.DamageException;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.entry.Entry;
import dev.plimsoll.ledger.entry.Listing;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.ledger.entry.StockDecisions;
import dev.plimsoll.ledger.entry.Withdrawal;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds entries. Each query walks an index from the newest, and stops at the end of its page. */
public record Queries(Sql sql) {
  private static final String APPROVED =
      "EXISTS (SELECT 1 FROM ledger_entries a WHERE a.kind = 'approval' AND a.decision = e.id)";
  private static final String LAST_OF_ITS_DECISION =
      "NOT EXISTS (SELECT 1 FROM ledger_entries l"
          + " WHERE l.kind = 'approval' AND l.decision = a.decision AND l.id > a.id)";
  private static final String OVERTAKEN =
      "EXISTS (SELECT 1 FROM ledger_entries l"
          + " WHERE l.kind = 'approval' AND l.stock = a.stock AND l.year = a.year AND l.id > a.id)";

  private static final String NO_WITHDRAWAL =
      "COALESCE(a.mark, '') <> '" + EntryRow.WITHDRAWN + "'";

  public Optional<Entry> entry(long id) throws SQLException {
    return sql.first(EntryRow.SELECT + " WHERE id = ?", EntryRow::read, id).map(EntryRow::entry);
  }

  public DecisionStatus standing(Decision decision) throws SQLException {
    List<Entry> own =
        entries(
            Entry.class,
            EntryRow.SELECT + " WHERE kind = 'approval' AND decision = ? ORDER BY id",
            decision.id());
    List<Approval> approvals = only(Approval.class, own);
    List<Withdrawal> withdrawals = only(Withdrawal.class, own);
    Optional<Integer> year = decision.summary().year();
    Optional<Approval> last = Optional.empty();
    if (year.isPresent() && !own.isEmpty() && own.get(own.size() - 1) instanceof Approval) {
      Optional<Entry> latest = lastOfYear(decision.summary().stock(), year.get());
      last =
          (latest.orElse(null) instanceof Withdrawal withdrawal
                  ? entry(withdrawal.approval())
                  : latest)
              .map(Approval.class::cast);
    }
    return new DecisionStatus(
        decision, approvals, withdrawals, last.filter(other -> other.decision() != decision.id()));
  }

  public Optional<Approval> inForce(String stock, int year) throws SQLException {
    return lastOfYear(stock, year).filter(Approval.class::isInstance).map(Approval.class::cast);
  }

  public Decision decisionOf(Approval approval) throws SQLException {
    if (entry(approval.decision()).orElse(null) instanceof Decision decision) {
      return decision;
    }
    throw new DamageException("Entry " + approval.id() + " approves no decision.");
  }

  /** Where a stock stands, if it has a decision. */
  public Optional<StockDecisions> ofStock(String stock) throws SQLException {
    List<Decision> newest =
        entries(
            Decision.class,
            EntryRow.SELECT + " WHERE kind = 'decision' AND stock = ? ORDER BY id DESC LIMIT 1",
            stock);
    if (newest.isEmpty()) {
      return Optional.empty();
    }
    DecisionStatus latest = standing(newest.get(0));
    List<Approval> inForce =
        entries(
            Approval.class,
            "SELECT a.* FROM ledger_entries a WHERE a.kind = 'approval' AND a.stock = ? AND a.year IS NOT NULL"
                + (" AND " + NO_WITHDRAWAL + " AND NOT " + OVERTAKEN)
                + " ORDER BY a.year DESC, a.id DESC LIMIT 1",
            stock);
    // A decision with no year is in force on its own.
    Optional<DecisionStatus> approved =
        Optional.of(latest).filter(own -> own.inForce().isPresent());
    if (!inForce.isEmpty() && inForce.get(0).decision() != latest.decision().id()) {
      approved = Optional.of(standing(decisionOf(inForce.get(0))));
    }
    return Optional.of(new StockDecisions(latest, approved));
  }

  /** The decisions after an id, oldest first. */
  public List<Decision> decisionsAfter(long id, int limit) throws SQLException {
    String where = " WHERE kind = 'decision' AND id > ? ORDER BY id LIMIT ?";
    return entries(Decision.class, EntryRow.SELECT + where, id, limit);
  }

  public Listing<DecisionStatus> decisions(DecisionFilter filter) throws SQLException {
    String status = filter.status().orElse("");
    // Approvals may be few among the decisions, so for those statuses they lead the search.
    boolean byApproval =
        List.of("approved", "superseded", EntryRow.WITHDRAWN, EntryRow.ABOVE_ABC).contains(status);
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
      case "approved" -> where.add(NO_WITHDRAWAL + " AND NOT " + OVERTAKEN);
      case "superseded" -> where.add(NO_WITHDRAWAL + " AND " + OVERTAKEN);
      case EntryRow.WITHDRAWN, EntryRow.ABOVE_ABC -> where.add("a.mark = ?", filter.status());
      default -> where.add("e.mark = ?", filter.status());
    }
    if (filter.rule().isPresent()) {
      List<String> rules = FiredRules.named(sql, filter.rule().get());
      if (rules.isEmpty()) {
        return Listing.empty();
      }
      where.add(
          "e.fired IN (SELECT fired FROM ledger_firings WHERE rule IN (?"
              + (", ?".repeat(rules.size() - 1) + "))"));
      where.values.addAll(rules);
    }
    String select =
        byApproval
            ? "SELECT e.* FROM ledger_entries a CROSS JOIN ledger_entries e"
            : EntryRow.SELECT;
    Listing<Decision> page = page(Decision.class, select, where, order, filter.limit());
    List<DecisionStatus> standings = new ArrayList<>();
    for (Decision decision : page.items()) {
      standings.add(standing(decision));
    }
    return new Listing<>(standings, page.next());
  }

  public Listing<PolicyChange> policyChanges(DecisionFilter filter) throws SQLException {
    Conditions where = new Conditions();
    where.add("kind = 'policy-change'");
    where.add("policy = ?", filter.policy());
    where.add("id < ?", filter.before());
    return page(PolicyChange.class, EntryRow.SELECT, where, "id", filter.limit());
  }

  /**
   * The last approval or withdrawal for a stock and year. A TAC rests on it, so it is sought
   * through two indexes: "+ 0" keeps a database from using an index on that column.
   */
  private Optional<Entry> lastOfYear(String stock, int year) throws SQLException {
    String select =
        EntryRow.SELECT
            + " WHERE kind = 'approval' AND stock = ? AND %s = ? ORDER BY id DESC LIMIT 1";
    List<Entry> found = entries(Entry.class, select.formatted("year"), stock, year);
    if (!found.equals(entries(Entry.class, select.formatted("year + 0"), stock, year))) {
      throw new DamageException(
          "The ledger's indexes disagree on the approval for " + stock + " in " + year + ".");
    }
    return found.stream().findFirst();
  }

  private static <E extends Entry> List<E> only(Class<E> type, List<Entry> entries) {
    return entries.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The last change of each policy that has one, by name. */
  public List<PolicyChange> lastPolicyChanges() throws SQLException {
    return entries(
        PolicyChange.class,
        EntryRow.SELECT
            + " WHERE id IN (SELECT max(id) FROM ledger_entries WHERE kind = 'policy-change' GROUP BY policy) ORDER BY policy");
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
    return sql.list(
        text,
        row -> {
          Entry entry = EntryRow.read(row).entry();
          if (!type.isInstance(entry)) {
            throw new DamageException(
                "An index of the ledger leads wrongly to entry " + entry.id() + ".");
          }
          return type.cast(entry);
        },
        values);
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
