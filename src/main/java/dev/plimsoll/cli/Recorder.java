package dev.plimsoll.cli;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.input.Choices;
import dev.plimsoll.input.Dossier;
import dev.plimsoll.input.StockFile;
import dev.plimsoll.input.Workspace;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.PreviousTac;
import dev.plimsoll.report.json.RecordJson;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;

/** The ledger's part in one run of {@code advise}. */
final class Recorder {
  private final LedgerOptions options;
  private final Ledger ledger;
  private final LongSummaryStatistics recorded = new LongSummaryStatistics();

  Recorder(Session session, LedgerOptions options) {
    this.options = options;
    this.ledger = options.record ? Ledger.open(session.ledger()) : LedgerCommand.open(session);
  }

  /** Reads a stock; first without the ledger, since it takes that to know the year. */
  Dossier load(Workspace workspace, StockFile file, Choices choices) {
    Dossier plain = workspace.load(file, choices);
    return options.previous
        ? workspace.load(
            file,
            plain.sources().stock(),
            choices.carrying(List.of(PreviousTac.of(ledger, plain.stock()))))
        : plain;
  }

  /** Records the advice if that was asked for, and gives its id. */
  Optional<Long> record(Advice advice) {
    if (!options.record) {
      return Optional.empty();
    }
    String by = options.by.orElse(System.getProperty("user.name", "unknown"));
    long id = ledger.record(advice, RecordJson.of(advice), by).id();
    recorded.accept(id);
    return Optional.of(id);
  }

  /** Says what was recorded, for when the result is not there to say it. */
  void tell(Terminal terminal) {
    if (recorded.getCount() == 1) {
      terminal.tell("Recorded decision " + recorded.getMin() + " in " + ledger.where() + ".");
    } else if (recorded.getCount() > 1) {
      terminal.tell(
          "Recorded %s decisions, from %s to %s, in %s."
              .formatted(
                  recorded.getCount(), recorded.getMin(), recorded.getMax(), ledger.where()));
    }
  }

  void close() {
    ledger.close();
  }
}
