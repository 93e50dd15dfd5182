package dev.plimsoll.input.draft;

import dev.plimsoll.stock.History;
import dev.plimsoll.stock.Series;
import java.util.List;

/**
 * A model that a draft offers.
 *
 * @param setting its line in the stock file
 * @param comment what it does, or else what the data lack for it
 */
record ModelAdvice(String name, String setting, boolean supported, String comment) {
  private static final int YEARS_FOR_A_LINE = 5;
  private static final int YEARS_FOR_A_FIT = 10;

  static List<ModelAdvice> offered(History history) {
    ModelAdvice production = production(history);
    return List.of(equilibrium(history), production, catchMsy(history, production.supported()));
  }

  private static ModelAdvice equilibrium(History history) {
    boolean supported =
        history.indices().size() == 1
            && history.effort().stream()
                    .flatMap(effort -> effort.points().keySet().stream())
                    .filter(history.indices().get(0).points()::containsKey)
                    .count()
                >= YEARS_FOR_A_LINE;
    return new ModelAdvice(
        "equilibrium",
        "{form: schaefer}",
        supported,
        supported
            ? "MSY from the fall of the catch rate with effort. The other form is fox."
            : "Needs " + YEARS_FOR_A_LINE + " years of effort, with catch or one cpue.");
  }

  private static ModelAdvice production(History history) {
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
    return new ModelAdvice(
        "surplus_production",
        "{form: schaefer}",
        supported,
        supported
            ? "Biomass and MSY from the catches and the index. The other form is fox."
            : "Needs catches with no gap, and "
                + YEARS_FOR_A_FIT
                + " years of an index that is never 0.");
  }

  private static ModelAdvice catchMsy(History history, boolean bettered) {
    String comment;
    if (!hasUnbrokenCatches(history)) {
      comment = "Needs " + YEARS_FOR_A_FIT + " years of catches with no gap.";
    } else if (bettered) {
      comment = "Uses the catches alone, so it is weaker than the fit to the index.";
    } else {
      comment = "From catches alone. CHECK the species' resilience: very-low, low, medium or high.";
    }
    return new ModelAdvice(
        "catch_msy", "{resilience: medium}", hasUnbrokenCatches(history) && !bettered, comment);
  }

  private static boolean hasUnbrokenCatches(History history) {
    return history
        .catches()
        .filter(catches -> catches.count() >= YEARS_FOR_A_FIT && catches.max() > 0)
        .filter(catches -> catches.count() == catches.last() - catches.first() + 1)
        .isPresent();
  }
}
