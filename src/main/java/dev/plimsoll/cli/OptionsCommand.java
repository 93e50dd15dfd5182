package dev.plimsoll.cli;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.options.CatchOptions;
import dev.plimsoll.advice.options.OptionsRequest;
import dev.plimsoll.input.options.OptionsRequestReader;
import dev.plimsoll.report.json.OptionsJson;
import dev.plimsoll.report.text.OptionsText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Shows catch options and their risks.",
    footer = {
      "  plimsoll options stocks/simulated-hake.yaml",
      "  plimsoll options stocks/simulated-hake.yaml --catch 600,800,1000 --years 5"
    })
final class OptionsCommand implements Callable<Integer> {
  private final Session session;

  @Parameters(paramLabel = "STOCK", description = "A stock file.")
  private String path = "";

  @Option(
      names = "--catch",
      paramLabel = "C,C,...",
      description = "Yearly catches, in the stock's unit. Default: some around MSY and the TAC.")
  private List<String> catches = new ArrayList<>();

  @Option(
      names = "--f",
      paramLabel = "F,F,...",
      description = "Fishing mortalities, for a stock with an age-structured forecast.")
  private List<String> mortalities = new ArrayList<>();

  @Option(
      names = "--biomass",
      paramLabel = "B,B,...",
      description = "Spawning biomasses to leave in the next year, for such a stock.")
  private List<String> biomasses = new ArrayList<>();

  @Option(
      names = "--years",
      paramLabel = "N",
      description =
          "The years to look ahead, up to 100. Default: the policy's risk_years, or 1 for an age-structured forecast.")
  private Optional<String> years = Optional.empty();

  @Mixin private final ChoiceOptions.OnePolicy policy = new ChoiceOptions.OnePolicy();
  @Mixin private final ChoiceOptions options = new ChoiceOptions();
  @Mixin private final PreviousOption previous = new PreviousOption();
  @Mixin private final FormatOption format = new FormatOption();

  OptionsCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    OptionsRequest request =
        new OptionsRequestReader("--").read(catches, mortalities, biomasses, years);
    Advice advice = session.adviseOne(path, options.choices(policy.name), previous);
    CatchOptions found = CatchOptions.of(advice, request);
    format.write(
        session.terminal,
        page -> new OptionsText(page, advice).write(found),
        json -> new OptionsJson(json, advice).write(found));
    return Exit.DONE;
  }
}
