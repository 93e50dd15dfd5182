package dev.plimsoll.cli;

import static dev.plimsoll.support.Product.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plimsoll.ledger.Engines;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.Samples;
import dev.plimsoll.support.Product;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The ledger as a manager uses it. In tier 4a the ABC is MSY, so the numbers are plain. */
@Tag("slow")
class LedgerCommandTest {
  @TempDir Path home;

  private void stock(String id, int year, double msy, String more) {
    write(
        home,
        "stocks/" + id + ".yaml",
        "name: %s\nyear: %s\nestimates: {msy: %s, cpue_msy: 1, cpue: 2%s}\n"
            .formatted(id, year, msy, more));
  }

  private Product.Ran run(String... args) {
    return Product.run(home, args);
  }

  @ParameterizedTest
  @EnumSource
  void theApprovedTacBecomesNextYearsPreviousTac(Engines engine) {
    String ledger = "--ledger=" + engine.fresh(home);
    stock("cod", 2030, 1000, "");
    assertThat(run(ledger, "advise", "--record", "--by", "Ann").out())
        .contains("recorded as decision 1");
    stock("cod", 2031, 2000, ", previous_tac: 7");
    assertThat(run("advise", "--previous-from-ledger", ledger).err())
        .contains("no approved TAC for cod in 2030");

    assertThat(run("ledger", ledger, "approve", "1", "--by", "Council").words())
        .contains("approved at 1,000 t");
    assertThat(
            run(
                    "ledger",
                    "approve",
                    "1",
                    "--by",
                    "Minister",
                    "--tac",
                    "1200",
                    "--reason",
                    "Order 14",
                    ledger)
                .words())
        .contains("1,200 t, ABOVE THE ABC", "This supersedes decision 1 at 1,000 t");

    JsonNode advice =
        run(
                "advise",
                "--record",
                "--previous-from-ledger",
                "--set",
                "max_increase=0.25",
                "--format",
                "json",
                ledger)
            .json()
            .at("/advice/0");
    assertThat(advice.at("/decision").asInt()).isEqualTo(4);
    assertThat(advice.at("/values/tac/value").asDouble()).isEqualTo(1200 * 1.25);
    assertThat(advice.at("/values/previous_tac/from").asText())
        .startsWith("ledger: decision 1")
        .contains("Minister", "ABOVE THE ABC");
    assertThat(run("advise", "--previous-from-ledger", ledger).words())
        .contains("previous_tac = 1,200 t instead of 7 t (ledger");

    // A later approval changes what comes next, but not what was decided.
    run("ledger", "approve", "1", "--by", "Court", "--tac", "0", "--reason", "Ruling", ledger);
    assertThat(run("ledger", "replay", ledger).out()).contains("Reproduced: 2.");
    assertThat(run("ledger", "show", "4", "--format", "json", ledger).json().at("/advice/0"))
        .isEqualTo(advice);
  }

  @Test
  void aPreviousTacIsConvertedToTheStocksPresentUnitOrRefused() {
    stock("cod", 2030, 1000, "");
    run("advise", "--record");
    run("ledger", "approve", "1", "--by", "Council");
    stock("cod", 2031, 2, "}\nunits: {catch: kt");
    assertThat(
            run("advise", "--previous-from-ledger", "--format", "json")
                .json()
                .at("/advice/0/values/previous_tac/value")
                .asDouble())
        .isEqualTo(1);
    stock("cod", 2031, 2, "}\nunits: {catch: fish");
    assertThat(run("advise", "--previous-from-ledger").err()).contains("cannot be converted");
  }

  @Test
  void theDeadPartOfTheApprovedAdviceBecomesNextYearsPreviousAbc() {
    String stock =
        "name: Dab\nyear: %s\npolicy: ices-2-over-3\nestimates: {previous_abc: 1000, index_ratio: 0.9, discard_rate: 0.2, discard_survival: 0.5}\n";
    write(home, "stocks/dab.yaml", stock.formatted(2030));
    stock("cod", 2030, 1000, "");
    run("advise", "--record");
    run("ledger", "approve", "1", "--by", "Council", "--tac", "800", "--reason", "Caution");
    run("ledger", "approve", "2", "--by", "Council");
    write(home, "stocks/dab.yaml", stock.formatted(2031));
    stock("cod", 2031, 2000, "");
    JsonNode both = run("advise", "--previous-from-ledger", "--format", "json").json();
    assertThat(both.at("/advice/0/values/previous_tac/value").asDouble()).isEqualTo(800);
    assertThat(both.at("/advice/0/values/previous_abc/value").asDouble()).isEqualTo(1000);
    assertThat(both.at("/advice/1/values/previous_abc/value").asDouble()).isEqualTo(900);
    assertThat(both.at("/advice/1/values/previous_abc/from").asText())
        .contains("dead_abc of decision 2");
  }

  @Test
  void aWithdrawnApprovalIsShownAndIsNotCarriedForward() {
    stock("cod", 2030, 1000, "");
    run("advise", "--record", "--set", "management_buffer=0.1");
    run("ledger", "approve", "1", "--by", "Council");
    assertThat(run("ledger", "approve", "1", "--by", "Council").words())
        .contains("entry 2", "nothing was added");
    assertThat(run("ledger", "withdraw", "1", "--by", "Court", "--reason", "Ruling 7").words())
        .contains("No TAC is now approved for cod in 2030");
    assertThat(run("ledger", "show", "3").words())
        .contains(
            "its approval was withdrawn",
            "(withdrawn: entry 3, by Court",
            "Ruling 7",
            "management_buffer = 0.1 instead of 0");
    JsonNode listed = run("ledger", "list", "--format", "json").json().at("/decisions/0");
    assertThat(listed.at("/status").asText()).isEqualTo("withdrawn");
    assertThat(listed.has("approved_tac")).isFalse();
    assertThat(listed.at("/withdrawals/0/approval").asInt()).isEqualTo(2);
    assertThat(run("advise", "--year", "2031", "--previous-from-ledger").err())
        .contains("no approved TAC");
  }

  @Test
  void aTacAboveTheAbcIsFlaggedWhereverItIsShown() {
    stock("cod", 2030, 1000, "");
    run("advise", "--record");
    run("advise", "--record");
    run(
        "ledger",
        "approve",
        "1",
        "--by",
        "Minister",
        "--tac",
        "1001",
        "--reason",
        "Order \u001B[2J14");
    for (String command : List.of("list", "show 1", "show 3", "show 1 2")) {
      assertThat(run(("ledger " + command).split(" ")).words())
          .contains("ABOVE THE ABC")
          .doesNotContain("\u001B");
      assertThat(run(("ledger " + command + " --format json").split(" ")).words())
          .contains("\"above_abc\": true");
    }
  }

  @Test
  void twoDecisionsShowWhyTheTacMoved() {
    stock("cod", 2030, 1000, ", vessels: 5");
    run("advise", "--record");
    stock("cod", 2030, 1500, ", vessels: 6");
    write(
        home,
        "policies/careful.yaml",
        "extends: five-tier\nparameters: {management_buffer: 0.2}\n");
    run("advise", "--record", "--policy", "careful");
    assertThat(run("ledger", "show", "1", "2").words())
        .containsSubsequence(
            "moved from 1,000 t to 1,200 t (+20%)",
            "management_buffer: 0 to 0.2 (policy: policies/careful.yaml:2)",
            "msy: 1,000 t to 1,500 t",
            "What followed",
            "abc: 1,000 t to 1,500 t",
            "Inputs that also differ - vessels: 5",
            "Rules that fired only in decision 2",
            "stocks/cod.yaml: changed",
            "+ 3 estimates: {msy: 1500",
            "policies/careful.yaml: added");
    assertThat(run("ledger", "show", "1", "1").words())
        .contains("TAC is the same", "files are the same");
  }

  @Test
  void aBatchIsRecordedInOrderPastABadStock() {
    stock("a", 2030, 10, "");
    write(home, "stocks/b.yaml", "nme: b\n");
    write(home, "stocks/c.yaml", "name: Nothing known\n");
    Product.Ran ran = run("advise", "--record", "--output", home.resolve("out.txt").toString());
    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.err()).contains("Recorded 2 decisions, from 1 to 2");
    JsonNode list = run("ledger", "list", "--format", "json").json();
    assertThat(list.at("/format").asInt()).isEqualTo(1);
    assertThat(list.at("/decisions").findValuesAsText("stock")).containsExactly("c", "a");
    assertThat(
            run("ledger", "list", "--stock", "stocks/a.yaml", "--rule", "TIER 4A", "--year", "2030")
                .out())
        .hasLineCount(2);
    assertThat(run("ledger", "list", "--limit", "1").out()).contains("--before 2");
    assertThat(run("ledger", "approve", "2", "--by", "Council").err()).contains("advised no TAC");
    assertThat(
            run("ledger", "approve", "2", "--by", "Council", "--tac", "5", "--reason", "Trial")
                .exit())
        .isZero();
    assertThat(run("ledger", "list", "--status", "approved").out()).contains("5 t");
  }

  @Test
  void adviceThatCouldNotBeRecordedIsNotShown() {
    stock("cod", 2030, 1000, "");
    run("advise", "--record");
    Engines.execute(home.resolve("ledger.db").toString(), "DROP TABLE ledger_firings");
    Product.Ran ran = run("advise", "--record");
    assertThat(ran.exit()).isEqualTo(2);
    assertThat(ran.out()).isEmpty();
    assertThat(ran.err()).contains("Nothing was recorded for cod");
  }

  @Test
  void verifyExitsWithOneOnTamperingAndWithTwoOnNoLedger() {
    assertThat(run("ledger", "verify").exit()).isEqualTo(2);
    assertThat(run("ledger", "list", "--format", "json").json().get("decisions")).isEmpty();
    assertThat(home).isEmptyDirectory();
    stock("cod", 2030, 1000, "");
    run("advise", "--record");
    String head = run("ledger", "verify", "--format", "json").json().get("head").asText();
    assertThat(run("ledger", "verify", "--head", head).out())
        .contains("intact: 1 entry", "Head: " + head);
    assertThat(run("ledger", "verify", "--head", "abc").exit()).isEqualTo(2);
    Engines.execute(home.resolve("ledger.db").toString(), "DELETE FROM ledger_entries");
    assertThat(run("ledger", "verify", "--head", head).exit()).isEqualTo(1);
  }

  @Test
  void changesOfPolicyAreListedAndShown() {
    try (Ledger ledger = Ledger.open(home.resolve("ledger.db").toString())) {
      write(home, "policies/plan.yaml", "a: 1\nb: 2\n");
      Samples.savePlan(ledger, home, "a: 1\nb: 3\n");
    }
    assertThat(run("ledger", "list", "--policy-changes", "--policy", "plan").words())
        .contains("1 plan", "Ann Vote 14 Risk of 3%");
    assertThat(run("ledger", "show", "1").words()).contains("Tested Risk of 3%");
    assertThat(
            run("ledger", "show", "1", "--format", "json")
                .json()
                .at("/policy_change/tested")
                .asText())
        .isEqualTo("Risk of 3% in 500 runs");
    assertThat(run("ledger", "list", "--policy-changes", "--policy", "other").out())
        .contains("No changes");
    assertThat(run("ledger", "show", "1").words()).contains("- 2 b: 2 + 2 b: 3");
    assertThat(run("ledger", "show", "2").err()).contains("no such decision");

    String differs = "The file of the policy plan is not the one last entered, as entry 1";
    assertThat(run("ledger", "verify").words()).doesNotContain("not the one");
    write(home, "policies/plan.yaml", "a: 1\nb: 4\n");
    assertThat(run("ledger", "verify").words()).contains("is intact", differs);
    assertThat(run("ledger", "list", "--policy-changes").words()).contains(differs);
    assertThat(
            run("ledger", "verify", "--format", "json")
                .json()
                .at("/policies_not_as_entered/0/policy")
                .asText())
        .isEqualTo("plan");
  }

  @Test
  void adviceAloneLoadsNothingOfTheLedgerAndTheEnvironmentNamesOne() throws Exception {
    stock("cod", 2030, 1000, "");
    Path named = home.resolve("named.db");
    assertThat(inItsOwnProcess(named, "advise"))
        .contains("1,000 t", "dev.plimsoll.cli.AdviseCommand")
        .doesNotContain("dev.plimsoll.ledger.", "org.sqlite.", "org.postgresql.");
    assertThat(named).doesNotExist();
    assertThat(inItsOwnProcess(named, "ledger", "list")).contains("no ledger at " + named);
  }

  private String inItsOwnProcess(Path ledger, String... args) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-verbose:class",
                "-Dplimsoll.home=" + Product.HOME,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    command.addAll(List.of("--workspace", home.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("PLIMSOLL_LEDGER", ledger.toString());
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    return said;
  }
}
