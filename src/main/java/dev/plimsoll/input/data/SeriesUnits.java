package dev.plimsoll.input.data;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Works out which stated unit belongs to each column of weights or effort, in a table of years
 * down.
 */
final class SeriesUnits {
  /** Such as 3NO, 5Z, SA2, 27.4.a or IVb; not m3, 50kg or 1000s. */
  private static final Pattern AREA_CODE =
      Pattern.compile(
          "[1-9](?!KG|LB|MT|T$)[A-Z]{1,4}|[A-Z]{2,4} ?\\d{1,2}|\\d{2}(\\.\\d{1,2})+(\\.[a-z])?|[IVX]{2,4}[a-k]?");

  private final HeadedTable table;
  private final List<Row> rows;
  private final Map<String, List<Heading>> columns;
  private final TableOptions options;
  private final UnitConversion conversion;
  private final ReadingNotes notes;

  SeriesUnits(
      HeadedTable table,
      List<Row> rows,
      Map<String, List<Heading>> columns,
      TableOptions options,
      UnitConversion conversion,
      ReadingNotes notes) {
    this.table = table;
    this.rows = rows;
    this.columns = columns;
    this.options = options;
    this.conversion = conversion;
    this.notes = notes;
  }

  /** One for each of a series' columns. */
  List<ColumnUnit> of(String name, boolean weight) {
    List<Heading> headings = columns.getOrDefault(name, List.of());
    if (!weight) {
      requireOneMeasure(headings);
      return headings.stream().map(this::ofEffort).toList();
    }
    requireAllOrNone(name, headings);
    return headings.stream().map(heading -> ofWeight(name, heading, headings.size() > 1)).toList();
  }

  private ColumnUnit ofWeight(String name, Heading heading, boolean oneOfSeveral) {
    String own =
        Optional.of(WrittenUnits.ofWeight(heading))
            .filter(unit -> !unit.isEmpty())
            .orElseGet(this::unitOfRowsChosen);
    // A fleet may be headed LB or MT, so the option wins over a heading that is only a unit.
    boolean overruled =
        oneOfSeveral && options.unit().isPresent() && own.equalsIgnoreCase(heading.text());
    String headed =
        overruled ? "" : own.isEmpty() && !name.equals(Columns.CATCH) ? unitOfCatch() : own;
    Optional<Node> stated =
        options
            .unit()
            .filter(
                unit ->
                    headed.isEmpty()
                        || (name.equals(Columns.CATCH) && !oneOfSeveral)
                        || !isWeight(headed));
    Optional<Heading> ownColumn = WrittenUnits.ownColumn(table, heading, true);
    Optional<Heading> unitColumn =
        ownColumn.or(
            () ->
                WrittenUnits.sharedColumn(table)
                    .filter(unused -> headed.isEmpty() || options.unit().isEmpty()));
    return new ColumnUnit(
        table,
        rows,
        heading,
        headed,
        unitColumn,
        unit ->
            ownColumn.isPresent()
                || isWeight(unit)
                || (headed.isEmpty() && !isOfSomethingElse(unit, unitColumn)),
        (unit, where) -> conversion.ofWeight(name, unit, stated, where, notes));
  }

  private ColumnUnit ofEffort(Heading heading) {
    Optional<Heading> ownColumn = WrittenUnits.ownColumn(table, heading, false);
    Optional<Heading> unitColumn =
        ownColumn.or(
            () -> WrittenUnits.sharedColumn(table).filter(unused -> heading.unit().isEmpty()));
    return new ColumnUnit(
        table,
        rows,
        heading,
        heading.unit(),
        unitColumn,
        unit ->
            ownColumn.isPresent()
                || (!isRate(unit) && !WrittenUnits.effortIn(unit).isEmpty())
                || (columns.size() == 1 && !isFiltered(unitColumn)),
        (unit, where) -> conversion.ofEffort(unit, where, notes));
  }

  /**
   * A column headed only Unit may be that of the effort or the index, or name a management unit.
   */
  private boolean isOfSomethingElse(String unit, Optional<Heading> unitColumn) {
    boolean counted = Words.key(unit).matches("no|numbers?");
    return !counted
        && (isFiltered(unitColumn)
            || AREA_CODE.matcher(unit).matches()
            || (columns.size() > 1 && (isRate(unit) || !WrittenUnits.effortIn(unit).isEmpty())));
  }

  private boolean isFiltered(Optional<Heading> column) {
    return options.where().stream()
        .anyMatch(filter -> column.equals(Optional.of(table.require(filter.key(), filter))));
  }

  /** In a long table, the label by which rows are chosen may hold the unit: "Catch (kg)". */
  private String unitOfRowsChosen() {
    List<String> units =
        options.where().stream()
            .flatMap(filter -> filter.items().stream())
            .map(label -> Heading.of(0, label.text()))
            // Only beside a word for catch, since "Billings (MT)" is a place.
            .filter(label -> Columns.resembled(label).equals(Optional.of(Columns.CATCH)))
            .map(WrittenUnits::ofWeight)
            .filter(SeriesUnits::isWeight)
            .distinct()
            .toList();
    if (units.size() > 1) {
      throw new BadInputException(
          table.where(),
          "The rows that are chosen are in " + Words.listed(units) + ".",
          "Choose rows of one unit, or give each its unit in a column headed Unit.");
    }
    return units.isEmpty() ? "" : units.get(0);
  }

  /** Discards with no unit of their own are in that of the catch beside them. */
  private String unitOfCatch() {
    return columns.getOrDefault(Columns.CATCH, List.of()).stream()
        .findFirst()
        .map(WrittenUnits::ofWeight)
        .orElse("");
  }

  private void requireAllOrNone(String name, List<Heading> headings) {
    Optional<Heading> bare =
        headings.stream().filter(each -> WrittenUnits.ofWeight(each).isEmpty()).findFirst();
    Optional<Heading> other =
        headings.stream()
            .filter(
                each ->
                    UnitConversion.weights(
                            WrittenUnits.ofWeight(each), conversion.units().catches())
                        .filter(factor -> factor != 1)
                        .isPresent())
            .findFirst();
    if (bare.isPresent() && other.isPresent() && options.unit().isEmpty()) {
      throw new BadInputException(
          table.where(),
          "The "
              + name
              + " under "
              + other.get().shown()
              + " has a unit, and that under "
              + bare.get().shown()
              + " has none.",
          "State the unit of the file." + SettingHint.of("it like unit: t"));
    }
  }

  private void requireOneMeasure(List<Heading> headings) {
    List<String> measures =
        headings.stream()
            .map(each -> WrittenUnits.effortIn(each.text()))
            .filter(each -> !each.isEmpty())
            .distinct()
            .toList();
    if (measures.size() > 1) {
      throw new BadInputException(
          table.where(),
          "Effort in " + Words.listed(measures) + " cannot be added up.",
          "Choose the effort of one unit, or leave effort out.");
    }
  }

  private static boolean isRate(String unit) {
    return unit.contains("/") || unit.contains(" per ");
  }

  private static boolean isWeight(String unit) {
    return UnitConversion.weights(unit, "t").isPresent();
  }
}
