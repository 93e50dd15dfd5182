package dev.plimsoll.web.desk;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.ledger.Approval;
import dev.plimsoll.ledger.Decision;
import dev.plimsoll.ledger.Filter;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.Listing;
import dev.plimsoll.ledger.PolicyChange;
import dev.plimsoll.ledger.Standing;
import dev.plimsoll.ledger.StoredAdvice;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.report.json.RecordJson;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Range;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The server's use of the ledger, which is made only when something is first recorded. */
public final class Registry implements AutoCloseable {
  private final String address;
  private Optional<Ledger> opened;

  public Registry(String address) {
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
  public Decision record(Advice advice, Optional<String> seen, String by) {
    if (seen.filter(hash -> !hash.equals(fingerprint(advice))).isPresent()) {
      throw RefusedException.Kind.CONFLICT.because(
          "The advice has changed since you opened it, so nothing was recorded. Read it again first.");
    }
    return write(ledger -> ledger.record(advice, RecordJson.of(advice), by));
  }

  /**
   * Approves a decision.
   *
   * @param typed the TAC; blank for the advised one
   */
  public Approval approve(long id, String by, String typed, String reason) {
    Optional<Double> advised = decision(id).decision().summary().tac();
    Optional<Double> tac =
        typed.isBlank()
            ? advised
            : Optional.of(
                Node.typed("The TAC", typed, Location.of("TAC")).number(Range.NOT_NEGATIVE));
    if (tac.isEmpty()) {
      throw new BadInputException(
          Location.of("TAC"), "No TAC was advised.", "Give one, and a reason.");
    }
    if (!tac.equals(advised) && reason.isBlank()) {
      throw new BadInputException(
          Location.of("Reason"), "A TAC other than the advised one needs a reason.", "Say why.");
    }
    return write(ledger -> ledger.approve(id, by, tac, reason));
  }

  public Listing<Standing> decisions(Filter filter) {
    return read(ledger -> ledger.decisions(filter)).orElse(Listing.empty());
  }

  public Listing<PolicyChange> policyChanges(Filter filter) {
    return read(ledger -> ledger.policyChanges(filter)).orElse(Listing.empty());
  }

  public Standing decision(long id) {
    return read(ledger -> ledger.decision(id))
        .flatMap(Function.identity())
        .orElseThrow(() -> RefusedException.notFound("decision", String.valueOf(id)));
  }

  public StoredAdvice advice(Standing standing) {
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
