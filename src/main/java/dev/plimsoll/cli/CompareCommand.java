package dev.plimsoll.cli;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Comparison;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.report.json.AdviceJson;
import dev.plimsoll.report.json.ComparisonJson;
import dev.plimsoll.report.text.ComparisonText;
import dev.plimsoll.workspace.Batch;
import dev.plimsoll.workspace.Failure;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Shows what a change of policy does to each stock.",
    footer = {"  plimsoll compare stocks --policy five-tier --policy five-tier-mey"})
final class CompareCommand implements Callable<Integer> {
  private final Session session;
  private final List<Failure> failures = new ArrayList<>();

  @Parameters(
      paramLabel = "PATH",
      description = "A stock file, or a folder of them. Default: the workspace's stocks.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--policy",
      paramLabel = "NAME|FILE",
      required = true,
      description = "Given twice: the policy now, then the one proposed.")
  private List<String> policies = new ArrayList<>();

  @Mixin private final ChoiceOptions options = new ChoiceOptions();
  @Mixin private final PreviousOption previous = new PreviousOption();
  @Mixin private final FormatOption format = new FormatOption();

  CompareCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    if (policies.size() != 2) {
      throw new BadInputException(
          Location.of("--policy"), "compare takes two policies.", "Write --policy A --policy B.");
    }
    Workspace workspace = session.workspace();
    policies.forEach(policy -> session.advisor.rules(workspace.policy(policy)));
    List<StockFile> stocks = Session.stocks(workspace, paths);
    Choices choices = options.choices(Optional.empty());
    format.write(
        session.terminal,
        page -> {
          ComparisonText text = new ComparisonText();
          compare(workspace, stocks, choices, text::add);
          text.write(page, policies);
        },
        json -> {
          json.startList("comparisons");
          compare(
              workspace,
              stocks,
              choices,
              each -> json.object(() -> new ComparisonJson(json).write(each)));
          json.endList();
          AdviceJson.errors(json, "stock", failures);
        });
    return session.exit();
  }

  private void compare(
      Workspace workspace, List<StockFile> stocks, Choices choices, Consumer<Comparison> done) {
    Optional<Ledger> ledger =
        previous.asked ? Optional.of(LedgerCommand.open(session)) : Optional.empty();
    BiFunction<StockFile, String, Advice> under =
        (stock, policy) -> {
          Choices chosen = choices.withPolicy(policy);
          return session.advisor.advise(
              workspace.load(
                  stock,
                  ledger
                      .map(open -> Recorder.carrying(open, workspace, stock, chosen))
                      .orElse(chosen)));
        };
    try {
      Batch.run(
          stocks,
          stock ->
              Comparison.of(
                  under.apply(stock, policies.get(0)), under.apply(stock, policies.get(1))),
          done,
          failure -> {
            failures.add(failure);
            session.refuse(failure.refusal());
          });
    } finally {
      ledger.ifPresent(Ledger::close);
    }
  }
}
