package dev.plimsoll.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(description = "Serves the web app.")
final class ServeCommand implements Callable<Integer> {
  private final Session session;

  ServeCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    session.terminal.tell("error: this command is not built yet.");
    return Exit.BAD_INPUT;
  }
}
