package dev.plimsoll.report.text;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Calculation;
import dev.plimsoll.policy.Departure;
import dev.plimsoll.report.AllocationTable;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.Report;
import dev.plimsoll.report.SpeciesTable;
import dev.plimsoll.report.TwoYearTable;
import dev.plimsoll.value.Warning;
import dev.plimsoll.workspace.Failure;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One stock's advice on a screen: the answer, then the calculation, then the doubts. */
public final class AdviceText implements Report {
  private final Page page;
  private final FirstUse firstUse = new FirstUse();

  public AdviceText(OutputStream out) {
    this.page = new Page(out);
  }

  @Override
  public void add(Advice advice, Optional<Long> decision) {
    Headline headline = new Headline(advice);
    page.line(headline.title() + " (policy " + advice.policy().name() + ")");
    page.blank();
    for (Headline.Item item : headline.items()) {
      Optional<String> words =
          advice.values().has(item.label().toLowerCase(Locale.ROOT))
              ? firstUse.of(item.label())
              : Optional.empty();
      page.paragraph(
          "  %-8s".formatted(item.label()),
          firstUse.in(item.text()) + words.map(each -> ", the " + each).orElse(""));
    }
    // A warning that stands beside the answer is not repeated under it.
    List<String> warnings = advice.warnings().stream().map(Warning::message).toList();
    advice
        .remarks()
        .forEach(
            remark ->
                page.paragraph(
                    warnings.contains(remark) ? "  Warning " : "  Note    ", firstUse.in(remark)));
    decision.ifPresent(id -> page.line("  Ledger  recorded as decision " + id));
    if (!advice.stock().species().isEmpty()) {
      page.blank();
      page.table("  ", SpeciesTable.HEADER, SpeciesTable.rows(advice));
    }
    TwoYearTable.of(advice)
        .ifPresent(
            table -> {
              page.heading(TwoYearTable.TITLE);
              page.table("  ", table.header(), table.rows());
            });
    if (!advice.outcome().portions().isEmpty()) {
      page.blank();
      page.table("  ", AllocationTable.HEADER, AllocationTable.rows(advice));
    }
    if (!advice.values().has("abc")) {
      page.list("Reference points", headline.referencePoints());
    }
    page.list("From the ledger", headline.departures(Departure::carried));
    page.list("Overrides", headline.departures(each -> !each.carried()));
    calculation(advice);
    page.list(
        "Passed over",
        headline.passedOver().stream()
            .map(reason -> reason.what() + ": " + reason.because())
            .toList());
    page.list(
        "Warnings", warnings.stream().filter(each -> !advice.remarks().contains(each)).toList());
    page.list(
        "Read",
        advice.stock().readings().stream()
            .map(reading -> reading.file() + ": " + String.join("; ", reading.notes()))
            .toList());
  }

  @Override
  public void add(Failure failure) {
    // The refusal is on standard error, and there is no advice to show.
  }

  @Override
  public void finish() {
    page.flush();
  }

  private void calculation(Advice advice) {
    List<Calculation.Part> parts = Calculation.of(advice);
    if (!parts.isEmpty()) {
      page.heading("Calculation");
    }
    int number = 0;
    for (Calculation.Part part : parts) {
      page.paragraph(String.format(Locale.ROOT, "%3d. ", ++number), firstUse.in(part.says()));
      part.equations().forEach(equation -> page.paragraph("       ", "         ", equation.text()));
    }
  }
}
