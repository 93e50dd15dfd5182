package dev.plimsoll.input.table;

import dev.plimsoll.input.file.DataFile;
import dev.plimsoll.input.text.Digits;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an xlsx file. A formula gives the value that was saved with it. */
final class Workbook {
  /** A spreadsheet shows 15 digits; those beyond come of binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final double LAST_DATE = 2_958_465;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

  private Workbook() {}

  static Book read(DataFile file) {
    try {
      WorkbookArchive.check(file);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, true))) {
        return sheets(workbook, file.where());
      }
    } catch (BadInputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damaged) {
      // The library reports a malformed part by whichever exception it runs into.
      throw new BadInputException(
          file.where(),
          "The workbook is damaged, or was saved in a form that cannot be read.",
          "Open it in a spreadsheet, and save it again as xlsx or CSV.");
    }
  }

  private static Book sheets(ReadableWorkbook workbook, Location file) throws IOException {
    List<Grid> shown = new ArrayList<>();
    List<Grid> hidden = new ArrayList<>();
    long rowCount = 0;
    long bytes = 0;
    for (Sheet sheet : workbook.getSheets().toList()) {
      Grid grid =
          new Grid(file, Objects.requireNonNull(sheet.getName()), Grid.Layout.CELLS, List.of());
      try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
        for (var rows = stream.iterator(); rows.hasNext(); ) {
          var row = rows.next();
          grid.add(
              new Row(
                  row.getRowNum(),
                  row.stream().map(cell -> cell(cell, workbook.isDate1904())).toList()));
          Grid.checkRoom(file, ++rowCount, bytes + grid.bytes());
        }
      }
      bytes += grid.bytes();
      (sheet.getVisibility() == SheetVisibility.VISIBLE ? shown : hidden).add(grid);
    }
    return new Book(file, shown, hidden);
  }

  private static Row.Cell cell(@Nullable Cell cell, boolean from1904) {
    if (cell == null) {
      return Row.Cell.EMPTY;
    }
    if (cell.getValue() instanceof BigDecimal number) {
      double value = number.doubleValue();
      if (!Double.isFinite(value) || !Digits.usable(value)) {
        return Row.Cell.of(Double.toString(value));
      }
      return isDate(cell) && value >= 0 && value <= LAST_DATE
          ? Row.Cell.of(date(value, from1904))
          : Row.Cell.of(BigDecimal.valueOf(value).round(SHOWN).doubleValue());
    }
    if (cell.getRawValue() == null && cell.getFormula() != null) {
      return Row.Cell.of("=" + cell.getFormula());
    }
    Object value = cell.getValue() == null ? cell.getRawValue() : cell.getValue();
    return value == null ? Row.Cell.EMPTY : Row.Cell.of(value.toString());
  }

  /** The library dates only plain numbers, and not the results of formulas. */
  private static String date(double serial, boolean from1904) {
    // Excel counts a 29 February 1900 that never was.
    LocalDate start =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < 60 ? 31 : 30);
    return start.plusDays((long) serial).toString();
  }

  /** ECMA-376, 18.8.30: the built-in formats 14 to 17 and 22 are dates. */
  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    return (id != null && ((id >= 14 && id <= 17) || id == 22))
        || (format != null
            && LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT).contains("yy"));
  }
}
