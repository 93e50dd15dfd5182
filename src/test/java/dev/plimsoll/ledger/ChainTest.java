package dev.plimsoll.ledger;

import static dev.plimsoll.ledger.Engines.execute;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.ledger.entry.Verification;
import dev.plimsoll.ledger.store.ContentStore;
import dev.plimsoll.model.Progress;
import dev.plimsoll.support.Product;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What verify makes of each way to tamper with a ledger of five entries. */
class ChainTest {
  @TempDir Path folder;
  private String address = "";

  @ParameterizedTest
  @EnumSource
  void theHeadIsTheHashOfTheLastBodyWhichHoldsTheHashBefore(Engines engine) throws Exception {
    fill(engine);
    String previous = "0".repeat(64);
    for (String body : Engines.column(address, "SELECT body FROM ledger_entries ORDER BY id")) {
      assertThat(body).contains("\"previous\":\"" + previous + "\"");
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(body.getBytes(StandardCharsets.UTF_8));
      previous = HexFormat.of().formatHex(digest);
    }
    assertThat(verify(Optional.empty()))
        .isEqualTo(new Verification(5, previous, Optional.empty(), Optional.empty()));
  }

  @ParameterizedTest
  @EnumSource
  void namesTheFirstEntryThatWasAltered(Engines engine) {
    fill(engine);
    execute(
        address, "UPDATE ledger_entries SET body = replace(body, '900.0', '990.0') WHERE id >= 2");
    assertFault(2, "Entry 2 was altered");
    try (Ledger ledger = Ledger.open(address)) {
      assertThat(Product.refusal(() -> ledger.decision(2))).contains("Entry 2 was altered");
      assertThat(Product.refusal(() -> ledger.approved("cod", 2021)))
          .contains("Entry 4 was altered");
    }
  }

  @ParameterizedTest
  @EnumSource
  void seesThroughAnAlteredEntryThatWasHashedAnew(Engines engine) {
    fill(engine);
    String body =
        Engines.column(address, "SELECT body FROM ledger_entries WHERE id = 2")
            .get(0)
            .replace("900.0", "990.0");
    execute(
        address,
        "UPDATE ledger_entries SET body = '%s', hash = '%s' WHERE id = 2"
            .formatted(body, ContentStore.hash(body)));
    assertFault(2, "Entry 2 was altered and hashed anew");
  }

  @ParameterizedTest
  @EnumSource
  void namesAnEntryThatWasRemovedEvenIfTheGapIsClosed(Engines engine) {
    fill(engine);
    execute(address, "DELETE FROM ledger_entries WHERE id = 3");
    assertFault(3, "Entry 3 was removed");
    execute(
        address,
        "UPDATE ledger_entries SET id = 3 WHERE id = 4",
        "UPDATE ledger_entries SET id = 4 WHERE id = 5");
    assertFault(3, "Entry 3 was removed");
  }

  @ParameterizedTest
  @EnumSource
  void namesTheFirstOfTwoEntriesThatChangedPlaces(Engines engine) {
    fill(engine);
    execute(
        address,
        "UPDATE ledger_entries SET id = 9 WHERE id = 2",
        "UPDATE ledger_entries SET id = 2 WHERE id = 3",
        "UPDATE ledger_entries SET id = 3 WHERE id = 9");
    assertFault(2, "reordered: entry 3 is in its place");
  }

  @ParameterizedTest
  @EnumSource
  void aHeadNotedEarlierShowsACutTailAndAllowsGrowth(Engines engine) {
    fill(engine);
    Optional<String> head = Optional.of(verify(Optional.empty()).head());
    try (Ledger ledger = Ledger.open(address)) {
      ledger.record(Samples.filing("hake", 2030), Samples.ANN);
    }
    assertThat(verify(head).noted()).contains(5L);
    execute(address, "DELETE FROM ledger_entries WHERE id > 3");
    assertThat(verify(Optional.empty()).intact()).isTrue();
    assertThat(verify(head).fault().orElseThrow().message()).contains("from 4 on were cut off");
  }

  @ParameterizedTest
  @EnumSource
  void coversContentsAndTheColumnsThatListsSearch(Engines engine) {
    fill(engine);
    execute(
        address, "DELETE FROM ledger_contents WHERE hash = '" + ContentStore.hash("after") + "'");
    assertFault(5, "text after");
    execute(address, "UPDATE ledger_entries SET decision = 1 WHERE id = 4");
    assertFault(4, "columns contradict");
    execute(address, "UPDATE ledger_entries SET stock = 'hidden' WHERE id = 3");
    assertFault(3, "columns contradict");
    execute(
        address,
        "UPDATE ledger_contents SET bytes = (SELECT bytes FROM ledger_contents WHERE hash = '%s') WHERE hash = '%s'"
            .formatted(ContentStore.hash("before"), ContentStore.hash("name: cod\nyear: 2021\n")));
    assertFault(2, "cod.yaml");
    execute(address, "DELETE FROM ledger_firings WHERE rule = 'Tier 1a'");
    assertFault(1, "rules that fired");
  }

  private void fill(Engines engine) {
    address = engine.fresh(folder);
    try (Ledger ledger = Ledger.open(address)) {
      for (int year = 2020; year < 2023; year++) {
        ledger.record(Samples.filing("cod", year), Samples.ANN);
      }
      ledger.approve(2, Author.named("شورا"), ApprovalRequest.AS_ADVISED);
      Product.write(folder, "policies/plan.yaml", "before");
      Samples.savePlan(ledger, folder, "after");
    }
  }

  private Verification verify(Optional<String> head) {
    try (Ledger ledger = Ledger.open(address)) {
      return ledger.verify(head, Progress.NONE);
    }
  }

  private void assertFault(long entry, String words) {
    Verification found = verify(Optional.empty());
    assertThat(found.fault().orElseThrow().message()).contains(words);
    assertThat(found.fault().orElseThrow().entry()).isEqualTo(entry);
    assertThat(found.entries()).isEqualTo(entry - 1);
  }
}
