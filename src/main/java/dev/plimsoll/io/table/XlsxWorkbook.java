package dev.plimsoll.io.table;

import dev.plimsoll.io.file.DataFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an xlsx file. A formula gives the value that was saved with it. */
final class XlsxWorkbook {
  private XlsxWorkbook() {}

  static Sheets read(DataFile file, Allowance allowance) throws IOException {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, true))) {
      return sheets(workbook, allowance);
    }
  }

  private static Sheets sheets(ReadableWorkbook workbook, Allowance allowance) throws IOException {
    List<Grid> shown = new ArrayList<>();
    List<Grid> hidden = new ArrayList<>();
    long rowCount = 0;
    for (Sheet sheet : workbook.getSheets().toList()) {
      Grid grid =
          new Grid(
              allowance, Objects.requireNonNull(sheet.getName()), Grid.Layout.CELLS, List.of());
      try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
        for (var rows = stream.iterator(); rows.hasNext(); ) {
          var row = rows.next();
          grid.add(
              new Row(
                  row.getRowNum(),
                  row.stream().map(cell -> cell(cell, workbook.isDate1904())).toList()));
          allowance.checkLength(++rowCount);
        }
      }
      (sheet.getVisibility() == SheetVisibility.VISIBLE ? shown : hidden).add(grid);
    }
    return new Sheets(allowance.file(), shown, hidden);
  }

  private static Row.Cell cell(@Nullable Cell cell, boolean from1904) {
    if (cell == null) {
      return Row.Cell.EMPTY;
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return SheetCells.formatted(
          number.doubleValue(), cell.getDataFormatId(), cell.getDataFormatString(), from1904);
    }
    if (cell.getRawValue() == null && cell.getFormula() != null) {
      return Row.Cell.of("=" + cell.getFormula());
    }
    Object value = cell.getValue() == null ? cell.getRawValue() : cell.getValue();
    return value == null ? Row.Cell.EMPTY : Row.Cell.of(value.toString());
  }
}
