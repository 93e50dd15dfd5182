package dev.plimsoll.formula;

import dev.plimsoll.stock.Series;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The functions that take a whole series. */
final class SeriesFunctions {
  private static final int LAST_YEAR = 9999;

  private SeriesFunctions() {}

  static Series part(Builtin function, Series series, double[] arguments, Scope scope) {
    if (function == Builtin.LAG) {
      Map<Integer, Double> later = new TreeMap<>();
      series.points().forEach((year, value) -> later.put(year + 1, value));
      return new Series(series.name(), later, series.origin());
    }
    if (Arrays.stream(arguments)
        .anyMatch(each -> each != Math.rint(each) || each < 0 || each > LAST_YEAR)) {
      throw new NoResultException("gives " + function.word() + " years that are not whole numbers");
    }
    int from = (int) (function == Builtin.LAST ? series.last() - arguments[0] + 1 : arguments[0]);
    int to = function == Builtin.LAST ? series.last() : (int) arguments[1];
    Series part = series.between(from, to);
    if (part.count() == 0) {
      throw new NoResultException(
          "needs " + series.name() + " from " + from + " to " + to + ", and there is none");
    }
    if (part.count() <= to - from) {
      scope.gap(part, from, to);
    }
    return part;
  }

  static double summary(Builtin function, Series series) {
    double summary =
        switch (function) {
          case LATEST -> series.latest();
          case MEAN -> series.mean();
          case SUM -> series.sum();
          case COUNT -> series.count();
          case SD ->
              series.count() < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(series.numbers()));
          case SLOPE -> slope(series);
          default -> throw new IllegalArgumentException(function + " is no summary");
        };
    if (!Double.isFinite(summary)) {
      throw new NoResultException(
          "needs two values of " + series.name() + " for its " + function.word());
    }
    return summary;
  }

  private static double slope(Series series) {
    SimpleRegression line = new SimpleRegression();
    series.points().forEach((year, value) -> line.addData(year, value));
    return line.getSlope();
  }
}
