package dev.plimsoll.model.recruit;

import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.Stock;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A species that grows by von Bertalanffy's curve, with weight as the cube of length, and is caught
 * from one age on.
 *
 * @param maturity by age: 0 before the first, and each value holds until the next
 */
public record LifeHistory(
    double m,
    double k,
    double t0,
    double wInf,
    double ageRecruit,
    double ageCapture,
    double ageMax,
    NavigableMap<Integer, Double> maturity) {

  /** The names of the values that it is made from, in the order of its components. */
  static final List<String> TERMS =
      List.of("m", "k", "t0", "w_inf", "age_recruit", "age_capture", "age_max");

  /** The terms of (1 − x)³. */
  private static final double[] CUBE = {1, -3, 3, -1};

  /** The terms that a stock, or with a prefix one of its species, lacks. */
  static List<String> missing(Stock stock, String prefix) {
    return TERMS.stream().filter(term -> !stock.values().has(prefix + term)).toList();
  }

  static LifeHistory of(Stock stock, String prefix) {
    double[] v =
        TERMS.stream()
            .mapToDouble(term -> stock.values().number(prefix + term).orElseThrow())
            .toArray();
    return new LifeHistory(
        v[0],
        v[1],
        v[2],
        v[3],
        v[4],
        v[5],
        v[6],
        stock.byAge(prefix + "maturity").map(Series::points).orElse(new TreeMap<>()));
  }

  /** Beverton and Holt's equation. */
  public double yieldPerRecruit(double f) {
    double sum = 0;
    for (int n = 0; n < CUBE.length; n++) {
      double z = f + m + n * k;
      sum +=
          CUBE[n]
              * StrictMath.exp(-n * k * (ageCapture - t0))
              / z
              * -StrictMath.expm1(-z * (ageMax - ageCapture));
    }
    return f * StrictMath.exp(-m * (ageCapture - ageRecruit)) * wInf * sum;
  }

  /** Summed over whole ages. */
  public double spawnersPerRecruit(double f) {
    double sum = 0;
    for (int age = (int) Math.ceil(ageRecruit); age <= ageMax; age++) {
      Map.Entry<Integer, Double> mature = maturity.floorEntry(age);
      double survivors =
          StrictMath.exp(-m * (age - ageRecruit) - f * Math.max(0, age - ageCapture));
      sum += mature == null ? 0 : mature.getValue() * survivors * weightAt(age);
    }
    return sum;
  }

  public double weightAt(double age) {
    return wInf * StrictMath.pow(Math.max(0, -StrictMath.expm1(-k * (age - t0))), 3);
  }

  public Curves curves() {
    return new Curves(this::yieldPerRecruit, this::spawnersPerRecruit);
  }
}
