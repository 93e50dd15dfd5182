package dev.plimsoll.report;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Quantity;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The parts of the TAC and the ABC, for the terminal, the sheet and the ledger. */
public final class AllocationTable {
  public static final List<String> HEADER = List.of("Part", "Catch", "Of the whole");

  private AllocationTable() {}

  public static List<List<String>> rows(Advice advice) {
    return advice.outcome().portions().stream()
        .map(
            portion -> {
              Quantity part = portion.weight();
              return row(
                  part.term(),
                  portion.title(),
                  portion.depth(),
                  advice.notation().show(part),
                  part.value() / advice.values().number(part.term()).orElse(Double.NaN));
            })
        .toList();
  }

  public static List<List<String>> rows(StoredAdvice advice) {
    ToDoubleFunction<String> number =
        name ->
            advice.value(name).map(StoredAdvice.Figure::content).orElse(null)
                    instanceof Double found
                ? found
                : Double.NaN;
    return advice.allocation().stream()
        .map(
            part -> {
              String whole = part.value().substring(part.value().indexOf('.') + 1);
              return row(
                  whole,
                  part.title(),
                  part.depth(),
                  advice.value(part.value()).map(StoredAdvice.Figure::shown).orElse(""),
                  number.applyAsDouble(part.value()) / number.applyAsDouble(whole));
            })
        .toList();
  }

  private static List<String> row(
      String whole, String title, int depth, String weight, double share) {
    return List.of(
        depth == 0 ? whole.toUpperCase(Locale.ROOT) + ": " + title : "·  ".repeat(depth) + title,
        weight,
        Double.isFinite(share) ? Numbers.percent(share) : "");
  }
}
