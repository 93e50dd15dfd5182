package dev.plimsoll.web.service;

import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.Entry;
import dev.plimsoll.ledger.entry.Withdrawal;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Value;
import dev.plimsoll.workspace.live.CarriedValues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Remembers what each stock takes from the decision approved for the year before, and forgets it
 * when any process approves or withdraws a TAC of that stock. While the ledger cannot be read, what
 * is remembered stands and any other stock is refused. Thread-safe.
 */
public final class ApprovedValues {
  private static final int MOST_ENTRIES_FOLLOWED = 1000;
  private static final long REST_AFTER_FAULT = TimeUnit.SECONDS.toNanos(2);

  private record Key(String stock, int year, String unit) {}

  private final LedgerService ledgerService;
  private final Map<Key, List<Value>> known = new HashMap<>();
  private long lastEntry;
  private long revision;
  private Optional<String> fault = Optional.empty();
  private long nextTry;

  private ApprovedValues(LedgerService ledgerService) {
    this.ledgerService = ledgerService;
  }

  public static CarriedValues in(LedgerService ledgerService) {
    ApprovedValues values = new ApprovedValues(ledgerService);
    return new CarriedValues(values::revision, values::of);
  }

  private synchronized long revision() {
    if (fault.isPresent() && System.nanoTime() - nextTry < 0) {
      return revision;
    }
    try {
      follow(ledgerService.read(Ledger::size).orElse(0L));
      if (fault.isPresent()) {
        fault = Optional.empty();
        revision++;
      }
    } catch (RefusedException unavailable) {
      failed(unavailable);
    }
    return revision;
  }

  private void follow(long size) {
    if (size < lastEntry
        || size - lastEntry > MOST_ENTRIES_FOLLOWED
        || (known.isEmpty() && size != lastEntry)) {
      known.clear();
      revision++;
    } else {
      for (long id = lastEntry + 1; id <= size; id++) {
        long next = id;
        Entry entry =
            ledgerService
                .read(ledger -> ledger.entry(next))
                .flatMap(Function.identity())
                .orElse(null);
        if (entry instanceof Approval approval) {
          forget(approval.stock());
        } else if (entry instanceof Withdrawal withdrawal) {
          forget(withdrawal.stock());
        }
      }
    }
    lastEntry = size;
  }

  private void forget(String stock) {
    known.keySet().removeIf(key -> key.stock().equals(stock));
    revision++;
  }

  private synchronized List<Value> of(Stock stock) {
    if (stock.year().isEmpty()) {
      return List.of();
    }
    Key key = new Key(stock.id(), stock.year().get(), stock.units().catches());
    if (!known.containsKey(key) && fault.isEmpty()) {
      try {
        known.put(key, ledgerService.previous(stock));
      } catch (RefusedException unavailable) {
        failed(unavailable);
      }
    }
    return Optional.ofNullable(known.get(key))
        .orElseThrow(
            () ->
                new BadInputException(
                    stock.where(),
                    "The TAC approved for " + (key.year() - 1) + " cannot be looked up.",
                    fault.orElse("")));
  }

  private void failed(RefusedException unavailable) {
    fault = Optional.of(unavailable.message());
    nextTry = System.nanoTime() + REST_AFTER_FAULT;
  }
}
