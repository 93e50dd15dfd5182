package dev.plimsoll.report;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.value.Mass;
import dev.plimsoll.value.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** How many stocks, and what share of their latest catch, lie in each Kobe sector. */
public final class SectorSummary {
  public static final List<String> HEADER =
      List.of("Kobe sector", "Meaning", "Stocks", "Of them weak", "Share of catch");

  private static final List<String> SECTORS =
      List.of("green", "yellow", "orange", "red", "unknown");
  private static final List<String> MEANINGS =
      List.of(
          "healthy",
          "overfished, no overfishing",
          "overfishing, not overfished",
          "overfished and overfishing",
          "no full status");

  private final int[] stocks = new int[SECTORS.size()];
  private final int[] weak = new int[SECTORS.size()];
  private final double[] caught = new double[SECTORS.size()];

  /** The units of the catches that were summed; every mass counts as kilograms. */
  private final Set<String> units = new TreeSet<>();

  private int withoutCatch;

  public void add(Advice advice) {
    int sector = SECTORS.indexOf(new Headline(advice).sector());
    stocks[sector]++;
    weak[sector] += advice.values().isTrue("status_weak") ? 1 : 0;
    OptionalDouble latest = advice.values().number("catch");
    if (latest.isEmpty()) {
      withoutCatch++;
      return;
    }
    String unit = advice.stock().units().catches();
    var kilograms = Mass.kilogramsIn(unit);
    units.add(kilograms.isPresent() ? "kg" : unit);
    caught[sector] += latest.getAsDouble() * kilograms.orElse(1.0);
  }

  /** A row for each of the four sectors, and one for the unknown if there are any. */
  public List<List<String>> rows() {
    double total = units.size() == 1 ? Arrays.stream(caught).sum() : 0;
    return IntStream.range(0, SECTORS.size())
        .filter(i -> stocks[i] > 0 || !SECTORS.get(i).equals("unknown"))
        .mapToObj(
            i ->
                List.of(
                    SECTORS.get(i),
                    MEANINGS.get(i),
                    String.valueOf(stocks[i]),
                    String.valueOf(weak[i]),
                    total > 0 ? Numbers.percent(caught[i] / total) : "-"))
        .toList();
  }

  /** Whether no stock has been added. */
  public boolean isEmpty() {
    return Arrays.stream(stocks).sum() == 0;
  }

  /** What the shares leave out, or why there are none. */
  public Optional<String> caveat() {
    if (units.size() > 1) {
      return Optional.of("There are no shares, because the units of catch cannot be added.");
    }
    return withoutCatch == 0
        ? Optional.empty()
        : Optional.of(
            "The shares leave out %s with no recent catch figure."
                .formatted(withoutCatch == 1 ? "1 stock" : withoutCatch + " stocks"));
  }
}
