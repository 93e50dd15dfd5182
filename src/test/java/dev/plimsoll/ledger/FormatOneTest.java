package dev.plimsoll.ledger;

import static dev.plimsoll.support.Product.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A ledger as version 1.0.0 wrote it, which every later version must open. If this fails, mend the
 * product: users have ledgers like this one, so the file is never made anew.
 */
class FormatOneTest {
  private static final String HEAD =
      "7d52154af39d4d6a9717456a3a34faa24d992ff848e546b46cb9d214fa36f1dd";

  @TempDir Path home;

  @BeforeEach
  void copy() throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("/ledger/format-1.db")) {
      Files.copy(fixture, home.resolve("ledger.db"));
    }
  }

  @Test
  void keepsItsHeadAndTakesNewEntries() {
    assertThat(run(home, "ledger", "verify").out()).contains("intact: 5 entries", HEAD);
    assertThat(run(home, "ledger", "approve", "4", "--by", "Council").exit()).isZero();
    assertThat(run(home, "ledger", "verify", "--head", HEAD).out()).contains("intact: 6 entries");
  }

  @Test
  void showsEachKindOfEntry() {
    assertThat(run(home, "ledger", "list", "--rule", "share", "--status", "above-abc").words())
        .contains("1 cod 2030 share", "900 t 1,100 t");
    assertThat(run(home, "ledger", "show", "1").words()).contains("ماهی", "Order 14");
    assertThat(run(home, "ledger", "show", "1", "4").words()).contains("share: 0.9 to 0.8");
    assertThat(run(home, "ledger", "show", "5").words()).contains("A wider margin", "value: 0.7");
  }

  @Test
  void replaysToTheSameValuesAndExports() {
    JsonNode replays =
        run(home, "ledger", "replay", "--trust-rules", "--format", "json").json().get("replays");
    assertThat(replays).hasSize(2);
    assertThat(replays.findValuesAsText("result")).containsOnly("reproduced");
    // A later version may give more values, but none that was recorded may change.
    assertThat(replays.findValues("recorded")).isEmpty();

    Path copy = home.resolve("copy");
    run(home, "ledger", "export", "4", copy.toString());
    assertThat(run(copy, "advise").words()).contains("TAC 800 t");
  }
}
