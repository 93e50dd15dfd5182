package dev.plimsoll.input.data;

import dev.plimsoll.input.table.Headed;
import dev.plimsoll.input.text.Words;
import dev.plimsoll.input.text.Years;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/** Gathers the figures of a table by series and year, and warns of what looks wrong in them. */
final class Tally {
  private static final double JUMP = 100;

  private final Headed table;
  private final Options options;
  private final Account account;
  private final boolean solarHijri;
  private final Map<String, NavigableMap<Integer, Double>> series = new TreeMap<>();
  private final Map<String, Origin> origins = new HashMap<>();
  private final NavigableSet<Integer> years = new TreeSet<>();

  Tally(Headed table, Options options, Account account) {
    this.table = table;
    this.options = options;
    this.account = account;
    this.solarHijri = options.calendar().filter(Options.SOLAR_HIJRI::equals).isPresent();
  }

  /** The Gregorian year of one in the table's calendar. */
  int gregorian(int year, Location where) {
    if (solarHijri && !Years.looksSolarHijri(year)) {
      throw new BadInputException(
          where,
          year + " is not a Solar Hijri year from 1300 to 1500.",
          "Write all four digits, or remove calendar.");
    }
    if (options.calendar().isEmpty() && Years.looksSolarHijri(year)) {
      throw new BadInputException(
          where,
          "The year "
              + year
              + " looks like Solar Hijri, in which it would be "
              + (year + Years.SOLAR_HIJRI_OFFSET)
              + ".",
          table.grid().isInline()
              ? "Write that, or keep the rows in a file and give it calendar: solar-hijri."
              : "If it is, write data: {file: FILE, calendar: solar-hijri}. If not, write calendar: gregorian.");
    }
    return solarHijri ? year + Years.SOLAR_HIJRI_OFFSET : year;
  }

  /** Adds a figure to any that its year already has. */
  void add(String name, String label, int year, double value, Location where) {
    origins.computeIfAbsent(
        name, unused -> Origin.read(Origin.Kind.DATA, table.grid().where(), label));
    NavigableMap<Integer, Double> points = series.computeIfAbsent(name, unused -> new TreeMap<>());
    Double earlier = points.get(year);
    if (earlier == null || !Columns.isIndex(name)) {
      points.merge(year, value, Double::sum);
    } else if (earlier != value) {
      throw new BadInputException(
          where,
          "The year " + year + " has two values of " + name + ", and an index cannot be summed.",
          "Choose rows with where, or leave the index out with columns: {cpue: none}.");
    }
    years.add(year);
  }

  boolean has(String name) {
    return series.containsKey(name);
  }

  History history() {
    if (years.isEmpty()) {
      throw new BadInputException(
          table.where(),
          "There is no figure for any year under these headings.",
          "Check that the rows were saved.");
    }
    account.note(years.first() + " to " + years.last() + (solarHijri ? ", from Solar Hijri" : ""));
    if (options.sum()) {
      account.note("summed by year");
    }
    series.forEach(this::checkJumps);
    series.forEach(this::checkZeros);
    return History.of(
        series.entrySet().stream()
            .map(
                each ->
                    new Series(
                        "data." + each.getKey(),
                        each.getValue(),
                        Objects.requireNonNull(origins.get(each.getKey()))))
            .toList());
  }

  private void checkJumps(String name, NavigableMap<Integer, Double> points) {
    List<Map.Entry<Integer, Double>> positive =
        points.entrySet().stream().filter(point -> point.getValue() > 0).toList();
    List<String> jumps = new ArrayList<>();
    for (int i = 1; i < positive.size(); i++) {
      Map.Entry<Integer, Double> before = positive.get(i - 1);
      Map.Entry<Integer, Double> after = positive.get(i);
      if (after.getValue() >= JUMP * before.getValue()
          || before.getValue() >= JUMP * after.getValue()) {
        jumps.add(
            "from "
                + Numbers.rounded(before.getValue())
                + " in "
                + before.getKey()
                + " to "
                + Numbers.rounded(after.getValue())
                + " in "
                + after.getKey());
      }
    }
    if (!jumps.isEmpty()) {
      account.warn(
          "hundredfold-jump",
          name
              + " jumps a hundredfold or more, "
              + jumps.get(0)
              + (jumps.size() > 1 ? ", and " + Words.counted(jumps.size() - 1L, "more time") : "")
              + ". Check for a change of unit or a slipped decimal mark.");
    }
  }

  private void checkZeros(String name, NavigableMap<Integer, Double> points) {
    long zeros = points.values().stream().filter(value -> value == 0).count();
    if (Columns.isIndex(name) && zeros > 0) {
      account.warn(
          "zero-index",
          name
              + " is 0 in "
              + Words.counted(zeros, "year")
              + ". If that means no survey, add missing: {"
              + name
              + ": 0} beside file.");
    }
  }
}
