package dev.plimsoll.report;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.value.Values;
import java.util.List;
import java.util.Optional;

/** The figures of the year advised on beside the next year's, as an Alaskan assessment has them. */
public final class TwoYearTable {
  public static final String TITLE = "This year and the next";

  /** Each row's label and its value's name, which the second year's has before its ending. */
  private static final List<Headline.Item> ROWS =
      List.of(
          new Headline.Item("OFL", "ofl"),
          new Headline.Item("ABC", "abc"),
          new Headline.Item("F at the OFL", "f_ofl"),
          new Headline.Item("F at the ABC", "f_abc"),
          new Headline.Item("Spawning biomass if the ABC is caught", "biomass"),
          new Headline.Item("Expected catch", "expected_catch"),
          new Headline.Item("Spawning biomass under the expected catch", "biomass_expected"));

  private static final String SECOND = "_second_year";

  private TwoYearTable() {}

  /** The table, if the advice has a second year. */
  public static Optional<WordTable> of(Advice advice) {
    Values values = advice.values();
    return advice
        .stock()
        .year()
        .filter(year -> values.has("abc" + SECOND))
        .map(
            year ->
                new WordTable(
                    List.of("Figure", String.valueOf(year), String.valueOf(year + 1)),
                    ROWS.stream()
                        .filter(row -> values.has(row.text()) || values.has(row.text() + SECOND))
                        .map(
                            row ->
                                List.of(
                                    row.label(),
                                    cell(advice, row.text()),
                                    cell(advice, row.text() + SECOND)))
                        .toList()));
  }

  private static String cell(Advice advice, String name) {
    return advice.shown(name).orElse("-").replace(" per year", "");
  }
}
