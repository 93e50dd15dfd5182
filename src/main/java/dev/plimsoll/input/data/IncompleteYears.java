package dev.plimsoll.input.data;

import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.value.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the summed years that lack months, quarters or fleets that the years before them have. */
final class IncompleteYears {
  private static final int YEARS_COMPARED = 3;
  private static final int RECENT_YEARS = 5;
  private static final int MOST_LABELS = 5000;
  private static final int MOST_LISTED = 4;

  /** The share of earlier years' sums that is worth a warning: in the last year, and in others. */
  private static final double SHARE_OF_LAST = 0.001;

  private static final double SHARE_OF_OTHERS = 0.1;

  private final Parts parts;
  private final YearSums sums;
  private final List<Integer> years;

  /** What a year has under one label, and a part that bears the label. */
  private record Amount(double sum, int part) {}

  private record Lack(String what, double share) {}

  private IncompleteYears(Parts parts, YearSums sums) {
    this.parts = parts;
    this.sums = sums;
    this.years = List.copyOf(sums.byYear().keySet());
  }

  static void warnOf(String series, Parts parts, YearSums sums, ReadingNotes notes) {
    IncompleteYears finder = new IncompleteYears(parts, sums);
    NavigableMap<Integer, Lack> lacks = new TreeMap<>();
    for (int i = 0; i < parts.breakdowns().size(); i++) {
      if (!parts.breakdowns().get(i).name().equals(Breakdown.BY_PLACE)) {
        finder.compare(1 << i, false, lacks);
      }
    }
    // One fleet may lack one quarter, and rows may have no label at all.
    finder.compare(parts.allBreakdowns(), true, lacks);
    if (!lacks.isEmpty()) {
      int year = lacks.lastKey();
      Lack lack = lacks.lastEntry().getValue();
      notes.warn(
          "incomplete-year",
          "%s lacks %s, which gave %s of the %s in the years before it, so its sum may be too low. %sComplete it, or leave the year out.%s"
              .formatted(
                  year,
                  lack.what(),
                  Numbers.percent(lack.share()),
                  series,
                  lacks.size() == 1
                      ? ""
                      : "So may that of "
                          + ReadingNotes.years(lacks.headMap(year, false).navigableKeySet())
                          + ". ",
                  SettingHint.of("missing: {year: " + year + "}")));
    }
  }

  /**
   * Adds the years that lack a label in these breakdowns.
   *
   * @param eachRow whether to tell apart the rows of one label; only years that all have the same
   *     rows can then show a lack
   */
  private void compare(int set, boolean eachRow, Map<Integer, Lack> lacks) {
    List<Map<Long, Amount>> before = new ArrayList<>();
    for (int at = 0; at < years.size(); at++) {
      Map<Long, Amount> now = amounts(years.get(at), set, eachRow);
      if (!before.isEmpty()
          && !now.isEmpty()
          && (!eachRow || before.stream().map(Map::keySet).distinct().count() == 1)) {
        int place = at;
        lack(at, set, eachRow, before, now)
            .ifPresent(lack -> lacks.putIfAbsent(years.get(place), lack));
      }
      before.add(now);
      if (before.size() > YEARS_COMPARED) {
        before.remove(0);
      }
    }
  }

  private Optional<Lack> lack(
      int at, int set, boolean eachRow, List<Map<Long, Amount>> before, Map<Long, Amount> now) {
    Map<Long, Amount> latest = before.get(before.size() - 1);
    Set<Long> absent =
        latest.keySet().stream()
            .filter(
                key ->
                    !now.containsKey(key)
                        && before.stream().allMatch(year -> year.containsKey(key)))
            .collect(Collectors.toCollection(HashSet::new));
    if (!absent.isEmpty() && at < years.size() - RECENT_YEARS) {
      // A fleet that left long ago is no gap in the data, but one that comes back is.
      absent.retainAll(amounts(years.get(at + 1), set, eachRow).keySet());
    }
    double lacking = before.stream().mapToDouble(year -> sum(year, absent::contains)).sum();
    double share = lacking / before.stream().mapToDouble(year -> sum(year, key -> true)).sum();
    // A label may only have been renamed.
    double gained = sum(now, key -> !latest.containsKey(key));
    if (!(share > (at == years.size() - 1 ? SHARE_OF_LAST : SHARE_OF_OTHERS))
        || 2 * gained * before.size() > lacking) {
      return Optional.empty();
    }
    String what =
        eachRow
            ? absent.size() + " of " + latest.size() + " figures"
            : latest.entrySet().stream()
                    .filter(entry -> absent.contains(entry.getKey()))
                    .limit(MOST_LISTED)
                    .map(entry -> parts.shown(entry.getValue().part(), set))
                    .collect(Collectors.joining(", "))
                + (absent.size() > MOST_LISTED
                    ? " and " + (absent.size() - MOST_LISTED) + " more"
                    : "");
    return Optional.of(new Lack(what, share));
  }

  /**
   * A year's sums by label; none if it has too many labels, or a total that makes up for any lack.
   */
  private Map<Long, Amount> amounts(int year, int set, boolean eachRow) {
    Map<Long, Amount> amounts = new LinkedHashMap<>();
    for (int part : sums.counted(year)) {
      if (amounts.size() > MOST_LABELS || !sums.standsAlone(part)) {
        return Map.of();
      }
      long key = parts.key(part, set);
      while (eachRow && amounts.containsKey(key)) {
        key++;
      }
      amounts.merge(
          key,
          new Amount(sums.amount(part), part),
          (one, other) -> new Amount(one.sum() + other.sum(), one.part()));
    }
    return amounts;
  }

  private static double sum(Map<Long, Amount> year, Predicate<Long> labels) {
    return year.entrySet().stream()
        .filter(entry -> labels.test(entry.getKey()))
        .mapToDouble(entry -> entry.getValue().sum())
        .sum();
  }
}
