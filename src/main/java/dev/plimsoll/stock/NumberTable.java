package dev.plimsoll.stock;

import dev.plimsoll.problem.Location;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A user's table of numbers, such as a model's at-age table.
 *
 * @param columns by their lower-case names; an empty cell is NaN
 * @param rows where each row stands
 * @param sexes each row's word in the column {@code sex}, in lower case; none without that column
 * @param unread the headings of the columns that were not asked for, as lower_case_names
 */
public record NumberTable(
    Location where,
    Map<String, double[]> columns,
    List<Location> rows,
    List<String> sexes,
    List<String> unread) {
  /** The one column that holds words. */
  public static final String SEX = "sex";

  /** A table of numbers alone. */
  public NumberTable(Location where, Map<String, double[]> columns, List<Location> rows) {
    this(where, columns, rows, List.of(), List.of());
  }

  public Optional<double[]> column(String name) {
    return Optional.ofNullable(columns.get(name)).map(double[]::clone);
  }
}
