package dev.plimsoll.cli;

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
}
