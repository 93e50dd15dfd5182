package dev.plimsoll.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(description = "Shows catch options and their risks.")
final class OptionsCommand implements Callable<Integer> {
  private final Session session;

  OptionsCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    session.terminal.tell("error: this command is not built yet.");
    return Exit.BAD_INPUT;
  }
}
