package dev.plimsoll.input.data;

import dev.plimsoll.value.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the labels whose figure is, year after year, the sum of the figures beside it. Those are
 * totals in any language.
 */
final class ArithmeticTotals {
  /** A total and its parts are often rounded apart. */
  static final double ROUNDING = 0.005;

  private static final int MOST_LEVELS = 4;
  private static final int MOST_NESTED = 200;
  private static final int YEARS_TO_BE_SURE = 3;
  private static final int FEWEST_PARTS_IN_ALL = 3;

  private final Parts parts;
  private final Set<Long> labels = new HashSet<>();
  private final BitSet sums = new BitSet();

  /** The evidence for one label. */
  private static final class Tally {
    final Set<Integer> years = new HashSet<>();
    int agreeing;
    int addends;
    int rows;
  }

  /** A part that equals the sum of so many others, and the breakdowns in which it stands apart. */
  private record Match(int apart, int addends) {}

  ArithmeticTotals(Parts parts) {
    this.parts = parts;
    // Once the subtotals are set aside, the total above them shows.
    boolean found = !parts.breakdowns().isEmpty();
    for (int level = 0; found && level < MOST_LEVELS; level++) {
      found = findLabels();
    }
  }

  /** The breakdowns in which a part has the label of a total. */
  int labelled(int part) {
    return labels.isEmpty()
        ? 0
        : parts.breakdownsWhere(i -> labels.contains(parts.key(part, 1 << i)));
  }

  /** Whether a part has such a label, and is itself the sum of others. */
  boolean isSum(int part) {
    return sums.get(part);
  }

  private boolean findLabels() {
    Map<Integer, Match> matches = new HashMap<>();
    Map<Long, Tally> tallies = new HashMap<>();
    parts
        .byYear()
        .forEach(
            (year, all) -> {
              Map<Integer, Match> found = matchesIn(candidates(all));
              matches.putAll(found);
              found.forEach((part, match) -> tally(tallies, year, part, match));
            });
    if (tallies.isEmpty()) {
      return false;
    }
    int years = 0;
    for (int[] all : parts.byYear().values()) {
      int[] candidates = candidates(all);
      years += candidates.length > 0 ? 1 : 0;
      for (int part : candidates) {
        for (int i = 0; i < parts.breakdowns().size(); i++) {
          Tally tally = tallies.get(parts.key(part, 1 << i));
          if (tally != null) {
            tally.rows++;
          }
        }
      }
    }
    int fewestYears = Math.min(YEARS_TO_BE_SURE, years);
    tallies.forEach(
        (label, tally) -> {
          if (2 * tally.agreeing > tally.rows
              && tally.years.size() >= fewestYears
              && tally.addends >= FEWEST_PARTS_IN_ALL) {
            labels.add(label);
          }
        });
    int before = sums.cardinality();
    matches.forEach((part, match) -> sums.set(part, (labelled(part) & match.apart()) != 0));
    return sums.cardinality() > before;
  }

  private void tally(Map<Long, Tally> tallies, int year, int part, Match match) {
    for (int i = 0; i < parts.breakdowns().size(); i++) {
      if ((match.apart() >> i & 1) == 1) {
        Tally tally = tallies.computeIfAbsent(parts.key(part, 1 << i), label -> new Tally());
        tally.years.add(year);
        tally.agreeing++;
        tally.addends += match.addends();
      }
    }
  }

  /** A year's parts that are above zero, if they are enough to make a sum. */
  private int[] candidates(int[] all) {
    int[] above =
        Arrays.stream(all).filter(part -> parts.figure(part) > 0 && !sums.get(part)).toArray();
    return above.length > 2 ? above : new int[0];
  }

  /**
   * A total is of the whole year, of the parts that share one label, or of those that share all but
   * one.
   */
  private Map<Integer, Match> matchesIn(int[] year) {
    Set<Integer> groupings = new LinkedHashSet<>(List.of(0));
    for (int i = 0; i < parts.breakdowns().size(); i++) {
      groupings.addAll(List.of(1 << i, parts.allBreakdowns() & ~(1 << i)));
    }
    groupings.remove(parts.allBreakdowns());
    Map<Integer, Match> matches = new HashMap<>();
    long[] sorted = new long[year.length];
    for (int shared : groupings) {
      // The high half of each is its group, and the low half its part.
      Arrays.setAll(sorted, i -> (parts.key(year[i], shared) & -1L << Integer.SIZE) | year[i]);
      Arrays.sort(sorted);
      int start = 0;
      for (int end = 1; end <= sorted.length; end++) {
        if (end == sorted.length || (sorted[end] ^ sorted[start]) >>> Integer.SIZE != 0) {
          match(sorted, start, end, matches);
          start = end;
        }
      }
    }
    for (int i = 0; i < parts.breakdowns().size() && year.length <= MOST_NESTED; i++) {
      matchNested(year, i, matches);
    }
    return matches;
  }

  /** The area 27.4 may be the total of 27.4.a and 27.4.b, and stand beside 27.7. */
  private void matchNested(int[] year, int breakdown, Map<Integer, Match> matches) {
    int others = parts.allBreakdowns() & ~(1 << breakdown);
    List<String> names =
        Arrays.stream(year).mapToObj(parts.breakdowns().get(breakdown).label()).toList();
    for (int whole = 0; whole < year.length; whole++) {
      double sum = 0;
      int addends = 0;
      for (int each = 0; each < year.length; each++) {
        if (isWithin(names.get(each), names.get(whole))
            && parts.key(year[each], others) == parts.key(year[whole], others)) {
          sum += parts.figure(year[each]);
          addends++;
        }
      }
      if (addends > 1 && Numbers.agree(parts.figure(year[whole]), sum, ROUNDING)) {
        matches.putIfAbsent(year[whole], new Match(1 << breakdown, addends));
      }
    }
  }

  private static boolean isWithin(String name, String whole) {
    return !whole.isEmpty()
        && name.length() > whole.length()
        && name.startsWith(whole)
        && !Character.isDigit(name.charAt(whole.length()));
  }

  private void match(long[] sorted, int start, int end, Map<Integer, Match> matches) {
    int largest = (int) sorted[start];
    double sum = 0;
    for (int i = start; i < end; i++) {
      int part = (int) sorted[i];
      sum += parts.figure(part);
      largest = parts.figure(part) > parts.figure(largest) ? part : largest;
    }
    int total = largest;
    if (end - start > 2
        && Numbers.agree(parts.figure(total), sum - parts.figure(total), ROUNDING)) {
      int apart =
          parts.breakdownsWhere(
              i -> {
                Breakdown breakdown = parts.breakdowns().get(i);
                return Arrays.stream(sorted, start, end)
                        .filter(each -> breakdown.codeOf((int) each) == breakdown.codeOf(total))
                        .count()
                    == 1;
              });
      matches.merge(
          total,
          new Match(apart, end - start - 1),
          (one, other) -> new Match(one.apart() | other.apart(), one.addends()));
    }
  }
}
