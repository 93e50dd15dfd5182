package dev.plimsoll.report.table;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Failure;
import dev.plimsoll.report.Headline;
import dev.plimsoll.value.Warning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The TAC table's rows. A cell is a {@code Double}, or text, which is empty where there is none.
 */
final class TacRows {
  private static final List<String> NUMBERS =
      List.of(
          "tac",
          "abc",
          "ofl",
          "previous_tac",
          "f_abc",
          "b_ratio",
          "f_ratio",
          "effort_cut",
          "effort_target");

  static final List<String> HEADER =
      Stream.of(
              List.of("stock", "name", "year", "policy", "tier", "kobe", "kobe_basis", "unit"),
              NUMBERS,
              List.of("effort_unit", "decision", "advice", "overrides", "warnings", "error"))
          .flatMap(List::stream)
          .toList();

  private TacRows() {}

  static List<Object> of(Advice advice, Optional<Long> decision) {
    Map<String, Object> cells = new HashMap<>();
    Stream.concat(NUMBERS.stream(), Stream.of("year", "tier", "kobe", "kobe_basis"))
        .forEach(
            name -> advice.values().get(name).ifPresent(value -> cells.put(name, value.content())));
    Headline headline = new Headline(advice);
    cells.put("stock", advice.stock().id());
    cells.put("name", advice.stock().name());
    cells.put("policy", advice.policy().name());
    cells.put("unit", advice.stock().units().catches());
    cells.put("effort_unit", advice.stock().units().effort());
    decision.ifPresent(id -> cells.put("decision", id.doubleValue()));
    cells.put("advice", headline.sentence());
    cells.put("overrides", String.join(" | ", headline.departures()));
    cells.put(
        "warnings",
        advice.warnings().stream().map(Warning::message).collect(Collectors.joining(" | ")));
    return row(cells);
  }

  static List<Object> of(Failure failure) {
    return row(Map.of("stock", failure.id(), "error", failure.refusal().describe()));
  }

  private static List<Object> row(Map<String, Object> cells) {
    return HEADER.stream().map(column -> cells.getOrDefault(column, "")).toList();
  }
}
