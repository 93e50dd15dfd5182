package dev.plimsoll.cli;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import picocli.CommandLine.Option;

/** The option {@code --previous-from-ledger}. Without it, the ledger is not opened. */
final class PreviousOption {
  @Option(
      names = "--previous-from-ledger",
      description =
          "Takes previous_tac and previous_abc from the decision approved for the year before.")
  boolean asked;

  /** The choices, with the ledger's values if they were asked for. */
  Choices choices(Session session, Workspace workspace, StockFile file, Choices choices) {
    return asked ? Recorder.carrying(session, workspace, file, choices) : choices;
  }
}
