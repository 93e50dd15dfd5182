package dev.plimsoll.report.table;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.report.Report;
import dev.plimsoll.report.text.Page;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.workspace.Failure;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The TAC table as an Excel workbook. Text is stored as text, and so is never a formula. */
public final class TacWorkbook implements Report {
  private static final Map<String, String> FORMATS =
      Map.of(
          "year",
          "0",
          "decision",
          "0",
          "effort_cut",
          "0.0%",
          "f_abc",
          "0.000",
          "b_ratio",
          "0.000",
          "f_ratio",
          "0.000");
  private static final int WIDEST = 60;

  private final OutputStream out;
  private final List<List<Object>> rows = new ArrayList<>(List.of(List.copyOf(TacRows.HEADER)));

  public TacWorkbook(OutputStream out) {
    this.out = out;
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
    try {
      Workbook workbook = new Workbook(out, "Plimsoll", "1.0");
      Worksheet sheet = workbook.newWorksheet("TAC");
      for (int column = 0; column < TacRows.HEADER.size(); column++) {
        fill(sheet, column);
      }
      sheet.range(0, 0, 0, TacRows.HEADER.size() - 1).style().bold().set();
      sheet.freezePane(1, 1);
      workbook.finish();
      out.flush();
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  private void fill(Worksheet sheet, int column) {
    int width = 0;
    for (int row = 0; row < rows.size(); row++) {
      Object cell = rows.get(row).get(column);
      if (cell instanceof Double number) {
        sheet.value(row, column, number);
        String usual = Math.abs(number) >= 1000 ? "#,##0" : "0.000";
        sheet
            .style(row, column)
            .format(FORMATS.getOrDefault(TacRows.HEADER.get(column), usual))
            .set();
        width = Math.max(width, Numbers.rounded(number).length());
      } else if (!cell.toString().isEmpty()) {
        sheet.value(row, column, TacRows.fitted(Page.inert(cell.toString())));
        sheet.style(row, column).format("@").set();
        width = Math.max(width, cell.toString().length());
      }
    }
    sheet.width(column, Math.min(WIDEST, width + 3));
  }
}
