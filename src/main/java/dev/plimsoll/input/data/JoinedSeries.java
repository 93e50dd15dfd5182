package dev.plimsoll.input.data;

import dev.plimsoll.io.table.SettingHint;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Joins the series of a stock's tables by year, and warns of what looks wrong in them. */
final class JoinedSeries {
  private static final double JUMP = 100;

  private JoinedSeries() {}

  static History history(
      List<ReadSeries> read, DeclaredSeries declared, UnitConversion conversion) {
    boolean hasEffort = read.stream().anyMatch(each -> each.name().equals(Columns.EFFORT));
    Map<String, ReadSeries> byName = new TreeMap<>();
    for (ReadSeries each : read) {
      byName.merge(
          each.name(),
          hasEffort && declared.isIndex(each.name()) ? perUnitOfEffort(each, conversion) : each,
          JoinedSeries::joined);
    }
    attachSdFactors(byName, declared);
    byName.values().forEach(JoinedSeries::checkJumps);
    byName.values().stream()
        .filter(each -> declared.isIndex(each.name()))
        .forEach(JoinedSeries::checkZeros);
    Map<Boolean, List<Series>> kinds =
        byName.values().stream()
            .collect(
                Collectors.partitioningBy(
                    each -> declared.has(each.name()),
                    Collectors.mapping(ReadSeries::series, Collectors.toList())));
    return History.of(kinds.getOrDefault(false, List.of()))
        .withDeclared(kinds.getOrDefault(true, List.of()));
  }

  /** Moves each column of SD factors into its series. Those of a catch rate go with its effort. */
  private static void attachSdFactors(Map<String, ReadSeries> byName, DeclaredSeries declared) {
    for (ReadSeries factors : List.copyOf(byName.values())) {
      String of = declared.withSdFactor(factors.name()).orElse("");
      if (of.isEmpty()) {
        continue;
      }
      byName.remove(factors.name());
      boolean fromEffort =
          of.equals(Columns.CPUE) && byName.keySet().stream().noneMatch(declared::isIndex);
      ReadSeries read = byName.get(fromEffort ? Columns.EFFORT : of);
      if (read == null) {
        factors
            .notes()
            .warn(
                "unused-column",
                factors.name()
                    + " was not used, since there is no "
                    + of
                    + ". Name it after its series.");
        continue;
      }
      byName.put(
          read.name(),
          new ReadSeries(
              read.name(),
              read.series().withSdFactors(factors.series().points()),
              read.unit(),
              read.where(),
              read.notes()));
    }
  }

  private static ReadSeries perUnitOfEffort(ReadSeries index, UnitConversion conversion) {
    return conversion
        .ofIndex(index.unit(), index.notes())
        .map(
            factor -> {
              Series series = index.series();
              Map<Integer, Double> points = new TreeMap<>(series.points());
              points.replaceAll((year, value) -> value * factor);
              return new ReadSeries(
                  index.name(), series.with(points), "", index.where(), index.notes());
            })
        .orElse(index);
  }

  private static ReadSeries joined(ReadSeries first, ReadSeries next) {
    NavigableSet<Integer> shared = new TreeSet<>(first.series().points().keySet());
    shared.retainAll(next.series().points().keySet());
    if (!shared.isEmpty()) {
      throw new BadInputException(
          next.where(),
          "This table and "
              + first.where()
              + " both give the "
              + next.name()
              + " of "
              + ReadingNotes.years(shared)
              + ".",
          "Take it from one of them, and leave it out of the other."
              + SettingHint.of(
                  "columns: {"
                      + next.name()
                      + ": none}"
                      + (Columns.isIndex(next.name())
                          ? ", or for another index {cpue_NAME: HEADING},"
                          : "")));
    }
    if (!first.unit().isEmpty()
        && !next.unit().isEmpty()
        && !Words.key(first.unit()).equals(Words.key(next.unit()))) {
      throw new BadInputException(
          next.where(),
          "The "
              + next.name()
              + " is in "
              + BadInputException.quote(next.unit())
              + " here, but in "
              + BadInputException.quote(first.unit())
              + " in "
              + first.where()
              + ".",
          "Give both in one unit, or use only one of them.");
    }
    Map<Integer, Double> points = new TreeMap<>(first.series().points());
    points.putAll(next.series().points());
    Map<Integer, Double> timing = new TreeMap<>(first.series().timing());
    timing.putAll(next.series().timing());
    Origin origin = first.series().origin();
    return new ReadSeries(
        first.name(),
        new Series(
                first.series().name(),
                points,
                Origin.read(
                    Origin.Kind.DATA,
                    origin.where().orElse(first.where()),
                    origin.detail()
                        + "; and "
                        + next.where().file()
                        + ", "
                        + next.series().origin().detail()))
            .timed(timing),
        first.unit().isEmpty() ? next.unit() : first.unit(),
        first.where(),
        next.notes());
  }

  private static void checkJumps(ReadSeries read) {
    List<Map.Entry<Integer, Double>> positive =
        read.series().points().entrySet().stream().filter(point -> point.getValue() > 0).toList();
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
      read.notes()
          .warn(
              "hundredfold-jump",
              read.name()
                  + " jumps a hundredfold or more, "
                  + jumps.get(0)
                  + (jumps.size() > 1
                      ? ", and " + Words.counted(jumps.size() - 1L, "more time")
                      : "")
                  + ". Check for a change of unit or a slipped decimal mark.");
    }
  }

  private static void checkZeros(ReadSeries index) {
    long zeros = index.series().points().values().stream().filter(value -> value == 0).count();
    if (zeros > 0) {
      index
          .notes()
          .warn(
              "zero-index",
              index.name()
                  + " is 0 in "
                  + Words.counted(zeros, "year")
                  + ". If that means no survey, make 0 its code for a missing value."
                  + SettingHint.of("missing: {" + index.name() + ": 0}"));
    }
  }
}
