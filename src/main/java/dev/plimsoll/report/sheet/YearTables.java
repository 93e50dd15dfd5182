package dev.plimsoll.report.sheet;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.WordTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The advice, TAC and catch of earlier years, from the ledger and the stock's own files. */
record YearTables(Advice advice, OnRecord onRecord, int year) {
  private static final int YEARS_BACK = 8;
  private static final String NONE = "-";

  private record Measure(String title, IntFunction<Optional<String>> cell) {
    String in(int year) {
      return cell.apply(year).orElse(NONE);
    }
  }

  /** Last year beside this year; empty if last year's advice and TAC are both unknown. */
  Optional<WordTable> besideLastYear() {
    if (decided().allMatch(measure -> measure.in(year - 1).equals(NONE))) {
      return Optional.empty();
    }
    return Optional.of(
        new WordTable(
            List.of("Year", String.valueOf(year - 1), String.valueOf(year)),
            measures(List.of(year - 1, year)).stream()
                .map(each -> List.of(each.title(), each.in(year - 1), each.in(year)))
                .toList()));
  }

  /** The last years, oldest first; empty if nothing is known of any before this one. */
  Optional<WordTable> history() {
    List<Integer> years =
        IntStream.rangeClosed(year - YEARS_BACK, year)
            .boxed()
            .filter(each -> !measures(List.of(each)).isEmpty())
            .toList();
    if (years.stream().allMatch(each -> each == year)) {
      return Optional.empty();
    }
    List<Measure> measures = measures(years);
    List<List<String>> rows = new ArrayList<>();
    for (int each : years) {
      rows.add(row(String.valueOf(each), measures.stream().map(measure -> measure.in(each))));
    }
    return Optional.of(new WordTable(row("Year", measures.stream().map(Measure::title)), rows));
  }

  private static List<String> row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  /** Those that are known in any of these years. */
  private List<Measure> measures(List<Integer> years) {
    return Stream.concat(decided(), Stream.of(new Measure("Catch", this::caught)))
        .filter(measure -> years.stream().anyMatch(each -> !measure.in(each).equals(NONE)))
        .toList();
  }

  private Stream<Measure> decided() {
    return Stream.of(
        new Measure(
            "Status when advised",
            each ->
                each == year
                    ? Optional.of(new Headline(advice).sectorWords())
                    : recorded(each).flatMap(past -> past.advised().kobe())),
        new Measure(
            "ABC",
            each -> advised(each, "abc", Decision.Summary::abc).or(() -> previous(each, "abc"))),
        new Measure("TAC advised", each -> advised(each, "tac", Decision.Summary::tac)),
        new Measure("TAC set", this::set));
  }

  private Optional<String> advised(
      int of, String name, Function<Decision.Summary, Optional<Double>> figure) {
    return of == year
        ? advice.shown(name)
        : recorded(of).flatMap(past -> figure.apply(past.advised()).map(past.advised()::shown));
  }

  /** The approved TAC, and the one that the advice starts from if that is another. */
  private Optional<String> set(int of) {
    Optional<String> used = previous(of, "tac");
    return recorded(of)
        .flatMap(
            past ->
                past.approved()
                    .map(past.advised()::shown)
                    .map(
                        tac ->
                            "%s (decision %s%s)"
                                .formatted(
                                    tac,
                                    past.decision(),
                                    used.filter(other -> !other.equals(tac))
                                        .map(other -> "; this advice uses " + other)
                                        .orElse(""))))
        .or(() -> used);
  }

  private Optional<String> previous(int of, String name) {
    return advice.shown("previous_" + name).filter(unused -> of == year - 1);
  }

  private Optional<String> caught(int of) {
    return advice
        .stock()
        .history()
        .catches()
        .map(series -> series.points().get(of))
        .map(weight -> advice.notation().show("catch", weight));
  }

  private Optional<OnRecord.Year> recorded(int of) {
    return Optional.ofNullable(onRecord.years().get(of));
  }
}
