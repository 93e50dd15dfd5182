package dev.plimsoll.stock;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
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
  /** The ending of the column that says how much less certain each of a series' numbers is. */
  public static final String SD_FACTOR = "_sd_factor";

  private final String name;
  private final NavigableMap<Integer, Double> points;
  private final Origin origin;
  private final Map<Integer, Double> timing;
  private final Map<Integer, Double> sdFactors;

  public Series(String name, Map<Integer, Double> points, Origin origin) {
    this(name, points, origin, Map.of(), Map.of());
  }

  private Series(
      String name,
      Map<Integer, Double> points,
      Origin origin,
      Map<Integer, Double> timing,
      Map<Integer, Double> sdFactors) {
    this.timing = Map.copyOf(timing);
    this.sdFactors = Map.copyOf(sdFactors);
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

  /**
   * By year, how far through it the number was taken, from 0 to 1. A year with no entry is at 0.
   */
  public Map<Integer, Double> timing() {
    return timing;
  }

  /** A year with the time of year of another's number, as a row of data is dated: 2003.75. */
  public double decimalYear(int year, int timedAs) {
    // A timing of 1 would be read as the start of the year after.
    return year + Math.min(timing.getOrDefault(timedAs, 0.0), 0.9999);
  }

  /** The same numbers, taken at these times of year. */
  public Series timed(Map<Integer, Double> byYear) {
    return new Series(name, points, origin, byYear, sdFactors);
  }

  /** By year, what the number's standard deviation is multiplied by. A year with no entry has 1. */
  public Map<Integer, Double> sdFactors() {
    return sdFactors;
  }

  public Series withSdFactors(Map<Integer, Double> byYear) {
    return new Series(name, points, origin, timing, byYear);
  }

  /** Other numbers, taken at the same times of year and as certain. */
  public Series with(Map<Integer, Double> others) {
    return with(name, others, origin);
  }

  Series with(String otherName, Map<Integer, Double> others, Origin otherOrigin) {
    return new Series(otherName, others, otherOrigin, timing, sdFactors);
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
    return with(low > high ? Map.of() : points.subMap(low, true, high, true));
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

  /** The series without one of its highest points. */
  public Series withoutPeak() {
    Map<Integer, Double> rest = new TreeMap<>(points);
    rest.remove(peak());
    return with(rest);
  }

  /** The year or age of the highest point, of a series that has one. */
  public int peak() {
    return Collections.max(points.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /**
   * The years after the first whose number is not 0, but so many times less than each next to it.
   *
   * @param floor the least that those next to it must be
   */
  public List<Integer> dips(double times, double floor) {
    double[] numbers = numbers();
    List<Integer> years = List.copyOf(points.keySet());
    List<Integer> dips = new ArrayList<>();
    for (int i = 1; i < numbers.length; i++) {
      double beside = Math.min(numbers[i - 1], numbers[i + 1 < numbers.length ? i + 1 : i - 1]);
      if (numbers[i] > 0 && numbers[i] * times < beside && beside >= floor) {
        dips.add(years.get(i));
      }
    }
    return dips;
  }

  /** The sample standard deviation over the mean. */
  public double variation() {
    return count() < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(numbers())) / mean();
  }

  private Series part(Stream<Map.Entry<Integer, Double>> entries) {
    return with(entries.collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }
}
