package dev.plimsoll.advice.options;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.engine.Step;
import dev.plimsoll.model.Baranov;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Catch options where no model can project the stock: what each catch would take this year. */
record PlainOptions(Advice advice) {
  /** A share by which two efforts differ in print. */
  private static final double APART = 1e-4;

  /**
   * The options, if the stock has an ABC to set them against.
   *
   * @param noRisks why there is no projection
   */
  Optional<CatchOptions> at(List<CatchOptions.Choice> choices, String noRisks) {
    Values values = advice.values();
    double abc = values.number("abc").orElse(0);
    if (abc == 0) {
      return Optional.empty();
    }
    Map<Table.Column, DoubleUnaryOperator> columns = new LinkedHashMap<>();
    List<String> notes =
        new ArrayList<>(List.of("The risks of these catches are not known. " + noRisks));
    columns.put(new Table.Column("catch", "Catch", "catch"), caught -> caught);
    columns.put(
        new Table.Column("share_of_abc", "Of the ABC", Term.FRACTION), caught -> caught / abc);
    double latest = values.number("catch").orElse(0);
    if (latest > 0) {
      columns.put(
          new Table.Column("catch_change", "On the latest catch", Term.FRACTION),
          caught -> caught / latest - 1);
    }
    OptionalDouble fishable = values.number("fishable_biomass");
    OptionalDouble m = values.number("m");
    double effort = values.number("effort").orElse(0);
    if (values.has("f_abc") && fishable.isPresent() && m.isPresent()) {
      columns.put(
          new Table.Column("f", "F", ""),
          caught ->
              Baranov.mortalityFor(
                  caught / fishable.getAsDouble(), m.getAsDouble(), Baranov.HIGHEST_F));
    } else if (latest > 0 && effort > 0) {
      columns.put(
          new Table.Column("effort", "Effort at the latest catch rate", "effort"),
          caught -> effort * caught / latest);
      notes.add("Effort is what each catch takes at the latest catch rate.");
      double forTac = effort * values.number("tac").orElse(Double.NaN) / latest;
      if (values.number("effort_target").orElse(Double.NaN) < forTac * (1 - APART)) {
        notes.add(
            "The effort target, %s, is lower than that for the TAC. %s"
                .formatted(
                    advice.shown("effort_target").orElseThrow(),
                    advice.stepOf("effort_target").map(Step::says).orElse(""))
                .strip());
      }
    }
    Table summary =
        new Table(
            "options.summary",
            "What each catch takes",
            List.copyOf(columns.keySet()),
            choices.stream()
                .map(
                    choice ->
                        columns.values().stream()
                            .mapToDouble(cell -> cell.applyAsDouble(choice.target()))
                            .toArray())
                .toList());
    return Optional.of(
        new CatchOptions(Optional.empty(), choices, Optional.of(summary), List.of(), notes));
  }
}
