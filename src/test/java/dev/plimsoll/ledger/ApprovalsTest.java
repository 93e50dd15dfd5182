package dev.plimsoll.ledger;

import static dev.plimsoll.ledger.ApprovalRequest.AS_ADVISED;
import static dev.plimsoll.ledger.Samples.ANN;
import static dev.plimsoll.ledger.Samples.filing;
import static dev.plimsoll.support.Product.refusal;
import static java.util.Optional.empty;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.entry.Entry;
import dev.plimsoll.ledger.entry.StockDecisions;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Approving twice, withdrawing, and what is then in force. */
class ApprovalsTest {
  private static final Author COUNCIL = Author.named("Council");
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aRequestRepeatedEvenAtOnceAddsOneEntry(Engines engine) {
    try (Ledger ledger = Ledger.open(engine.fresh(folder))) {
      ledger.record(filing("cod", 2030), ANN);
      assertThat(
              IntStream.range(0, 6)
                  .parallel()
                  .mapToObj(i -> ledger.approve(1, COUNCIL, AS_ADVISED).id()))
          .containsOnly(2L);
      assertThat(
              IntStream.range(0, 6)
                  .parallel()
                  .mapToObj(i -> ledger.withdraw(1, COUNCIL, "Revised").id()))
          .containsOnly(3L);
      assertThat(ledger.approve(1, COUNCIL, AS_ADVISED).id()).as("after a withdrawal").isEqualTo(4);
      assertThat(ledger.approve(1, ANN, AS_ADVISED).id()).as("by another").isEqualTo(5);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aWithdrawalLeavesNoApprovalInForceAndRevivesNone(Engines engine) {
    try (Ledger ledger = Ledger.open(engine.fresh(folder))) {
      ledger.record(filing("cod", 2030), ANN);
      ledger.record(filing("cod", 2030), ANN);
      assertThat(refusal(() -> ledger.withdraw(1, COUNCIL, "Why")))
          .contains("its status is advised");
      ledger.approve(1, COUNCIL, AS_ADVISED);
      ledger.approve(2, COUNCIL, new ApprovalRequest("2000", "Jobs", false));
      assertThat(refusal(() -> ledger.withdraw(1, COUNCIL, "Why")))
          .contains("its status is superseded");
      assertThat(refusal(() -> ledger.withdraw(2, COUNCIL, " "))).contains("needs a reason");

      assertThat(ledger.withdraw(2, COUNCIL, "Ruling").approval()).isEqualTo(4);
      assertThat(ledger.approved("cod", 2030)).isEmpty();
      assertThat(ledger.require(2).approval()).isEmpty();
      assertThat(ledger.decisions(DecisionFilter.newest(9)).items())
          .extracting(DecisionStatus::status)
          .containsExactly("withdrawn", "superseded");
      assertThat(withStatus(ledger, "withdrawn")).containsExactly(2L);
      assertThat(withStatus(ledger, "superseded")).containsExactly(1L);
      for (String none : List.of("approved", "advised", "above-abc")) {
        assertThat(withStatus(ledger, none)).as(none).isEmpty();
      }
      ledger.approve(1, COUNCIL, AS_ADVISED);
      assertThat(withStatus(ledger, "approved")).containsExactly(1L);
      assertThat(withStatus(ledger, "withdrawn")).containsExactly(2L);
      assertThat(Samples.verify(ledger).entries()).isEqualTo(6);
    }
  }

  @ParameterizedTest
  @EnumSource
  void onlyAWithdrawalRaisesTheFormatBeyondTheFirstReleases(Engines engine) {
    String address = engine.fresh(folder);
    try (Ledger ledger = Ledger.open(address)) {
      ledger.record(filing("cod", 2030), ANN);
      ledger.approve(1, COUNCIL, AS_ADVISED);
      assertThat(Engines.column(address, "SELECT max(format) FROM ledger_format"))
          .containsExactly("1");
      ledger.withdraw(1, COUNCIL, "Ruling");
      assertThat(Engines.column(address, "SELECT max(format) FROM ledger_format"))
          .containsExactly("2");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aPageOfStocksHasEachOnesLatestAndApprovedDecision(Engines engine) {
    try (Ledger ledger = Ledger.open(engine.fresh(folder))) {
      Stream.of(filing("cod", 2030), filing("cod", 2031), filing("cod", 2029), filing("ling", 2030))
          .forEach(each -> ledger.record(each, ANN));
      List.of(2, 1, 3).forEach(id -> ledger.approve(id, COUNCIL, AS_ADVISED));
      Map<String, StockDecisions> page = ledger.ofStocks(List.of("cod", "hake", "ling"));
      assertThat(page).containsOnlyKeys("cod", "ling");
      assertThat(page.get("cod").latest().decision().id()).isEqualTo(3);
      assertThat(page.get("cod").approved()).contains(ledger.require(2));
      assertThat(page.get("ling").approved()).isEmpty();
      ledger.withdraw(2, COUNCIL, "Ruling");
      assertThat(ledger.ofStocks(List.of("cod")).get("cod").approved()).contains(ledger.require(1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "10, ''",
    "0, ''",
    "20000, ''",
    "7.702, a thousandth",
    "10.000, a thousandth",
    "8, a thousandth",
    "7702000, '1,000 times'"
  })
  void aSmallQuotaIsTakenButASlipOfUnitsMustBeConfirmed(String typed, String slip) {
    Decision.Summary summary =
        new Decision.Summary(
            "cod",
            "Cod",
            empty(),
            "plan",
            empty(),
            empty(),
            Optional.of(7702.0),
            Optional.of(7702.0),
            "t");
    Decision decision =
        new Decision(
            new Entry.Stamp(1, Instant.EPOCH, ANN, "1"),
            summary,
            1,
            Choices.NONE,
            List.of(),
            "",
            "");
    if (!slip.isEmpty()) {
      assertThat(refusal(() -> new ApprovalRequest(typed, "Research", false).tacFor(decision)))
          .contains("--confirm", slip);
    }
    assertThat(new ApprovalRequest(typed, "Research", !slip.isEmpty()).tacFor(decision))
        .isEqualTo(Double.parseDouble(typed));
  }

  private static List<Long> withStatus(Ledger ledger, String word) {
    return ledger
        .decisions(
            new DecisionFilter(empty(), empty(), empty(), Optional.of(word), empty(), empty(), 9))
        .items()
        .stream()
        .map(each -> each.decision().id())
        .toList();
  }
}
