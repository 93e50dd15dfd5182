package dev.plimsoll.report.table;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.report.Report;
import dev.plimsoll.workspace.Failure;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** The TAC table as CSV. */
public final class TacCsv implements Report {
  private final CsvRows rows;

  public TacCsv(OutputStream out) {
    this.rows = new CsvRows(out);
    rows.add(List.copyOf(TacRows.HEADER));
  }

  @Override
  public void add(Advice advice, Optional<Long> decision) {
    rows.add(TacRows.of(advice, decision));
  }

  @Override
  public void add(Failure failure) {
    rows.add(TacRows.of(failure));
  }

  @Override
  public void finish() {
    rows.finish();
  }
}
