package dev.plimsoll.input.assessment;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Mass;
import java.util.List;
import java.util.Optional;

/** Works out the unit of each column of weights in a table of results. Empty means the stock's. */
record TableWeights(HeadedTable table, List<Row> rows, Results results) {
  /** That of its heading, of the table's column of units, or else of the column that it is like. */
  String unitOf(Heading heading, Optional<Heading> like) {
    String unit =
        stated(heading).or(() -> like.flatMap(this::stated)).map(Words::folded).orElse("");
    if (unit.isEmpty()) {
      results.noteNoUnit();
    }
    return unit;
  }

  /** A catch, an MSY or an OFL with no unit is often in another than the biomass beside it. */
  String unitOfCatch(Heading heading, Optional<Heading> catches, Optional<Heading> biomass) {
    String unit = unitOf(heading, catches.or(() -> biomass));
    if (stated(heading).or(() -> catches.flatMap(this::stated)).isEmpty()
        && biomass
            .flatMap(this::stated)
            .flatMap(other -> Mass.factor(other, results.unit()))
            .filter(factor -> factor != 1)
            .isPresent()) {
      results.warn(
          "unit-assumed",
          "%s has a unit and %s has none, so it was read as %s. Put its unit in its heading."
              .formatted(
                  biomass.orElseThrow().shown(),
                  heading.shown(),
                  unit.isEmpty() ? results.unit() : unit));
    }
    return unit;
  }

  private Optional<String> stated(Heading heading) {
    return heading.unit().isEmpty() ? inColumn() : Optional.of(heading.unit());
  }

  /** A column headed Unit may as well name a management unit, so only weights count. */
  private Optional<String> inColumn() {
    List<String> units =
        table.headings().stream()
            .filter(each -> each.key().matches("(?:weight|catch|biomass)?(?:units?|uom)"))
            .flatMap(column -> rows.stream().map(row -> row.text(column.column())))
            .filter(text -> !NumberColumns.meansMissing(text))
            .map(Words::folded)
            .distinct()
            .filter(text -> Mass.kilogramsIn(text).isPresent())
            .toList();
    if (units.stream().map(Mass::kilogramsIn).distinct().count() > 1) {
      throw new BadInputException(
          table.where(),
          "The table gives its weights in " + Words.listed(units) + ".",
          "Put each column's unit in its heading, or convert them to one unit.");
    }
    return units.stream().findFirst();
  }
}
