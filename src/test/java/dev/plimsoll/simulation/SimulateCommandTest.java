package dev.plimsoll.simulation;

import static dev.plimsoll.simulation.Stocks.AGES;
import static dev.plimsoll.simulation.Stocks.EXACT;
import static dev.plimsoll.simulation.Stocks.SCHAEFER;
import static dev.plimsoll.simulation.Stocks.SERIES;
import static dev.plimsoll.simulation.Stocks.TIER_1;
import static dev.plimsoll.simulation.Stocks.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plimsoll.support.Albacore;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Document;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SimulateCommandTest {
  /** These set no advice alone, or read a mean length. */
  private static final Set<String> UNSIMULATED =
      Set.of("common", "custom", "ices-category-3", "plimsoll-checks", "ices-rfb");

  @TempDir Path folder;

  @Test
  void everyShippedPolicyExportsAYearOnWhichAdviseGivesTheSameTac() {
    String ages = "year: 2024\n" + AGES + settings("truth: {steepness: 0.8}");
    String series = SERIES + settings(SCHAEFER);
    String assessed =
        "estimates: {ofl: 60, depletion: 0.3, b_ratio: 0.6, assessment_year: 2023, m: 0.2}\n"
            + series;
    String indexed =
        "estimates: {previous_abc: 70, harvest_rate_target: 250, discard_rate: 0.2, discard_survival: 0.5}\n"
            + series;
    Map<String, String> stocks = new HashMap<>();
    Stream.of(
            "five-tier",
            "five-tier-mey",
            "npfmc",
            "ices-msy",
            "japan-1a",
            "ramp-20-35",
            "ramp-clauses",
            "northeast-arctic-cod")
        .forEach(
            policy ->
                stocks.put(
                    policy,
                    "estimates: {f_msy: 0.2, b_trigger: 1800, b_lim: 1400, b_ban: 200}\n" + ages));
    Stream.of("pfmc-40-10", "pfmc-25-5", "mafmc", "dcac")
        .forEach(policy -> stocks.put(policy, assessed));
    Stream.of("ices-2-over-3", "ices-rb", "ices-chr", "islope", "japan-2")
        .forEach(policy -> stocks.put(policy, indexed));

    stocks.put(
        "ices-spict",
        Albacore.data(1, 1, year -> year < 1970 ? ", catch_sd_factor: 2" : "")
            + "models: {state_space: {priors: {r: [0.3, 0.5], beta: none}}}\n");

    assertThat(stocks.keySet())
        .containsExactlyInAnyOrderElementsOf(
            Product.SHIPPED.policyNames().stream()
                .filter(name -> !UNSIMULATED.contains(name))
                .toList());
    stocks.forEach((policy, stock) -> assertExports(stock(policy, stock), "--policy", policy));
  }

  @Test
  void refittedModelsExportToo() {
    assertExports(
        Product.HOME.resolve("stocks/kilka.yaml").toString(), "--scenario", "depletion-0.5-0.8");
    assertExports(
        Product.HOME.resolve("stocks/simulated-hake.yaml").toString(),
        "--set",
        "management_buffer=0.1");
  }

  @Test
  void aUsersRulesClausesAndDatedParametersDecide() {
    Product.write(
        folder,
        "rules/local.drl",
        "rule \"Cap\" @stage(\"ceiling\") when Quantity( name == \"abc\" ) Quantity( name == \"year\", value == 2027 ) then advice.conclude(\"ceiling.local\", 5.0); end");
    String policy =
        Product.write(
                folder,
                "own/rate.yaml",
                """
        title: A rate
        extends: common
        rules: [local]
        inputs: {adults: {unit: catch, means: The older fish}}
        parameters: {rate: {from: {2000: 0.1, 2025: 0.2}, means: The share taken}}
        clauses: [{set: abc, to: rate * adults}]
        """)
            .toString();
    String given = "year: 2024\nestimates: {adults: 150}\n";
    String stock = stock("follows", given + settings(SCHAEFER, EXACT, "follows_biomass: [adults]"));

    JsonNode years =
        run(stock, "--policy", policy, "--future", "1", "--years", "4", "--format", "json")
            .json()
            .get("years");

    assertThat(years.at("/0/tac").asDouble()).isCloseTo(15, within(1e-9));
    assertThat(years.at("/1/tac").asDouble()).isCloseTo(0.2 * (384 - 15) / 2, within(1e-9));
    assertThat(years.at("/3/tac").asDouble()).isEqualTo(5);
    assertExports(stock, "--policy", policy);
    assertThat(run(stock("held", given + settings(SCHAEFER)), "--policy", policy).err())
        .contains("reads adults", "follows_biomass");
  }

  @Test
  void tuningFindsTheRateThatJustKeepsTheStockAtItsTarget() {
    // A rate u holds Schaefer's stock at K (1 − u/r), so 600 needs 0.16, which is 0.2 less a fifth.
    String stock = stock("tuned", TIER_1 + settings(SCHAEFER, EXACT, "futures: 1", "years: 60"));

    JsonNode tuned =
        run(
                stock,
                "--tune",
                "management_buffer",
                "--until",
                "final_biomass >= 600",
                "--format",
                "json")
            .json()
            .at("/simulations/0/tuned");

    assertThat(tuned.get("value").asDouble()).isBetween(0.2, 0.203);
    assertThat(tuned.get("met").asBoolean()).isTrue();
    assertThat(run(stock, "--tune", "management_buffer", "--until", "final_biomass >= 2000").err())
        .contains("No value of management_buffer");
    assertThat(run(stock, "--tune", "management_buffer", "--until", "risk_3 <= 5").err())
        .contains("from 0 to 1");
  }

  @Test
  void aTunedValueIsReportedOnFuturesThatItWasNotTunedOn() {
    String stock = stock("noisy", TIER_1 + settings(SCHAEFER, "futures: 8", "years: 6"));

    JsonNode result =
        run(stock, "--tune", "management_buffer", "--until", "mean_catch >= 35", "--format", "json")
            .json()
            .at("/simulations/0");
    JsonNode again =
        run(
                stock,
                "--set",
                "management_buffer=" + result.at("/tuned/value").asText(),
                "--format",
                "json")
            .json()
            .at("/simulations/0");

    assertThat(result.at("/tuned/on_fresh_futures"))
        .isEqualTo(again.at("/values/mean_catch/value"))
        .isNotEqualTo(result.at("/tuned/on_tuning_futures"));
  }

  @Test
  void policiesStandSideBySideInEveryFormatAndOneBadStockStopsNoOther() {
    String good =
        Product.write(
                folder,
                "good.yaml",
                "name: '<b>Hake</b>'\nestimates: {previous_abc: 70}\n"
                    + SERIES
                    + settings(SCHAEFER, "futures: 5", "years: 6"))
            .toString();
    String bad = stock("bad", TIER_1);
    Function<String, Product.Ran> as =
        format ->
            run(bad, good, "--policy", "islope", "--policy", "ices-2-over-3", "--format", format);

    Product.Ran json = as.apply("json");
    assertThat(json.exit()).isEqualTo(2);
    assertThat(json.json().at("/errors/0/stock").asText()).isEqualTo("bad");
    assertThat(json.json().get("simulations").findValuesAsText("policy"))
        .containsExactly("islope", "ices-2-over-3");
    assertThat(as.apply("text").words())
        .containsSubsequence(
            "Under islope the stock",
            "swings by",
            "Assumptions",
            "by default",
            "islope ices-2-over-3 No fishing",
            "never decided");
    assertThat(as.apply("csv").out()).hasLineCount(5).contains("good,No fishing,base,5");
    assertThat(as.apply("html").out())
        .contains("&lt;b&gt;Hake", "Catch against risk", "Risk in each year", "Future 3")
        .doesNotContain("<b>Hake");
  }

  /** The year is set beside both ways of deciding: the whole, for one future, and the quick. */
  private void assertExports(String stock, String... more) {
    Function<List<String>, Product.Ran> simulate =
        args ->
            run(
                Stream.of(List.of(stock, "--years", "4", "--format", "json"), List.of(more), args)
                    .flatMap(List::stream)
                    .toArray(String[]::new));
    Product.Ran exported =
        simulate.apply(List.of("--future", "1", "--export", "4", folder.resolve("out").toString()));
    assertThat(exported.exit()).as(exported.err()).isZero();
    JsonNode year = exported.json().at("/years/3");
    String file =
        folder
            .resolve("out/%s-future-1-%s.yaml".formatted(Document.stemOf(stock), year.get("year")))
            .toString();
    Product.Ran advised = Product.run(folder, "advise", file, "--format", "json");
    JsonNode quick = simulate.apply(List.of("--futures", "1")).json().at("/simulations/0");

    assertThat(year.get("tac").asDouble()).as(stock).isPositive();
    assertThat(advised.json().at("/advice/0/values/tac/value"))
        .as(stock + advised.err())
        .isEqualTo(year.get("tac"));
    assertThat(quick.at("/years/3/catch")).as(stock).isEqualTo(year.get("catch"));
    assertThat(quick.get("warnings").findValuesAsText("code"))
        .as(stock)
        .doesNotContain("slow-simulation", "no-advice");
  }

  private String stock(String id, String yaml) {
    return Product.write(folder, id + ".yaml", "name: Test stock\n" + yaml).toString();
  }

  private Product.Ran run(String... args) {
    return Product.run(
        folder, Stream.concat(Stream.of("simulate"), Stream.of(args)).toArray(String[]::new));
  }
}
