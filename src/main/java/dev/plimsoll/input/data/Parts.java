package dev.plimsoll.input.data;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.TableLimits;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The figures of one series that may add up to each year's: its cells, numbered row by row. A set
 * of its breakdowns is the bits of an int.
 */
final class Parts {
  private final double[] figures;
  private final NavigableMap<Integer, int[]> byYear = new TreeMap<>();
  private final List<Breakdown> breakdowns;

  /**
   * Sorts the figures by year.
   *
   * @param figures NaN where a cell has none
   * @param labels asked for only if some year has several figures
   */
  Parts(double[] figures, IntUnaryOperator yearOf, Supplier<List<Breakdown>> labels) {
    this.figures = figures;
    Map<Integer, IntStream.Builder> gathered = new HashMap<>();
    for (int part = 0; part < figures.length; part++) {
      if (!Double.isNaN(figures[part])) {
        gathered.computeIfAbsent(yearOf.applyAsInt(part), year -> IntStream.builder()).add(part);
      }
    }
    gathered.forEach((year, parts) -> byYear.put(year, parts.build().toArray()));
    breakdowns =
        byYear.values().stream().allMatch(parts -> parts.length == 1)
            ? List.of()
            : labels.get().stream().filter(this::partsSomeYear).toList();
  }

  /** Room for the figures of so many rows and columns, none of which is known yet. */
  static double[] room(HeadedTable table, int rows, int columns) {
    if ((long) rows * columns > TableLimits.FIGURES) {
      throw new BadInputException(
          table.where(),
          "One series has more than the limit of "
              + Numbers.rounded(TableLimits.FIGURES)
              + " cells.",
          "Choose fewer rows or columns.");
    }
    double[] figures = new double[rows * columns];
    Arrays.fill(figures, Double.NaN);
    return figures;
  }

  double figure(int part) {
    return figures[part];
  }

  /** The parts that have a figure, in the table's order. */
  NavigableMap<Integer, int[]> byYear() {
    return byYear;
  }

  List<Breakdown> breakdowns() {
    return breakdowns;
  }

  int allBreakdowns() {
    return (1 << breakdowns.size()) - 1;
  }

  /** The breakdowns, by their place, that meet a condition. */
  int breakdownsWhere(IntPredicate condition) {
    int set = 0;
    for (int i = 0; i < breakdowns.size(); i++) {
      set |= condition.test(i) ? 1 << i : 0;
    }
    return set;
  }

  /** A number that parts share if they have the same labels in these breakdowns. */
  long key(int part, int set) {
    long key = set;
    for (int i = 0; i < breakdowns.size(); i++) {
      if ((set >> i & 1) == 1) {
        key = (key ^ breakdowns.get(i).codeOf(part)) * 0x9E3779B97F4A7C15L;
        key ^= key >>> 29;
      }
    }
    return key;
  }

  /** A part's labels in these breakdowns, for a message. */
  String shown(int part, int set) {
    return IntStream.range(0, breakdowns.size())
        .filter(i -> (set >> i & 1) == 1)
        .mapToObj(i -> breakdowns.get(i).shown(part))
        .collect(Collectors.joining(" "));
  }

  private boolean partsSomeYear(Breakdown breakdown) {
    return byYear.values().stream()
        .anyMatch(
            parts ->
                Arrays.stream(parts)
                    .anyMatch(part -> breakdown.codeOf(part) != breakdown.codeOf(parts[0])));
  }
}
