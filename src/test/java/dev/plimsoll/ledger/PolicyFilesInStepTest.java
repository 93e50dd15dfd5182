package dev.plimsoll.ledger;

import static dev.plimsoll.ledger.Samples.savePlan;
import static dev.plimsoll.support.Product.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plimsoll.io.file.FencedFile;
import dev.plimsoll.io.file.StagedFile;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No saved policy is in force without its entry, and no entry is left without its policy. */
class PolicyFilesInStepTest {
  @TempDir Path root;
  private Path file;

  @BeforeEach
  void writeThePolicy() {
    file = Product.write(root, "policies/plan.yaml", "old");
  }

  @ParameterizedTest
  @EnumSource
  void aSaveKeepsBothTextsAndARefusedOneNothing(Engines engine) {
    try (Ledger ledger = Ledger.open(engine.fresh(root))) {
      assertThatThrownBy(
              () ->
                  new PolicyFiles(ledger, root)
                      .save(
                          new Document("policies/plan.yaml", "new"),
                          before -> {
                            throw new IllegalStateException("edited meanwhile");
                          },
                          Samples.ANN,
                          "Vote",
                          Optional.empty()))
          .hasMessage("edited meanwhile");
      assertThat(ledger.size()).isZero();
      assertOnlyFile("old");

      PolicyChange made = savePlan(ledger, root, "new");
      assertOnlyFile("new");
      assertThat(ledger.policyChanges(DecisionFilter.newest(9)).items()).containsExactly(made);
      assertThat(made.before().map(ledger::text)).contains("old");
      assertThat(ledger.text(made.after())).isEqualTo("new");
      assertThat(ledger.decisions(DecisionFilter.newest(9)).items()).isEmpty();
    }
  }

  @Test
  void whileAReaderHoldsUpTheCommitTheOldPolicyIsInForce() throws Exception {
    String address = Engines.SQLITE.fresh(root);
    try (Ledger ledger = Ledger.open(address);
        Connection reader = Engines.connect(address);
        Statement reading = reader.createStatement()) {
      reading.execute("BEGIN");
      reading.executeQuery("SELECT count(*) FROM ledger_entries").close();
      CompletableFuture<PolicyChange> save =
          CompletableFuture.supplyAsync(() -> savePlan(ledger, root, "new"));
      while (!save.isDone() && Files.notExists(Path.of(address + "-journal"))) {
        Thread.sleep(10);
      }
      Thread.sleep(200);
      assertThat(save).isNotDone();
      assertThat(file).hasContent("old");
      reading.execute("ROLLBACK");
      assertThat(save.get().id()).isEqualTo(1);
      assertOnlyFile("new");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSaveThatWasCutShortIsCompletedOnlyIfItWasEntered(Engines engine) {
    try (Ledger ledger = Ledger.open(engine.fresh(root))) {
      PolicyFiles files = new PolicyFiles(ledger, root);
      PolicyChange entered = savePlan(ledger, root, "new");
      FencedFile plan = new FencedFile(root, "policies/plan.yaml");

      plan.write("old");
      assertThat(files.settle()).as("put back by hand").isEmpty();
      assertThat(files.notAsEntered()).containsExactly(entered);

      StagedFile.write(plan, "new");
      StagedFile.write(plan, "never entered");
      assertThat(files.settle()).containsExactly(entered);
      assertOnlyFile("new");
      assertThat(files.notAsEntered()).isEmpty();

      StagedFile.write(plan, "new");
      plan.write("edited by hand since");
      assertThat(files.settle()).isEmpty();
      assertOnlyFile("edited by hand since");
    }
  }

  @Test
  void aCommitWhoseReplyIsLostIsLookedUp() throws IOException {
    try (FaultyLink link = new FaultyLink(Engines.POSTGRES.fresh(root));
        Ledger ledger = Ledger.open(link.address())) {
      link.failNextCommit(FaultyLink.Fault.REQUEST_LOST);
      assertThat(refusal(() -> savePlan(ledger, root, "new"))).contains("Nothing was recorded");
      assertOnlyFile("old");
      link.failNextCommit(FaultyLink.Fault.REPLY_LOST);
      assertThat(savePlan(ledger, root, "new").id()).isEqualTo(1);
      assertOnlyFile("new");
      assertThat(ledger.size()).isEqualTo(1);
    }
  }

  private void assertOnlyFile(String text) {
    assertThat(file).hasContent(text);
    assertThat(file.getParent().toFile().list()).containsExactly("plan.yaml");
  }
}
