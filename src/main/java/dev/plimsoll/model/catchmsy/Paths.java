package dev.plimsoll.model.catchmsy;

import dev.plimsoll.model.dynamics.Normals;
import dev.plimsoll.stock.ModelRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Runs one pair from every starting depletion. The paths go forward together, a year at a time, so
 * that the processor can overlap them. It keeps working space, so each thread needs its own.
 */
final class Paths {
  private final double[] catches;
  private final Priors priors;
  private final double[] starts;
  private final double[] shocks;

  /** Depletion by year, then by start. */
  private final double[][] depletion;

  /** The starts whose paths are still kept. */
  private final int[] kept;

  Paths(double[] catches, Priors priors, double[] starts, double[] shocks) {
    this.catches = catches;
    this.priors = priors;
    this.starts = starts;
    this.shocks = shocks;
    this.depletion = new double[catches.length + 1][starts.length];
    this.kept = new int[starts.length];
  }

  /** Draws so many pairs, and gives those with a path. */
  List<Pair> draw(int trials, SplittableRandom random) {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < trials; i++) {
      double r = uniform(priors.r(), random);
      double capacity = uniform(priors.capacity(), random);
      long seed = random.nextLong();
      int count = run(r, capacity, seed);
      if (count > 0) {
        int last = catches.length - 1;
        pairs.add(new Pair(r, capacity, seed, keptIn(last, count), keptIn(last + 1, count)));
      }
    }
    return pairs;
  }

  /** The depletions of a pair's kept paths, by year of data and then by path. */
  double[][] retrace(Pair pair) {
    int count = run(pair.r(), pair.capacity(), pair.seed());
    double[][] years = new double[catches.length][];
    Arrays.setAll(years, year -> keptIn(year, count));
    return years;
  }

  /** Gives the number of paths that stay in (0, K], exceed each catch, and end as believed. */
  private int run(double r, double capacity, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int first = random.nextInt() & (Normals.COUNT - 1);
    int count = starts.length;
    for (int i = 0; i < count; i++) {
      kept[i] = i;
      // A stock believed to start unfished is not thrown out for a lucky first year.
      depletion[0][i] = starts[i] < 1 ? starts[i] * shocks[first + i] : 1;
    }
    for (int t = 0; t < catches.length && count > 0; t++) {
      count = advance(t, count, r, catches[t] / capacity, random.nextInt() & (Normals.COUNT - 1));
    }
    double[] end = depletion[catches.length];
    double lowest = priors.finalDepletion().low();
    double highest = priors.finalDepletion().high();
    int left = 0;
    for (int i = 0; i < count; i++) {
      double x = end[kept[i]];
      if (x > 0 && x >= lowest && x <= highest) {
        kept[left++] = kept[i];
      }
    }
    return left;
  }

  private int advance(int year, int count, double r, double taken, int firstShock) {
    double[] now = depletion[year];
    double[] next = depletion[year + 1];
    double[] multipliers = shocks;
    int[] alive = kept;
    int left = 0;
    for (int i = 0; i < count; i++) {
      int path = alive[i];
      double x = now[path];
      if (x > taken && x <= 1) {
        next[path] = (x + r * x * (1 - x) - taken) * multipliers[firstShock + path];
        alive[left++] = path;
      }
    }
    return left;
  }

  private double[] keptIn(int year, int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = depletion[year][kept[i]];
    }
    return values;
  }

  private static double uniform(ModelRequest.Interval range, SplittableRandom random) {
    return range.low() + (range.high() - range.low()) * random.nextDouble();
  }
}
