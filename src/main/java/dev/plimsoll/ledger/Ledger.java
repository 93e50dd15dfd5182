package dev.plimsoll.ledger;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.entry.Entry;
import dev.plimsoll.ledger.entry.Listing;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.ledger.entry.StockDecisions;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.ledger.entry.StoredFile;
import dev.plimsoll.ledger.entry.Verification;
import dev.plimsoll.ledger.entry.Withdrawal;
import dev.plimsoll.ledger.store.Chain;
import dev.plimsoll.ledger.store.ContentStore;
import dev.plimsoll.ledger.store.Database;
import dev.plimsoll.ledger.store.PendingDecision;
import dev.plimsoll.ledger.store.Queries;
import dev.plimsoll.ledger.store.Schema;
import dev.plimsoll.ledger.store.Transactions;
import dev.plimsoll.ledger.store.Verifier;
import dev.plimsoll.model.Progress;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import dev.plimsoll.workspace.Snapshot;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The ledger of decisions. Open it once and share it: it is thread-safe, and any number of
 * processes may have it open. When a method that writes returns, its entry is on disk.
 *
 * <p>A refusal whose place is {@link #where()} is the ledger's fault; any other is the caller's.
 */
public final class Ledger implements AutoCloseable {
  private static final String NOTHING = EntryTexts.NOTHING;

  private final Transactions store;

  private Ledger(Transactions store) {
    this.store = store;
  }

  /** Opens the ledger at a file's path or a JDBC URL, making it if there is none. */
  public static Ledger open(String address) {
    return prepared(Database.at(address), true, NOTHING).orElseThrow();
  }

  /** Opens a ledger only if there is one. */
  public static Optional<Ledger> existing(String address) {
    Database database = Database.at(address);
    return database.absent() ? Optional.empty() : prepared(database, false, "");
  }

  /** An address as messages show it, with no password. */
  public static Location where(String address) {
    return Database.at(address).where();
  }

  public Location where() {
    return store.database().where();
  }

  private static Optional<Ledger> prepared(Database database, boolean create, String undone) {
    Transactions store = new Transactions(database);
    boolean found = false;
    try {
      found = Schema.prepare(store, create, undone);
      return found ? Optional.of(new Ledger(store)) : Optional.empty();
    } finally {
      if (!found) {
        store.close();
      }
    }
  }

  /**
   * Records advice with all that made it.
   *
   * @param json that advice alone, as {@code advise --format json} writes it
   */
  public Decision record(Advice advice, String json, Author by) {
    return record(PendingDecision.of(advice, json), by);
  }

  Decision record(PendingDecision filing, Author by) {
    Author author = EntryTexts.author(by);
    return write(
        "Nothing was recorded for " + filing.summary().stock() + ".",
        sql -> filing.write(sql, author));
  }

  /**
   * Approves a decision's TAC, or with a reason another. If this person's approval of the same TAC
   * for the same reason is already in force, it is given back and nothing is added.
   */
  public Approval approve(long id, Author by, ApprovalRequest request) {
    Author author = EntryTexts.author(by);
    String why = EntryTexts.reason(request.reason());
    Decision decision = require(id).decision();
    Decision.Summary advised = decision.summary();
    double tac = request.tacFor(decision);
    return write(
        NOTHING,
        sql -> {
          Optional<Approval> same =
              new Queries(sql)
                  .standing(decision)
                  .inForce()
                  .filter(last -> last.tac() == tac && last.reason().equals(why))
                  .filter(last -> last.stamp().author().sameAs(author));
          return same.isPresent()
              ? same.get()
              : Chain.append(
                  sql,
                  author,
                  stamp ->
                      new Approval(
                          stamp,
                          id,
                          advised.stock(),
                          advised.year(),
                          tac,
                          advised.unit(),
                          why,
                          advised.exceededBy(tac)));
        });
  }

  /**
   * Withdraws a decision's approval, which must be the one in force. The stock and year then have
   * none. A repeated request gives back the first one's entry.
   */
  public Withdrawal withdraw(long id, Author by, String reason) {
    Author author = EntryTexts.author(by);
    String why = EntryTexts.reasonFor("A withdrawal", reason);
    Decision decision = require(id).decision();
    return write(
        NOTHING,
        sql -> {
          DecisionStatus standing = new Queries(sql).standing(decision);
          Optional<Withdrawal> same =
              standing
                  .withdrawal()
                  .filter(
                      last -> last.reason().equals(why) && last.stamp().author().sameAs(author));
          if (same.isPresent()) {
            return same.get();
          }
          Approval approval =
              standing
                  .inForce()
                  .orElseThrow(
                      () ->
                          EntryTexts.refusal(
                              "decision " + id,
                              "It has no approval in force: its status is "
                                  + standing.status()
                                  + ".",
                              "Only the approval in force can be withdrawn."));
          Schema.raise(store, sql, Schema.WITHDRAWALS, NOTHING);
          return Chain.append(
              sql,
              author,
              stamp ->
                  new Withdrawal(stamp, id, approval.id(), approval.stock(), approval.year(), why));
        });
  }

  public Listing<DecisionStatus> decisions(DecisionFilter filter) {
    return store.read(sql -> new Queries(sql).decisions(filter));
  }

  /** Changes of policy. Of the filter, only the policy and the paging apply. */
  public Listing<PolicyChange> policyChanges(DecisionFilter filter) {
    return store.read(sql -> new Queries(sql).policyChanges(filter));
  }

  /** An entry of any kind. */
  public Optional<Entry> entry(long id) {
    return store.read(sql -> new Queries(sql).entry(id));
  }

  public Optional<DecisionStatus> decision(long id) {
    return entry(id)
        .filter(Decision.class::isInstance)
        .map(entry -> store.read(sql -> new Queries(sql).standing((Decision) entry)));
  }

  /** A decision, or a refusal that says what that id is instead. */
  public DecisionStatus require(long id) {
    return decision(id)
        .orElseThrow(
            () ->
                new BadInputException(
                    Location.of("decision " + id),
                    entry(id)
                        .map(Ledger::describe)
                        .orElse("There is no such decision in " + where() + "."),
                    "See the decisions with \"plimsoll ledger list\"."));
  }

  /** The approval in force for a stock and year. */
  public Optional<Approval> approved(String stock, int year) {
    return store.read(sql -> new Queries(sql).inForce(stock, year));
  }

  /** The same with the advice that was approved, on one connection. */
  Optional<Map.Entry<Approval, StoredAdvice>> approvedAdvice(String stock, int year) {
    return store.read(
        sql -> {
          Queries queries = new Queries(sql);
          Optional<Approval> approval = queries.inForce(stock, year);
          if (approval.isEmpty()) {
            return Optional.empty();
          }
          String json = ContentStore.text(sql, queries.decisionOf(approval.get()).advice());
          return Optional.of(Map.entry(approval.get(), new StoredAdvice(json)));
        });
  }

  /** Where each of these stocks stands, by its id. One with no decision is left out. */
  public Map<String, StockDecisions> ofStocks(Collection<String> stocks) {
    return store.read(
        sql -> {
          Map<String, StockDecisions> found = new LinkedHashMap<>();
          for (String stock : stocks) {
            new Queries(sql).ofStock(stock).ifPresent(decisions -> found.put(stock, decisions));
          }
          return found;
        });
  }

  public StoredAdvice advice(Decision decision) {
    return store.read(sql -> new StoredAdvice(ContentStore.text(sql, decision.advice())));
  }

  /** A stored text, such as a policy's, by its hash. */
  public String text(String hash) {
    return store.read(sql -> ContentStore.text(sql, hash));
  }

  /** Writes a stored file of any size. If this throws, discard what was written. */
  public void copy(StoredFile file, OutputStream out) {
    store.read(
        sql -> {
          ContentStore.copy(sql, file.hash(), out);
          return file;
        });
  }

  /** The decisions after an id, oldest first. */
  public List<Decision> decisionsAfter(long id, int limit) {
    return store.read(sql -> new Queries(sql).decisionsAfter(id, limit));
  }

  /**
   * Checks every entry, every stored content and the indexes, even of a ledger too damaged to open.
   * It gives nothing if there is no ledger at the address.
   *
   * @param head a head hash noted earlier, which must be in the chain
   */
  public static Optional<Verification> verify(
      String address, Optional<String> head, Progress progress) {
    try (Transactions store = new Transactions(Database.at(address))) {
      return store.database().absent() ? Optional.empty() : verify(store, head, progress);
    }
  }

  public Verification verify(Optional<String> head, Progress progress) {
    return verify(store, head, progress)
        .orElseThrow(() -> store.refusal("The ledger is gone.", "", "Restore it from a backup."));
  }

  private static Optional<Verification> verify(
      Transactions store, Optional<String> head, Progress progress) {
    Optional<String> noted = head.map(text -> text.strip().toLowerCase(Locale.ROOT));
    if (noted.filter(text -> !text.matches("[0-9a-f]{64}")).isPresent()) {
      throw new BadInputException(
          Location.of("--head"),
          "That is not a head hash.",
          "Give all 64 digits, as \"plimsoll ledger verify\" printed them.");
    }
    return new Verifier(store, noted).run(progress);
  }

  /**
   * The number of the last entry, or 0. As a health check, it refuses if the ledger is unusable.
   */
  public long size() {
    return store.read(
        sql -> {
          Schema.known(store, sql, "");
          return sql.list("SELECT max(id) FROM ledger_entries", row -> row.getLong(1)).get(0);
        });
  }

  @Override
  public void close() {
    store.close();
  }

  /** A decision's texts, with its data wherever the caller has put them. */
  public Snapshot snapshot(Decision decision, Map<String, Path> data) {
    Function<StoredFile.Role, List<Document>> texts =
        role ->
            decision.files(role).stream()
                .map(file -> new Document(file.name(), text(file.hash())))
                .toList();
    return new Snapshot(
        texts.apply(StoredFile.Role.STOCK).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    store.refusal(
                        "Decision " + decision.id() + " has no stock file.",
                        "",
                        "Restore the ledger from a backup.")),
        data,
        texts.apply(StoredFile.Role.VOCABULARY).stream().findFirst(),
        texts.apply(StoredFile.Role.POLICY),
        texts.apply(StoredFile.Role.RULES),
        decision.choices());
  }

  Transactions store() {
    return store;
  }

  <E extends Entry> E write(String undone, Transactions.Work<E> work) {
    return store.append(
        undone,
        sql -> {
          Schema.known(store, sql, undone);
          return work.on(sql);
        });
  }

  private static String describe(Entry other) {
    if (other instanceof Approval approval) {
      return "That entry is an approval of decision " + approval.decision() + ".";
    }
    return other instanceof Withdrawal withdrawal
        ? "That entry withdraws an approval of decision " + withdrawal.decision() + "."
        : "That entry is a change of policy.";
  }
}
