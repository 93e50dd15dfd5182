package dev.plimsoll.report.text;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.options.CatchOptions;
import dev.plimsoll.report.Headline;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Catch options on a screen: the summary, the matrices, then how far to trust them. */
public record OptionsText(Page page, Advice advice) {
  /** The years that fit the width of a page. */
  private static final int MOST_COLUMNS = 10;

  public void write(CatchOptions options) {
    page.line(
        advice.stock().name()
            + ": catch options"
            + advice.stock().year().map(year -> " for " + year).orElse("")
            + " (policy "
            + advice.policy().name()
            + ")");
    if (options.summary().isEmpty()) {
      page.blank();
      page.paragraph("  ", "There are no catch options. " + String.join(" ", options.notes()));
      return;
    }
    summary(options.summary().get(), options.choices());
    options.matrices().forEach(this::matrix);
    page.list("Notes", options.notes());
    page.list("Overrides", new Headline(advice).departures());
    page.list("Warnings", advice.warnings().stream().map(Warning::message).toList());
  }

  private void summary(Table table, List<CatchOptions.Choice> choices) {
    List<Integer> all = IntStream.range(0, table.columns().size()).boxed().toList();
    List<String> header = titles(table, all);
    List<List<String>> rows = cells(table, all);
    boolean marked = choices.stream().anyMatch(CatchOptions.Choice::advised);
    if (marked || choices.stream().anyMatch(choice -> !choice.label().isEmpty())) {
      header.add(0, "Option");
      for (int i = 0; i < rows.size(); i++) {
        rows.get(i).add(0, choices.get(i).label() + (choices.get(i).advised() ? " *" : ""));
      }
    }
    page.heading(table.title());
    page.table("  ", header, rows);
    if (marked) {
      page.line("  * The advised catch.");
    }
  }

  /** A long projection is shown at even steps, which end in its last year. */
  private void matrix(Table table) {
    int years = table.columns().size() - 1;
    int step = (years + MOST_COLUMNS - 1) / MOST_COLUMNS;
    List<Integer> shown =
        IntStream.rangeClosed(0, years)
            .filter(column -> column == 0 || (years - column) % step == 0)
            .boxed()
            .toList();
    page.heading(table.title());
    page.table("  ", titles(table, shown), cells(table, shown));
  }

  private static List<String> titles(Table table, List<Integer> columns) {
    return new ArrayList<>(columns.stream().map(i -> table.columns().get(i).title()).toList());
  }

  private List<List<String>> cells(Table table, List<Integer> columns) {
    return table.rows().stream()
        .<List<String>>map(
            row ->
                new ArrayList<>(
                    columns.stream().map(i -> cell(table.columns().get(i), row[i])).toList()))
        .toList();
  }

  private String cell(Table.Column column, double number) {
    if (!Double.isFinite(number)) {
      return "-";
    }
    return switch (column.unit()) {
      case "catch", "effort" -> advice.notation().show(column.unit(), number);
      // A tenth of a per cent, so that 4.6% and 5.4% are not both a limit's 5%.
      case Term.FRACTION -> String.format(Locale.ROOT, "%.1f%%", 100 * number);
      default -> String.format(Locale.ROOT, "%.3f", number);
    };
  }
}
