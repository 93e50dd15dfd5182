package dev.plimsoll.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plimsoll.support.Product;
import dev.plimsoll.support.Product.Ran;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * 1,000 t of adults with an M of 0.2 give 1,000 F/Z (1 − e^−Z), and leave 1,000 (e^−0.2 + e^−Z) of
 * spawners. Three quarters of the catch is landed.
 */
class ScenariosTest {
  private static final String STOCK =
      """
      name: Test
      year: 2026
      policy: ices-msy
      estimates: {f_msy: 0.3, f_msy_low: 0.2, f_msy_high: 0.4, f: 0.5, b_lim: 900, b_trigger: 1000,
        previous_tac: 200, previous_abc: 100}
      models:
        age_structured:
          numbers_year: 2026
          recruits: 1000000
          fleets: [landings, discards]
          mean_f_ages: [2, 2]
          table:
            - {age: 1, m: 0.2, maturity: 0, weight: 1, numbers: 1000000, landings_f: 0, discards_f: 0}
            - {age: 2, m: 0.2, maturity: 1, weight: 1, numbers: 1000000,
               landings_f: 0.6, landings_weight: 1, discards_f: 0.2, discards_weight: 1}
      """;

  @TempDir Path folder;

  private Ran run(String command, String... more) {
    Path file = Product.write(folder, "stock.yaml", STOCK);
    return Product.run(
        folder,
        Stream.concat(Stream.of(command, file.toString()), Stream.of(more)).toArray(String[]::new));
  }

  private static double caught(double f) {
    return 1000 * f / (f + 0.2) * (1 - Math.exp(-f - 0.2));
  }

  private static double left(double f) {
    return 1000 * (Math.exp(-0.2) + Math.exp(-f - 0.2));
  }

  @Test
  void anIcesStockGetsTheRowsOfAnIcesSheet() {
    JsonNode rows = run("options", "--format", "json").json().get("options");

    assertThat(rows.findValuesAsText("label"))
        .containsExactly(
            "ABC",
            "no catch",
            "low F (Flow)",
            "high F (Fhigh)",
            "last year's F",
            "last year's TAC",
            "reaching Blim",
            "reaching the trigger");
    assertThat(rows.findValuesAsText("advised")).startsWith("true").containsOnlyOnce("true");
    for (JsonNode row : rows) {
      double f = row.get("f").asDouble();
      Map.of(
              row.get("asked_by").asText(),
              row.get("target").asDouble(),
              "landings.catch",
              0.75 * caught(f),
              "biomass_change",
              left(f) / 1000 - 1,
              "tac_change",
              caught(f) / 200 - 1,
              "advice_change",
              caught(f) / 100 - 1)
          .forEach(
              (name, expected) ->
                  assertThat(row.get(name).asDouble()).as(name).isCloseTo(expected, within(1e-9)));
    }
    assertThat(rows.findValuesAsText("target"))
        .containsExactly("0.3", "0", "0.2", "0.4", "0.5", "200", "900", "1000");
  }

  @Test
  void aBiomassOutOfReachGivesNoFishingAndSaysSo() {
    JsonNode json = run("options", "--biomass", "2000,1", "--format", "json").json();

    assertThat(json.at("/options/0/f").asText()).isEqualTo("0");
    assertThat(json.at("/options/0/biomass_next_year").asDouble()).isCloseTo(left(0), within(1e-9));
    assertThat(json.at("/options/1").has("catch")).isFalse();
    assertThat(json.get("notes").toString()).contains("even with no fishing", "less than any");
  }

  @Test
  void severalYearsKeepTheCatchOrTheF() {
    JsonNode json =
        run("options", "--catch", "900", "--f", "0.1", "--years", "2", "--format", "json").json();

    assertThat(json.get("years").toString()).isEqualTo("[2026,2027]");
    assertThat(json.at("/options/0/catch_by_year/0").asDouble()).isCloseTo(900, within(1e-9));
    assertThat(json.at("/options/0/catch_by_year").size()).as("the stock runs out").isEqualTo(1);
    assertThat(json.at("/options/1/catch_by_year/1").asDouble())
        .isCloseTo(caught(0.1) * left(0.1) / 1000, within(1e-9));
    assertThat(json.at("/options/1/biomass_by_year/1").asDouble())
        .isCloseTo(left(0.1), within(1e-9));
  }

  @Test
  void theAdvisedRowIsMarkedOnTheScreenAndTheSheet() {
    assertThat(run("options").words()).contains("ABC * 236.1 t", "* The advised catch.");
    assertThat(run("advise", "--format", "html").out())
        .containsOnlyOnce("<tr class=\"advised\"><th scope=\"row\"><bdi>ABC</bdi>");
  }

  @Test
  void anAlaskanSheetHasTwoYears() {
    Path file =
        Product.write(
            folder,
            "alaska.yaml",
            STOCK.replace("ices-msy", "npfmc").replace("f: 0.5", "expected_catch: 50"));

    assertThat(Product.run(folder, "advise", file.toString(), "--format", "html").out())
        .contains(
            "This year and the next", ">2027</th>", "Spawning biomass under the expected catch");
  }

  @Test
  void whatCannotBeAskedIsRefused() {
    assertThat(run("options", "--f=-1").err()).contains("--f");
    assertThat(run("options", "--biomass=1,000").err()).contains("--biomass", "comma");
    assertThat(Product.run(Product.HOME, "options", "kilka", "--f", "0.2").err())
        .contains("need an age-structured forecast");
  }
}
