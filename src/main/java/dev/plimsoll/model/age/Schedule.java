package dev.plimsoll.model.age;

import dev.plimsoll.model.recruit.Curves;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * What happens to a fish at each age, and so to numbers at age over a year. All fleets share one Z.
 * Numbers are by the cells of the table, and weights are in kilograms.
 */
record Schedule(
    AgeTable table, Fishery fishery, CatchEquation equation, boolean plusGroup, Spawning spawning) {
  /** When in the year the females spawn, and what share of the spawning cells' fish they are. */
  record Spawning(double femaleShare, double fBefore, double mBefore) {}

  /** The numbers at age that one recruit a year comes to under that F. */
  double[] perRecruit(double f) {
    double[] fishing = fishery.mortality(f);
    double[] numbers = new double[table.cells];
    for (int first = 0; first < table.cells; first += table.ages) {
      int last = first + table.ages - 1;
      numbers[first] = 1.0 / table.sexes;
      for (int cell = first; cell < last; cell++) {
        numbers[cell + 1] = numbers[cell] * survival(cell, fishing);
      }
      if (plusGroup) {
        numbers[last] /= -StrictMath.expm1(-(table.m[last] + fishing[last]));
      }
    }
    return numbers;
  }

  double[] nextYear(double[] numbers, double f, double recruits) {
    double[] fishing = fishery.mortality(f);
    double[] next = new double[table.cells];
    for (int first = 0; first < table.cells; first += table.ages) {
      int last = first + table.ages - 1;
      next[first] = recruits / table.sexes;
      for (int cell = first; cell < last; cell++) {
        next[cell + 1] = numbers[cell] * survival(cell, fishing);
      }
      if (plusGroup) {
        next[last] += numbers[last] * survival(last, fishing);
      }
    }
    return next;
  }

  double catchWeight(double[] numbers, double f) {
    double[] parts = catchByFleet(numbers, f);
    return parts.length == 1 ? parts[0] : Arrays.stream(parts).sum();
  }

  /** The fish caught in a cell go to the fleets in proportion to their F. */
  double[] catchByFleet(double[] numbers, double f) {
    double[] fishing = fishery.mortality(f);
    double[] caughtPerF = new double[table.cells];
    Arrays.setAll(
        caughtPerF,
        cell ->
            fishing[cell] == 0
                ? 0
                : numbers[cell]
                    * equation.harvestRate(fishing[cell], table.m[cell])
                    / fishing[cell]);
    double[] parts = new double[fishery.fleets().size()];
    for (int i = 0; i < parts.length; i++) {
      Fleet fleet = fishery.fleets().get(i);
      parts[i] =
          fishery.multiplier(fleet, f)
              * sum(cell -> caughtPerF[cell] * fleet.pattern()[cell] * fleet.weight()[cell]);
    }
    return parts;
  }

  double spawningWeight(double[] numbers, double f) {
    double[] fishing = fishery.mortality(f);
    return spawning.femaleShare()
        * sum(
            cell ->
                table.spawns(cell)
                    ? numbers[cell]
                        * table.weight[cell]
                        * table.maturity[cell]
                        * StrictMath.exp(
                            -spawning.fBefore() * fishing[cell]
                                - spawning.mBefore() * table.m[cell])
                    : 0);
  }

  double totalWeight(double[] numbers) {
    return sum(cell -> numbers[cell] * weight(cell));
  }

  double selectedWeight(double[] numbers) {
    double[] selectivity = fishery.mortality(1);
    return sum(cell -> numbers[cell] * weight(cell) * selectivity[cell]);
  }

  /** The largest weight of a fish, in the stock or in any fleet's catch. */
  double heaviestWeight() {
    return Stream.concat(Stream.of(table.weight), fishery.fleets().stream().map(Fleet::weight))
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .max()
        .orElseThrow();
  }

  /** The mean M of the unfished stock, weighted by the biomass that can be caught. */
  double naturalMortality() {
    double[] numbers = perRecruit(0);
    IntToDoubleFunction fishable = cell -> numbers[cell] * weight(cell) * fishery.pattern(cell);
    return sum(cell -> fishable.applyAsDouble(cell) * table.m[cell]) / sum(fishable);
  }

  Curves curves() {
    return new Curves(f -> catchWeight(perRecruit(f), f), f -> spawningWeight(perRecruit(f), f));
  }

  /** A male with no weight of its own has that of the catch. */
  private double weight(int cell) {
    return Double.isNaN(table.weight[cell]) ? fishery.catchWeight(cell) : table.weight[cell];
  }

  private double survival(int cell, double[] fishing) {
    return StrictMath.exp(-(table.m[cell] + fishing[cell]));
  }

  private double sum(IntToDoubleFunction byCell) {
    double sum = 0;
    for (int cell = 0; cell < table.cells; cell++) {
      sum += byCell.applyAsDouble(cell);
    }
    return sum;
  }
}
