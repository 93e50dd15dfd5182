package dev.plimsoll.web.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plimsoll.ledger.Samples;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.support.Product;
import dev.plimsoll.workspace.Failure;
import dev.plimsoll.workspace.Workspace;
import dev.plimsoll.workspace.check.ExampleResult;
import dev.plimsoll.workspace.live.Proposal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PolicyEditorTest {
  private static final String POLICY =
      """
      extends: five-tier
      parameters:
        management_buffer: 0.1  # Council decision 3
      examples:
        - name: A tenth is held back
          stock: {estimates: {msy: 1000, cpue_msy: 2, cpue: 3}}
          expect: {tac: 900}
      """;

  @TempDir Path root;
  private Path file;
  private LedgerService ledgerService;
  private PolicyEditor editor;

  @BeforeEach
  void open() {
    file = Product.write(root, "policies/own.yaml", POLICY.replace("\n", "\r\n"));
    Product.write(
        root,
        "stocks/a.yaml",
        "name: A\npolicy: own\nestimates: {msy: 500, cpue_msy: 2, cpue: 3}\n");
    Product.write(root, "stocks/b.yaml", "name: B\nestimates: {msy: 500, cpue_msy: 2, cpue: 3}\n");
    ledgerService = new LedgerService(root.resolve("ledger.db").toString(), false);
    editor = new PolicyEditor(new AdviceService(root, Product.ADVISOR), ledgerService);
  }

  @AfterEach
  void close() {
    ledgerService.close();
  }

  @Test
  void aPreviewShowsEveryStockAndExampleAndSavesNothing() {
    Proposal proposal = editor.preview(buffer("0.2"));
    assertThat(proposal.effects())
        .extracting(Proposal.Effect::governed)
        .containsExactly(true, false);
    assertThat(proposal.effects().get(0).comparison().orElseThrow().change("tac")).hasValue(-50);
    assertThat(proposal.differing())
        .extracting(ExampleResult::example)
        .containsExactly("A tenth is held back");
    assertThat(editor.open("own").document().text()).isEqualTo(POLICY);
    assertThat(root.resolve("ledger.db")).doesNotExist();
  }

  @Test
  void aSaveNeedsAReasonAndConsentAndIsEnteredInTheLedger() throws IOException {
    FileDraft draft = buffer("0.2");
    assertThat(Product.refusal(() -> editor.save(draft, Samples.ANN, " ", Optional.empty(), true)))
        .contains("needs a reason");
    assertThat(
            Product.refusal(
                () -> editor.save(draft, Samples.ANN, "Caution", Optional.empty(), false)))
        .contains("examples would differ");
    editor.save(draft, Samples.ANN, "Caution", Optional.empty(), true);
    assertThat(Files.readString(file))
        .isEqualTo(POLICY.replace("0.1", "0.2").replace("\n", "\r\n"));
    assertThat(ledgerService.policyChanges(DecisionFilter.newest(5)).items())
        .extracting(change -> change.stamp().by() + ": " + change.reason())
        .containsExactly("Ann: Caution");
  }

  @Test
  void aValueFromSomeYearLeavesExamplesWithNoYearAsTheyWere() {
    FileDraft draft = buffer("{value: 0.1, from: {2030: 0.2}}");
    assertThat(editor.preview(draft).untried()).isEmpty();
    assertThat(editor.save(draft, Samples.ANN, "Later", Optional.empty(), true).policy())
        .isEqualTo("own");
  }

  @Test
  void aPolicyWhoseExampleCannotBeRunIsSavedOnlyKnowingly() {
    FileDraft opened = buffer("0.1");
    FileDraft draft = opened.edited(POLICY.replace("estimates:", "estimats:"), opened.base());
    assertThat(editor.preview(draft).untried()).extracting(Failure::id).containsExactly("own");
    assertThat(
            Product.refusal(
                () -> editor.save(draft, Samples.ANN, "Later", Optional.empty(), false)))
        .contains("Tick the box");
    assertThat(editor.save(draft, Samples.ANN, "Later", Optional.empty(), true).policy())
        .isEqualTo("own");
  }

  @Test
  void ofManagersWhoSaveAtOnceOneSucceeds() {
    List<FileDraft> drafts = Stream.of("0.2", "0.3", "0.4", "0.5").map(this::buffer).toList();
    List<FileDraft> saved =
        drafts.parallelStream()
            .filter(
                draft -> {
                  try {
                    return editor.save(draft, Samples.ANN, "Caution", Optional.empty(), true).id()
                        > 0;
                  } catch (RefusedException late) {
                    assertThat(late.kind()).isEqualTo(RefusedException.Kind.CONFLICT);
                    return false;
                  }
                })
            .toList();
    assertThat(saved)
        .extracting(FileDraft::document)
        .containsExactly(editor.open("own").document());
    assertThat(ledgerService.policyChanges(DecisionFilter.newest(5)).items()).hasSize(1);
  }

  @Test
  void nothingIsSavedIfTheLedgerCannotRecordIt() {
    Product.write(
        root, "ledger.db", "not a database, though long enough to be read as one. ".repeat(20));
    assertThatThrownBy(
            () -> editor.save(buffer("0.2"), Samples.ANN, "Caution", Optional.empty(), true))
        .hasMessageContaining("The ledger cannot be used");
    assertThat(editor.open("own").document().text()).isEqualTo(POLICY);
  }

  @Test
  void anEditThatBreaksAPolicyWhichExtendsItIsRefused() {
    FileDraft parent = editor.open("five-tier");
    FileDraft narrowed =
        parent.edited(
            parent
                .document()
                .text()
                .replace("\nparameters:\n", "\nparameters:\n  management_buffer: {max: 0.05}\n"),
            parent.base());
    assertThat(Product.refusal(() -> editor.preview(narrowed))).startsWith("policies/own.yaml:3");
  }

  @Test
  void aNewPolicyExtendsAnotherAndTakesNoNameThatIsInUse() {
    editor.save(
        editor.start("council", "Council: \"2027\"", "own"),
        Samples.ANN,
        "A start",
        Optional.empty(),
        false);
    assertThat(Workspace.open(root).policy("council").title()).isEqualTo("Council: \"2027\"");
    assertThatThrownBy(() -> editor.start("Five-Tier", "", "own"))
        .hasMessageContaining("already a policy");
  }

  @Test
  void nothingIsWrittenThroughALinkThatLeadsOutside(@TempDir Path outside) throws IOException {
    Files.delete(file);
    Files.delete(file.getParent());
    Files.createSymbolicLink(file.getParent(), outside);
    assertThat(
            Product.refusal(
                () ->
                    editor.save(
                        editor.start("new", "", "five-tier"),
                        Samples.ANN,
                        "A start",
                        Optional.empty(),
                        true)))
        .contains("outside the workspace");
    assertThat(outside).isEmptyDirectory();
  }

  private FileDraft buffer(String share) {
    FileDraft draft = editor.open("own");
    return draft.edited(POLICY.replace("0.1", share), draft.base());
  }
}
