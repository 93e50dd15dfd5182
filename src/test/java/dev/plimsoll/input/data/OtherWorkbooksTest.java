package dev.plimsoll.input.data;

import static dev.plimsoll.input.data.TableFolder.catches;
import static dev.plimsoll.input.data.TableFolder.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.table.Sheets;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.support.Product;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks in the xls and ods formats. */
class OtherWorkbooksTest {
  private static final String HEADINGS = row("", text("Year") + text("Catch (kg)"));

  @TempDir Path folder;

  static byte[] xls() throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFCellStyle date = book.createCellStyle();
      date.setDataFormat(book.createDataFormat().getFormat("dd/mm/yyyy"));
      for (String name : List.of("Old", "Hake")) {
        HSSFSheet sheet = book.createSheet(name);
        HSSFRow headings = sheet.createRow(1);
        headings.createCell(1).setCellValue("Year");
        headings.createCell(2).setCellFormula("\"Catch\"&\" (kg)\"");
        HSSFCell first = sheet.createRow(2).createCell(1);
        first.setCellValue(LocalDate.of(2020, 6, 1));
        first.setCellStyle(date);
        sheet.getRow(2).createCell(2).setCellValue(1500);
        sheet.createRow(3).createCell(1).setCellValue(2021);
        sheet.getRow(3).createCell(2).setCellFormula(name.equals("Old") ? "1/0" : "2*C3");
      }
      book.setSheetHidden(0, true);
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  static String odsContent(String rows) {
    String spaces =
        Stream.of("office", "table", "text", "style")
            .map(
                name ->
                    " xmlns:%1$s='urn:oasis:names:tc:opendocument:xmlns:%1$s:1.0'".formatted(name))
            .collect(Collectors.joining());
    return "<office:document-content"
        + spaces
        + "><office:automatic-styles><style:style style:name='h'>"
        + "<style:table-properties table:display='false'/></style:style></office:automatic-styles><office:body><office:spreadsheet>"
        + "<table:table table:name='Old' table:style-name='h'>"
        + HEADINGS
        + "</table:table><table:table table:name='Hake'>"
        + HEADINGS
        + rows
        + "</table:table></office:spreadsheet></office:body></office:document-content>";
  }

  static byte[] ods(byte[] content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("content.xml"));
      zip.write(content);
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
    return bytes.toByteArray();
  }

  static String row(String attributes, String cells) {
    return "<table:table-row " + attributes + ">" + cells + "</table:table-row>";
  }

  static String number(String value, String attributes) {
    return "<table:table-cell office:value-type='float' office:value='"
        + value
        + "' "
        + attributes
        + "><text:p>shown</text:p></table:table-cell>";
  }

  private static String text(String words) {
    return "<table:table-cell office:value-type='string'><office:annotation><text:p>A comment</text:p></office:annotation><text:p>"
        + words.replace(" ", "<text:s/>")
        + "</text:p></table:table-cell>";
  }

  private TableFolder withOds(String rows) {
    return new TableFolder(folder)
        .save("d.ods", ods(odsContent(rows).getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void readsTheDatesAndFormulasOfTheSheetThatShowsInAnXls() throws IOException {
    TableFolder tables = new TableFolder(folder).save("d.xls", xls());
    Stock stock = tables.stock("data: d.xls");
    assertThat(catches(stock)).isEqualTo(Map.of(2020, 1.5, 2021, 3.0));
    assertThat(warnings(stock)).isEmpty();
    assertThat(tables.refusal("data: {file: d.xls, sheet: Old}")).contains("cell C4", "#DIV/0!");
    assertThat(tables.save("d.xls", Arrays.copyOf(xls(), 700)).refusal("data: d.xls"))
        .contains("damaged");
  }

  @Test
  void readsAnOdsWithoutMakingItsMillionEmptyRows() {
    String empty = "<table:table-cell table:number-columns-repeated='16384'/>";
    String rows =
        row(
                "",
                "<table:table-cell office:value-type='date' office:date-value='2020-06-01'/>"
                    + number("1500", "")
                    + empty)
            + row("table:number-rows-repeated='3'", empty)
            + row("", number("2021", "table:number-columns-repeated='2'"))
            + row("table:number-rows-repeated='1048570'", empty);
    assertThat(catches(withOds(rows).stock("data: d.ods")))
        .isEqualTo(Map.of(2020, 1.5, 2021, 2.021));
    assertThat(withOds(rows.replace("'2021'", "'-5'")).refusal("data: d.ods")).contains("cell A6");
    String failed = number("0", "table:formula='of:=1/0'").replace("shown", "#DIV/0!");
    assertThat(withOds(row("", number("2020", "") + failed)).refusal("data: d.ods"))
        .contains("#DIV/0!");
  }

  @Test
  void holdsThemToTheSameLimits() throws IOException {
    assertThat(
            withOds(row("table:number-rows-repeated='2000000000'", number("1", "")))
                .refusal("data: d.ods"))
        .contains("2,000,000 rows");
    assertThat(
            withOds(row("", number("1", "table:number-columns-repeated='2000000000'")))
                .refusal("data: d.ods"))
        .contains("16,384 columns");
    assertThat(withOds("<a>".repeat(200)).refusal("data: d.ods")).contains("100 levels");
    withOds(row("table:number-rows-repeated='1000'", number("1", "")))
        .save("d.xls", xls())
        .save("d.csv", "1,2\n".repeat(1000));
    for (String name : List.of("d.ods", "d.xls", "d.csv")) {
      DataFile file =
          Folder.holding(folder.resolve("s.yaml"), "s.yaml", Optional.empty())
              .dataFile(Node.typed("data", name, Location.of("s.yaml")));
      assertThat(Product.refusal(() -> Sheets.read(file, Optional.empty(), 1000)))
          .contains("of memory");
    }
  }
}
