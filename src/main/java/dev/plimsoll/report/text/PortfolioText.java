package dev.plimsoll.report.text;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.Report;
import dev.plimsoll.report.SectorSummary;
import dev.plimsoll.workspace.Failure;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Several stocks' advice as one table, and their count and share of catch in each sector. */
public final class PortfolioText implements Report {
  private static final List<String> HEADER =
      List.of("Stock", "Year", "Tier", "ABC", "TAC", "Change", "Effort cut", "Kobe", "Warnings");

  private final Page page;
  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> recorded = new ArrayList<>();
  private final SectorSummary sectors = new SectorSummary();

  public PortfolioText(OutputStream out) {
    this.page = new Page(out);
  }

  @Override
  public void add(Advice advice, Optional<Long> decision) {
    Headline headline = new Headline(advice);
    rows.add(
        List.of(
            advice.stock().id(),
            cell(advice, "year"),
            cell(advice, "tier"),
            cell(advice, "abc"),
            cell(advice, "tac"),
            headline.tacChange().stream().mapToObj(Headline::signed).findFirst().orElse("-"),
            cell(advice, "effort_cut"),
            headline.sector() + (advice.values().isTrue("status_weak") ? " (weak)" : ""),
            String.valueOf(advice.warnings().size())));
    sectors.add(advice);
    decision.ifPresent(id -> recorded.add(advice.stock().id() + " as decision " + id));
  }

  @Override
  public void add(Failure failure) {
    rows.add(List.of(failure.id(), "-", "error", "-", "-", "-", "-", "-", "-"));
  }

  @Override
  public void finish() {
    page.table("", HEADER, rows);
    if (!sectors.isEmpty()) {
      page.blank();
      page.table("", SectorSummary.HEADER, sectors.rows());
      sectors.caveat().ifPresent(page::line);
    }
    page.list("Recorded", recorded);
    page.heading("Advise on one stock to see its calculation and its warnings.");
    page.flush();
  }

  private static String cell(Advice advice, String name) {
    return advice.shown(name).orElse("-");
  }
}
