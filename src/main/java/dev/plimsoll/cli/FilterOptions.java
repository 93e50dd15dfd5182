package dev.plimsoll.cli;

import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Range;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options of {@code ledger list}. */
final class FilterOptions {
  @Option(names = "--stock", paramLabel = "ID", description = "A stock's id or file.")
  private Optional<String> stock = Optional.empty();

  @Option(names = "--year", paramLabel = "YEAR", description = "The year advised on.")
  private Optional<String> year = Optional.empty();

  @Option(names = "--policy", paramLabel = "NAME", description = "A policy's name or file.")
  private Optional<String> policy = Optional.empty();

  @Option(
      names = "--status",
      paramLabel = "WORD",
      description =
          "advised, approved, superseded, withdrawn or above-abc; or a Kobe sector, such as red.")
  private Optional<String> status = Optional.empty();

  @Option(
      names = "--rule",
      paramLabel = "TEXT",
      description = "Part of the name of a rule that fired.")
  private Optional<String> rule = Optional.empty();

  @Option(names = "--limit", paramLabel = "N", description = "The most to list. Default: 100.")
  private String limit = "100";

  @Option(
      names = "--before",
      paramLabel = "ID",
      description = "Lists only older entries than this.")
  private Optional<String> before = Optional.empty();

  @Option(names = "--policy-changes", description = "Lists changes of policy instead of decisions.")
  boolean policyChanges;

  DecisionFilter filter() {
    if (policyChanges && Stream.of(stock, year, status, rule).anyMatch(Optional::isPresent)) {
      throw new BadInputException(
          Location.of("--policy-changes"),
          "A change of policy has no stock, year, status or rule.",
          "Filter by --policy alone.");
    }
    return new DecisionFilter(
        stock.map(FilterOptions::stem),
        year.map(
            text -> (int) Node.typed("The year", text, Location.of("--year")).number(Range.YEAR)),
        policy.map(FilterOptions::stem),
        status,
        rule,
        before.map(text -> id(text, "--before")),
        (int)
            Node.typed("The limit", limit, Location.of("--limit"))
                .number(Range.wholeBetween(1, DecisionFilter.MOST)));
  }

  static long id(String typed, String option) {
    if (!typed.matches("[0-9]{1,15}")) {
      throw new BadInputException(
          Location.of(option),
          BadInputException.quote(typed) + " is not an entry's id.",
          "Give its number, as \"plimsoll ledger list\" shows it.");
    }
    return Long.parseLong(typed);
  }

  private static String stem(String typed) {
    return Disk.endsWithAny(typed, List.of(".yaml", ".yml")) ? Document.stemOf(typed) : typed;
  }
}
