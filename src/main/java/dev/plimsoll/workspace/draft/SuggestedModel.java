package dev.plimsoll.workspace.draft;

import dev.plimsoll.model.statespace.StateSpace;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.Series;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A model that a draft offers.
 *
 * @param option the one that the draft sets, to {@code choice}
 * @param comment what it does, or else what the data lack for it
 */
record SuggestedModel(
    String name, String option, String choice, boolean supported, String comment) {
  private static final int YEARS_FOR_A_LINE = 5;
  private static final int YEARS_FOR_A_FIT = 10;

  static List<SuggestedModel> offered(History history) {
    return List.of(
        equilibrium(history), stateSpace(history), production(history), catchMsy(history));
  }

  static List<String> supportedAmong(List<SuggestedModel> models) {
    return models.stream().filter(SuggestedModel::supported).map(SuggestedModel::name).toList();
  }

  private static SuggestedModel equilibrium(History history) {
    boolean supported =
        history.indices().size() == 1
            && history.effort().stream()
                    .flatMap(effort -> effort.points().keySet().stream())
                    .filter(history.indices().get(0).points()::containsKey)
                    .count()
                >= YEARS_FOR_A_LINE;
    return new SuggestedModel(
        "equilibrium",
        "form",
        "schaefer",
        supported,
        supported
            ? "MSY from the fall of the catch rate with effort. The other form is fox."
            : "Needs " + YEARS_FOR_A_LINE + " years of effort, with catch or one cpue.");
  }

  private static SuggestedModel stateSpace(History history) {
    boolean supported =
        history
                .catches()
                .filter(catches -> yearsAboveZero(Stream.of(catches)) >= YEARS_FOR_A_FIT)
                .isPresent()
            && yearsAboveZero(history.indices().stream()) >= YEARS_FOR_A_FIT
            && StateSpace.canTake(history);
    return new SuggestedModel(
        StateSpace.NAME,
        "spin_up_years",
        "0",
        supported,
        supported
            ? "Biomass and MSY, allowing for good and bad years and for error in the data, as in SPiCT."
            : "Needs " + YEARS_FOR_A_FIT + " years of catches, and as many of an index.");
  }

  private static long yearsAboveZero(Stream<Series> all) {
    return all.flatMap(series -> series.points().entrySet().stream())
        .filter(point -> point.getValue() > 0)
        .map(Map.Entry::getKey)
        .distinct()
        .count();
  }

  private static SuggestedModel production(History history) {
    List<Series> indices =
        history.catches().stream()
            .flatMap(
                catches ->
                    history.indices().stream()
                        .map(index -> index.between(catches.first(), catches.last() + 1)))
            .toList();
    boolean supported =
        hasUnbrokenCatches(history)
            && indices.stream()
                    .flatMap(index -> index.points().keySet().stream())
                    .distinct()
                    .count()
                >= YEARS_FOR_A_FIT
            && indices.stream()
                .allMatch(index -> index.count() >= YEARS_FOR_A_LINE && index.min() > 0);
    return new SuggestedModel(
        "surplus_production",
        "form",
        "schaefer",
        supported,
        supported
            ? "Biomass and MSY from the catches and the index. The other form is fox."
            : "Needs catches with no gap, and "
                + YEARS_FOR_A_FIT
                + " years of an index that is never 0.");
  }

  /** It is asked for even beside a better model, since the rules may reject that one. */
  private static SuggestedModel catchMsy(History history) {
    boolean supported = hasUnbrokenCatches(history);
    return new SuggestedModel(
        "catch_msy",
        "resilience",
        "medium",
        supported,
        supported
            ? "From catches alone. CHECK the species' resilience: very-low, low, medium or high."
            : "Needs " + YEARS_FOR_A_FIT + " years of catches with no gap.");
  }

  private static boolean hasUnbrokenCatches(History history) {
    return history
        .catches()
        .filter(catches -> catches.count() >= YEARS_FOR_A_FIT && catches.max() > 0)
        .filter(catches -> catches.count() == catches.last() - catches.first() + 1)
        .isPresent();
  }
}
