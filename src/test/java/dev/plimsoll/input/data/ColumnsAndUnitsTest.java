package dev.plimsoll.input.data;

import static dev.plimsoll.input.data.TableFolder.catches;
import static dev.plimsoll.input.data.TableFolder.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.plimsoll.stock.Reading;
import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.Stock;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which columns are read, in which unit, and from how many files. */
class ColumnsAndUnitsTest {
  private static final double POUND = 0.45359237e-3;

  @TempDir Path folder;

  private TableFolder tables() {
    return new TableFolder(folder);
  }

  @Test
  void aHeadingMergedOverFleetsMeansTheirTotalAndNeverTheFirstFleet() {
    String withTotal = "Year,Landings (kg),,,Boats\n,Trawl,Nets,Total,\n2020,750,250,1000,5\n";
    assertThat(catches(tables().table(withTotal, ""))).containsEntry(2020, 1.0);
    assertThat(catches(tables().table(withTotal, "columns: {catch: B}"))).containsEntry(2020, 0.75);

    String without = "Year,Landings,,Effort\n,Trawl,Nets,\n,kg,kg,days\n2020,700,300,5\n";
    Stock unchosen = tables().table(without, "");
    assertThat(unchosen.history().catches()).isEmpty();
    assertThat(unchosen.warnings().toString()).contains("Landings: Trawl", "Landings: Nets");
    String both = "columns: {catch: ['Landings: Trawl', 'Landings: Nets']}";
    assertThat(catches(tables().table(without, both))).containsEntry(2020, 1.0);
  }

  @Test
  void aHeadingMergedOverAWeightAndItsShareMeansTheWeight() {
    assertThat(catches(tables().table("Year,Catch,\n,kg,%\n2020,2000,12\n", "")))
        .containsEntry(2020, 2.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Pounds; 0.00045359237", "Thousand pounds; 0.45359237", "Short tons; 0.90718474",
            "Kilogrammes; 0.001",
        "kg_landed; 0.001", "CatchKg; 0.001", "Catch (x1000) kg; 1",
            "Landed kg (live weight); 0.001",
        "Fleet G; 1", "Metric Tons; 1"
      })
  void convertsAUnitWhereverItStandsInAHeading(String heading, double tonnes) {
    assertThat(
            catches(tables().table("year," + heading + "\n2020,1\n", "columns: {catch: B}"))
                .get(2020))
        .isCloseTo(tonnes, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Catch unit", "UOM", "Unit", "Unit of measure", "catch_units", "Weight unit"})
  void convertsOrRefusesTheUnitInAColumn(String heading) {
    String text = "year,catch," + heading + "\n2020,2000,Kilogrammes\n2021,3000,\n";
    assertThat(catches(tables().table(text, "")).values()).containsExactly(2.0, 3.0);
    assertThat(tables().refusal(text + "2022,5,boxes\n", "")).contains("boxes");
    assertThat(tables().refusal(text + "2022,5,t\n", ""))
        .startsWith("d.csv:3:")
        .contains("no unit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3NO", "5Z", "SA2", "GSA 17", "27.4.a", "IVb"})
  void takesAnAreasCodeForAManagementUnit(String code) {
    assertThat(catches(tables().table("year,Unit,catch\n2020," + code + ",5\n", "")))
        .containsEntry(2020, 5.0);
    assertThat(tables().refusal("year,Catch unit,catch\n2020," + code + ",5\n", "")).contains(code);
  }

  @Test
  void refusesUnitsThatCannotBeMetOrThatDisagree() {
    String twice = "year,catch (t),Unit\n2020,5,kg\n";
    assertThat(tables().refusal(twice, "")).contains("\"kg\"", "catch (t)");
    assertThat(catches(tables().table(twice, "unit: t"))).containsEntry(2020, 5.0);
    assertThat(tables().refusal("year,number_landed\n2020,5\n", "columns: {catch: B}"))
        .contains("\"number\"");
    assertThat(tables().refusal("year,catch (t),catch unit\n2020,5,kg\n", ""))
        .contains("\"kg\"", "catch (t)");
    assertThat(tables().refusal("year,Trawl (kg),Line\n2020,5,6\n", "columns: {catch: [B, C]}"))
        .contains("has none");
    assertThat(
            catches(
                    tables()
                        .table(
                            "year,Trawl (lb),Line (t)\n2020,1000,6\n", "columns: {catch: [B, C]}"))
                .get(2020))
        .isCloseTo(6 + 1000 * POUND, within(1e-12));
  }

  @Test
  void findsTheUnitInAnyRowUnderTheHeadingsAndWarnsOfOneInANote() {
    assertThat(
            catches(
                tables()
                    .table("P,Year,Catch\nDescription,,All fleets\nUnit,,kg\n,2020,5000\n", "")))
        .containsEntry(2020, 5.0);
    assertThat(warnings(tables().table("year,catch\n2020,5\nNote: all weights are kg\n", "")))
        .containsExactly("unit-in-title");
    assertThat(tables().table("# From Author, G., 2011\nyear,catch\n2020,5\n", "").warnings())
        .isEmpty();
  }

  @Test
  void addsNoEffortOfDifferentUnits() {
    String text = "year,gear,effort,UnitEffort\n2020,A,2,1000 hooks\n2020,B,500,hooks\n";
    assertThat(tables().table(text, "sum: true").history().effort().orElseThrow().latest())
        .isEqualTo(2.5);
    assertThat(tables().refusal(text + "2020,C,9,days\n", "sum: true"))
        .startsWith("d.csv:4:")
        .contains("days", "hooks");
    assertThat(
            tables().refusal("year,Trawl hours,Net days\n2020,1,2\n", "columns: {effort: [B, C]}"))
        .contains("cannot be added up");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Year,Landings,Discards,Total catch\n2020,6,4,10\n2021,6,4,10\n2022,6,4,10\n",
        "Year,Landings,Total landings\n2020,6,10\n",
        "Year,Landings,Discards\n2020,10,4\n",
        "Year,2020,2021,2022\nLandings,6,6,6\nTotal catch,10,10,10\n"
      })
  void takesTheWholeCatchAndSaysWhatWasPassedOver(String text) {
    Stock stock = tables().table(text, "");
    assertThat(catches(stock).values()).containsOnly(10.0);
    assertThat(warnings(stock)).containsExactly("column-passed-over");
  }

  @ParameterizedTest
  @CsvSource({
    "cpue,cpue_n,1",
    "cpue,cpue_stdev,1",
    "index,CPUE sample size,1",
    "cpue_spring,cpue_spring_obs,1",
    "cpue_mean,cpue_median,1",
    "cpue,cpue_q975,1",
    "cpue_n,cpue_s,2",
    "cpue,cpue_survey,2",
    "cpue_japan_ll,cpue_spain,2"
  })
  void takesNoStatisticForAnIndex(String first, String second, int indices) {
    List<Series> read =
        tables().table("year," + first + "," + second + "\n2020,3,100\n", "").history().indices();
    assertThat(read).hasSize(indices).extracting(Series::latest).contains(3.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year,catch,index\n2016,9,0\n2017,9,1\n2018,9,2\n2019,9,3\n2020,9,4\n",
        "year,index,catch\n2016,1,9\n2017,2,9\n2018,3,9\n2019,4,9\n2020,5,9\n",
        "year,catch,Index (harvest rate)\n2019,9,0.2\n2020,9,0.3\n",
        "Year,Catch,Index\n,Reported,Exploitation Rate\n,Metric Tons,Rate\n2019,9,0.2\n2020,9,0.3\n"
      })
  void takesNeitherRowNumbersNorFishingPressureForAbundanceUnlessToldTo(String text) {
    Stock stock = tables().table(text, "");
    assertThat(stock.history().indices()).isEmpty();
    assertThat(warnings(stock)).containsExactly("unused-column");
    assertThat(tables().table(text, "columns: {cpue: index}").history().indices()).hasSize(1);
  }

  @Test
  void takesNoRowOfFishingPressureForAbundance() {
    Stock stock =
        tables().table("Year,2018,2019,2020\nCatch,5,5,5\nIndex (harvest rate),0.1,0.2,0.3\n", "");
    assertThat(stock.history().indices()).isEmpty();
    assertThat(catches(stock).values()).containsExactly(5.0, 5.0, 5.0);
    assertThat(warnings(stock)).containsExactly("unused-column");
  }

  @Test
  void knowsAColumnByItsLetterWhereItsHeadingDoesNotTell() {
    assertThat(
            catches(
                tables()
                    .table(
                        "year,catch,catch,\n2020,1,2,cod\n2020,3,4,hake\n",
                        "columns: {catch: C}, where: {D: hake}")))
        .containsEntry(2020, 4.0);
    assertThat(catches(tables().table("year,C,A\n2020,1,2\n", "columns: {catch: C}")))
        .containsEntry(2020, 1.0);
    assertThat(catches(tables().table("2020,1\n2021,2\n", "columns: {catch: B}")))
        .isEqualTo(Map.of(2020, 1.0, 2021, 2.0));
    String beside = "Year,Catch,Year,Survey\n2020,1,2018,7\n";
    assertThat(
            tables()
                .table(beside, "columns: {catch: none, cpue: Survey}")
                .history()
                .indices()
                .get(0)
                .points())
        .isEqualTo(Map.of(2018, 7.0));
    assertThat(tables().refusal(beside, "columns: {cpue: Survey}"))
        .contains("Columns A and C give this row different years");
  }

  @Test
  void readsDecimalYearsFullWidthDigitsAndSkipsACodeForAYear() {
    assertThat(catches(tables().table("year,catch\n2020,1\n2020.25,2\n2020.75,4\n", "sum: true")))
        .isEqualTo(Map.of(2020, 7.0));
    assertThat(catches(tables().table("year,catch\n２０２０年,１，２３４．５\n", "")))
        .isEqualTo(Map.of(2020, 1234.5));
    String text = "year,catch\n-999,50\n2020,1\n";
    assertThat(tables().refusal(text, "")).contains("missing: {year: -999}");
    assertThat(catches(tables().table(text, "missing: -999"))).isEqualTo(Map.of(2020, 1.0));
  }

  @Test
  void takesAnIndexsTimeOfYearFromItsDateOrItsOption() {
    Stock dated = tables().table("year,catch,cpue\n2020,5,\n2020.75,,3\n2021,6,\n2021.5,,4\n", "");
    assertThat(dated.history().knownIn(2022).indices().get(0).timing())
        .isEqualTo(Map.of(2020, 0.75, 2021, 0.5));
    String text = "year,cpue_a,cpue_b\n2020,1,2\n";
    assertThat(tables().table(text, "timing: {cpue: 0.5, cpue_b: 0.9}").history().indices())
        .extracting(index -> index.timing().get(2020))
        .containsExactly(0.5, 0.9);
    assertThat(tables().refusal(text, "timing: {cpue_c: 0.5}")).contains("cpue_c");
    assertThat(tables().refusal(text, "timing: {cpue: 9}")).contains("from 0 to 1");
  }

  @Test
  void joinsFilesAndRowsByYear() {
    TableFolder tables =
        tables()
            .save("old.csv", "year,catch (kg)\n2019,1000\n2020,2000\n")
            .save("new.csv", "year,catch\n2021,3\n")
            .save("effort.csv", "year,Effort in days\n2020,10\n")
            .save("rate.csv", "year,cpue (kg/day)\n2020,200\n");
    Stock stock =
        tables.stock(
            "data: [{file: old.csv}, new.csv, {file: effort.csv}, {file: rate.csv}, {year: 2022, catch: 4}]");
    assertThat(catches(stock)).isEqualTo(Map.of(2019, 1.0, 2020, 2.0, 2021, 3.0, 2022, 4.0));
    assertThat(stock.history().indices().get(0).points()).isEqualTo(Map.of(2020, 0.2));
    assertThat(stock.readings())
        .extracting(Reading::file)
        .containsExactly("old.csv", "new.csv", "effort.csv", "rate.csv");
    assertThat(tables.save("new.csv", "year,catch\n2020,3\n").refusal("data: [old.csv, new.csv]"))
        .startsWith("new.csv:1:")
        .contains("old.csv", "catch of 2020");
    assertThat(
            warnings(
                tables
                    .save("new.csv", "year,catch\n2021,3000\n")
                    .stock("data: [old.csv, new.csv]")))
        .containsExactly("hundredfold-jump");
    assertThat(
            tables
                .save("new.csv", "year,effort (hours)\n2021,3\n")
                .refusal("data: [effort.csv, new.csv]"))
        .contains("hours", "days");
  }
}
