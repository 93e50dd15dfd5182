package dev.plimsoll.model.age;

import java.util.List;

/**
 * How one F is shared among ages and fleets.
 *
 * @param heldF the F that the held fleets make as the table gives them
 * @param scaledF the F that the others make as the table gives them
 */
record Fishery(List<Fleet> fleets, double heldF, double scaledF) {
  /** Held fleets that add nothing to the mean F still stop at an F of 0, and do so with no jump. */
  private static final double LEAST_HELD_F = 1e-9;

  /** What a fleet's pattern is multiplied by when the whole fishery is at that F. */
  double multiplier(Fleet fleet, double f) {
    if (fleet.held()) {
      return Math.min(1, f / Math.max(heldF, LEAST_HELD_F));
    }
    return (heldF > 0 ? Math.max(0, f - heldF) : f) / scaledF;
  }

  /** The F of all fleets in each cell. */
  double[] mortality(double f) {
    double[] total = new double[fleets.get(0).pattern().length];
    for (Fleet fleet : fleets) {
      double multiplier = multiplier(fleet, f);
      for (int cell = 0; cell < total.length; cell++) {
        total[cell] += multiplier * fleet.pattern()[cell];
      }
    }
    return total;
  }

  /** The fleets' patterns added up. */
  double pattern(int cell) {
    return fleets.stream().mapToDouble(fleet -> fleet.pattern()[cell]).sum();
  }

  /** The weight of a fish in the fleets' catch; in a cell that none fishes, the largest given. */
  double catchWeight(int cell) {
    return pattern(cell) > 0
        ? fleets.stream().mapToDouble(each -> each.pattern()[cell] * each.weight()[cell]).sum()
            / pattern(cell)
        : fleets.stream().mapToDouble(each -> each.weight()[cell]).max().orElseThrow();
  }

  boolean holdsFleets() {
    return fleets.stream().anyMatch(Fleet::held);
  }
}
