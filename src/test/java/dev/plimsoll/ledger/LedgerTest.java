package dev.plimsoll.ledger;

import static dev.plimsoll.ledger.Samples.filing;
import static dev.plimsoll.support.Product.refusal;
import static java.util.Optional.empty;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.store.PendingDecision;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LedgerTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void anotherTacNeedsAReasonAndOneAboveTheAbcIsFlagged(Engines engine) {
    try (Ledger ledger = Ledger.open(engine.fresh(folder))) {
      ledger.record(filing("cod", 2030), Samples.ANN);
      assertThat(
              refusal(
                  () ->
                      ledger.approve(
                          1, Author.named("Council"), new ApprovalRequest("950", " ", false))))
          .contains("(900 t) needs a reason", "Nothing was recorded");
      assertThat(refusal(() -> ledger.approve(1, Author.named(" "), ApprovalRequest.AS_ADVISED)))
          .contains("--by");
      assertThat(
              refusal(
                  () ->
                      ledger.approve(
                          1, Author.named("Council"), new ApprovalRequest("NaN", "x", false))))
          .contains("--tac");
      assertThat(ledger.size()).isEqualTo(1);

      assertThat(
              ledger
                  .approve(1, Author.named("Council"), new ApprovalRequest("900", "", false))
                  .aboveAbc())
          .isFalse();
      assertThat(
              ledger
                  .approve(1, Author.named("Council"), new ApprovalRequest("1000", "Jobs", false))
                  .aboveAbc())
          .isFalse();
      assertThat(
              ledger
                  .approve(1, Author.named("Council"), new ApprovalRequest("1000.5", "Jobs", false))
                  .aboveAbc())
          .isTrue();
      assertThat(ledger.require(1).aboveAbc()).isTrue();
      assertThat(ledger.require(1).approvals())
          .extracting(Approval::tac)
          .containsExactly(900.0, 1000.0, 1000.5);
      assertThat(
              refusal(() -> ledger.approve(2, Author.named("Council"), ApprovalRequest.AS_ADVISED)))
          .contains("an approval of decision 1");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLaterApprovalOfTheSameStockAndYearSupersedes(Engines engine) {
    try (Ledger ledger = Ledger.open(engine.fresh(folder))) {
      Stream.of(filing("cod", 2030), filing("cod", 2030), filing("cod", 2031), filing("ling", 2030))
          .forEach(each -> ledger.record(each, Samples.ANN));
      ledger.approve(2, Author.named("Council"), new ApprovalRequest("2000", "Jobs", false));
      ledger.approve(3, Author.named("Council"), new ApprovalRequest("2000", "Jobs", false));
      ledger.approve(3, Author.named("Council"), ApprovalRequest.AS_ADVISED);
      ledger.approve(1, Author.named("Court"), new ApprovalRequest("800", "Ruling", false));

      assertThat(ledger.approved("cod", 2030).map(Approval::tac)).contains(800.0);
      assertThat(ledger.decisions(DecisionFilter.newest(9)).items())
          .extracting(DecisionStatus::status)
          .containsExactly("advised", "approved", "superseded", "approved");
      assertThat(ids(ledger, status("approved"))).containsExactly(3L, 1L);
      assertThat(ids(ledger, status("approved").olderThan(3))).containsExactly(1L);
      assertThat(ids(ledger, status("superseded"))).containsExactly(2L);
      assertThat(ids(ledger, status("advised"))).containsExactly(4L);
      assertThat(ids(ledger, status("above-abc"))).containsExactly(2L);
    }
  }

  @ParameterizedTest
  @EnumSource
  void filtersCombineAndTakeTextAsText(Engines engine) {
    try (Ledger ledger = Ledger.open(engine.fresh(folder))) {
      ledger.record(filing("cod", 2030, "north", "red", "Été: 5% closure"), Samples.ANN);
      ledger.record(filing("cod", 2031, "south", "green", "Tier 1a"), Samples.ANN);
      ledger.record(filing("o'cod\0", 2031, "north", "red", "Tier 1b"), Samples.ANN);

      assertThat(
              ids(
                  ledger,
                  new DecisionFilter(
                      Optional.of("cod"), empty(), empty(), empty(), empty(), empty(), 9)))
          .containsExactly(2L, 1L);
      assertThat(
              ids(
                  ledger,
                  new DecisionFilter(
                      Optional.of("o'cod\0"), empty(), empty(), empty(), empty(), empty(), 9)))
          .containsExactly(3L);
      assertThat(
              ids(
                  ledger,
                  new DecisionFilter(
                      empty(),
                      Optional.of(2031),
                      Optional.of("north"),
                      empty(),
                      empty(),
                      empty(),
                      9)))
          .containsExactly(3L);
      assertThat(ids(ledger, status("RED"))).containsExactly(3L, 1L);
      assertThat(ids(ledger, rule("tier 1"))).containsExactly(3L, 2L);
      assertThat(ids(ledger, rule("été"))).containsExactly(1L);
      assertThat(ids(ledger, rule("%"))).containsExactly(1L);
      assertThat(ids(ledger, rule("' OR 1=1 --"))).isEmpty();
      assertThat(refusal(() -> status("aproved"))).contains("Did you mean \"approved\"");

      assertThat(ledger.decisions(DecisionFilter.newest(2)).next()).contains(2L);
      assertThat(ids(ledger, DecisionFilter.newest(2).olderThan(2))).containsExactly(1L);
      assertThat(ledger.decisions(DecisionFilter.newest(3)).next()).isEmpty();
      assertThat(Samples.verify(ledger).intact()).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void contentsOfAnyLengthAreStoredOnceAndComeBackWhole(Engines engine) {
    String address = engine.fresh(folder);
    try (Ledger ledger = Ledger.open(address)) {
      for (int length : new int[] {0, 1 << 20, (1 << 21) + 1}) {
        String text = "x".repeat(length);
        ledger.record(filing("cod", 2030, "plan", "red", "Rule", text), Samples.ANN);
        Decision again =
            ledger.record(filing("cod", 2030, "plan", "red", "Rule", text), Samples.ANN);
        assertThat(ledger.text(again.files().get(0).hash())).isEqualTo(text);
      }
    }
    // Three files and the one advice.
    assertThat(Engines.column(address, "SELECT hash FROM ledger_contents WHERE part = 0"))
        .hasSize(4);
  }

  @ParameterizedTest
  @EnumSource
  void twoServersWithManyThreadsKeepOneChain(Engines engine) throws Exception {
    String address = engine.fresh(folder);
    ExecutorService threads = Executors.newFixedThreadPool(20);
    try (Ledger one = Ledger.open(address);
        Ledger other = Ledger.open(address)) {
      List<Callable<Long>> work = new ArrayList<>();
      for (int i = 0; i < 60; i++) {
        Ledger server = i % 2 == 0 ? one : other;
        PendingDecision filing = filing("cod", 2000 + i);
        work.add(() -> server.require(server.record(filing, Samples.ANN).id()).decision().id());
      }
      Set<Long> ids = new HashSet<>();
      for (Future<Long> id : threads.invokeAll(work)) {
        ids.add(id.get());
      }
      assertThat(ids).hasSize(60);
      assertThat(Samples.verify(one).entries()).isEqualTo(60);
    } finally {
      threads.shutdownNow();
    }
  }

  private static DecisionFilter status(String word) {
    return new DecisionFilter(empty(), empty(), empty(), Optional.of(word), empty(), empty(), 9);
  }

  private static DecisionFilter rule(String text) {
    return new DecisionFilter(empty(), empty(), empty(), empty(), Optional.of(text), empty(), 9);
  }

  private static List<Long> ids(Ledger ledger, DecisionFilter filter) {
    return ledger.decisions(filter).items().stream().map(each -> each.decision().id()).toList();
  }
}
