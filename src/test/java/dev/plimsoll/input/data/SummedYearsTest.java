package dev.plimsoll.input.data;

import static dev.plimsoll.input.data.TableFolder.catches;
import static dev.plimsoll.input.data.TableFolder.everyYear;
import static dev.plimsoll.input.data.TableFolder.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.stock.History;
import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.Stock;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is counted when the rows or columns of a year are added up. */
class SummedYearsTest {
  @TempDir Path folder;

  private Stock summed(String text) {
    return new TableFolder(folder).table(text, "sum: true");
  }

  private static String notes(Stock stock) {
    return String.join("; ", stock.readings().get(0).notes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total",
        "All Vessels",
        "Gesamt",
        "ALL",
        "Grand total",
        "合计",
        "جمع کل",
        "Total landings",
        "Fleet total"
      })
  void leavesOutATotalAndSaysWhichRows(String label) {
    Stock stock = summed(everyYear("Gear,Catch", "Trawl,700|Line,300|" + label + ",1000"));
    assertThat(catches(stock).values()).containsOnly(1000.0);
    assertThat(notes(stock))
        .contains("left out as totals: \"" + label + "\"", "lines 4, 7, 10, 13");
    assertThat(stock.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Gear,Catch; Trawl,700|Line,300|Kokku,1000; total-left-out",
        "Gear,Catch; ,1000|Trawl,700|Line,300; total-left-out",
        "Catch; 700|300|1000; total-left-out",
        "Quarter,Catch; 1,400|2,300|3,200|4,100|5,1000; total-left-out",
        "Area,Gear,Catch; N,Trawl,400|N,Line,100|N,Osasumma,500|S,Trawl,350|S,Line,150|S,Osasumma,500|Kokku,,1000; total-left-out",
        "Area,Gear,Catch; N,Trawl,400|N,Line,100|N,All,500|S,Trawl,350|S,Line,150|S,All,500|All,Trawl,750|All,Line,250|All,All,1000;",
        "Sector,Gear,Catch; Commercial,Trawl,400|Commercial,Line,200|Recreational,Total,400;",
        "Sector,Gear,Catch; Commercial,Trawl,100|Commercial,Line,200|Commercial,Total,300|Recreational,Total,700|Total,,1000;",
        "Gear,Catch; Trawl A,400|Trawl B,200|Total trawl,600|Line A,250|Line B,150|Total line,400;",
        "Gear,Catch; Trawl,400|Line,200|Total recreational,400; total-mismatch",
        "Gear,Catch; Trawl,600|Line,300|All gears,1000; total-mismatch",
        "Gear,Catch; Trawl,700|Line,300|Total,800; total-mismatch",
        "Gear,Catch; Trawl,700|Line,200|All other gears,100|Mean,333;",
        "Gear,Catch; Trawl,|Line,|Total,1000;"
      })
  void countsEachFishOnce(String headings, String rows, String warning) {
    Stock stock = summed(everyYear(headings, rows));
    assertThat(catches(stock)).hasSize(4);
    assertThat(catches(stock).values()).containsOnly(1000.0);
    assertThat(warnings(stock)).isEqualTo(Stream.ofNullable(warning).toList());
  }

  @Test
  void keepsAFleetThatEqualsTheOthersByChanceOrIsChosenByName() {
    String rows = everyYear("Gear,Catch", "Trawl,500|Line,300|Net,200");
    assertThat(
            catches(
                    new TableFolder(folder)
                        .table(rows, "sum: true, where: {Gear: [Trawl, Line, Net]}"))
                .values())
        .containsOnly(1000.0);
    assertThat(catches(summed(rows.replaceAll("(202[123],Trawl),500", "$1,600"))).values())
        .containsExactly(1000.0, 1100.0, 1100.0, 1100.0);
  }

  @Test
  void takesEffortAndAnIndexFromATotalWhereOnlyItHasThem() {
    History history =
        summed(everyYear("Gear,Catch,Effort,cpue", "Trawl,700,,|Line,300,,|Total,1000,50,7"))
            .history();
    assertThat(history.all()).extracting(Series::latest).containsExactly(1000.0, 50.0, 7.0);
  }

  @Test
  void treatsColumnsOfFleetsAndYearsAcrossAlike() {
    TableFolder tables = new TableFolder(folder);
    String fleets = everyYear("Spain,Japan,Both", "700,300,1000");
    assertThat(catches(tables.table(fleets, "columns: {catch: [Spain, Japan]}")).values())
        .containsOnly(1000.0);
    assertThat(catches(tables.table(fleets, "columns: {catch: [Spain, Japan, Both]}")).values())
        .containsOnly(1000.0);
    assertThat(tables.refusal(fleets, "columns: {cpue: [Spain, Japan]}"))
        .contains("Only catch and effort");
    Stock across =
        summed("Gear,2020,2021,2022\nTrawl,700,600,500\nLine,300,200,100\nKokku,1000,800,600\n");
    assertThat(catches(across).values()).containsExactly(1000.0, 800.0, 600.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Quarter,Catch; 1,10|2,20|3,30|4,41; 2024,1,10; Quarter \"2\", Quarter \"3\", Quarter \"4\"",
        "Gear,Catch; Trawl,70|Line,30; 2024,Trawl,70; \"Line\", which gave 30%",
        "Gear,Half,Catch; A,1,10|A,2,20|B,1,35|B,2,47; 2024,A,1,10|2024,A,2,20|2024,B,1,35; 1 of 4 figures",
        "Catch; 10|10|10|10; 2024,10; 3 of 4 figures"
      })
  void warnsOfALastYearThatLacksPartsUntilItIsLeftOut(
      String headings, String rows, String last, String lacks) {
    String text = everyYear(headings, rows) + last.replace('|', '\n');
    assertThat(summed(text).warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.code()).isEqualTo("incomplete-year");
              assertThat(warning.message()).contains("2024 lacks " + lacks);
            });
    Stock without = new TableFolder(folder).table(text, "sum: true, missing: {year: 2024}");
    assertThat(without.year()).contains(2024);
    assertThat(without.warnings()).isEmpty();
  }

  @Test
  void knowsTheMonthsOfDatesAndTheFleetsOfColumnsButAllowsARenamedFleet() {
    for (String half : List.of("-07-01", ".5", " Q3")) {
      String text = "Date,Catch\n2022,5\n2022" + half + ",6\n2023,5\n2023" + half + ",6\n";
      assertThat(summed(text).warnings()).isEmpty();
      assertThat(warnings(summed(text + "2024,5\n"))).containsExactly("incomplete-year");
    }
    assertThat(
            warnings(
                new TableFolder(folder)
                    .table(everyYear("A,B", "7,3") + "2024,7,\n", "columns: {catch: [A, B]}")))
        .contains("incomplete-year");
    assertThat(
            summed(
                    everyYear("Gear,Catch", "Trawl,70|Line,30")
                        + "2024,Trawl,70\n2024,Longline,30\n")
                .warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Year,Catch\n2020,5\n2021,6\n\nBy age\nYear,Catch,Age\n2020,5,1\n2020,5,2\n",
        "Year,Catch\n2020,5\n2021,6\n\nHake\nYear,Catch\n2020,50\n2021,60\n",
        "Year,Catch\n2020,5\n2021,6\n\nAge,Weight\n1,50\n2,60\n",
        "Year,Catch\n2020,5\n2021,6\n\nBIOLOGY\n0.2,natural mortality\n",
        "Fleet,2019,2020,2021\nA,,5,6\n\nValue,2019,2020,2021\nA,40,50,60\n"
      })
  void readsNoSecondTable(String text) {
    Stock stock = summed(text);
    assertThat(catches(stock)).isEqualTo(Map.of(2020, 5.0, 2021, 6.0));
    assertThat(warnings(stock)).containsExactly("second-table");
  }

  @Test
  void readsOnUnderRepeatedHeadingsAndTheTitleOfALaterPeriod() {
    assertThat(catches(summed("Year,Catch\n2020,5\n\nNew logbooks,revised\n2021,6\n")))
        .containsKeys(2020, 2021);
    assertThat(catches(summed("Year,Catch\n2020,5\n\nYear,Catch\n2021,6\n")))
        .isEqualTo(Map.of(2020, 5.0, 2021, 6.0));
    assertThat(catches(summed("Year,Gear,Catch\n2020,A,5\nYear,Gear,Catch\n2020,B,6\n")))
        .isEqualTo(Map.of(2020, 11.0));
  }

  @Test
  void countsTheYearsAndNotTheRowsThatLackAnIndex() {
    assertThat(notes(summed("year,catch,cpue\n2020,1,\n2020,1,\n2021,1,\n2021,1,4\n")))
        .contains("no cpue in 2020");
  }
}
