package dev.plimsoll.cli;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Explanation;
import dev.plimsoll.report.json.ExplanationJson;
import dev.plimsoll.report.text.ExplanationText;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Shows how a value came about, or why a rule did or did not fire.",
    footer = {
      "  plimsoll explain stocks/kilka.yaml                  every rule that fired",
      "  plimsoll explain stocks/kilka.yaml abc              the ABC, down to the data",
      "  plimsoll explain stocks/kilka.yaml --rule \"Tier 2\"  why not tier 2"
    })
final class ExplainCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(index = "0", paramLabel = "STOCK", description = "A stock file.")
  private String path = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "VALUE", description = "A value's name.")
  private Optional<String> value = Optional.empty();

  @Option(names = "--rule", paramLabel = "TEXT", description = "Part of a rule's name.")
  private Optional<String> rule = Optional.empty();

  @Mixin private final ChoiceOptions.OnePolicy policy = new ChoiceOptions.OnePolicy();
  @Mixin private final ChoiceOptions options = new ChoiceOptions();
  @Mixin private final PreviousOption previous = new PreviousOption();
  @Mixin private final FormatOption format = new FormatOption();

  ExplainCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    Advice advice = session.adviseOne(path, options.choices(policy.name), previous);
    Explanation explanation = Explanation.of(session.advisor, advice, value, rule);
    format.write(
        session.terminal,
        page -> new ExplanationText(page, advice).write(explanation),
        json -> new ExplanationJson(json, advice).write(explanation));
    return Exit.DONE;
  }
}
