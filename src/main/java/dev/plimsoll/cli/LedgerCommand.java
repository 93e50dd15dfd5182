package dev.plimsoll.cli;

import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.problem.BadInputException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(description = "Works on the ledger of decisions.")
final class LedgerCommand implements Callable<Integer> {
  private final Session session;

  LedgerCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    session.terminal.tell("error: this command is not built yet.");
    return Exit.BAD_INPUT;
  }

  /** The ledger, which must exist. */
  static Ledger open(Session session) {
    return Ledger.existing(session.ledger())
        .orElseThrow(
            () ->
                new BadInputException(
                    Ledger.where(session.ledger()),
                    "There is no ledger here.",
                    "Check --ledger, or start one with \"plimsoll advise --record\"."));
  }
}
