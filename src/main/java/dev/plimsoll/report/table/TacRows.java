package dev.plimsoll.report.table;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.engine.Portion;
import dev.plimsoll.report.Headline;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import dev.plimsoll.workspace.Failure;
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
  private static final int LONGEST_CELL = 32_767;
  private static final String CUT = " [cut to fit a cell]";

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
              List.of(
                  "effort_unit",
                  "decision",
                  "advice",
                  "overrides",
                  "warnings",
                  "error",
                  "allocation",
                  "also"))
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
    cells.put("allocation", listed(advice.outcome().portions().stream().map(Portion::weight)));
    cells.put(
        "also",
        listed(
            advice.policy().logic().shown().stream()
                .flatMap(name -> advice.values().get(name).stream())));
    cells.put("overrides", String.join(" | ", headline.departures()));
    cells.put(
        "warnings",
        advice.warnings().stream().map(Warning::message).collect(Collectors.joining(" | ")));
    return row(cells);
  }

  static List<Object> of(Failure failure) {
    return row(Map.of("stock", failure.id(), "error", failure.refusal().describe()));
  }

  /** The columns are the same for every stock, so names that differ among stocks share a cell. */
  private static String listed(Stream<? extends Value> values) {
    return values
        .map(value -> value.name() + " = " + value.typed())
        .collect(Collectors.joining(" | "));
  }

  private static List<Object> row(Map<String, Object> cells) {
    return HEADER.stream().map(column -> cells.getOrDefault(column, "")).toList();
  }

  /** Text that fits a cell of Excel, which would call a workbook with a longer one corrupt. */
  static String fitted(String text) {
    if (text.length() <= LONGEST_CELL) {
      return text;
    }
    int end = LONGEST_CELL - CUT.length();
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + CUT;
  }
}
