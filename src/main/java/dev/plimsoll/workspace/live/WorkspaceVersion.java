package dev.plimsoll.workspace.live;

import dev.plimsoll.advice.Advisor;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.workspace.Batch;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A workspace as it stood at one time. A request works from one version, and so never meets two
 * versions of a file.
 *
 * @param stocks by id, in the order of their files' names
 * @param heldBack the fault because of which the policies are older than their files
 * @param ignored stock files that are left out
 */
public record WorkspaceVersion(
    PolicySet policies,
    Map<String, ServedStock> stocks,
    Optional<BadInputException> heldBack,
    List<BadInputException> ignored,
    CarriedValues carried) {

  /**
   * Reads the stocks on all cores, and keeps the earlier advice on those that have not changed.
   *
   * @param untouched gives a stock that was read before, if it need not be read again
   */
  static WorkspaceVersion read(
      PolicySet policies,
      Optional<BadInputException> heldBack,
      Advisor advisor,
      CarriedValues carried,
      Map<String, ServedStock> earlier,
      Function<StockFile, Optional<ServedStock>> untouched) {
    Map<String, StockFile> files = new LinkedHashMap<>();
    List<BadInputException> ignored = new ArrayList<>();
    for (StockFile file : policies.workspace().stocks()) {
      if (files.putIfAbsent(file.id(), file) != null) {
        ignored.add(
            new BadInputException(
                Location.of(file.name()),
                "Another stock has the id " + file.id() + ", so this one is left out.",
                "Rename one of them."));
      }
    }
    Map<String, ServedStock> stocks = new LinkedHashMap<>();
    Batch.run(
        List.copyOf(files.values()),
        file ->
            untouched
                .apply(file)
                .filter(old -> !old.outdatedBy(carried))
                .orElseGet(
                    () ->
                        ServedStock.read(
                            file,
                            policies.workspace(),
                            advisor,
                            carried,
                            Optional.ofNullable(earlier.get(file.id())))),
        stock -> stocks.put(stock.file().id(), stock),
        failure -> {
          throw failure.refusal();
        });
    return new WorkspaceVersion(
        policies, Collections.unmodifiableMap(stocks), heldBack, List.copyOf(ignored), carried);
  }

  /** The same, but for the stocks that now take other values from outside their files. */
  WorkspaceVersion carryingAnew(Advisor advisor) {
    Map<String, ServedStock> renewed = new LinkedHashMap<>(stocks);
    renewed.replaceAll(
        (id, stock) ->
            stock.outdatedBy(carried)
                ? ServedStock.read(stock.file(), workspace(), advisor, carried, Optional.of(stock))
                : stock);
    return new WorkspaceVersion(
        policies, Collections.unmodifiableMap(renewed), heldBack, ignored, carried);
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

  /** The files of the workspace that this version was read from, wherever in it they are. */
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
