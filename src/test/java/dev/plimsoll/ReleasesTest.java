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
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A workspace and a ledger as each release made them. Users have ones like them, so they are never
 * made anew: if this fails, mend the product. Each ledger has the shipped stocks, and then the
 * workspace's, which between them use every policy and rule file of that release.
 */
@ParameterizedClass(name = "{0}")
@MethodSource("releases")
@Tag("slow")
class ReleasesTest {
  private static final int SHIPPED_STOCKS = 6;

  /**
   * What a release left.
   *
   * @param corrected the stocks whose advice was wrong, each with the value that shows it
   */
  record Pinned(String version, String head, int decisions, Map<String, String> corrected) {
    @Override
    public String toString() {
      return version;
    }
  }

  static List<Pinned> releases() {
    return List.of(
        new Pinned(
            "1.0.0",
            "3dd740c2d723975a823c583c9ad926f306fa818c1141701b06467b31564a5bb4",
            23,
            Map.of(
                "fitted", "depletion", "fitted-ramp", "depletion", "simulated-hake", "depletion")),
        new Pinned(
            "1.1.0",
            "449b59cb124f4566f36891624c2973017e2f4dbc7629a2700755a9c84855be40",
            34,
            Map.of()));
  }

  private final Pinned release;
  private final Path fixture;
  private final Path home;
  private String address;
  private List<Decision> decisions;
  private Ledger ledger;

  ReleasesTest(Pinned release) {
    this.release = release;
    this.fixture = Product.HOME.resolve("src/test/resources/release-" + release.version());
    this.home = fixture.resolve("workspace");
  }

  @BeforeEach
  void open(@TempDir Path scratch) throws IOException {
    address = Files.copy(fixture.resolve("ledger.db"), scratch.resolve("ledger.db")).toString();
    ledger = Ledger.open(address);
    decisions = ledger.decisionsAfter(0, 100);
  }

  @AfterEach
  void close() {
    ledger.close();
  }

  @Test
  void theLedgerIsIntactAndEveryDecisionIsReproduced() {
    assertThat(run(home, "ledger", "verify", "--ledger", address).out()).contains(release.head());
    Product.Ran replayed = run(home, "ledger", "replay", "--ledger", address, "--format", "json");
    assertThat(replayed.json().findValuesAsText("result"))
        .as(replayed.out())
        .hasSize(release.decisions())
        .containsOnly("reproduced");
  }

  @Test
  void theShippedStocksGetTheSameAdvice() {
    assertSameAdvice(Product.SHIPPED, decisions.subList(0, SHIPPED_STOCKS));
  }

  @Test
  void theWorkspaceGetsTheSameAdviceAndPassesItsCheck() {
    assertSameAdvice(Workspace.open(home), ofTheWorkspace());
    Product.Ran checked = run(home, "check");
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
    assertSameAdvice(Workspace.fenced(home, copies), ofTheWorkspace());
  }

  private List<Decision> ofTheWorkspace() {
    return decisions.subList(SHIPPED_STOCKS, release.decisions());
  }

  private void assertSameAdvice(Workspace workspace, List<Decision> recorded) {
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
          .matches(
              names -> names.isEmpty() || names.contains(release.corrected().getOrDefault(id, "")));
    }
  }
}
