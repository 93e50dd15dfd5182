package dev.plimsoll.ledger;

import static dev.plimsoll.ledger.Engines.execute;
import static dev.plimsoll.ledger.Samples.filing;
import static dev.plimsoll.support.Product.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.ledger.store.Database;
import dev.plimsoll.ledger.store.Schema;
import dev.plimsoll.support.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ledgers that are read-only, corrupt, foreign, newer or out of reach. */
class TroubleTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aNewerLedgerIsRefusedUntouchedEvenByAServerThatHasItOpen(Engines engine) throws IOException {
    String address = engine.fresh(folder);
    try (Ledger ledger = Ledger.open(address)) {
      execute(address, "INSERT INTO ledger_format VALUES (" + (Schema.FORMAT + 1) + ")");
      byte[] before = engine == Engines.SQLITE ? Files.readAllBytes(Path.of(address)) : new byte[0];
      assertThat(refusal(() -> Ledger.open(address)))
          .contains("newer version", "Nothing was recorded");
      assertThat(refusal(() -> Ledger.existing(address))).contains("newer version");
      assertThat(refusal(() -> ledger.record(filing("cod", 2030), Samples.ANN)))
          .contains("newer version");
      assertThat(refusal(ledger::size)).contains("newer version");
      assertThat(Engines.column(address, "SELECT hash FROM ledger_contents")).isEmpty();
      if (engine == Engines.SQLITE) {
        assertThat(Path.of(address)).hasBinaryContent(before);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aReadOnlyLedgerCanBeAuditedButRecordsNothing(Engines engine) throws IOException {
    String address = withOneDecision(engine);
    if (engine == Engines.SQLITE) {
      // Rights do not bind root, but SQLite writes no file whose header has a write version over 2.
      overwrite(address, 18, 19, (byte) 3);
    } else {
      address += "&options=-c%20default_transaction_read_only%3Don";
    }
    try (Ledger ledger = Ledger.open(address)) {
      assertThat(refusal(() -> ledger.record(filing("cod", 2031), Samples.ANN)))
          .contains("read-only", "Nothing was recorded");
      assertThat(Samples.verify(ledger).entries()).isEqualTo(1);
    }
  }

  @Test
  void aCorruptOrForeignFileIsNamedAndLeftAsItIs() throws IOException {
    String corrupt = withOneDecision(Engines.SQLITE);
    overwrite(corrupt, 4096, (int) Files.size(Path.of(corrupt)), (byte) 0x55);
    String foreign = Engines.SQLITE.fresh(folder);
    execute(foreign, "CREATE TABLE landings (tonnes REAL)");
    String text =
        Product.write(folder, "catches.csv", "year,catch\n2020,5\n".repeat(50)).toString();
    for (String address : List.of(corrupt, foreign, text)) {
      byte[] before = Files.readAllBytes(Path.of(address));
      assertThat(refusal(() -> Ledger.open(address)))
          .contains(address, "corrupt", "Nothing was recorded");
      assertThat(Path.of(address)).hasBinaryContent(before);
    }
  }

  @Test
  void aMissingFileIsNeverMadeByReadingOrByAServerThatLostIt() throws IOException {
    assertThat(Ledger.existing(folder.resolve("none.db").toString())).isEmpty();
    assertThat(refusal(() -> Ledger.open(folder.resolve("no/such.db").toString())))
        .contains("its folder exists", "Nothing was recorded");
    Path file = folder.resolve("ماهی 100% ?mode=ro#.db");
    try (Ledger ledger = Ledger.open(file.toString())) {
      ledger.record(filing("cod", 2030), Samples.ANN);
      Files.delete(file);
      assertThat(refusal(ledger::size)).contains("cannot be opened");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"disk_full, disk is full", "data_corrupted, is corrupt"})
  void aServerThatFailsAtTheCommitRecordsNothingAndThePolicyStaysAsItWas(
      String error, String words) {
    String address = withOneDecision(Engines.POSTGRES);
    execute(
        address,
        "CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE "
            + error
            + "; END'",
        "CREATE CONSTRAINT TRIGGER fail AFTER INSERT ON ledger_entries INITIALLY DEFERRED"
            + " FOR EACH ROW EXECUTE FUNCTION fail()");
    Path file = Product.write(folder, "policies/plan.yaml", "old");
    try (Ledger ledger = Ledger.open(address)) {
      assertThat(refusal(() -> ledger.record(filing("cod", 2031), Samples.ANN)))
          .contains(words, "Nothing was recorded");
      assertThat(refusal(() -> Samples.savePlan(ledger, folder, "new"))).contains(words);
      assertThat(file).hasContent("old");
      assertThat(file.getParent().toFile().list()).containsExactly("plan.yaml");
      assertThat(ledger.size()).isEqualTo(1);
    }
    assertThat(Engines.column(address, "SELECT hash FROM ledger_contents")).hasSize(2);
  }

  @Test
  void aDroppedConnectionIsReplaced() {
    String address = withOneDecision(Engines.POSTGRES);
    String name = "dropped" + ProcessHandle.current().pid();
    try (Ledger ledger = Ledger.open(address + "&ApplicationName=" + name)) {
      assertThat(
              Engines.column(
                  address,
                  "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE application_name = '"
                      + name
                      + "'"))
          .containsExactly("t");
      assertThat(ledger.record(filing("cod", 2031), Samples.ANN).id()).isEqualTo(2);
    }
  }

  @Test
  void aWaitForAConnectionEnds() throws SQLException {
    try (Ledger ledger = Ledger.open(withOneDecision(Engines.POSTGRES))) {
      Database database = ledger.store().database();
      List<Connection> taken = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        taken.add(database.connect(false));
      }
      assertThat(refusal(() -> ledger.record(filing("cod", 2031), Samples.ANN)))
          .contains("No connection to the ledger came free", "Nothing was recorded");
      database.release(taken.get(0), false);
      assertThat(ledger.size()).isEqualTo(1);
    }
  }

  @Test
  void aWrongPasswordIsNotRepeated() {
    String address =
        Engines.POSTGRES.fresh(folder).replaceFirst("password=[^&]*", "password=hunter2");
    assertThat(refusal(() -> Ledger.open(address)))
        .contains("refused the user or the password")
        .doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jdbc:postgresql://ann:hunter2@db.invalid/fish",
        "jdbc:postgresql://db.invalid/fish;password=hunter2",
        "jdbc:postgresql://db.invalid/fish&password=hunter2",
        "jdbc:postgresql://db.invalid/fish?user=ann;password=hunter2",
        "jdbc:postgresql://db.invalid/fish?password=hunter2%",
        "postgres://ann:hunter2@db.invalid/fish",
        "jdbc:mysql://db.invalid/fish?password=hunter2",
        "host=db.invalid password=hunter2",
        ":memory:"
      })
  void aMistypedAddressIsRefusedUnopenedAndUnquoted(String address) {
    assertThat(refusal(() -> Ledger.where(address)))
        .startsWith("--ledger")
        .doesNotContain("hunter2");
  }

  @Test
  void anAddressIsShownWithoutItsOptions() {
    assertThat(Ledger.where("jdbc:postgresql://db.invalid:5432/fish?user=ann&password=hunter2"))
        .hasToString("jdbc:postgresql://db.invalid:5432/fish");
  }

  @Test
  void sqliteCommitsAreFullySynchronous() {
    try (Ledger ledger = Ledger.open(Engines.SQLITE.fresh(folder))) {
      List<Integer> level =
          ledger.store().read(sql -> sql.list("PRAGMA synchronous", row -> row.getInt(1)));
      assertThat(level).as("2 is FULL, 3 is EXTRA").containsExactly(3);
    }
  }

  private String withOneDecision(Engines engine) {
    String address = engine.fresh(folder);
    try (Ledger ledger = Ledger.open(address)) {
      ledger.record(filing("cod", 2030), Samples.ANN);
    }
    return address;
  }

  private static void overwrite(String file, int from, int to, byte with) throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of(file));
    Arrays.fill(bytes, from, to, with);
    Files.write(Path.of(file), bytes);
  }
}
