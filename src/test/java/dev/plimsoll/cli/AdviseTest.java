package dev.plimsoll.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plimsoll.support.Product;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class AdviseTest {
  private static final String KILKA = "stocks/kilka.yaml";

  private static Product.Ran run(String... args) {
    return Product.run(Product.HOME, args);
  }

  @Test
  void theTextLeadsWithTheAnswerAndThenShowsItsWorking() {
    Product.Ran ran = run("advise", KILKA);

    assertThat(ran.exit()).isZero();
    assertThat(ran.words())
        .containsSubsequence(
            "TAC 22,020 t, the total allowable catch ABC 22,883 t, the acceptable biological catch",
            "Tier 4a Status green in 2017: not overfished (B ratio 1.01), no overfishing (F ratio 0.98)",
            "Effort cut by 17.7%, from 9,307 to 7,658 vessel-night",
            "Calculation",
            "msy = a² / (4 × b)",
            "that at MSY (maximum sustainable yield)",
            "so the ABC is MSY.",
            "Passed over - Tier 1: no estimate of biomass, Bmsy (b_msy)",
            "Warnings");
    assertThat(ran.out().lines()).hasSizeLessThan(55).allMatch(line -> line.length() <= 100);
  }

  @Test
  void theJsonHasTheSpecifiedShape() {
    JsonNode json =
        run("advise", KILKA, "--format", "json", "--set", "management_buffer=0.1").json();
    JsonNode advice = json.at("/advice/0");

    assertThat(json.get("format").asInt()).isEqualTo(1);
    assertThat(json.get("errors")).isEmpty();
    assertThat(advice.fieldNames())
        .toIterable()
        .contains("stock", "name", "year", "policy", "passed_over", "warnings");
    assertThat(advice.at("/values/abc/unit").asText()).isEqualTo("t");
    assertThat(advice.at("/values/abc/from").asText()).startsWith("rule: Tier 4a");
    assertThat(advice.at("/values/management_buffer/from").asText()).isEqualTo("override: --set");
    assertThat(advice.at("/overrides/0/replaced").asDouble()).isZero();
    assertThat(advice.get("trace"))
        .filteredOn(step -> step.get("rule").asText().startsWith("Tier 4a"))
        .singleElement()
        .satisfies(
            step -> {
              List<String> lines =
                  Files.readAllLines(Product.HOME.resolve(step.get("file").asText()));
              assertThat(lines.get(step.get("line").asInt() - 1)).startsWith("rule \"Tier 4a");
              assertThat(step.at("/inputs/tier").asText()).isEqualTo("4a");
              assertThat(step.at("/outputs/abc")).isEqualTo(step.at("/inputs/msy"));
            });
  }

  @Test
  void theOutputIsTheSameInAnyLocale() {
    Locale usual = Locale.getDefault();
    String expected = run("advise", KILKA).out();
    try {
      for (String tag : List.of("fa-IR", "tr-TR", "de-DE")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(run("advise", KILKA).out()).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void oneBadStockDoesNotStopTheOthers(@TempDir Path folder) {
    Product.write(folder, "stocks/a.yaml", "name: A\nestimates: {msy: x}");
    Product.write(folder, "stocks/b.yml", "name: B\nestimates: {msy: 1000, cpue_msy: 2, cpue: 3}");
    String stocks = folder.resolve("stocks").toString();

    Product.Ran text = Product.run(folder, "advise", stocks);
    JsonNode json = Product.run(folder, "advise", stocks, "--format", "json").json();

    assertThat(text.exit()).isEqualTo(2);
    assertThat(text.words()).contains("a - error", "b - 4a 1,000 t 1,000 t");
    assertThat(json.at("/errors/0/stock").asText()).isEqualTo("a");
    assertThat(json.at("/errors/0/line").asInt()).isEqualTo(2);
    assertThat(json.at("/advice/0/values/tac/value").asDouble()).isEqualTo(1000);
  }

  @Test
  void aFailedRunLeavesAnEarlierOutputAlone(@TempDir Path folder) {
    Path output = Product.write(folder, "advice.txt", "earlier");

    assertThat(run("advise", "absent.yaml", "--output", output.toString()).exit()).isEqualTo(2);
    assertThat(output).hasContent("earlier");
    assertThat(run("advise", KILKA, "--output", output.toString()).out()).isEmpty();
    assertThat(output).content(StandardCharsets.UTF_8).contains("22,020 t");
    run("advise", KILKA, "--output", folder.resolve("advice.html").toString());
    assertThat(folder.resolve("advice.html"))
        .content(StandardCharsets.UTF_8)
        .startsWith("<!DOCTYPE html>");
  }

  @Test
  void aMistypedFlagDoesNotShowAPassword() {
    for (String flag : List.of("--leger=", "")) {
      assertThat(run("advise", flag + "jdbc:postgresql://localhost/db?password=secret").err())
          .contains("localhost/db")
          .doesNotContain("secret");
    }
  }

  @Test
  void aStockThatCannotBeProjectedStillGetsTheEffortOfEachCatch() {
    // Half of the catch of 2017 takes half of its 9,307 nights.
    assertThat(run("options", KILKA, "--catch", "11301").words())
        .contains("11,301 t 49.4% -50.0% 4,654 vessel-night", "are not known");
  }

  @Test
  void aNameCannotSteerTheTerminal(@TempDir Path folder) {
    Path stock = Product.write(folder, "s.yaml", "name: \"Hake\\e[2J\"");

    assertThat(run("advise", stock.toString()).out()).startsWith("Hake [2J");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          advise stocks/kilka.yaml --set alpah=1     | Did you mean "alpha"?
          advise stocks/kilka.yaml --set alpha       | has no value
          advise stocks/kilka.yaml --year soon       | not a number
          advise stocks/kilka.yaml --policy nmfc     | There is no policy
          advise stocks/kilka.yaml --formt json      | --format
          advise stocks/kilak.yaml                   | Did you mean "kilka.yaml"?
          explain stocks/kilka.yaml tacc             | Did you mean "tac"?
          explain stocks/kilka.yaml --rule Teir      | No rule
          compare stocks --policy five-tier          | two policies
          """)
  void badUsageExitsWithTwo(String line, String message) {
    Product.Ran ran = run(line.split(" "));

    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.err()).contains(message).doesNotContain("Exception");
  }

  @Test
  void explainGoesFromAValueDownToTheDataAndThePolicy() {
    assertThat(run("explain", KILKA, "abc").words())
        .startsWith(
            "Acceptable biological catch, the scientific advice: 22,883 t (abc) [rules/tiers/tiers-1-to-4.drl:")
        .contains(
            "[model: equilibrium]",
            "[data: stocks/kilka.csv",
            "[policy: policies/plimsoll-checks.yaml:");
  }

  @Test
  void explainSaysWhyARuleDidNotFireAndWhyAValueIsAbsent() {
    assertThat(run("explain", KILKA, "--rule", "Tier 2").words())
        .contains(
            "Did not fire: there is no biomass",
            "Did not fire: tier is 4a",
            "Tier 2 is passed over");
    assertThat(run("explain", "stocks/blanes-red-shrimp.yaml", "tac").words())
        .contains("This stock has no tac", "there is no tac_limited");
  }

  @Test
  void everyRuleOfEveryPolicyEitherFiredOrHasAReason() {
    for (String policy : Product.SHIPPED.policyNames()) {
      JsonNode rules =
          run(
                  "explain",
                  "stocks/kilka-complex.yaml",
                  "--policy",
                  policy,
                  "--rule",
                  "",
                  "--format",
                  "json")
              .json()
              .get("rules");

      assertThat(rules)
          .isNotEmpty()
          .allSatisfy(
              rule ->
                  assertThat(rule.get("fired").asBoolean())
                      .as("%s", rule)
                      .isNotEqualTo(rule.has("failed")));
    }
  }
}
