package dev.plimsoll.cli;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.CatchOptions;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.report.json.OptionsJson;
import dev.plimsoll.report.text.OptionsText;
import dev.plimsoll.value.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
      names = "--years",
      paramLabel = "N",
      description = "The years to look ahead, up to 100. Default: the policy's risk_years.")
  private Optional<String> years = Optional.empty();

  @Mixin private final ChoiceOptions.OnePolicy policy = new ChoiceOptions.OnePolicy();
  @Mixin private final ChoiceOptions options = new ChoiceOptions();
  @Mixin private final FormatOption format = new FormatOption();

  OptionsCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    List<Double> weights = weights();
    Range span = Range.wholeBetween(1, CatchOptions.MOST_YEARS);
    Optional<Integer> horizon =
        years.map(text -> (int) Node.typed("--years", text, Location.of("--years")).number(span));
    Advice advice = session.adviseOne(path, options.choices(policy.name));
    CatchOptions found = CatchOptions.of(advice, weights, horizon);
    format.write(
        session.terminal,
        page -> new OptionsText(page, advice).write(found),
        json -> new OptionsJson(json, advice).write(found));
    return Exit.DONE;
  }

  private List<Double> weights() {
    Location where = Location.of("--catch");
    List<String> figures =
        catches.stream()
            .flatMap(list -> Stream.of(list.split(",", -1)))
            .map(String::strip)
            .toList();
    if (figures.size() > CatchOptions.MOST_CATCHES) {
      throw new BadInputException(
          where,
          "There are " + figures.size() + " catches.",
          "Give at most " + CatchOptions.MOST_CATCHES + ".");
    }
    if (figures.stream().anyMatch(figure -> figure.matches("0\\d+"))) {
      throw new BadInputException(
          where,
          "A comma parts two catches, and cannot group thousands.",
          "Write them like --catch 1000,2000.");
    }
    return figures.stream()
        .map(figure -> Node.typed("A catch", figure, where).number(Range.NOT_NEGATIVE))
        .toList();
  }
}
