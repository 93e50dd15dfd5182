package dev.plimsoll.advice.live;

import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Batch;
import dev.plimsoll.input.StockFile;
import dev.plimsoll.input.Workspace;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A workspace as it stood at one time. A request works from one edition, and so never meets two
 * versions of a file.
 *
 * @param stocks by id, in the order of their files' names
 * @param heldBack the fault because of which the policies are older than their files
 * @param ignored stock files that are left out
 */
public record Edition(
    PolicySet policies,
    Map<String, ServedStock> stocks,
    Optional<BadInputException> heldBack,
    List<BadInputException> ignored) {

  /** Reads the stocks, and keeps the earlier advice on those that have not changed. */
  public static Edition read(
      PolicySet policies,
      Optional<BadInputException> heldBack,
      Advisor advisor,
      Map<String, ServedStock> earlier) {
    Map<String, ServedStock> stocks = new LinkedHashMap<>();
    List<BadInputException> ignored = new ArrayList<>();
    for (StockFile file : policies.workspace().stocks()) {
      if (stocks.containsKey(file.id())) {
        ignored.add(
            new BadInputException(
                Location.of(file.name()),
                "Another stock has the id " + file.id() + ", so this one is left out.",
                "Rename one of them."));
      } else {
        Optional<ServedStock> before = Optional.ofNullable(earlier.get(file.id()));
        stocks.put(file.id(), ServedStock.read(file, policies.workspace(), advisor, before));
      }
    }
    return new Edition(
        policies, Collections.unmodifiableMap(stocks), heldBack, List.copyOf(ignored));
  }

  public Workspace workspace() {
    return policies.workspace();
  }

  public Optional<ServedStock> stock(String id) {
    return Optional.ofNullable(stocks.get(id));
  }

  /** Every stock's state, worked out on all cores. */
  public List<ServedStock.State> states() {
    if (ready()) {
      return stocks.values().stream().map(ServedStock::state).toList();
    }
    List<ServedStock.State> states = new ArrayList<>();
    Batch.run(
        stocks.values().stream().map(ServedStock::file).toList(),
        file -> stock(file.id()).orElseThrow().state(),
        states::add,
        failure ->
            states.add(
                new ServedStock.State(
                    failure.id(), Optional.empty(), Optional.of(failure.refusal()))));
    return states;
  }

  /** Whether {@link #states} has no work left to do. */
  public boolean ready() {
    return stocks.values().stream().allMatch(ServedStock::ready);
  }

  /** The files of the workspace that this edition was read from, wherever in it they are. */
  Set<Path> files() {
    Path root = workspace().root();
    return Stream.concat(
            stocks.values().stream().flatMap(stock -> stock.files().stream()),
            policies.policies().values().stream()
                .flatMap(policy -> policy.lineage().stream())
                .map(file -> root.resolve(file.name())))
        .collect(Collectors.toSet());
  }
}
