package dev.plimsoll.report.chart;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.formula.Builtin;
import dev.plimsoll.formula.Expression;
import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.NoResultException;
import dev.plimsoll.formula.Scope;
import dev.plimsoll.policy.Clause;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A policy's clauses as graphs, with stocks on them. A ramp is drawn as it is written. Any other
 * catch is drawn against the first figure of the stock that it reads, with the rest held still.
 */
public record ClauseCharts(Policy policy, Vocabulary vocabulary, List<Advice> stocks) {
  private static final int STEPS = 60;
  private static final int MOST_CHARTS = 6;

  /** A fixed share of something is drawn only where there is nothing else to draw. */
  public List<Chart> all() {
    List<Chart> bent = drawn(false);
    return bent.isEmpty() ? drawn(true) : bent;
  }

  private List<Chart> drawn(boolean sharesToo) {
    Map<String, List<Clause>> byTarget =
        policy.logic().clauses().stream()
            .filter(clause -> !clause.warns())
            .collect(
                Collectors.groupingBy(Clause::target, LinkedHashMap::new, Collectors.toList()));
    return byTarget.values().stream()
        .flatMap(
            clauses -> {
              List<Chart> ramps =
                  clauses.stream()
                      .flatMap(
                          clause ->
                              ramps(clause.to().orElseThrow().root())
                                  .flatMap(ramp -> ramp(clause, ramp)))
                      .toList();
              return ramps.isEmpty() ? sweep(clauses, sharesToo) : ramps.stream();
            })
        .limit(MOST_CHARTS)
        .toList();
  }

  private static Stream<Expression> ramps(Expression node) {
    return node instanceof Expression.Call call && call.function() == Builtin.RAMP
        ? Stream.of(node)
        : node.operands().stream().flatMap(ClauseCharts::ramps);
  }

  private Stream<Chart> ramp(Clause clause, Expression ramp) {
    Formula along = new Formula(ramp.operands().get(0));
    Map<List<Double>, String> shapes = new LinkedHashMap<>();
    List<Chart.Point> marks = new ArrayList<>();
    for (Advice stock : stocks) {
      corners(ramp, scope(stock))
          .ifPresent(corners -> shapes.putIfAbsent(corners, stock.stock().name()));
      marks.add(
          Chart.Point.named(
              stock.stock().name(),
              number(along, scope(stock)),
              number(new Formula(ramp), scope(stock))));
    }
    if (shapes.isEmpty()) {
      corners(ramp, this::parameter).ifPresent(corners -> shapes.put(corners, ""));
    }
    double right =
        Stream.concat(
                shapes.keySet().stream().map(corners -> 1.4 * corners.get(corners.size() - 2)),
                marks.stream().map(mark -> 1.1 * mark.x()))
            .filter(Double::isFinite)
            .reduce(0.0, Math::max);
    Chart.Builder chart =
        new Chart.Builder(
            clause.name(), axis(along.text()), Chart.Axis.of("Height of the ramp", ""));
    shapes.forEach(
        (corners, stock) -> {
          List<Chart.Point> line =
              new ArrayList<>(
                  List.of(Chart.Point.named("", Math.min(0, corners.get(0)), corners.get(1))));
          for (int i = 0; i < corners.size(); i += 2) {
            line.add(Chart.Point.named("", corners.get(i), corners.get(i + 1)));
          }
          line.add(Chart.Point.named("", right, corners.get(corners.size() - 1)));
          chart.add(shapes.size() == 1 ? "Rule" : "For " + stock, Chart.Style.LINE, line);
        });
    return chart.add("Stocks", Chart.Style.MARKS, marks).build();
  }

  private static Optional<List<Double>> corners(Expression ramp, Scope scope) {
    return Optional.of(
            ramp.operands().stream().skip(1).map(each -> number(new Formula(each), scope)).toList())
        .filter(corners -> corners.stream().allMatch(Double::isFinite));
  }

  private Stream<Chart> sweep(List<Clause> clauses, boolean sharesToo) {
    String target = clauses.get(0).target();
    Optional<String> swept =
        clauses.stream()
            .flatMap(clause -> clause.reads().stream())
            .filter(
                name ->
                    !policy.parameters().containsKey(name)
                        && stocks.stream()
                            .anyMatch(stock -> stock.values().number(name).isPresent()))
            .findFirst();
    if (swept.isEmpty()) {
      return Stream.empty();
    }
    String name = swept.get();
    Chart.Builder chart = new Chart.Builder(clauses.get(0).name(), axis(name), axis(target));
    List<Chart.Point> marks = new ArrayList<>();
    boolean bends = false;
    for (Advice stock : stocks) {
      double now = stock.values().number(name).orElse(Double.NaN);
      // A figure that may be under zero, such as a trend, is drawn on both sides of it.
      double reach = now == 0 ? 1 : 2 * Math.abs(now);
      double left =
          vocabulary.find(name).filter(term -> term.range().min() >= 0).isPresent() || now > 0.5
              ? 0
              : -reach;
      List<Chart.Point> line =
          IntStream.rangeClosed(0, STEPS)
              .mapToDouble(step -> left + (reach - left) * step / STEPS)
              .mapToObj(
                  x ->
                      Chart.Point.named(
                          "",
                          x,
                          result(
                              clauses,
                              each ->
                                  each.equals(name) ? Optional.of(x) : scope(stock).find(each))))
              .toList();
      bends |= !proportional(line);
      chart.add("For " + stock.stock().name(), Chart.Style.LINE, line);
      marks.add(Chart.Point.named(stock.stock().name(), now, result(clauses, scope(stock))));
    }
    return bends || sharesToo
        ? chart.add("Stocks", Chart.Style.MARKS, marks).build()
        : Stream.empty();
  }

  private static boolean proportional(List<Chart.Point> line) {
    Chart.Point end = line.get(line.size() - 1);
    return line.stream()
        .allMatch(
            point ->
                Math.abs(point.y() - end.y() * point.x() / end.x()) <= 1e-9 * Math.abs(end.y()));
  }

  /** What the first clause that holds gives; NaN if none does. */
  private static double result(List<Clause> clauses, Scope scope) {
    try {
      return clauses.stream()
          .filter(
              clause ->
                  clause
                      .when()
                      .map(when -> when.evaluate(scope).content().equals(true))
                      .orElse(true))
          .findFirst()
          .map(clause -> number(clause.to().orElseThrow(), scope))
          .orElse(Double.NaN);
    } catch (NoResultException none) {
      return Double.NaN;
    }
  }

  private static double number(Formula formula, Scope scope) {
    try {
      return formula.evaluate(scope).content() instanceof Double number ? number : Double.NaN;
    } catch (NoResultException none) {
      return Double.NaN;
    }
  }

  private static Scope scope(Advice stock) {
    return name ->
        stock.fact(name).map(fact -> fact instanceof Value value ? value.content() : fact);
  }

  private Optional<Object> parameter(String name) {
    return Optional.ofNullable(policy.parameters().get(name))
        .flatMap(parameter -> parameter.settings().lastEntry().getValue().value())
        .map(Value::content);
  }

  /** A name in its plain words, with its unit if every stock has the same. */
  private Chart.Axis axis(String name) {
    List<String> units =
        stocks.stream().map(stock -> stock.notation().unit(name)).distinct().toList();
    return Chart.Axis.of(
        vocabulary.find(name).map(term -> term.means().replaceFirst(",.*", "")).orElse(name),
        units.size() == 1 ? units.get(0) : "");
  }
}
