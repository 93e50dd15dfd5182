package dev.plimsoll.web.service;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.ledger.ApprovalRequest;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.PreviousTac;
import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.entry.Listing;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.ledger.entry.StockDecisions;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.ledger.entry.Withdrawal;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.report.json.RecordJson;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Value;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The server's use of the ledger, which is made only when something is first recorded. */
public final class LedgerService implements AutoCloseable {
  private final String address;
  private final boolean separateApprover;
  private Optional<Ledger> opened;

  /**
   * Opens the ledger if there is one.
   *
   * @param separateApprover whether nobody may approve a decision that they recorded
   */
  public LedgerService(String address, boolean separateApprover) {
    this.separateApprover = separateApprover;
    this.address = address;
    this.opened = Ledger.existing(address);
  }

  /** What identifies a piece of advice, so that what is recorded is what was seen. */
  public static String fingerprint(Advice advice) {
    return new Document("advice", RecordJson.of(advice)).hash();
  }

  /**
   * Records advice.
   *
   * @param seen the fingerprint of the advice that the user was looking at, if any
   */
  public Decision record(Advice advice, Optional<String> seen, Author by) {
    if (seen.filter(hash -> !hash.equals(fingerprint(advice))).isPresent()) {
      throw RefusedException.Kind.CONFLICT.because(
          "The advice has changed since you opened it, so nothing was recorded. Read it again first.");
    }
    return write(ledger -> ledger.record(advice, RecordJson.of(advice), by));
  }

  public Approval approve(long id, Author by, ApprovalRequest request) {
    // An unknown decision is not found, and makes no ledger.
    if (needsAnotherApprover(decision(id).decision(), by)) {
      throw RefusedException.Kind.FORBIDDEN.because(
          "You recorded this decision, so another manager must approve it. Nothing was recorded.");
    }
    return write(ledger -> ledger.approve(id, by, request));
  }

  public boolean needsAnotherApprover(Decision decision, Author approver) {
    return separateApprover && decision.stamp().author().sameAs(approver);
  }

  public Withdrawal withdraw(long id, Author by, String reason) {
    decision(id); // An unknown one is not found, and makes no ledger.
    return write(ledger -> ledger.withdraw(id, by, reason));
  }

  /** Last year's TAC and ABC for {@link Choices#carrying}; none if no approval is in force. */
  public List<Value> previous(Stock stock) {
    return read(ledger -> PreviousTac.ifApproved(ledger, stock)).orElse(List.of());
  }

  /** Where each of a page of stocks stands, by its id. One with no decision is left out. */
  public Map<String, StockDecisions> ofStocks(Collection<String> stocks) {
    return read(ledger -> ledger.ofStocks(stocks)).orElse(Map.of());
  }

  public Listing<DecisionStatus> decisions(DecisionFilter filter) {
    return read(ledger -> ledger.decisions(filter)).orElse(Listing.empty());
  }

  public Listing<PolicyChange> policyChanges(DecisionFilter filter) {
    return read(ledger -> ledger.policyChanges(filter)).orElse(Listing.empty());
  }

  public DecisionStatus decision(long id) {
    return read(ledger -> ledger.decision(id))
        .flatMap(Function.identity())
        .orElseThrow(() -> RefusedException.notFound("decision", String.valueOf(id)));
  }

  public StoredAdvice advice(DecisionStatus standing) {
    return read(ledger -> ledger.advice(standing.decision())).orElseThrow();
  }

  /** The ledger's answer, unless there is no ledger yet. */
  public <T> Optional<T> read(Function<Ledger, T> question) {
    return guarded(() -> open(false).map(question));
  }

  <T> T write(Function<Ledger, T> work) {
    return guarded(() -> work.apply(open(true).orElseThrow()));
  }

  @Override
  public synchronized void close() {
    opened.ifPresent(Ledger::close);
  }

  private synchronized Optional<Ledger> open(boolean create) {
    if (opened.isEmpty()) {
      opened = create ? Optional.of(Ledger.open(address)) : Ledger.existing(address);
    }
    return opened;
  }

  private <T> T guarded(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException refusal) {
      if (refusal.where().equals(Ledger.where(address))) {
        throw RefusedException.Kind.UNAVAILABLE.because(
            "The ledger cannot be used. " + refusal.message());
      }
      throw refusal;
    }
  }
}
