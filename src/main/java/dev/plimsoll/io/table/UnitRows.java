package dev.plimsoll.io.table;

import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.text.Years;
import dev.plimsoll.value.Mass;

/** The rows of words between the headings and the figures, one of which gives the units. */
final class UnitRows {
  private static final int MOST = 5;

  private UnitRows() {}

  /** How many rows from this index on belong to the headings. The last of them has the units. */
  static int count(Grid grid, int start) {
    int count = 0;
    while (count < MOST && start + count < grid.size() && isWords(grid.row(start + count))) {
      if (namesUnits(grid.row(start + count++))) {
        return count;
      }
    }
    return Math.min(1, count);
  }

  static boolean isWords(Row row) {
    return !row.text(0).startsWith("#")
        && row.cells().stream()
            .noneMatch(
                cell ->
                    cell.isNumber()
                        || Years.dated(cell.text()).isPresent()
                        || (cell.text().matches("\\d+(\\+| \\S)|\\.\\.\\.")
                            && !isWeight(cell.text())));
  }

  static Heading withUnit(Heading heading, Row units) {
    String unit = unit(units.text(heading.column()));
    return heading.unit().isEmpty() && !NumberColumns.meansMissing(unit)
        ? new Heading(heading.column(), heading.text(), heading.words(), unit)
        : heading;
  }

  private static boolean namesUnits(Row row) {
    return Words.key(row.filled().get(0)).matches("units?")
        || row.filled().stream().anyMatch(text -> isWeight(unit(text)));
  }

  static boolean isWeight(String text) {
    return Mass.kilogramsIn(Words.folded(text)).isPresent();
  }

  private static String unit(String cell) {
    return cell.replaceAll("^[(\\[]|[)\\]]$", "");
  }
}
