package dev.plimsoll.ledger;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.input.stock.PreviousByYear;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Compares the previous TAC and ABC of a piece of advice with what the ledger knows. */
public final class PreviousDoubts {
  /** A figure that is typed from a printed page has four digits or more. */
  private static final double AS_PRINTED = 5e-4;

  private static final String TAC = "previous_tac";

  private PreviousDoubts() {}

  /** A sentence for each figure that is not the approved one, or is left from an earlier year. */
  public static List<String> of(Ledger ledger, Advice advice) {
    Stock stock = advice.stock();
    if (stock.year().isEmpty()) {
      return List.of();
    }
    int last = stock.year().get() - 1;
    List<Value> approved;
    try {
      approved = PreviousTac.ifApproved(ledger, stock);
    } catch (BadInputException refusal) {
      if (!refusal.where().equals(stock.where())) {
        throw refusal;
      }
      return List.of(refusal.message());
    }
    return approved.isEmpty()
        ? leftOver(ledger, advice, last)
        : approved.stream().flatMap(value -> differing(advice, value, last).stream()).toList();
  }

  private static Optional<String> differing(Advice advice, Value approved, int last) {
    Optional<Value> own = advice.stock().values().get(approved.name());
    boolean agrees =
        own.orElse(null) instanceof Quantity given
            && approved instanceof Quantity right
            && Numbers.agree(given.value(), right.value(), AS_PRINTED);
    // Few policies use last year's ABC, and those give no advice without it.
    if (agrees || (own.isEmpty() && !approved.name().equals(TAC))) {
      return Optional.empty();
    }
    return Optional.of(
        "%s is %s, but the ledger has %s for %s (%s)."
            .formatted(
                approved.name(),
                own.map(advice.notation()::show).orElse("not given"),
                advice.notation().show(approved),
                last,
                approved.origin().detail()));
  }

  /**
   * A plain figure in the stock file names no year, so an earlier decision may have used it too.
   */
  private static List<String> leftOver(Ledger ledger, Advice advice, int last) {
    List<Value> typed =
        PreviousByYear.NAMES.stream()
            .flatMap(name -> advice.stock().values().get(name).stream())
            .filter(
                value ->
                    value.origin().kind() == Origin.Kind.STOCK && value.origin().detail().isEmpty())
            .toList();
    if (typed.isEmpty()) {
      return List.of();
    }
    List<String> doubts = new ArrayList<>();
    for (DecisionStatus earlier :
        ledger
            .decisions(DecisionFilter.newest(1).ofStock(advice.stock().id()).inYear(last))
            .items()) {
      StoredAdvice then = ledger.advice(earlier.decision());
      for (Value value : typed) {
        if (then.value(value.name())
            .filter(old -> old.content().equals(value.content()))
            .isPresent()) {
          doubts.add(
              "%s is %s, as it was in decision %s for %s, so it may be left over from that year. If it is the figure of %s, write %s: {%s: %s}."
                  .formatted(
                      value.name(),
                      advice.notation().show(value),
                      earlier.decision().id(),
                      last,
                      last,
                      value.name(),
                      last,
                      value.typed()));
        }
      }
    }
    return doubts;
  }
}
