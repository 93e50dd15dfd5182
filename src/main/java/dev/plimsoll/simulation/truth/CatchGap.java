package dev.plimsoll.simulation.truth;

import dev.plimsoll.model.InterimCatches;
import dev.plimsoll.stock.Stock;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** The years between a stock's last catch and the year advised on. */
public final class CatchGap {
  private CatchGap() {}

  /** Their catches, as advice takes them: a model's interim catch, or else the last catch again. */
  public static NavigableMap<Integer, Double> of(Stock stock) {
    NavigableMap<Integer, Double> gap = new TreeMap<>();
    stock
        .history()
        .catches()
        .ifPresent(
            catches -> {
              for (int year = catches.last() + 1; year < stock.year().orElse(0); year++) {
                gap.put(year, assumed(stock, year).orElse(catches.latest()));
              }
            });
    return gap;
  }

  private static OptionalDouble assumed(Stock stock, int year) {
    return stock.models().stream()
        .flatMap(request -> request.byYear(InterimCatches.OPTION).stream())
        .mapToDouble(series -> series.at(year))
        .filter(Double::isFinite)
        .findFirst();
  }
}
