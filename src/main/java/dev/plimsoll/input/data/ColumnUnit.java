package dev.plimsoll.input.data;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** What each figure in one column is multiplied by, given its heading and any column of units. */
final class ColumnUnit {
  private final HeadedTable table;
  private final List<Row> rows;
  private final Heading heading;
  private final String headed;
  private final Optional<Heading> units;
  private final Optional<Heading> powers;
  private final Predicate<String> applies;
  private final BiFunction<String, Location, Double> convert;
  private final Map<String, Double> factors = new HashMap<>();

  /**
   * Prepares for the figures of these rows.
   *
   * @param headed the unit in the heading; may be empty
   * @param applies whether a text in the column of units speaks of this column
   * @param convert gives the factor for a unit, which is empty if none is stated
   */
  ColumnUnit(
      HeadedTable table,
      List<Row> rows,
      Heading heading,
      String headed,
      Optional<Heading> units,
      Predicate<String> applies,
      BiFunction<String, Location, Double> convert) {
    this.table = table;
    this.rows = rows;
    this.heading = heading;
    this.headed = headed;
    this.units = units;
    this.powers = WrittenUnits.powerColumn(table);
    this.applies = applies;
    this.convert = convert;
  }

  double factor(Row row) {
    return factors.computeIfAbsent(written(row), unit -> factor(unit, row))
        * WrittenUnits.power(table, powers, row);
  }

  private double factor(String written, Row row) {
    String unit = written.isEmpty() && headed.isEmpty() ? ofTheOtherRows(row) : written;
    if (unit.isEmpty() || !applies.test(unit)) {
      return convert.apply(headed, table.where());
    }
    double factor = convert.apply(unit, table.grid().where(row));
    if (!headed.isEmpty() && !Numbers.agree(factor, convert.apply(headed, table.where()), 1e-9)) {
      throw table.refuse(
          row,
          heading,
          "The row gives its unit as "
              + BadInputException.quote(unit)
              + ", but the column is headed "
              + heading.shown()
              + ".",
          "Correct one of them. If the row's is that of another column, state the unit of the file."
              + SettingHint.of("it like unit: t"));
    }
    return factor;
  }

  /** A unit is often written only in the first row. */
  private String ofTheOtherRows(Row row) {
    if (units.isEmpty()) {
      return "";
    }
    List<String> stated =
        rows.stream()
            .map(this::written)
            .filter(unit -> !unit.isEmpty())
            .distinct()
            .filter(applies)
            .limit(2)
            .toList();
    if (stated.size() > 1) {
      throw table.refuse(
          row,
          units.get(),
          "The row has no unit, and others have " + Words.listed(stated) + ".",
          "Fill it in.");
    }
    return stated.isEmpty() ? "" : stated.get(0);
  }

  private String written(Row row) {
    return units
        .map(column -> row.text(column.column()))
        .filter(unit -> !NumberColumns.meansMissing(unit))
        .orElse("");
  }
}
