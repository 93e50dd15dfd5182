package dev.plimsoll.input.data;

import static dev.plimsoll.input.data.TableFolder.catches;
import static dev.plimsoll.input.data.TableFolder.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.NumberTable;
import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One small table, saved in the ways that people save it. */
class SavedTablesTest {
  private static final Map<Integer, Double> CATCHES =
      Map.of(2003, 1500.5, 2004, 1960.0, 2005, 900.0);
  private static final Map<Integer, Double> EFFORT = Map.of(2003, 30.0, 2004, 40.0, 2005, 20.0);
  private static final String CLEAN =
      "year,catch,effort\n2003,1500.5,30\n2004,1960,40\n2005,900,20\n";

  @TempDir Path folder;

  private TableFolder adviceService() {
    return new TableFolder(folder);
  }

  private static void assertClean(Stock stock) {
    assertThat(catches(stock)).isEqualTo(CATCHES);
    assertThat(stock.history().effort().orElseThrow().points()).isEqualTo(EFFORT);
    assertThat(stock.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFYEAR , Catch,Effort \r\n2003, 1500.5,30\r\n \r\n2004,1960,40\r2005,900,20",
        "year;catch;effort\n2005;900;20\n2004;1.960;40\n2003;1.500,5;30\n",
        "year\tcatch\teffort\n2003\t1\u00a0500,5\t30\n2004\t1 960\t40\n2005\t900\t20\n",
        "sep=;\nyear;catch;effort\n2003;1'500.5;30\n2004;1'960;40\n2005;900;20\n",
        "year,catch,effort\n2003,\"1,500.5\",30\n2004,\"1,960\",40\n2005,900,20\n",
        "\"year\" \"catch\" \"effort\"\n2003  1500.5 30\n2004  1960   40\n2005  900    20\n",
        "Catch, by year, at sea\n,,\nYear,Catch,Effort\n,(t),nights\n2003,1500.5,30\n2004,1960,40\n2005,900,20\nTotal,4360.5,90\nSource: Smith, 2019\n",
        "year,catch,effort\n2003,1500.5,30\n2004,1960,40\n2005,900,20\n,4360.5,90\n",
        "effort,note,landings,season\n30,a,1500.5,2003/04\n40,\"two\nlines\",1960,2004-2005\n20,,9e2,2005/6\n",
        "yr,ct,effort\n2003.0,1500.5,30\n\"2,004\",1960,40\n2005*,900,20\n2006,NA,-\n* provisional\n",
        "year,catch,effort\n2003-01-01,1500.5,30\n31/12/2004,1960,40\n1.7.2005 00:00,900,20\n",
        ",catch,effort\n2003,1500.5,30\n2004,1960,40\n2005,900,20\n",
        "index,year,catch,effort\n0,2003,1500.5,30\n1,2004,1960,40\n2,2005,900,20\n3,2006,,\n4,2007,,\n",
        "Year,2003,2004,2005\nCatch (t),1500.5,1960,900\nEffort,30,40,20\n",
        "سال,صید,تلاش\nyear,catch,effort\n2003,1500.5,30\n2004,1960,40\n2005,900,20\n",
        "year,catch (kg),effort\n2003,1500500,30\n2004,1960000,40\n2005,900000,20\n",
        "year,catch,effort,unit\n2003,1500500,30,kg\n2004,1.96,40,kt\n2005,900,20,t\n"
      })
  void readsWhatACleanFileHolds(String text) {
    assertClean(adviceService().table(text, ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-32LE-BOM", "windows-1252"})
  void readsTablesAndStockFilesInAnyUsualEncoding(String encoding) {
    Charset charset = Charset.forName(encoding);
    adviceService().save("d.csv", CLEAN.replace("catch", "Fänge").getBytes(charset));
    adviceService()
        .save(
            "s.yaml",
            "NAME: Süd\r\nData: {File: d.csv, columns: {Catch: fänge}}\r\n".getBytes(charset));
    Stock stock =
        Workspace.open(folder)
            .load(new StockFile(folder.resolve("s.yaml"), "s.yaml"), Choices.NONE)
            .stock();
    assertClean(stock);
    assertThat(stock.name()).isEqualTo("Süd");
  }

  @Test
  void tellsThePersianAndCyrillicCodePagesApart() {
    adviceService()
        .save(
            "d.csv",
            CLEAN
                .replace("year,catch,effort", "سال,صيد,تلاش")
                .getBytes(Charset.forName("windows-1256")));
    assertClean(adviceService().stock("data: d.csv"));
    adviceService()
        .save(
            "d.csv",
            CLEAN.replace("year,catch", "Год,Улов").getBytes(Charset.forName("windows-1251")));
    assertClean(adviceService().stock("data: {file: d.csv, columns: {year: год, catch: улов}}"));
  }

  @Test
  void takesAnEncodingThatCannotBeToldFromTheOption() {
    adviceService().save("d.csv", CLEAN.replace("catch", "渔获量").getBytes(Charset.forName("GBK")));
    assertThat(adviceService().refusal("data: {file: d.csv, columns: {catch: 渔获量}}"))
        .contains("encoding");
    assertClean(adviceService().stock("data: {file: d.csv, encoding: GBK, columns: {catch: 渔获量}}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"۱۵۰۰/۵", "۱٬۵۰۰٫۵", "١٥٠٠٫٥", "\u200f1500/5"})
  void readsPersianDigitsMarksAndYears(String number) {
    String text =
        "سال،صید (تن)،تلاش\n۱۳۸۲،" + number + "،۳۰\n۱۳۸۳،۱۹۶۰،۴۰\n١٣٨٤،۹۰۰،۲۰\nجمع،۴۳۶۰،۹۰\n";
    assertClean(adviceService().table(text, "calendar: solar-hijri"));
    assertThat(adviceService().refusal(text, ""))
        .startsWith("d.csv:2: The year 1382 looks like Solar Hijri")
        .contains("calendar: solar-hijri");
  }

  @Test
  void readsPersianNumbersInAStockFileButNotAPersianYearOfAdvice() {
    assertThat(TableFolder.number(adviceService().stock("biology:\u00a0{m: ۰/۲۵}"), "m"))
        .isEqualTo(0.25);
    assertThat(adviceService().refusal("year: 1397")).contains("Solar Hijri", "Write 2018");
  }

  @Test
  void findsTheOneSheetWithATableAndReadsItsDates() {
    adviceService()
        .save(
            "d.xlsx",
            TableFolder.workbook(
                book -> {
                  book.newWorksheet("Read me").value(0, 0, "Catch");
                  Worksheet sheet = book.newWorksheet("Kilka");
                  sheet.value(0, 1, "Southern Caspian");
                  sheet.value(2, 1, "Year");
                  sheet.value(2, 2, "Catch ('000 t)");
                  sheet.value(2, 3, "Effort");
                  CATCHES.forEach(
                      (year, caught) -> {
                        sheet.value(year - 2000, 1, LocalDate.of(year, 1, 1));
                        sheet.style(year - 2000, 1).format("dd/mm/yyyy").set();
                        sheet.value(year - 2000, 2, caught / 1000);
                        sheet.value(year - 2000, 3, EFFORT.get(year));
                      });
                }));
    Stock stock = adviceService().stock("data: d.xlsx");
    assertClean(stock);
    assertThat(stock.readings().get(0).notes())
        .contains(
            "sheet \"Kilka\"",
            "catch converted from '000 t to t",
            "2003 to 2005",
            "skipped as titles, totals or notes: line 1");
    assertThat(stock.history().catches().orElseThrow().origin().describe())
        .isEqualTo("data: d.xlsx (Catch ('000 t))");
  }

  @Test
  void asksWhichSheetAndNamesTheCellAtFault() {
    adviceService()
        .save(
            "d.xlsx",
            TableFolder.workbook(
                book -> {
                  for (String name : List.of("North", "South")) {
                    Worksheet sheet = book.newWorksheet(name);
                    sheet.value(0, 0, "year");
                    sheet.value(0, 1, "catch");
                    sheet.value(1, 0, 2003);
                    sheet.formula(1, 1, "1+1");
                  }
                }));
    assertThat(adviceService().refusal("data: d.xlsx"))
        .contains("\"North\", \"South\"", "sheet: NAME");
    assertThat(adviceService().refusal("data: {file: d.xlsx, sheet: south}"))
        .startsWith("d.xlsx:2: Sheet \"South\", cell B2:")
        .contains("without its result");
  }

  @Test
  void refusesAnAmbiguousNumberUntilTheOptionSettlesIt() {
    String text = "year;catch\n2003;1,234\n2004;900\n";
    assertThat(adviceService().refusal(text, ""))
        .startsWith("d.csv:2:")
        .contains("ambiguous", "decimal: point", "decimal: comma");
    assertThat(catches(adviceService().table(text, "decimal: point"))).containsEntry(2003, 1234.0);
    assertThat(catches(adviceService().table(text, "decimal: comma"))).containsEntry(2003, 1.234);
    assertThat(catches(adviceService().table(text + "2005;0,75\n", ""))).containsEntry(2003, 1.234);
    assertThat(adviceService().refusal(text + "2005;0,75\n2006;0.75\n", "")).contains("ambiguous");
    assertThat(adviceService().refusal(text + "2005;0,75\n", "decimal: point"))
        .startsWith("d.csv:4:");
  }

  @Test
  void takesQuotedCommasInACommaFileAsThousandsAndSaysSo() {
    Stock stock = adviceService().table("year,catch\n2003,\"1,234\"\n", "");
    assertThat(catches(stock)).containsEntry(2003, 1234.0);
    assertThat(warnings(stock)).containsExactly("ambiguous-number");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "2006,-5,1 | is negative",
        "2006,NaN,1 | is not a number",
        "2006,1e99,1 | beyond",
        "2006,about 5,1 | is not a number",
        "2006,1/2,1 | decimal: slash",
        "2004,5,1 | occurs twice: here and on line 3",
        "20O6,5,1 | is not a year",
        "2003-2005,5,1 | is not a year",
        ",5,1 | no year",
        "2006,1,500,30 | 4 cells under 3 headings",
        "2006,\"5,1 | never closed"
      })
  void refusesABadRowAtItsLine(String row, String cause) {
    assertThat(adviceService().refusal(CLEAN + row + "\n", ""))
        .startsWith("d.csv:5: ")
        .contains(cause);
  }

  @Test
  void convertsOrRefusesAUnitThatIsNotTheStocks() {
    adviceService()
        .save("d.csv", "year,catch_lb,Effort (1000 hooks),cpue (kg/hook)\n2003,1000,2,0.5\n");
    History history = adviceService().stock("data: d.csv\nunits: {effort: hook}").history();
    assertThat(history.all().stream().map(Series::latest))
        .containsExactly(1000 * (0.45359237 / 1000), 2000.0, 0.0005);
    assertThat(adviceService().stock("data: d.csv").units().effort()).isEqualTo("1000 hooks");
    assertThat(adviceService().refusal("data: d.csv\nunits: {effort: days}"))
        .contains("1000 hooks", "days");
    assertThat(adviceService().refusal("data: {file: d.csv, unit: kg}"))
        .contains("gives the catch in \"lb\"");
    assertThat(adviceService().refusal("year,catch (boxes)\n2003,5\n", ""))
        .contains("boxes", "cannot be converted");
    assertThat(catches(adviceService().table("year,catch (all gears)\n2003,5\n", "unit: kt")))
        .containsEntry(2003, 5000.0);
    assertThat(warnings(adviceService().table("Landings in kg\nyear,catch\n2003,5\n", "")))
        .containsExactly("unit-in-title");
  }

  @Test
  void warnsOfAHundredfoldJump() {
    assertThat(adviceService().table(CLEAN + "2006,90000,20\n", "").warnings().get(0).message())
        .contains("900 in 2005 to 90,000 in 2006");
    assertThat(adviceService().table(CLEAN + "2006,89999,20\n2007,0,20\n", "").warnings())
        .isEmpty();
  }

  @Test
  void prefersTheExactHeadingAndMentionsTheRest() {
    Stock stock = adviceService().table("year,Catch (kg),catch,Survey,cpue_se\n2003,1,2,3,4\n", "");
    assertThat(catches(stock)).containsEntry(2003, 2.0);
    assertThat(stock.history().indices()).isEmpty();
    assertThat(stock.readings().get(0).notes())
        .contains("not used: \"Catch (kg)\", \"Survey\", \"cpue_se\"");
    assertThat(warnings(stock)).containsExactly("column-passed-over", "unused-column");
    assertThat(adviceService().refusal("year,catch,catch\n2003,1,2\n", ""))
        .contains("Columns B and C");
  }

  @Test
  void choosesAndSumsRowsButNeverATotalOrAnIndex() {
    String text =
        "Stock,gear,yr,ct,bt\ncod,net,2003,1,5\ncod,line,2003,2,6\ncod,Total,2003,3,\nhake,net,2003,8,7\n";
    assertThat(catches(adviceService().table(text, "where: {stock: HAKE}")))
        .containsEntry(2003, 8.0);
    assertThat(
            catches(
                adviceService()
                    .table(text, "where: {Stock: cod}, sum: true, columns: {cpue: none}")))
        .containsEntry(2003, 3.0);
    assertThat(
            catches(
                adviceService()
                    .table(
                        text,
                        "where: {Stock: [cod, hake], gear: net}, sum: yes, columns: {cpue: none}")))
        .containsEntry(2003, 9.0);
    assertThat(adviceService().refusal(text, "where: {Stock: cod}, sum: true"))
        .contains("an index cannot be summed");
    assertThat(adviceService().refusal(text, "where: {Stock: haek}"))
        .startsWith("s.yaml:1:")
        .endsWith("Did you mean \"hake\"?");
  }

  @Test
  void takesTheUsersCodesForNoDataInAllColumnsOrOne() {
    String text = "year,catch,cpue_Spring,CPUE autumn\n2003,0,0.0,2\n2004,5,3,4\n";
    assertThat(warnings(adviceService().table(text, ""))).containsExactly("zero-index");
    assertThat(catches(adviceService().table(text, "missing: [0, -99]"))).containsOnlyKeys(2004);
    Stock stock = adviceService().table(text, "missing: {cpue_spring: 0}");
    assertThat(stock.history().all().stream().map(series -> series.name() + " " + series.count()))
        .containsExactly("data.catch 2", "data.cpue_autumn 2", "data.cpue_spring 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Country (Name),Unit (Name),[1950],S,[1951],S,[1952],S,[1953],S\nA,Tonnes - live weight,0,...,0,,7,E,1,\nB,Tonnes - live weight,0,...,0,...,0,N,2,\nTotals - Tonnes - live weight,,0,,0,,7,,3,\nFAO. 2021. Statistics\n",
        "Country (Country),Unit,1950,1951,1952,1953\nA,Tonnes,...,-,7 F,1\nB,Tonnes,...,...,0 0,2\nTotals - All,,0,0,7,3\nFAO. 2018. Statistics\n"
      })
  void sumsAFishStatExportAndLeavesOutWhatIsUnknown(String text) {
    assertThat(catches(adviceService().table(text, "sum: true")))
        .isEqualTo(Map.of(1951, 0.0, 1952, 7.0, 1953, 3.0));
    assertThat(catches(adviceService().table(text, "where: {Country: B}")))
        .isEqualTo(Map.of(1952, 0.0, 1953, 2.0));
    assertThat(adviceService().refusal(text, "")).startsWith("d.csv:3:").contains("sum: true");
    assertThat(adviceService().refusal(text.replaceFirst("B,[^,]*", "B,Number"), "sum: true"))
        .startsWith("d.csv:3:")
        .contains("Number");
  }

  @Test
  void checksInlineRowsAsItDoesAFile() {
    assertClean(
        adviceService()
            .stock(
                "data:\n- {Yr: 2003/04, landings: 1500.5, effort: 30}\n- {year: 2004, catch: 1960, effort: 40}\n- {year: 2005, catch: 900, effort: 20}\n- {year: 2006, catch: NA}"));
    assertThat(adviceService().refusal("data:\n- {year: 2003, cacth: 1}"))
        .startsWith("s.yaml:2:")
        .endsWith("Did you mean \"catch\"?");
    assertThat(adviceService().refusal("data:\n- {year: 2003, catch: 1}\n- {year: 2003, catch: 2}"))
        .startsWith("s.yaml:3:")
        .contains("twice");
    assertThat(adviceService().refusal("data:\n- {year: 2003, catch: -1}")).startsWith("s.yaml:2:");
  }

  @Test
  void bringsAModelsTableToKilogramsAndFish() {
    String model = "models: {age_structured: {table: a.csv}}";
    String text =
        "At age\nAge;M (1/yr);Maturity (%);Weight (g);Selectivity;Numbers (thousands)\n1;0,2;50;250;1;3\n2+;0,2;100;500;1;2\nTotal;;;;;5\n";
    NumberTable table =
        adviceService()
            .save("a.csv", text)
            .stock(model)
            .models()
            .get(0)
            .table("table")
            .orElseThrow();
    assertThat(table.column("age").orElseThrow()).containsExactly(1, 2);
    assertThat(table.column("weight").orElseThrow()).containsExactly(0.25, 0.5);
    assertThat(table.column("maturity").orElseThrow()).containsExactly(0.5, 1);
    assertThat(table.column("numbers").orElseThrow()).containsExactly(3000, 2000);
    assertThat(adviceService().save("a.csv", text.replace("(g)", "(cm)")).refusal(model))
        .startsWith("a.csv:2:")
        .contains("cm");
  }
}
