package dev.plimsoll.model.age;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.NumberTable;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Range;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The fish of a user's table by age, once they are seen to be possible biology. A cell is one age
 * of one sex. Cells run by rising age, the females' before the males'.
 */
final class AgeTable {
  static final List<String> COLUMNS =
      List.of(
          "age",
          "m",
          "maturity",
          "weight",
          "selectivity",
          "catch_weight",
          "numbers",
          "f_at_age",
          NumberTable.SEX);

  private static final int MOST_AGES = 300;
  private static final List<String> FEMALE = List.of("female", "females", "f");
  private static final List<String> MALE = List.of("male", "males", "m");
  private static final List<String> UNSEXED = List.of("", "both", "combined", "all", "unsexed");

  final int sexes;
  final int ages;
  final int cells;
  final int firstAge;
  final double[] m;

  /** NaN where a male has none. */
  final double[] maturity;

  /** NaN where a male has none. */
  final double[] weight;

  final Optional<double[]> numbers;
  final NumberTable source;

  private final int[] rows;

  AgeTable(NumberTable source) {
    this.source = source;
    List<List<Integer>> bySex = rowsBySex(source);
    sexes = bySex.size();
    ages = bySex.get(0).size();
    cells = source.rows().size();
    if (ages < 2 || ages > MOST_AGES) {
      throw new BadInputException(
          source.where(),
          "The table has " + ages + " ages.",
          "Give it from 2 to " + MOST_AGES + ".");
    }
    double[] age = unsorted("age");
    IntStream.range(0, cells)
        .forEach(row -> check("age", age[row], Range.wholeBetween(0, MOST_AGES), row));
    rows =
        bySex.stream()
            .flatMap(sex -> sex.stream().sorted(Comparator.comparingDouble(row -> age[row])))
            .mapToInt(row -> row)
            .toArray();
    firstAge = (int) age[rows[0]];
    checkAges(age);
    m = column("m", Range.POSITIVE, cell -> true);
    maturity = column("maturity", Range.FRACTION, this::spawns);
    weight = column("weight", Range.NOT_NEGATIVE, this::spawns);
    numbers =
        source.column("numbers").map(unused -> column("numbers", Range.NOT_NEGATIVE, cell -> true));
  }

  /** Whether a cell counts in spawning biomass: any but a male's. */
  boolean spawns(int cell) {
    return cell < ages;
  }

  int age(int cell) {
    return firstAge + cell % ages;
  }

  /** The user's table, with these numbers by cell in the place of its own. */
  NumberTable withNumbers(double[] byCell) {
    double[] byRow = new double[cells];
    for (int cell = 0; cell < cells; cell++) {
      byRow[rows[cell]] = byCell[cell];
    }
    Map<String, double[]> columns = new LinkedHashMap<>(source.columns());
    columns.put("numbers", byRow);
    return new NumberTable(source.where(), columns, source.rows(), source.sexes(), source.unread());
  }

  boolean has(String column) {
    return source.column(column).isPresent();
  }

  /** A column by cell. A cell that is not needed may be empty, and is then NaN. */
  double[] column(String name, Range range, IntPredicate needed) {
    double[] unsorted = unsorted(name);
    for (int cell = 0; cell < cells; cell++) {
      if (needed.test(cell) || !Double.isNaN(unsorted[rows[cell]])) {
        check(name, unsorted[rows[cell]], range, rows[cell]);
      }
    }
    return Arrays.stream(rows).mapToDouble(row -> unsorted[row]).toArray();
  }

  private static List<List<Integer>> rowsBySex(NumberTable source) {
    List<Integer> all = IntStream.range(0, source.rows().size()).boxed().toList();
    List<String> sex = source.sexes();
    if (UNSEXED.containsAll(sex)) {
      return List.of(all);
    }
    for (int row : all) {
      if (!FEMALE.contains(sex.get(row)) && !MALE.contains(sex.get(row))) {
        throw new BadInputException(
            source.rows().get(row),
            "sex is "
                + (sex.get(row).isEmpty() ? "empty" : BadInputException.quote(sex.get(row)))
                + ".",
            "It must be female or male.");
      }
    }
    List<List<Integer>> bySex =
        Stream.of(FEMALE, MALE)
            .map(words -> all.stream().filter(row -> words.contains(sex.get(row))).toList())
            .toList();
    if (bySex.contains(all)) {
      throw new BadInputException(
          source.rows().get(0),
          "The table has a column sex, but no "
              + (bySex.get(0).isEmpty() ? "female" : "male")
              + " rows.",
          "Give each age a female and a male row, or remove the column.");
    }
    return bySex;
  }

  private void checkAges(double[] age) {
    for (int cell = 1; cell < cells; cell++) {
      if (cell != ages && age[rows[cell]] != age[rows[cell - 1]] + 1) {
        throw new BadInputException(
            source.rows().get(rows[cell]),
            "Age %s follows age %s."
                .formatted(Numbers.plain(age[rows[cell]]), Numbers.plain(age[rows[cell - 1]])),
            "Give each age one row" + (sexes > 1 ? " for each sex" : "") + ", and skip none.");
      }
    }
    for (int cell = 0; sexes > 1 && cell < cells; cell++) {
      double own = age[rows[cell]];
      boolean female = spawns(cell);
      if (own < age[rows[female ? ages : 0]] || own > age[rows[female ? cells - 1 : ages - 1]]) {
        throw new BadInputException(
            source.rows().get(rows[cell]),
            "Age %s has no %s row.".formatted(Numbers.plain(own), female ? "male" : "female"),
            "Give each sex the same ages.");
      }
    }
  }

  private double[] unsorted(String name) {
    return source
        .column(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    source.where(),
                    "The table has no column " + name + ".",
                    "It needs age, m, maturity, weight, and selectivity or f_at_age. With fleets,"
                        + " each has its own ID_f and ID_weight in the place of those two."));
  }

  private void check(String name, double number, Range range, int row) {
    if (!range.contains(number)) {
      throw new BadInputException(
          source.rows().get(row),
          name + " is " + (Double.isNaN(number) ? "empty" : Numbers.plain(number)) + ".",
          "It must be " + range.describe() + ".");
    }
  }
}
