package dev.plimsoll.cli;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Range;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options that change what a stock file says, for one run. */
final class ChoiceOptions {
  @Option(names = "--year", paramLabel = "YEAR", description = "The year advised on.")
  private Optional<String> year = Optional.empty();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Overrides a parameter or an estimate. The advice shows it.")
  private List<String> set = new ArrayList<>();

  /** The option {@code --policy}, where a command takes one policy. */
  static final class OnePolicy {
    @Option(
        names = "--policy",
        paramLabel = "NAME|FILE",
        description = "The policy to use instead of the stock's own.")
    Optional<String> name = Optional.empty();
  }

  Choices choices(Optional<String> policy) {
    return new Choices(
        policy,
        year.map(
            text -> (int) Node.typed("The year", text, Location.of("--year")).number(Range.YEAR)),
        values(set),
        List.of());
  }

  /** Reads what was given with {@code --set}. */
  static Map<String, String> values(List<String> set) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair : set) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2 || values.put(parts[0].strip(), parts[1]) != null) {
        throw new BadInputException(
            Location.of("--set"),
            BadInputException.quote(pair) + " has no value, or sets a name again.",
            "Write each once, like --set management_buffer=0.1.");
      }
    }
    return values;
  }
}
