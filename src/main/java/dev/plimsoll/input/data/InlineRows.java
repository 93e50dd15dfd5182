package dev.plimsoll.input.data;

import dev.plimsoll.io.table.Grid;
import dev.plimsoll.io.table.HeadedTable;
import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.table.NumberColumns;
import dev.plimsoll.io.table.Row;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.io.text.Years;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.stock.NumberTable;
import dev.plimsoll.value.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Makes a table of the rows in a stock file, so that they get the checks that a file gets. */
final class InlineRows {
  private InlineRows() {}

  /**
   * The rows under headings of their keys.
   *
   * @param first the name of the column that every row must have: the year or the age
   * @param nameOf the column that a key stands for; it refuses an unknown key
   */
  static HeadedTable table(Node list, String first, Function<Node, String> nameOf) {
    Map<String, Node> keys = new LinkedHashMap<>();
    List<Map<String, Node>> rows = new ArrayList<>();
    for (Node item : list.items()) {
      Map<String, Node> row = new HashMap<>();
      for (Node entry : item.entries()) {
        String name = nameOf.apply(entry);
        Node earlier = keys.computeIfAbsent(name, unused -> entry);
        if (row.put(name, entry) != null
            || !Heading.of(0, earlier.key()).unit().equals(Heading.of(0, entry.key()).unit())) {
          throw entry.refuse(
              name + " is given in two ways.", "Use one key for it, the same in each row.");
        }
      }
      if (!row.containsKey(first) || row.get(first).is(Node.Shape.EMPTY)) {
        throw item.refuse("The row has no " + first + ".", "Add " + first + ".");
      }
      rows.add(row);
    }
    Grid grid = new Grid(list.where().atLine(0), "", Grid.Layout.CELLS, List.of());
    grid.add(
        new Row(
            list.where().line(),
            keys.values().stream().map(key -> Row.Cell.of(key.key())).toList()));
    for (int i = 0; i < rows.size(); i++) {
      Map<String, Node> row = rows.get(i);
      List<Row.Cell> cells =
          keys.keySet().stream()
              .map(
                  name ->
                      Optional.ofNullable(row.get(name))
                          .map(node -> cell(node, name.equals(first)))
                          .orElse(Row.Cell.of("")))
              .toList();
      grid.add(new Row(list.items().get(i).where().line(), cells));
    }
    return HeadedTable.fromTop(grid);
  }

  private static Row.Cell cell(Node node, boolean first) {
    if (Words.key(node.key()).equals(NumberTable.SEX)) {
      return Row.Cell.of(node.is(Node.Shape.EMPTY) ? "" : node.text());
    }
    if (first && (Years.dated(node.text()).isPresent() || node.text().matches("\\d+\\+"))) {
      return Row.Cell.of(node.text());
    }
    if (!first && (node.is(Node.Shape.EMPTY) || NumberColumns.meansMissing(node.text()))) {
      return Row.Cell.of("");
    }
    return Row.Cell.of(
        node.number(first && !node.name().startsWith("age") ? Range.YEAR : Range.NOT_NEGATIVE));
  }
}
