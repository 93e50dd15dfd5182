package dev.plimsoll.ledger.entry;

import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * Which decisions to list, newest first.
 *
 * @param status one of {@link #STATUSES}
 * @param rule part of the name of a rule that fired, in any letter case
 * @param before only ids under this one; for the next page, the last id of this one
 */
public record DecisionFilter(
    Optional<String> stock,
    Optional<Integer> year,
    Optional<String> policy,
    Optional<String> status,
    Optional<String> rule,
    Optional<Long> before,
    int limit) {
  public static final int MOST = 10_000;

  /** Where a decision stands, whether it was approved above the ABC, and the Kobe sectors. */
  public static final List<String> STATUSES =
      List.of(
          "advised",
          "approved",
          "superseded",
          "withdrawn",
          "above-abc",
          "green",
          "yellow",
          "orange",
          "red",
          "unknown");

  public DecisionFilter {
    status =
        status.map(
            word -> Node.typed("The status", word, Location.of("--status")).choice(STATUSES));
    if (limit < 1 || limit > MOST) {
      throw new BadInputException(
          Location.of("--limit"),
          "The limit is " + limit + ".",
          "It must be from 1 to " + Numbers.rounded(MOST) + "; page on with --before.");
    }
  }

  /** The newest of all. */
  public static DecisionFilter newest(int limit) {
    return new DecisionFilter(
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        limit);
  }

  public DecisionFilter ofStock(String id) {
    return new DecisionFilter(Optional.of(id), year, policy, status, rule, before, limit);
  }

  public DecisionFilter inYear(int advised) {
    return new DecisionFilter(stock, Optional.of(advised), policy, status, rule, before, limit);
  }

  public DecisionFilter underPolicy(String name) {
    return new DecisionFilter(stock, year, Optional.of(name), status, rule, before, limit);
  }

  /** The same filter, for the page after the one that ends with this id. */
  public DecisionFilter olderThan(long id) {
    return new DecisionFilter(stock, year, policy, status, rule, Optional.of(id), limit);
  }
}
