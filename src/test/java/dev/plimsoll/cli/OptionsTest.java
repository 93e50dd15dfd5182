package dev.plimsoll.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plimsoll.support.Product;
import dev.plimsoll.support.Product.Ran;
import dev.plimsoll.support.SimulatedStock;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptionsTest {
  private static final SimulatedStock TRUTH = new SimulatedStock(false, 0.4, 10_000);

  @TempDir Path folder;

  private Ran options(String stock, String... more) {
    Path file = Product.write(folder, "stock.yaml", "name: Test\n" + stock);
    return Product.run(
        folder,
        Stream.concat(Stream.of("options", file.toString()), Stream.of(more))
            .toArray(String[]::new));
  }

  private static String exact() {
    return TRUTH.data(0, 0) + "models: {surplus_production: {bootstrap: 40}}\n";
  }

  @Test
  void eachCatchIsProjectedYearByYear() {
    JsonNode json =
        options(exact(), "--catch", "2500,500", "--years", "4", "--format", "json").json();
    assertThat(json.get("years").toString()).isEqualTo("[2022,2023,2024,2025]");
    for (JsonNode option : json.get("options")) {
      double caught = option.get("catch").asDouble();
      double biomass = TRUTH.biomass[30];
      for (int year = 0; year < 4; year++) {
        biomass = Math.max(0, biomass + 0.4 * biomass * (1 - biomass / 10_000) - caught);
        assertThat(option.get("below_limit").get(year).asDouble())
            .isEqualTo(biomass < 2000 ? 1 : 0);
        assertThat(option.get("green").get(year).asDouble())
            .isEqualTo(biomass >= 5000 && caught <= 0.2 * biomass ? 1 : 0);
      }
      assertThat(option.get("b_ratio").asDouble()).isCloseTo(biomass / 5000, within(1e-4));
    }
    assertThat(json.findValuesAsText("risk")).containsExactly("0", "1");
  }

  @Test
  void withNoCatchesGivenItShowsTheUsualOnes() {
    assertThat(options(exact()).words())
        .contains("no catch 0 t", "75% of MSY 750 t", "TAC, ABC", "Kobe II matrix", "2031");
  }

  @Test
  void anAgeStructuredForecastGivesTheFAndTheSpawnersOfEachCatch() {
    // 1,000 t of one plus group with M 0.2: an F of 0.3 takes 0.6 (1 − e^−0.5) and leaves e^−0.5.
    String stock =
        """
        year: 2020
        models:
          age_structured:
            numbers_year: 2020
            table:
              - {age: 1, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 0}
              - {age: 2, m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 1000000}
        """;
    JsonNode rows =
        options(stock, "--catch", 600 * -Math.expm1(-0.5) + ",5000", "--format", "json")
            .json()
            .get("options");
    assertThat(rows.get(0).get("f").asDouble()).isCloseTo(0.3, within(1e-9));
    assertThat(rows.get(0).get("biomass_next_year").asDouble())
        .isCloseTo(1000 * Math.exp(-0.5), within(1e-6));
    assertThat(rows.get(1).has("f")).isFalse();
  }

  @Test
  void withoutAProjectionItSaysWhatIsNeeded() {
    assertThat(options("").words()).contains("no catch options", "surplus_production");
    assertThat(options(exact().replace("bootstrap: 40", "bootstrap: 0")).words())
        .contains("Set bootstrap");
    assertThat(options(exact(), "--year", "1995").words()).contains("passed over", "needs 10");
    assertThat(options(exact(), "--set", "biomass=5").words()).contains("a given biomass");
  }

  @Test
  void badCatchesAndYearsAreRefused() {
    for (String flag :
        List.of("--catch=-1", "--catch=lots", "--catch=1,000", "--years=0", "--years=101")) {
      Ran ran = options(exact(), flag);
      assertThat(ran.exit()).as(flag).isEqualTo(2);
      assertThat(ran.err()).contains(flag.substring(0, flag.indexOf('=')));
    }
  }

  @Test
  void aTableOfStocksEndsWithTheCountAndShareOfCatchInEachSector() {
    String stock = "name: S\nunits: {catch: %s}\nestimates: {catch: %s, b_ratio: %s, f_ratio: %s}";
    Product.write(folder, "stocks/a.yaml", stock.formatted("t", 100, 2, 0.5));
    Product.write(folder, "stocks/b.yaml", stock.formatted("t", 150, 2, 0.5));
    Product.write(folder, "stocks/c.yaml", stock.formatted("kt", 0.75, 0.5, 2));
    assertThat(Product.run(folder, "advise", folder.resolve("stocks").toString()).words())
        .contains("green healthy 2 0 25%", "red overfished and overfishing 1 0 75%");
    Product.write(folder, "stocks/d.yaml", stock.formatted("fish", 9, 0.5, 2));
    assertThat(Product.run(folder, "advise", folder.resolve("stocks").toString()).words())
        .contains("cannot be added");
  }
}
