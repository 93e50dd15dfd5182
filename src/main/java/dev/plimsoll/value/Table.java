package dev.plimsoll.value;

import java.util.List;

/**
 * Rows of numbers that go with the advice: a curve, a trajectory, a matrix of risks. A missing cell
 * is NaN. The rows are not copied, so whoever makes a table leaves them alone.
 *
 * @param name stable, such as {@code per_recruit.curves}
 */
public record Table(String name, String title, List<Column> columns, List<double[]> rows) {
  /**
   * One column.
   *
   * @param unit as in a {@link Term}
   */
  public record Column(String name, String title, String unit) {}

  public Table {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  public boolean has(String column) {
    return columns.stream().anyMatch(each -> each.name().equals(column));
  }

  /** The cells of a column that the table has. */
  public double[] column(String column) {
    int index = columns.stream().map(Column::name).toList().indexOf(column);
    if (index < 0) {
      throw new IllegalArgumentException(name + " has no column " + column);
    }
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }
}
