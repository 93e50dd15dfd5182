package dev.plimsoll.cli;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.io.file.AtomicFile;
import dev.plimsoll.model.Progress;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.report.Report;
import dev.plimsoll.report.sheet.OnRecord;
import dev.plimsoll.workspace.Batch;
import dev.plimsoll.workspace.Failure;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Gives the TAC, ABC, tier, status and effort advice for stocks.",
    footer = {
      "  plimsoll advise stocks/kilka.yaml",
      "  plimsoll advise stocks/kilka.yaml --policy five-tier --set management_buffer=0.1",
      "  plimsoll advise stocks/kilka.yaml --record --previous-from-ledger",
      "  plimsoll advise stocks --format json --output advice.json"
    })
final class AdviseCommand implements Callable<Integer> {
  private final Session session;

  private int advised;
  private Optional<Recorder> recorder = Optional.empty();

  @Parameters(
      paramLabel = "PATH",
      description = "A stock file, or a folder of them. Default: the workspace's stocks.")
  private List<String> paths = new ArrayList<>();

  @Mixin private final ChoiceOptions.OnePolicy policy = new ChoiceOptions.OnePolicy();
  @Mixin private final ChoiceOptions options = new ChoiceOptions();
  @Mixin private final LedgerOptions ledger = new LedgerOptions();

  @Option(
      names = "--format",
      paramLabel = "text|json|csv|xlsx|html",
      description = "Default: by the ending of --output, or else text.")
  private Optional<AdviceFormat> format = Optional.empty();

  @Option(names = "--output", paramLabel = "PATH", description = "Writes the result to this file.")
  private Optional<Path> output = Optional.empty();

  AdviseCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    Choices choices = options.choices(policy.name);
    Workspace workspace = session.workspace();
    List<StockFile> stocks = Session.stocks(workspace, paths);
    recorder = ledger.open(session);
    boolean shown = false;
    try {
      write(workspace, stocks, choices);
      shown = output.isEmpty();
    } finally {
      if (recorder.isPresent()) {
        if (!shown) {
          recorder.get().tell();
        }
        recorder.get().close();
      }
    }
    return session.exit();
  }

  private void write(Workspace workspace, List<StockFile> stocks, Choices choices) {
    if (output.isEmpty()) {
      advise(workspace, stocks, choices, session.terminal.out());
    } else {
      AtomicFile.write(
          output.get(),
          out -> {
            advise(workspace, stocks, choices, out);
            return advised > 0;
          });
      session.terminal.tell((advised > 0 ? "Wrote " : "Did not write ") + output.get() + ".");
    }
  }

  private void advise(
      Workspace workspace, List<StockFile> stocks, Choices choices, OutputStream out) {
    Report report =
        format
            .orElseGet(() -> AdviceFormat.of(output))
            .open(
                out,
                stocks.size() == 1,
                advice -> recorder.map(each -> each.onRecord(advice)).orElse(OnRecord.UNKNOWN));
    try (ProgressLine line = new ProgressLine(session.terminal)) {
      Progress models = stocks.size() == 1 ? line : Progress.NONE;
      Consumer<Failure> failed =
          failure -> {
            line.clear();
            report.add(failure);
            session.refuse(failure.refusal());
          };
      Batch.run(
          stocks,
          stock -> session.advisor.advise(load(workspace, stock, choices), models),
          advice -> {
            if (stocks.size() == 1) {
              line.clear();
            }
            Optional<Long> decision;
            try {
              decision = recorder.isPresent() ? recorder.get().record(advice) : Optional.empty();
            } catch (BadInputException unrecorded) {
              // Advice that was meant to be on record is not shown as if it were.
              failed.accept(new Failure(advice.stock().id(), unrecorded));
              return;
            }
            report.add(advice, decision);
            line.report("Stocks", ++advised, stocks.size());
          },
          failed);
    }
    report.finish();
  }

  private Dossier load(Workspace workspace, StockFile stock, Choices choices) {
    return recorder.isPresent()
        ? recorder.get().load(workspace, stock, choices)
        : workspace.load(stock, choices);
  }
}
