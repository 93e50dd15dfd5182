package dev.plimsoll.cli;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** What every command shares, with the options that any of them takes. */
final class Session {
  final Terminal terminal;
  final Advisor advisor;

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "The folder of stocks/, policies/ and rules/. Default: the current one.")
  Path folder = Path.of(".");

  @Option(
      names = "--ledger",
      paramLabel = "FILE|JDBC-URL",
      scope = ScopeType.INHERIT,
      description = "The ledger. Default: PLIMSOLL_LEDGER, or else ledger.db in the workspace.")
  private Optional<String> ledger = Optional.empty();

  private final Set<String> told = new HashSet<>();

  Session(Terminal terminal, Advisor advisor) {
    this.terminal = terminal;
    this.advisor = advisor;
  }

  /** Tells of a fault that does not stop the command. One that fails many stocks is told once. */
  void refuse(BadInputException refusal) {
    if (told.add(refusal.describe())) {
      terminal.refuse(refusal);
    }
  }

  /** The exit code of a command that went on past its faults. */
  int exit() {
    return told.isEmpty() ? Exit.DONE : Exit.BAD_INPUT;
  }

  Workspace workspace() {
    return Workspace.open(folder);
  }

  /** The ledger's address. It may hold a password, so it is never shown. */
  String ledger() {
    return ledger
        .or(
            () ->
                Optional.ofNullable(System.getenv("PLIMSOLL_LEDGER")).filter(set -> !set.isEmpty()))
        .orElseGet(() -> folder.resolve("ledger.db").toString());
  }

  /** The stocks at these paths, or with no path those of the workspace. */
  static List<StockFile> stocks(Workspace workspace, List<String> paths) {
    if (!paths.isEmpty()) {
      return paths.stream().flatMap(path -> workspace.stocks(path).stream()).distinct().toList();
    }
    List<StockFile> own = workspace.stocks();
    if (own.isEmpty()) {
      throw new BadInputException(
          Location.of(Disk.show(workspace.root().resolve("stocks"))),
          "The workspace has no stocks.",
          "Name a stock file, check --workspace, or make one with \"plimsoll init\".");
    }
    return own;
  }

  /** The advice on the one stock at a path, with last year's values from the ledger if asked. */
  Advice adviseOne(String path, Choices choices, PreviousOption previous) {
    Workspace workspace = workspace();
    List<StockFile> stocks = workspace.stocks(path);
    if (stocks.size() > 1) {
      throw new BadInputException(Location.of(path), "This is a folder.", "Name one stock's file.");
    }
    try (ProgressLine line = new ProgressLine(terminal)) {
      return advisor.advise(
          workspace.load(stocks.get(0), previous.choices(this, workspace, stocks.get(0), choices)),
          line);
    }
  }
}
