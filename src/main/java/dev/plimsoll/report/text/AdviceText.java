package dev.plimsoll.report.text;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Calculation;
import dev.plimsoll.advice.Failure;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.Report;
import dev.plimsoll.report.SpeciesTable;
import dev.plimsoll.value.Warning;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One stock's advice on a screen: the answer, then the calculation, then the doubts. */
public final class AdviceText implements Report {
  private final Page page;

  public AdviceText(OutputStream out) {
    this.page = new Page(out);
  }

  @Override
  public void add(Advice advice, Optional<Long> decision) {
    Headline headline = new Headline(advice);
    page.line(headline.title() + " (policy " + advice.policy().name() + ")");
    page.blank();
    headline.items().forEach(item -> page.paragraph("  %-8s".formatted(item.label()), item.text()));
    advice.remarks().forEach(remark -> page.paragraph("  Note    ", remark));
    decision.ifPresent(id -> page.line("  Ledger  recorded as decision " + id));
    if (!advice.stock().species().isEmpty()) {
      page.blank();
      page.table("  ", SpeciesTable.HEADER, SpeciesTable.rows(advice));
    }
    if (!advice.values().has("abc")) {
      page.list("Reference points", headline.referencePoints());
    }
    page.list("Overrides", headline.departures());
    calculation(advice);
    page.list(
        "Passed over",
        headline.passedOver().stream()
            .map(reason -> reason.what() + ": " + reason.because())
            .toList());
    page.list("Warnings", advice.warnings().stream().map(Warning::message).toList());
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
      page.paragraph(String.format(Locale.ROOT, "%3d. ", ++number), part.says());
      part.equations().forEach(equation -> page.paragraph("       ", "         ", equation.text()));
    }
  }
}
