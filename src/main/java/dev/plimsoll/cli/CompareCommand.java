package dev.plimsoll.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(description = "Shows what a change of policy does to each stock.")
final class CompareCommand implements Callable<Integer> {
  private final Session session;

  CompareCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    session.terminal.tell("error: this command is not built yet.");
    return Exit.BAD_INPUT;
  }
}
