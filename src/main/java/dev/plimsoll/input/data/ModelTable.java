package dev.plimsoll.input.data;

import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.stock.NumberTable;
import dev.plimsoll.value.Mass;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a model's table, such as one by age. Its weights are in kg, and its numbers in fish. */
final class ModelTable {
  private static final Pattern PLAIN_UNIT =
      Pattern.compile(
          "|y|yrs?|years?|(per|1)(y|yr|year)|(y|yr|year)1|proportion|fraction|01|n|no|fish|numbers?|individuals");

  private ModelTable() {}

  /** The name that a heading stands for, whatever its case, spaces and unit. */
  static Optional<String> nameOf(Heading heading, List<String> names) {
    return names.stream().filter(name -> Words.key(name).equals(heading.key())).findFirst();
  }

  /**
   * Reads those of the named columns that the table has.
   *
   * @param names the first is that of the column which tells a row from a note
   */
  static NumberTable read(
      HeadedTable table, List<String> names, TableOptions options, ReadingNotes notes) {
    Map<String, Heading> columns = new LinkedHashMap<>();
    for (Node entry : options.columns()) {
      if (!names.contains(entry.name())) {
        throw entry.refuse(
            "Unknown column " + BadInputException.quote(entry.key()) + ".",
            Spelling.cure(entry.key(), names, ""));
      }
      columns.put(entry.name(), table.require(entry.text(), entry));
    }
    for (String name : names) {
      if (!columns.containsKey(name)) {
        table.find(name).ifPresent(heading -> columns.put(name, heading));
      }
    }
    Heading first = columns.get(names.get(0));
    if (first == null) {
      throw new BadInputException(
          table.where(),
          "No column is headed " + names.get(0) + ". " + table.describeHeadings(),
          "Rename it, or name it beside file with columns: {" + names.get(0) + ": HEADING}.");
    }
    options.checkMissing(columns.keySet());
    // A column that picks the rows, as "where: {sex: female}" does, has done its work.
    Optional<Heading> sex =
        Optional.ofNullable(columns.remove(NumberTable.SEX))
            .filter(
                heading ->
                    options.where().stream()
                        .noneMatch(filter -> table.require(filter.key(), filter).equals(heading)));
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rowsWhere(options.where())) {
      if (!withoutPlus(row, first).isNumber() && TotalsAndNotes.isMargin(row, columns.values())) {
        notes.skip(row);
      } else {
        table.checkWidth(row);
        rows.add(row);
      }
    }
    NumberColumns figures =
        new NumberColumns(table, rows, List.copyOf(columns.values()), options.decimal());
    notes.note(
        Words.counted(rows.size(), "row")
            + " of "
            + String.join(", ", columns.keySet())
            + (sex.isPresent() ? ", by sex" : ""));
    Map<String, double[]> numbers = new LinkedHashMap<>();
    columns.forEach(
        (name, heading) -> {
          double factor = factor(name, heading, table, notes);
          numbers.put(
              name,
              rows.stream()
                  .mapToDouble(
                      row -> {
                        Row.Cell cell =
                            heading.equals(first)
                                ? withoutPlus(row, first)
                                : row.cell(heading.column());
                        return options.missing(name, cell)
                            ? Double.NaN
                            : factor * figures.read(row, heading, cell).orElse(Double.NaN);
                      })
                  .toArray());
        });
    notes.include(figures);
    List<Heading> unused =
        table.headings().stream()
            .filter(each -> !each.text().isEmpty() && !columns.containsValue(each))
            .filter(each -> !sex.equals(Optional.of(each)))
            .toList();
    if (!unused.isEmpty()) {
      notes.note("not used: " + Words.listed(unused.stream().map(Heading::text).toList()));
    }
    return new NumberTable(
        table.where(),
        numbers,
        rows.stream().map(table.grid()::where).toList(),
        sex.stream()
            .flatMap(heading -> rows.stream().map(row -> Words.folded(row.text(heading.column()))))
            .toList(),
        unused.stream().map(heading -> String.join("_", heading.words())).toList());
  }

  /** The last age is often written 10+. */
  private static Row.Cell withoutPlus(Row row, Heading heading) {
    Row.Cell cell = row.cell(heading.column());
    return cell.text().endsWith("+")
        ? Row.Cell.of(cell.text().substring(0, cell.text().length() - 1))
        : cell;
  }

  private static double factor(
      String name, Heading heading, HeadedTable table, ReadingNotes notes) {
    String unit = heading.unit();
    if (unit.isEmpty()) {
      return 1;
    }
    boolean weight = name.endsWith("weight");
    Mass.Multiple multiple = Mass.multiple(Words.folded(unit));
    Optional<Double> factor;
    if (weight) {
      factor = UnitConversion.weights(unit, "kg");
    } else if (unit.equals("%")) {
      factor = Optional.of(0.01);
    } else {
      factor =
          Optional.of(multiple.times())
              .filter(times -> PLAIN_UNIT.matcher(Words.key(multiple.unit())).matches());
    }
    if (factor.isEmpty()) {
      throw new BadInputException(
          table.where(),
          name + " is in " + BadInputException.quote(unit) + ", which cannot be converted.",
          weight
              ? "Give it in kg, g or lb."
              : "Give ages in years, rates per year and numbers in fish.");
    }
    if (factor.get() != 1) {
      notes.note(name + " converted from " + unit + (weight ? " to kg" : ""));
    }
    return factor.get();
  }
}
