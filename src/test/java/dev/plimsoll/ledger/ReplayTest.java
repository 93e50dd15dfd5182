package dev.plimsoll.ledger;

import static dev.plimsoll.support.Product.run;
import static dev.plimsoll.support.Product.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.ledger.audit.TrustedRules;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.StoredFile;
import dev.plimsoll.ledger.store.ContentStore;
import dev.plimsoll.report.json.RecordJson;
import dev.plimsoll.support.Product;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import dev.plimsoll.workspace.live.LiveWorkspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Replay and export, which must answer from the ledger alone. */
@Tag("slow")
class ReplayTest {
  private static final String RULE =
      """
      rule "Nine tenths of MSY"
          @says("The TAC is {tac}.")
      when
          Quantity( name == "msy", $msy : value )
          Quantity( name == "kept_back", $kept : value )
          Quantity( name == "share", $share : value )
      then
          advice.conclude("tac", $share * $msy - $kept);
      end
      """;

  @TempDir Path root;

  /** A stock whose files are scattered: data outside, and a policy with its parent's stem. */
  private Path scattered() {
    Path home = root.resolve("home");
    write(home, "rules/own.drl", RULE);
    write(
        home,
        "vocabulary.yaml",
        "kept_back: {unit: catch, estimate: true, means: Kept for surveys}\n");
    write(
        home,
        "policies/plan.yaml",
        "rules: [own]\nparameters:\n  share: {value: 0.5, means: Share}\n");
    write(root, "drafts/plan.yaml", "extends: plan\nparameters: {share: 0.9}\n");
    write(root, "outside/cod.csv", "year,catch\n2028,40\n2029,50\n");
    write(
        home,
        "stocks/cod.yaml",
        """
        name: "🐟 Cod: \\"null\\""
        policy: ../../drafts/plan.yaml
        data: {file: ../../outside/cod.csv}
        estimates: {msy: 1000, kept_back: 20}
        """);
    return home;
  }

  @ParameterizedTest
  @EnumSource
  void aDecisionIsReproducedAfterAllItsFilesAreDeleted(Engines engine) throws IOException {
    String ledger = engine.fresh(root);
    Path home = scattered();
    Product.Ran recorded =
        run(
            home,
            "advise",
            "--record",
            "--ledger",
            ledger,
            "--format",
            "json",
            "--set",
            "msy=2000");
    assertThat(recorded.json().at("/advice/0/values/tac/value").asDouble())
        .isEqualTo(0.9 * 2000 - 20);
    assertThat(run(home, "ledger", "replay", "--ledger", ledger).exit())
        .as("the workspace vouches")
        .isZero();

    for (String file :
        List.of(
            "home/rules/own.drl",
            "home/vocabulary.yaml",
            "home/policies/plan.yaml",
            "home/stocks/cod.yaml",
            "drafts/plan.yaml",
            "outside/cod.csv")) {
      Files.delete(root.resolve(file));
    }
    Product.Ran refused = run(home, "ledger", "replay", "--ledger", ledger);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("rules/own.drl", "--trust-rules");
    Product.Ran replayed = run(home, "ledger", "replay", "1", "--trust-rules", "--ledger", ledger);
    assertThat(replayed.words()).contains("is reproduced", "1,780 t", "your word alone");
    assertThat(replayed.exit()).isZero();

    Path copy = root.resolve("audit/cod");
    assertThat(run(home, "ledger", "export", "1", copy.toString(), "--ledger", ledger).words())
        .contains("They are code", "rules/own.drl");
    assertSameValues(run(copy, "advise", "--format", "json"), recorded);
    assertThat(copy.resolve("as-recorded/stocks/cod.yaml"))
        .content()
        .contains("../../outside/cod.csv");
  }

  @Test
  void shippedRulesNeedNoTrustAndAPlainDecisionIsExportedUnchanged() throws IOException {
    Path home = root.resolve("home");
    for (String file : List.of("stocks/kilka.yaml", "stocks/kilka.csv")) {
      write(home, file, Files.readString(Product.HOME.resolve(file)));
    }
    run(home, "advise", "--record");
    Files.move(home.resolve("stocks"), root.resolve("gone"));
    assertThat(
            run(home, "ledger", "replay", "--format", "json")
                .json()
                .at("/replays/0/result")
                .asText())
        .isEqualTo("reproduced");

    Path copy = root.resolve("copy");
    run(home, "ledger", "export", "1", copy.toString());
    assertThat(run(copy, "advise", "--format", "json").out())
        .isEqualTo(Files.readString(copy.resolve("as-recorded/advice.json")));
    assertThat(run(home, "ledger", "export", "1", copy.toString()).err())
        .contains("not an empty folder");
  }

  @Test
  void exportCarriesEveryKindOfChoiceIntoTheStockFile() {
    Path stocks = Product.HOME.resolve("stocks").toAbsolutePath();
    Path policy =
        write(root, "five-tier.yaml", "extends: five-tier\nparameters: {max_increase: 0.1}\n");
    List<List<String>> choices =
        List.of(
            List.of(
                stocks + "/kilka.yaml",
                "--year",
                "2016",
                "--set",
                "price=300",
                "--set",
                "management_buffer=0.2"),
            List.of(
                stocks + "/kilka-complex.yaml",
                "--policy",
                policy.toString(),
                "--set",
                "anchovy.m=0.5",
                "--set",
                "max_increase=",
                "--set",
                "previous_tac=10"));
    for (int i = 0; i < choices.size(); i++) {
      Product.Ran recorded =
          run(
              root,
              Stream.concat(
                      Stream.of("advise", "--record", "--format", "json"), choices.get(i).stream())
                  .toArray(String[]::new));
      String id = String.valueOf(i + 1);
      run(root, "ledger", "export", id, root.resolve(id).toString());
      assertSameValues(run(root.resolve(id), "advise", "--format", "json"), recorded);
    }
    assertThat(run(root, "ledger", "replay").out()).contains("Reproduced: 2.");
  }

  @Test
  void everyShippedStockAndOneWithCatchesAloneAreReproduced() {
    write(root, "stocks/b.csv", "year,catch\n2020,100\n2021,101\n2022,102\n2023,103\n2024,104\n");
    Path catches = write(root, "stocks/b.yaml", "name: Catches alone\ndata: b.csv\n");
    String shipped = Product.HOME.resolve("stocks").toAbsolutePath().toString();
    assertThat(run(root, "advise", "--record", shipped, catches.toString()).exit()).isZero();
    Product.Ran replayed = run(root, "ledger", "replay");
    assertThat(replayed.out())
        .as(replayed.err())
        .contains("(b, 2025) is reproduced", "Different: 0. Not replayed: 0.");
  }

  @Test
  void withinAReleaseEveryDigitCounts() {
    Path home = scattered();
    forge(home, json -> json.replace("\"value\": 880,", "\"value\": 880.0000001,"), body -> body);

    Product.Ran replayed = run(home, "ledger", "replay");
    assertThat(replayed.words()).contains("DIFFERS", "tac was 880.0000001 t, and is now 880 t");
    assertThat(replayed.exit()).isEqualTo(1);
  }

  @Test
  void acrossReleasesAValueMayNotDifferByMoreThanAPartInAMillion() {
    Path home = scattered();
    forge(home, json -> json.replace("\"value\": 880,", "\"value\": 880.001,"), ReplayTest::older);

    Product.Ran replayed = run(home, "ledger", "replay");
    assertThat(replayed.words())
        .contains("DIFFERS.", "tac was 880.001 t, and is now 880 t", "recorded by Plimsoll 0.9");
    assertThat(replayed.exit()).isEqualTo(1);
  }

  @Test
  void acrossReleasesLastDigitsNewValuesAndWordingAreNotes() {
    Path home = scattered();
    forge(
        home,
        json ->
            json.replace("\"value\": 880,", "\"value\": 880.0008,")
                .replaceFirst("(?s)\"data.total_catch\": \\{.*?},", "")
                .replace("The TAC is", "The catch limit is"),
        body -> older(body).replace("880.0", "880.0008"));

    Product.Ran replayed = run(home, "ledger", "replay");
    assertThat(replayed.words())
        .contains(
            "is reproduced to a part in a million",
            "also gives data.total_catch",
            "read otherwise");
    assertThat(replayed.exit()).isZero();
  }

  private static String older(String body) {
    return body.replaceFirst("\"version\":\"[^\"]*\"", "\"version\":\"0.9\"");
  }

  @Test
  void aForgedSummaryOrTraceIsADifferenceThoughTheChainIsSound() {
    Path home = scattered();
    forge(
        home,
        json -> json.replace("The TAC is", "By law the TAC is"),
        body -> body.replace("880.0", "990.0"));
    assertThat(run(home, "ledger", "verify").exit()).isZero();
    Product.Ran replayed = run(home, "ledger", "replay");
    assertThat(replayed.words())
        .contains("is not what its files give", "read otherwise: reason, trace");
    assertThat(replayed.exit()).isEqualTo(1);
  }

  @Test
  void aRuleUnderATrustedNameButWithOtherTextIsNotRun() {
    Path home = scattered();
    forge(home, json -> json, body -> body.replace("rules/own.drl", "rules/tac.drl"));
    assertThat(run(home, "ledger", "replay").err()).contains("not replayed", "rules/tac.drl");
  }

  @Test
  void theRulesOfAnEarlierReleaseAreVouchedForByTheirHash() throws IOException {
    Path home = scattered();
    run(home, "advise", "--record");
    write(home, "rules/own.drl", RULE + "// edited since\n");
    try (Ledger ledger = Ledger.open(home.resolve("ledger.db").toString())) {
      Decision decision = ledger.require(1).decision();
      Workspace workspace = Workspace.open(home);
      assertThat(new TrustedRules(workspace).strangers(decision)).containsExactly("rules/own.drl");
      assertThat(
              new TrustedRules(workspace, ContentStore.hash(RULE) + "  rules/own.drl\n")
                  .strangers(decision))
          .isEmpty();
    }
    assertThat(
            Files.readAllLines(
                Product.HOME.resolve("src/main/resources/ledger/released-rules.txt")))
        .allMatch(line -> line.matches("#.*|[0-9a-f]{64}  rules/[\\w-]+\\.drl"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../../../escaped",
        "ROOT/escaped",
        "..\\\\..\\\\escaped",
        "..",
        "a/../../../escaped\\u0000"
      })
  void exportWritesNothingOutsideItsFolderWhateverTheNames(String name) throws IOException {
    Path home = scattered();
    String hostile = Matcher.quoteReplacement(name.replace("ROOT", root.toString()));
    forge(
        home,
        json -> json,
        body ->
            body.replaceAll(
                "\"(name|reference)\":\"[^\"]*\\.(yaml|csv|drl)\"", "\"$1\":\"" + hostile + "\""));
    Path copy = root.resolve("a/b/c/copy");
    Files.createDirectories(copy);
    List<Path> before = outside(copy);
    assertThat(run(home, "ledger", "export", "1", copy.toString()).exit()).isZero();
    assertThat(outside(copy)).isEqualTo(before);
    assertThat(run(home, "ledger", "replay", "--trust-rules").exit()).isEqualTo(2);
    assertThat(outside(copy)).isEqualTo(before);
  }

  @Test
  void anExportThatMeetsDamageLeavesNothing() {
    Path home = scattered();
    run(home, "advise", "--record");
    Engines.execute(
        home.resolve("ledger.db").toString(),
        "UPDATE ledger_contents SET bytes = x'00' WHERE hash = '"
            + ContentStore.hash("year,catch\n2028,40\n2029,50\n")
            + "'");
    assertThat(run(home, "ledger", "export", "1", root.resolve("x/y").toString()).err())
        .contains("cannot be unpacked");
    assertThat(root.resolve("x")).doesNotExist();
  }

  @Test
  void dataThatChangedSinceTheyWereReadAreNotRecorded() {
    Workspace workspace = Workspace.open(scattered());
    StockFile cod = workspace.stocks().get(0);
    Advice advice = Product.ADVISOR.advise(workspace.load(cod, Choices.NONE));
    write(root, "outside/cod.csv", "year,catch\n2028,40\n2029,5000\n");
    try (Ledger ledger = Ledger.open(Engines.SQLITE.fresh(root))) {

      assertThat(Product.refusal(() -> ledger.record(advice, RecordJson.of(advice), Samples.ANN)))
          .contains("cod.csv", "has changed", "Nothing was recorded");
      assertThat(ledger.size()).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFileReplacedByOneOfTheSameSizeAndTimeIsNotRecordedWithTheOldAdvice(Engines engine)
      throws IOException {
    write(root, "stocks/cod.yaml", "name: Cod\ndata: cod.csv\n");
    Path data = write(root, "stocks/cod.csv", "year,catch\n2028,40\n2029,50\n");
    LiveWorkspace live = new LiveWorkspace(root, Product.ADVISOR);
    Advice old = live.refresh().states().get(0).present();
    FileTime time = Files.getLastModifiedTime(data);
    String fresh = "year,catch\n2028,40\n2029,90\n";
    Files.setLastModifiedTime(Files.writeString(data, fresh), time);
    try (Ledger ledger = Ledger.open(engine.fresh(root))) {
      assertThat(Product.refusal(() -> ledger.record(old, RecordJson.of(old), Samples.ANN)))
          .contains("cod.csv", "has changed");
      Advice now = live.refresh().states().get(0).present();
      assertThat(Product.number(now, "catch")).isEqualTo(90);
      Decision decision = ledger.record(now, RecordJson.of(now), Samples.ANN);
      assertThat(ledger.text(decision.files(StoredFile.Role.DATA).get(0).hash())).isEqualTo(fresh);

      Files.writeString(data, fresh);
      Advice touched = live.refresh().states().get(0).present();
      assertThat(ledger.record(touched, RecordJson.of(touched), Samples.ANN).files())
          .isEqualTo(decision.files());
    }
  }

  /** Records the one decision as someone would who can write the ledger and recompute its chain. */
  private static void forge(Path home, UnaryOperator<String> json, UnaryOperator<String> body) {
    Workspace workspace = Workspace.open(home);
    Advice advice = Product.ADVISOR.advise(workspace.load(workspace.stocks().get(0), Choices.NONE));
    String address = home.resolve("ledger.db").toString();
    try (Ledger ledger = Ledger.open(address)) {
      ledger.record(advice, json.apply(RecordJson.of(advice)), Samples.ANN);
    }
    String forged = body.apply(Engines.column(address, "SELECT body FROM ledger_entries").get(0));
    Engines.execute(
        address,
        "UPDATE ledger_entries SET body = '%s', hash = '%s'"
            .formatted(forged, ContentStore.hash(forged)));
  }

  private List<Path> outside(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(path -> !path.startsWith(folder)).sorted().toList();
    }
  }

  private static void assertSameValues(Product.Ran actual, Product.Ran expected) {
    Function<Product.Ran, Map<String, JsonNode>> values =
        ran -> {
          assertThat(ran.exit()).as(ran.err()).isZero();
          Map<String, JsonNode> all = new TreeMap<>();
          all.put("the name", ran.json().at("/advice/0/name"));
          ran.json()
              .at("/advice/0/values")
              .properties()
              .forEach(each -> all.put(each.getKey(), each.getValue().get("value")));
          return all;
        };
    assertThat(values.apply(actual)).containsKey("tac").isEqualTo(values.apply(expected));
  }
}
