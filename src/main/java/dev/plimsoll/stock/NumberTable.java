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
 */
public record NumberTable(Location where, Map<String, double[]> columns, List<Location> rows) {
  public Optional<double[]> column(String name) {
    return Optional.ofNullable(columns.get(name)).map(double[]::clone);
  }
}
