package dev.plimsoll.input.data;

import dev.plimsoll.io.text.Words;
import dev.plimsoll.value.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Adds up the parts of each year, so that what a total repeats is counted once and what only a
 * total gives is not lost.
 */
final class YearSums {
  /** Beyond this share, a total and its parts disagree by more than rounding. */
  private static final double NOTABLE = 0.01;

  /** A figure this near the sum of the others may well be meant as their total. */
  private static final double NEAR = 0.1;

  private static final Pattern SUBTOTAL = Pattern.compile("sub|sous|zwischen|小");
  private static final int LONGEST_RUN = 200;
  private static final int MOST_LABELS_LISTED = 8;

  /** What became of a total, and the words for it. */
  private enum Fate {
    REPEATS("", "left out as totals: %s"),
    SUMMARY("", "left out as averages: %s"),
    ASIDE("", "left out as limits, or as parts of other rows: %s"),
    STANDS_ALONE("", "counted, as the total of no other rows: %s"),
    UNLABELLED(
        "total-left-out",
        "%s is the sum of the figures beside it, so it was taken for a total and not counted again. If it is a part of its own, choose the rows by name."),
    EXCEEDS(
        "total-mismatch",
        "%s is more than the sum of its parts, and was counted in their place. If it includes what is not this stock's, choose the rows by name."),
    FALLS_SHORT(
        "total-mismatch",
        "%s is less than the sum of its parts, and was left out. Check that no part repeats another."),
    LEAVES_ROWS_OUT(
        "total-mismatch",
        "%s is the sum of only some rows of its year, and the others were added to it. If they are not catches, choose the rows by name."),
    DOUBTFUL(
        "total-mismatch",
        "%s reads like a total but is not the sum of other rows, so it was counted as a part. If it repeats them, choose the rows by name.");

    final String code;
    final String words;

    Fate(String code, String words) {
      this.code = code;
      this.words = words;
    }
  }

  /**
   * The labels that met one fate, each with a part that has it, and the years in which they did.
   */
  private record LabelsAndYears(Map<Long, String> labels, NavigableSet<Integer> years) {}

  private final Parts parts;
  private final ArithmeticTotals arithmetic;
  private final Set<String> chosenByName;
  private final Map<Long, Boolean> chosen = new HashMap<>();
  private final Set<Long> numbersOfParts = new HashSet<>();
  private final BitSet leftOut = new BitSet();
  private final BitSet totals = new BitSet();
  private final Map<Integer, Double> excess = new HashMap<>();
  private final Map<Fate, LabelsAndYears> byFate = new EnumMap<>(Fate.class);

  /**
   * Sorts the totals from the parts.
   *
   * @param chosenByName the labels, folded, that the user lists: arithmetic alone leaves none out
   */
  YearSums(Parts parts, Set<String> chosenByName) {
    this.parts = parts;
    this.chosenByName = chosenByName;
    this.arithmetic = new ArithmeticTotals(parts);
    parts.byYear().forEach((year, all) -> Arrays.stream(all).forEach(part -> classify(year, part)));
    parts.byYear().forEach(this::settle);
  }

  /** Each year's parts, without the totals that repeat them. */
  int[] counted(int year) {
    return Arrays.stream(parts.byYear().getOrDefault(year, new int[0]))
        .filter(part -> !leftOut.get(part))
        .toArray();
  }

  /** What a part that is counted adds to its year. */
  double amount(int part) {
    return totals.get(part) ? excess.getOrDefault(part, parts.figure(part)) : parts.figure(part);
  }

  /** Whether a part is counted in full, and not only for what it has over other parts. */
  boolean standsAlone(int part) {
    return !leftOut.get(part) && !excess.containsKey(part);
  }

  boolean isTotal(int part) {
    return totals.get(part);
  }

  NavigableMap<Integer, Double> byYear() {
    NavigableMap<Integer, Double> sums = new TreeMap<>();
    for (int year : parts.byYear().keySet()) {
      for (int part : counted(year)) {
        sums.merge(year, amount(part), Double::sum);
      }
    }
    return sums;
  }

  /**
   * Says which rows were left out.
   *
   * @param line of each part
   */
  void report(String series, ReadingNotes notes, IntUnaryOperator line) {
    byFate.forEach(
        (fate, met) -> {
          String labels = String.join(", ", met.labels().values());
          if (fate.code.isEmpty()) {
            notes.note(fate.words.formatted(labels));
          } else {
            notes.warn(
                fate.code,
                "in "
                    + ReadingNotes.years(met.years())
                    + ", the "
                    + series
                    + " of "
                    + fate.words.formatted(labels));
          }
        });
    leftOut.stream().map(line).filter(each -> each > 0).forEach(notes::skip);
  }

  private void classify(int year, int part) {
    if (worded(part, wording -> wording == Wording.STATISTIC) != 0) {
      record(Fate.SUMMARY, year, part);
      leftOut.set(part);
    } else if (unchosen(part, worded(part, wording -> wording == Wording.ASIDE)) != 0) {
      record(Fate.ASIDE, year, part);
      leftOut.set(part);
    } else if (totalIn(part) != 0) {
      totals.set(part);
    } else {
      for (int i = 0; i < parts.breakdowns().size(); i++) {
        if (parts.breakdowns().get(i).numeric()) {
          numbersOfParts.add(parts.key(part, 1 << i));
        }
      }
    }
  }

  /** The narrowest totals come first, since one that is counted is a part of the wider ones. */
  private void settle(int year, int[] all) {
    Map<List<Integer>, List<Integer>> byScope =
        new TreeMap<>(
            Comparator.<List<Integer>>comparingInt(key -> -Integer.bitCount(key.get(0)))
                .thenComparing(key -> key.get(1))
                .thenComparing(key -> key.get(0)));
    for (int at = 0; at < all.length; at++) {
      int part = all[at];
      if (totals.get(part)) {
        leftOut.set(part);
        byScope
            .computeIfAbsent(List.of(scope(part), isNamed(part) ? 0 : 1), key -> new ArrayList<>())
            .add(at);
      }
    }
    byScope.forEach(
        (key, places) -> {
          Map<Long, Double> sums = new HashMap<>();
          places.forEach(at -> sums.put(parts.key(all[at], key.get(0)), 0.0));
          double whole = 0;
          for (int part : counted(year)) {
            sums.computeIfPresent(parts.key(part, key.get(0)), (group, sum) -> sum + amount(part));
            whole += amount(part);
          }
          for (int at : places) {
            int total = all[at];
            long group = parts.key(total, key.get(0));
            double sum = sums.getOrDefault(group, 0.0);
            Fate fate = fate(all, at, sum, whole);
            if (fate == Fate.EXCEEDS) {
              excess.put(total, parts.figure(total) - sum);
              sums.put(group, parts.figure(total));
            }
            leftOut.set(
                total, !List.of(Fate.EXCEEDS, Fate.DOUBTFUL, Fate.STANDS_ALONE).contains(fate));
            record(fate, year, total);
          }
        });
  }

  /**
   * Judges one total.
   *
   * @param sum of the parts that have its other labels
   * @param whole of all the parts of its year
   */
  private Fate fate(int[] all, int at, double sum, double whole) {
    int total = all[at];
    double figure = parts.figure(total);
    // A spreadsheet's sum of empty cells is 0.
    if (arithmetic.isSum(total) || figure == 0 || Numbers.agree(figure, sum, NOTABLE)) {
      return worded(total, Wording::isTotal) == 0 && figure > 0 ? Fate.UNLABELLED : Fate.REPEATS;
    }
    if (sum == 0) {
      return Numbers.agree(figure, whole, NEAR) ? Fate.DOUBTFUL : Fate.STANDS_ALONE;
    }
    if (sumsARun(all, at, -1) || sumsARun(all, at, 1)) {
      return claimsTheYear(all, total) ? Fate.LEAVES_ROWS_OUT : Fate.REPEATS;
    }
    if (isNamed(total) || (ownNumbers(total) != 0 && figure < (1 - NEAR) * sum)) {
      return Fate.DOUBTFUL;
    }
    return figure > sum ? Fate.EXCEEDS : Fate.FALLS_SHORT;
  }

  /** Whether a total is its year's only one, and does not say that it is of a part. */
  private boolean claimsTheYear(int[] all, int total) {
    int bare = worded(total, wording -> wording == Wording.TOTAL);
    return bare != 0
        && !SUBTOTAL.matcher(Words.folded(parts.shown(total, bare))).find()
        && Arrays.stream(all).filter(totals::get).count() == 1;
  }

  /** A subtotal follows or heads its parts, which may have no label in common. */
  private boolean sumsARun(int[] all, int at, int step) {
    double sum = 0;
    for (int i = at + step;
        i >= 0 && i < all.length && Math.abs(i - at) <= LONGEST_RUN;
        i += step) {
      if (totals.get(all[i])) {
        break;
      }
      sum += parts.figure(all[i]);
      if (Numbers.agree(sum, parts.figure(all[at]), ArithmeticTotals.ROUNDING)) {
        return true;
      }
    }
    return false;
  }

  /** The breakdowns in which a total's parts have its label. */
  private int scope(int total) {
    return worded(total, wording -> wording == Wording.PLAIN)
        & ~totalIn(total)
        & ~ownNumbers(total);
  }

  /** A number that no part has may be a fleet's, or as well a count of all the vessels. */
  private int ownNumbers(int total) {
    return worded(total, wording -> wording == Wording.PLAIN)
        & ~totalIn(total)
        & parts.breakdownsWhere(
            i ->
                parts.breakdowns().get(i).numeric()
                    && !numbersOfParts.contains(parts.key(total, 1 << i)));
  }

  private boolean isNamed(int total) {
    return (worded(total, wording -> wording == Wording.NAMED_TOTAL) & ~arithmetic.labelled(total))
        != 0;
  }

  /** The breakdowns in which a part's label is that of a total. */
  private int totalIn(int part) {
    return worded(part, Wording::isTotal) | unchosen(part, arithmetic.labelled(part));
  }

  /** Those of some breakdowns in which the user did not list a part's label. */
  private int unchosen(int part, int breakdowns) {
    return parts.breakdownsWhere(i -> (breakdowns >> i & 1) == 1 && !isChosen(part, i));
  }

  private boolean isChosen(int part, int breakdown) {
    return chosen.computeIfAbsent(
        parts.key(part, 1 << breakdown),
        key ->
            chosenByName.contains(
                Words.folded(parts.breakdowns().get(breakdown).label().apply(part))));
  }

  private int worded(int part, Predicate<Wording> condition) {
    return parts.breakdownsWhere(i -> condition.test(parts.breakdowns().get(i).wording(part)));
  }

  private void record(Fate fate, int year, int part) {
    LabelsAndYears met =
        byFate.computeIfAbsent(
            fate, key -> new LabelsAndYears(new LinkedHashMap<>(), new TreeSet<>()));
    met.years().add(year);
    int byWords = worded(part, Wording::isNoPart);
    int telling = Integer.lowestOneBit(byWords != 0 ? byWords : totalIn(part));
    int shown =
        telling
            | (fate == Fate.STANDS_ALONE || fate == Fate.DOUBTFUL
                ? Integer.lowestOneBit(scope(part))
                : 0);
    if (met.labels().size() < MOST_LABELS_LISTED) {
      met.labels().computeIfAbsent(parts.key(part, shown), key -> parts.shown(part, shown));
    }
  }
}
