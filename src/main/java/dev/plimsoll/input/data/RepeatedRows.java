package dev.plimsoll.input.data;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Finds rows that were pasted twice into a table whose rows are added up. */
final class RepeatedRows {
  private static final int MOST_IN_A_YEAR = 5000;

  private RepeatedRows() {}

  /** In a logbook, rows with the same labels differ in their figures, and a few agree by chance. */
  static void warnOf(String series, Parts parts, YearSums sums, ReadingNotes notes) {
    if (parts.breakdowns().stream().allMatch(each -> each.name().equals(Breakdown.BY_PLACE))) {
      return;
    }
    NavigableSet<Integer> years = new TreeSet<>();
    String example = "";
    for (int year : parts.byYear().keySet()) {
      Map<Long, Double> figures = new HashMap<>();
      for (int part : sums.counted(year)) {
        Double earlier = figures.put(parts.key(part, parts.allBreakdowns()), parts.figure(part));
        if (figures.size() > MOST_IN_A_YEAR || (earlier != null && earlier != parts.figure(part))) {
          return;
        }
        if (earlier != null && earlier > 0 && years.add(year)) {
          example = parts.shown(part, parts.allBreakdowns());
        }
      }
    }
    if (!years.isEmpty()) {
      notes.warn(
          "repeated-rows",
          "in %s, rows such as %s stand twice with the same %s, and were counted twice. Remove any copies."
              .formatted(ReadingNotes.years(years), example, series));
    }
  }
}
