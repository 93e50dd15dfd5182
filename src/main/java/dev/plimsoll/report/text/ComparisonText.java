package dev.plimsoll.report.text;

import dev.plimsoll.advice.Comparison;
import dev.plimsoll.report.ComparisonWords;
import java.util.ArrayList;
import java.util.List;

/** Stocks under two policies: a table of what changes, then where each parts. */
public final class ComparisonText {
  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> partings = new ArrayList<>();

  public void add(Comparison comparison) {
    ComparisonWords words = new ComparisonWords(comparison);
    String id = comparison.first().stock().id();
    rows.add(
        List.of(
            id,
            words.both("tier"),
            words.both("tac"),
            words.tacChange(),
            words.both("effort_cut")));
    comparison.parting().ifPresent(unused -> partings.add(id + ": " + words.parting()));
  }

  public void write(Page page, List<String> policies) {
    page.line(String.join(" → ", policies));
    page.blank();
    page.table("", List.of("Stock", "Tier", "TAC", "Change", "Effort cut"), rows);
    page.list("Where they part", partings);
  }
}
