package dev.plimsoll.input.assessment;

import dev.plimsoll.problem.Location;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** A number of an assessment, with the label and the line that it stands at. */
record Figure(double value, String label, Location where) {

  Figure over(Figure other) {
    return new Figure(value / other.value, label + " / " + other.label, where);
  }

  Figure times(Figure other) {
    return new Figure(value * other.value, label + " × " + other.label, where);
  }

  /** The same change to each figure of a series. */
  static NavigableMap<Integer, Figure> each(
      NavigableMap<Integer, Figure> figures, UnaryOperator<Figure> change) {
    NavigableMap<Integer, Figure> changed = new TreeMap<>(figures);
    changed.replaceAll((year, figure) -> change.apply(figure));
    return changed;
  }
}
