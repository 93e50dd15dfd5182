package dev.plimsoll.ledger;

import static dev.plimsoll.ledger.Samples.ANN;
import static dev.plimsoll.ledger.Samples.filing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.support.Product;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damage beneath the chain: to an index, or to the file's length. */
class DamagedStorageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"ledger_by_season", "ledger_by_stock"})
  void noFlippedBitOfAnIndexGivesASupersededTacOrPassesVerify(String index) throws IOException {
    String address = Engines.SQLITE.fresh(folder);
    approveTwice(address, () -> {});
    byte[] sound = Files.readAllBytes(Path.of(address));
    int page =
        4096
            * (Integer.parseInt(
                    Engines.column(
                            address,
                            "SELECT rootpage FROM sqlite_master WHERE name = '" + index + "'")
                        .get(0))
                - 1);
    // The last entry's key is the first in the page, which fills from its end.
    int key = new String(sound, StandardCharsets.ISO_8859_1).indexOf("approvalcod", page);
    int length = "approvalcod".length() + (index.endsWith("season") ? 4 : 2);
    for (int at = key; at < key + length; at++) {
      byte[] flipped = sound.clone();
      flipped[at] ^= 1;
      Files.write(Path.of(address), flipped);
      assertNeverMisleads(address);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ledger_by_season", "ledger_by_stock"})
  void norDoesAnEntryThatAnIndexOnPostgresLacks(String index) {
    String address = Engines.POSTGRES.fresh(folder);
    String ready =
        "UPDATE pg_index SET indisready = %s WHERE indexrelid = '" + index + "'::regclass";
    approveTwice(address, () -> Engines.execute(address, ready.formatted(false)));
    Engines.execute(address, ready.formatted(true));
    assertNeverMisleads(address + "&options=-c%20enable_seqscan%3Doff%20-c%20enable_sort%3Doff");
  }

  @Test
  void aLedgerCutAtAnyLengthIsFoundNotIntact() throws IOException {
    String address = Engines.SQLITE.fresh(folder);
    approveTwice(address, () -> {});
    byte[] whole = Files.readAllBytes(Path.of(address));
    for (int length :
        new int[] {0, 10, 100, 4096, whole.length / 2, whole.length - 4096, whole.length - 10}) {
      Files.write(Path.of(address), Arrays.copyOf(whole, length));
      Product.Ran ran = Product.run(folder, "ledger", "verify", "--ledger", address);
      assertThat(ran.exit()).as("%s bytes: %s", length, ran.err()).isEqualTo(1);
      assertThat(ran.out()).contains("NOT intact");
    }
    assertThat(Product.run(folder, "ledger", "verify", "--ledger", address + ".none").exit())
        .isEqualTo(2);
  }

  private static void approveTwice(String address, Runnable between) {
    try (Ledger ledger = Ledger.open(address)) {
      ledger.record(filing("cod", 2030), ANN);
      ledger.approve(1, ANN, ApprovalRequest.AS_ADVISED);
      between.run();
      ledger.approve(1, ANN, new ApprovalRequest("500", "Ruling", false));
    }
  }

  private static void assertNeverMisleads(String address) {
    try (Ledger ledger = Ledger.open(address)) {
      assertThat(Samples.verify(ledger).intact()).isFalse();
      try {
        assertThat(ledger.approved("cod", 2030).map(Approval::tac)).contains(500.0);
      } catch (BadInputException refused) {
        assertThat(refused.message()).contains("backup");
      }
    }
  }
}
