package dev.plimsoll.model.age;

import dev.plimsoll.model.Baranov;
import dev.plimsoll.model.recruit.Curves;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What happens to a fish at each age, and so to numbers at age over a year. Z = M + F ×
 * selectivity. Weights are in kilograms.
 */
final class Schedule {
  /** When in the year the females spawn, and what share of the fish they are. */
  record Spawning(double femaleShare, double fBefore, double mBefore) {}

  private final AgeTable table;
  private final boolean plusGroup;
  private final Spawning spawning;

  Schedule(AgeTable table, boolean plusGroup, Spawning spawning) {
    this.table = table;
    this.plusGroup = plusGroup;
    this.spawning = spawning;
  }

  /** The numbers at age that one recruit a year comes to under that F. */
  double[] perRecruit(double f) {
    int last = table.ages - 1;
    double[] numbers = new double[table.ages];
    numbers[0] = 1;
    for (int age = 0; age < last; age++) {
      numbers[age + 1] = numbers[age] * Math.exp(-z(age, f));
    }
    if (plusGroup) {
      numbers[last] /= -Math.expm1(-z(last, f));
    }
    return numbers;
  }

  double[] nextYear(double[] numbers, double f, double recruits) {
    int last = table.ages - 1;
    double[] next = new double[table.ages];
    next[0] = recruits;
    for (int age = 0; age < last; age++) {
      next[age + 1] = numbers[age] * Math.exp(-z(age, f));
    }
    if (plusGroup) {
      next[last] += numbers[last] * Math.exp(-z(last, f));
    }
    return next;
  }

  double catchWeight(double[] numbers, double f) {
    return sum(
        age ->
            numbers[age]
                * table.catchWeight[age]
                * Baranov.harvestRate(f * table.selectivity[age], table.m[age]));
  }

  double spawningWeight(double[] numbers, double f) {
    return spawning.femaleShare()
        * sum(
            age ->
                numbers[age]
                    * table.weight[age]
                    * table.maturity[age]
                    * Math.exp(
                        -spawning.fBefore() * f * table.selectivity[age]
                            - spawning.mBefore() * table.m[age]));
  }

  /** The mean M of the unfished stock, weighted by the biomass that can be caught. */
  double naturalMortality() {
    double[] numbers = perRecruit(0);
    IntToDoubleFunction fishable = age -> numbers[age] * table.weight[age] * table.selectivity[age];
    return sum(age -> fishable.applyAsDouble(age) * table.m[age]) / sum(fishable);
  }

  Curves curves() {
    return new Curves(f -> catchWeight(perRecruit(f), f), f -> spawningWeight(perRecruit(f), f));
  }

  private double z(int age, double f) {
    return table.m[age] + f * table.selectivity[age];
  }

  private double sum(IntToDoubleFunction byAge) {
    return IntStream.range(0, table.ages).mapToDouble(byAge).sum();
  }
}
