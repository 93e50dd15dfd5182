package dev.plimsoll;

import static dev.plimsoll.support.Product.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.ledger.entry.StoredFile;
import dev.plimsoll.report.json.RecordJson;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Document;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A workspace and a ledger as release 1.0.0 made them. Users have ones like them, so they are never
 * made anew: if this fails, mend the product. The ledger has the shipped stocks, and then the
 * workspace's, which between them use every policy and rule file of that release.
 */
class ReleaseOneTest {
  private static final Path FIXTURE = Product.HOME.resolve("src/test/resources/release-1.0.0");
  private static final Path WORKSPACE = FIXTURE.resolve("workspace");
  private static final int SHIPPED_STOCKS = 6;
  private static final int DECISIONS = 23;

  /** The stocks whose advice in that release was wrong, each with the value that shows it. */
  private static final Map<String, String> CORRECTED =
      Map.of("fitted", "depletion", "fitted-ramp", "depletion", "simulated-hake", "depletion");

  @TempDir static Path scratch;
  private static String address;
  private static List<Decision> decisions;
  private static Ledger ledger;

  @BeforeAll
  static void open() throws IOException {
    address = Files.copy(FIXTURE.resolve("ledger.db"), scratch.resolve("ledger.db")).toString();
    ledger = Ledger.open(address);
    decisions = ledger.decisionsAfter(0, 100);
  }

  @AfterAll
  static void close() {
    ledger.close();
  }

  @Test
  void theLedgerIsIntactAndEveryDecisionIsReproduced() {
    assertThat(run(WORKSPACE, "ledger", "verify", "--ledger", address).out())
        .contains("3dd740c2d723975a823c583c9ad926f306fa818c1141701b06467b31564a5bb4");

    Product.Ran replayed =
        run(WORKSPACE, "ledger", "replay", "--ledger", address, "--format", "json");
    assertThat(replayed.json().findValuesAsText("result"))
        .as(replayed.out())
        .hasSize(DECISIONS)
        .containsOnly("reproduced");
  }

  @Test
  void theShippedStocksGetTheSameAdvice() {
    assertSameAdvice(Product.SHIPPED, decisions.subList(0, SHIPPED_STOCKS));
  }

  @Test
  void theWorkspaceGetsTheSameAdviceAndPassesItsCheck() {
    assertSameAdvice(Workspace.open(WORKSPACE), ofTheWorkspace());
    Product.Ran checked = run(WORKSPACE, "check");
    assertThat(checked.exit()).as(checked.out()).isZero();
  }

  /** Copies of one kind meet today's files of the other. */
  @ParameterizedTest
  @EnumSource(names = {"POLICY", "RULES"})
  void soItDoesWithACopyOfEveryReleasedFileOfOneKind(StoredFile.Role kind) {
    List<Document> copies =
        ofTheWorkspace().stream()
            .flatMap(decision -> decision.files(kind).stream())
            .distinct()
            .map(file -> new Document(file.name(), ledger.text(file.hash())))
            .toList();
    assertSameAdvice(Workspace.fenced(WORKSPACE, copies), ofTheWorkspace());
  }

  private static List<Decision> ofTheWorkspace() {
    return decisions.subList(SHIPPED_STOCKS, DECISIONS);
  }

  private static void assertSameAdvice(Workspace workspace, List<Decision> recorded) {
    for (Decision decision : recorded) {
      String id = decision.summary().stock();
      StockFile file =
          workspace.stocks().stream()
              .filter(each -> each.id().equals(id))
              .findFirst()
              .orElseThrow();
      StoredAdvice now =
          new StoredAdvice(
              RecordJson.of(Product.ADVISOR.advise(workspace.load(file, Choices.NONE))));
      List<String> changed =
          ledger.advice(decision).values().values().stream()
              .filter(
                  then -> now.value(then.name()).filter(v -> v.agreesWith(then, 1e-6)).isEmpty())
              .map(StoredAdvice.Figure::name)
              .toList();
      assertThat(changed)
          .as(id)
          .matches(names -> names.isEmpty() || names.contains(CORRECTED.getOrDefault(id, "")));
    }
  }
}
