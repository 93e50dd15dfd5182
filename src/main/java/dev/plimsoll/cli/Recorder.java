package dev.plimsoll.cli;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.PreviousDoubts;
import dev.plimsoll.ledger.PreviousTac;
import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.report.json.RecordJson;
import dev.plimsoll.report.sheet.OnRecord;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;

/** The ledger's part in one run of {@code advise}, and last year's values for any command. */
final class Recorder {
  private final LedgerOptions options;
  private final Terminal terminal;
  private final Ledger ledger;
  private final LongSummaryStatistics recorded = new LongSummaryStatistics();

  Recorder(Session session, LedgerOptions options) {
    this.options = options;
    this.terminal = session.terminal;
    this.ledger = options.record ? Ledger.open(session.ledger()) : LedgerCommand.open(session);
  }

  /** The choices, with last year's values from the session's ledger. */
  static Choices carrying(Session session, Workspace workspace, StockFile file, Choices choices) {
    try (Ledger ledger = LedgerCommand.open(session)) {
      return carrying(ledger, workspace, file, choices);
    }
  }

  /** Reads the stock without the ledger first, since it takes that to know the year. */
  static Choices carrying(Ledger ledger, Workspace workspace, StockFile file, Choices choices) {
    return choices.carrying(PreviousTac.of(ledger, workspace.load(file, choices).stock()));
  }

  Dossier load(Workspace workspace, StockFile file, Choices choices) {
    return workspace.load(
        file, options.previous.asked ? carrying(ledger, workspace, file, choices) : choices);
  }

  /** Records the advice if that was asked for, and gives its id. */
  Optional<Long> record(Advice advice) {
    if (!options.record) {
      return Optional.empty();
    }
    String by = options.by.orElse(System.getProperty("user.name", "unknown"));
    List<String> doubts = PreviousDoubts.of(ledger, advice);
    long id = ledger.record(advice, RecordJson.of(advice), Author.named(by)).id();
    recorded.accept(id);
    doubts.forEach(
        doubt ->
            terminal.tell(
                "warning: %s, decision %s: %s".formatted(advice.stock().id(), id, doubt)));
    return Optional.of(id);
  }

  OnRecord onRecord(Advice advice) {
    return OnRecord.in(ledger, advice);
  }

  /** Says what was recorded, for when the result is not there to say it. */
  void tell() {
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
