package dev.plimsoll.model.age;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.NumberTable;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Range;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A user's table by age, in rising order of age, once it is seen to be possible biology. */
final class AgeTable {
  static final List<String> COLUMNS =
      List.of("age", "m", "maturity", "weight", "selectivity", "catch_weight", "numbers");

  private static final int MOST_AGES = 300;

  final int ages;
  final double[] m;
  final double[] maturity;
  final double[] weight;
  final double[] catchWeight;
  final double[] selectivity;
  final Optional<double[]> numbers;

  private final NumberTable source;
  private final int[] order;

  AgeTable(NumberTable source) {
    this.source = source;
    this.ages = source.rows().size();
    if (ages < 2 || ages > MOST_AGES) {
      throw new BadInputException(
          source.where(),
          "The table has " + ages + " ages.",
          "Give it from 2 to " + MOST_AGES + ".");
    }
    double[] age = unsorted("age", Range.wholeBetween(0, MOST_AGES));
    order =
        IntStream.range(0, ages)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> age[row]))
            .mapToInt(row -> row)
            .toArray();
    for (int i = 1; i < ages; i++) {
      if (age[order[i]] != age[order[i - 1]] + 1) {
        throw new BadInputException(
            source.rows().get(order[i]),
            "Age "
                + Numbers.plain(age[order[i]])
                + " follows age "
                + Numbers.plain(age[order[i - 1]])
                + ".",
            "Give each age one row, and skip none.");
      }
    }
    m = column("m", Range.POSITIVE);
    maturity = column("maturity", Range.FRACTION);
    weight = column("weight", Range.NOT_NEGATIVE);
    selectivity = column("selectivity", Range.NOT_NEGATIVE);
    catchWeight = optional("catch_weight").orElse(weight);
    numbers = optional("numbers");
    if (IntStream.range(0, ages).allMatch(i -> selectivity[i] * catchWeight[i] == 0)) {
      throw new BadInputException(
          source.where(),
          "No age has both a selectivity and a weight.",
          "Give the ages that are fished.");
    }
  }

  private Optional<double[]> optional(String name) {
    return source.column(name).map(unused -> column(name, Range.NOT_NEGATIVE));
  }

  private double[] column(String name, Range range) {
    double[] cells = unsorted(name, range);
    return Arrays.stream(order).mapToDouble(row -> cells[row]).toArray();
  }

  private double[] unsorted(String name, Range range) {
    double[] cells =
        source
            .column(name)
            .orElseThrow(
                () ->
                    new BadInputException(
                        source.where(),
                        "The table has no column " + name + ".",
                        "It needs age, m, maturity, weight and selectivity."));
    for (int row = 0; row < ages; row++) {
      if (!range.contains(cells[row])) {
        throw new BadInputException(
            source.rows().get(row),
            name + " is " + (Double.isNaN(cells[row]) ? "empty" : Numbers.plain(cells[row])) + ".",
            "It must be " + range.describe() + ".");
      }
    }
    return cells;
  }
}
