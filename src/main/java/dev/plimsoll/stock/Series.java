package dev.plimsoll.stock;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Numbers by year, or by age. A missing year has no entry, and is never zero. A statistic of too
 * few numbers is NaN, which fails every comparison in a rule.
 */
public final class Series implements Fact {
  private final String name;
  private final NavigableMap<Integer, Double> points;
  private final Origin origin;

  public Series(String name, Map<Integer, Double> points, Origin origin) {
    this.name = name;
    this.points = Collections.unmodifiableNavigableMap(new TreeMap<>(points));
    this.origin = origin;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public String summary() {
    return points.isEmpty() ? "no values" : count() + " values, " + first() + " to " + last();
  }

  public NavigableMap<Integer, Double> points() {
    return points;
  }

  public int count() {
    return points.size();
  }

  /** The first year or age of a series that is not empty. */
  public int first() {
    return points.firstKey();
  }

  /** The last year or age of a series that is not empty. */
  public int last() {
    return points.lastKey();
  }

  /** The number of that year or age, or NaN. */
  public double at(double key) {
    return points.getOrDefault((int) key, Double.NaN);
  }

  public double latest() {
    return points.isEmpty() ? Double.NaN : at(last());
  }

  public double[] numbers() {
    return points.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The part from one year or age to another, both included. */
  public Series between(double from, double to) {
    int low = (int) Math.ceil(from);
    int high = (int) Math.floor(to);
    return new Series(name, low > high ? Map.of() : points.subMap(low, true, high, true), origin);
  }

  /** The part from a year or age on. */
  public Series since(double from) {
    return between(from, Integer.MAX_VALUE);
  }

  /** The last so many numbers, or all if there are fewer. */
  public Series lastOnes(double count) {
    return part(points.entrySet().stream().skip(Math.max(0, count() - (long) count)));
  }

  /** All but the last so many numbers. */
  public Series withoutLast(double count) {
    return part(points.entrySet().stream().limit(Math.max(0, count() - (long) count)));
  }

  public double sum() {
    return Arrays.stream(numbers()).sum();
  }

  public double mean() {
    return sum() / count();
  }

  public double min() {
    return StatUtils.min(numbers());
  }

  public double max() {
    return StatUtils.max(numbers());
  }

  /** The sample standard deviation over the mean. */
  public double variation() {
    return count() < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(numbers())) / mean();
  }

  private Series part(Stream<Map.Entry<Integer, Double>> entries) {
    return new Series(
        name, entries.collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)), origin);
  }
}
