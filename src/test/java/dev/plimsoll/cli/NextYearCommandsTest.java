package dev.plimsoll.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plimsoll.support.Product;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stock is above its MSY level in tier 4, so its ABC is its MSY. */
class NextYearCommandsTest {
  @TempDir Path home;

  @Test
  void explainAndCompareTakeTheApprovedTac() {
    approve2030("1000");
    stock(2031, 2000, "", "max_increase: 0.1");
    assertThat(run("explain", "cod", "tac", "--previous-from-ledger").words())
        .contains("1,100 t", "decision 1");
    assertThat(run("explain", "cod", "tac").words()).doesNotContain("1,100 t");
    assertThat(
            run(
                    "compare",
                    "--policy",
                    "five-tier",
                    "--policy",
                    "five-tier-mey",
                    "--previous-from-ledger")
                .words())
        .contains("1,100 t");
    stock(2032, 2000, "", "");
    assertThat(run("options", "cod", "--previous-from-ledger").err())
        .contains("no approved TAC for cod in 2031");
  }

  @Test
  void recordingWarnsUnlessThePreviousTacIsTheApprovedOne() {
    approve2030("900");
    stock(2031, 2000, ", previous_tac: 700", "");
    assertThat(run("advise", "--record").err())
        .contains("previous_tac is 700 t, but the ledger has 900 t for 2030");
    assertThat(run("advise", "--record", "--previous-from-ledger").err()).isEmpty();
    stock(2031, 2000, "", "");
    assertThat(run("advise", "--record").err()).contains("previous_tac is not given");
    stock(2031, 2000, ", previous_tac: 900", "");
    assertThat(run("advise", "--record").err()).isEmpty();

    stock(2032, 2000, ", previous_tac: 900", "");
    assertThat(run("advise", "--record").err())
        .contains("may be left over", "previous_tac: {2031: 900}");
    stock(2032, 2000, ", previous_tac: {2031: 900}", "");
    assertThat(run("advise", "--record").err()).isEmpty();
    assertThat(run("ledger", "replay").out()).contains("Reproduced: 7.");
  }

  @Test
  void aTacGivenByYearCountsOnlyInTheYearAfter() {
    stock(2031, 2000, ", previous_tac: {2029: 500, 2030: 1000}", "max_increase: 0.1");
    assertThat(advice().at("/values/tac/value").asDouble()).isEqualTo(1000 * 1.1);
    assertThat(advice("--year=2030").at("/values/tac/value").asDouble()).isEqualTo(500 * 1.1);
    JsonNode later = advice("--year=2032");
    assertThat(later.at("/values").has("previous_tac")).isFalse();
    assertThat(later.at("/warnings").toString())
        .contains("previous-of-another-year", "no figure for 2031", "no-previous-tac");

    stock(2031, 2000, ", previous_tac: {2029: -5}", "");
    assertThat(run("advise").err()).contains("cod.yaml:3", "previous_tac is -5");
    stock(2031, 2000, ", previous_tac: {last: 5}", "");
    assertThat(run("advise").err()).contains("The year of previous_tac", "not a number");
  }

  /**
   * 1,000 t was advised and 900 t approved. MSY then doubles, which adds 1,000 t; a new buffer of a
   * quarter takes 500 t of the 2,000 t; and the limit holds the 1,500 t at 900 × 1.1 = 990 t.
   */
  @Test
  void aMoveIsSplitIntoApprovalDataPolicyAndLimits() {
    approve2030("900");
    stock(2031, 2000, "", "max_increase: 0.1, management_buffer: 0.25");
    run("advise", "--record", "--previous-from-ledger");
    assertThat(run("ledger", "show", "1", "3").words())
        .containsSubsequence(
            "990 t is 90 t above the 900 t approved for 2030 in decision 1",
            "The approval: +100 t",
            "New data: +1,000 t",
            "The policy: −500 t",
            "Limits on change: −510 t",
            "management_buffer");
    assertThat(move(1, 3))
        .containsExactly(
            entry("approval", 100.0),
            entry("data", 1000.0),
            entry("policy", -500.0),
            entry("limits", -510.0));
  }

  /**
   * MSY doubles from 1,000 t, and a clause holds the ABC at 1,000 × 1.2. Half of the ABC is held
   * back, so the TAC goes from 500 t to 600 t, where the data alone would have given 1,000 t.
   */
  @Test
  void aLimitWithinAClauseCountsAsALimit() {
    Product.write(
        home,
        "policies/steady.yaml",
        """
        extends: common
        parameters: {management_buffer: 0.5}
        clauses:
          - {set: abc, to: "limit_change(msy, previous_abc, 20%, 20%)"}
        """);
    for (int year = 2030; year <= 2031; year++) {
      stock(year, year == 2030 ? 1000 : 2000, ", previous_abc: 1000", "");
      run("advise", "--record", "--policy", "steady");
    }
    assertThat(move(1, 2))
        .containsExactly(entry("data", 500.0), entry("policy", 0.0), entry("limits", -400.0));
    assertThat(run("ledger", "show", "1", "2").words()).doesNotContain("builds on");
  }

  /** Without the limit the TAC would rise from 1,000 t to the ceiling of 1,500 t, not to MSY. */
  @Test
  void aLimitIsNotBlamedForWhatACeilingWouldTakeAnyway() {
    Product.write(
        home,
        "policies/steady.yaml",
        """
        extends: five-tier
        parameters: {ports: {value: 1500, unit: t, means: What the ports can land}}
        clauses:
          - {set: ceiling.ports, to: ports}
          - {set: tac, to: "limit_change(abc, previous_tac, 20%, 20%)"}
        """);
    for (int year = 2030; year <= 2031; year++) {
      stock(year, year == 2030 ? 1000 : 2000, ", previous_tac: 1000", "");
      run("advise", "--record", "--policy", "steady");
    }
    assertThat(move(1, 2))
        .containsExactly(entry("data", 500.0), entry("policy", 0.0), entry("limits", -300.0));
  }

  @Test
  void rulesThatOnlyTheLedgerHoldsAreNotRunToSplitAMove() {
    String rules =
        "rule \"Mine\" @says(\"%s\") when Quantity( name == \"tac\" ) then advice.warn(\"mine\"); end\n";
    Product.write(home, "policies/own.yaml", "title: Own\nextends: five-tier\nrules: [mine]\n");
    for (int year = 2030; year <= 2031; year++) {
      Product.write(home, "rules/mine.drl", rules.formatted("As of " + year));
      stock(year, year == 2030 ? 1000 : 1300, "", "");
      assertThat(run("advise", "--record", "--policy", "own").err()).isEmpty();
    }
    assertThat(run("ledger", "show", "1", "2").words())
        .contains("New data and the policy together: +300 t");
  }

  private Map<String, Double> move(int earlier, int later) {
    Map<String, Double> parts = new LinkedHashMap<>();
    run("ledger", "show", "" + earlier, "" + later, "--format=json")
        .json()
        .at("/tac_move/parts")
        .forEach(
            part ->
                parts.put(
                    part.get("cause").asText(),
                    Math.rint(part.get("amount").asDouble() * 1e6) / 1e6));
    return parts;
  }

  private void approve2030(String tac) {
    stock(2030, 1000, "", "");
    run("advise", "--record");
    assertThat(
            run("ledger", "approve", "1", "--by", "Council", "--tac", tac, "--reason", "Vote")
                .exit())
        .isZero();
  }

  private void stock(int year, int msy, String estimates, String parameters) {
    Product.write(
        home,
        "stocks/cod.yaml",
        "name: Cod\nyear: %s\nestimates: {msy: %s, cpue_msy: 1, cpue: 2%s}\nparameters: {%s}\n"
            .formatted(year, msy, estimates, parameters));
  }

  private JsonNode advice(String... more) {
    return run(Stream.concat(Stream.of("advise", "--format=json"), Stream.of(more))
            .toArray(String[]::new))
        .json()
        .at("/advice/0");
  }

  private Product.Ran run(String... args) {
    return Product.run(home, args);
  }
}
