package dev.plimsoll.formula;

import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Works a formula out for one stock. */
final class Evaluator {
  private static final int SHOWN_DIGITS = 6;

  private final Scope scope;
  private final IdentityHashMap<Expression, String> summaries = new IdentityHashMap<>();

  /** Within a comparison or a rounding, where 100.1 − 100 must be 0.1. */
  private boolean inDecimals;

  Evaluator(Scope scope) {
    this.scope = scope;
  }

  /** What each summary of a series came to. */
  Map<Expression, String> summaries() {
    return summaries;
  }

  Object value(Expression node) {
    if (node instanceof Expression.Constant constant) {
      return constant.content();
    }
    if (node instanceof Expression.Name name) {
      return scope.require(name.name());
    }
    return node instanceof Expression.Call call
        ? call(call)
        : operation((Expression.Operation) node);
  }

  private Object operation(Expression.Operation node) {
    Operator operator = node.operator();
    List<Expression> operands = node.operands();
    if (operator.logical()) {
      boolean first = as(Boolean.class, value(operands.get(0)));
      if (operator == Operator.NOT) {
        return !first;
      }
      return first == (operator == Operator.OR) ? first : as(Boolean.class, value(operands.get(1)));
    }
    List<Object> values = values(operands, operator.compares());
    if (!operator.compares()) {
      return yearByYear(values, numbers -> Calculator.apply(operator, numbers, inDecimals));
    }
    if (operator == Operator.EQUAL || operator == Operator.UNEQUAL) {
      boolean same =
          values.get(0) instanceof Double one
              && values.get(1) instanceof Double other
              && Calculator.compare(one, other) == 0;
      return (same || values.get(0).equals(values.get(1))) == (operator == Operator.EQUAL);
    }
    int order =
        Calculator.compare(as(Double.class, values.get(0)), as(Double.class, values.get(1)));
    return switch (operator) {
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case MORE -> order > 0;
      default -> order >= 0;
    };
  }

  private Object call(Expression.Call node) {
    Builtin function = node.function();
    if (!function.takes(node.operands().size())) {
      throw new NoResultException("does not call " + function.usage() + " rightly");
    }
    if (function == Builtin.KNOWN) {
      return scope.find(as(Expression.Name.class, node.operands().get(0)).name()).isPresent();
    }
    List<Object> values =
        values(node.operands(), function == Builtin.FLOOR || function == Builtin.ROUND);
    if (function.forecasts()) {
      return scope.forecast(function, numbers(values));
    }
    if (!function.ofSeries()) {
      return yearByYear(values, numbers -> Calculator.apply(function, numbers));
    }
    Series series = as(Series.class, values.get(0));
    if (!function.summarises()) {
      return SeriesFunctions.part(
          function, series, numbers(values.subList(1, values.size())), scope);
    }
    double summary = SeriesFunctions.summary(function, series);
    String shown = Numbers.rounded(summary, SHOWN_DIGITS);
    summaries.put(node, summary < 0 ? "(" + shown + ")" : shown);
    return summary;
  }

  private List<Object> values(List<Expression> operands, boolean decimals) {
    boolean outside = inDecimals;
    inDecimals |= decimals;
    List<Object> values = new ArrayList<>();
    operands.forEach(operand -> values.add(value(operand)));
    inDecimals = outside;
    return values;
  }

  /** Applies a function to numbers, or to series in each year that all of them have. */
  private Object yearByYear(List<Object> values, ToDoubleFunction<double[]> function) {
    List<Series> series =
        values.stream().filter(Series.class::isInstance).map(Series.class::cast).toList();
    if (series.isEmpty()) {
      return function.applyAsDouble(numbers(values));
    }
    TreeMap<Integer, Double> points = new TreeMap<>();
    for (int year : series.get(0).points().keySet()) {
      if (series.stream().allMatch(each -> each.points().containsKey(year))) {
        List<Object> ofYear =
            values.stream()
                .map(each -> each instanceof Series one ? (Object) one.at(year) : each)
                .toList();
        try {
          points.put(year, function.applyAsDouble(numbers(ofYear)));
        } catch (NoResultException none) {
          throw new NoResultException(none.reason() + " in " + year);
        }
      }
    }
    if (points.isEmpty()) {
      throw new NoResultException("joins series that have no year in common");
    }
    // One series is often a year ahead of another, as a survey is of the catches.
    IntSummaryStatistics ends = series.stream().mapToInt(Series::last).summaryStatistics();
    if (points.lastKey() < Math.max(ends.getMin(), ends.getMax() - 1)) {
      scope.endsEarly(series, points.lastKey());
    }
    return new Series(series.get(0).name(), points, series.get(0).origin());
  }

  private static double[] numbers(List<Object> values) {
    double[] numbers = new double[values.size()];
    Arrays.setAll(numbers, i -> as(Double.class, values.get(i)));
    return numbers;
  }

  private static <T> T as(Class<T> type, Object value) {
    if (!type.isInstance(value)) {
      throw new NoResultException("mixes numbers, words, series or yes-or-nos");
    }
    return type.cast(value);
  }
}
