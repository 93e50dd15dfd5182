package dev.plimsoll.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Real processes, writing at once and dying at any moment. */
class WritersTest {
  private static final int KILLS = 100;

  private static final Map<Engines, List<String>> COMMANDS = new EnumMap<>(Engines.class);

  @TempDir static Path folder;
  private List<String> scribe = List.of();

  @ParameterizedTest
  @EnumSource
  void eightProcessesStartingTogetherOnNoLedgerLeaveOneChain(Engines engine) throws Exception {
    String address = prepare(engine);
    List<Process> writers = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      writers.add(start(address, "writer" + i, 25));
    }
    List<String> acknowledged = new ArrayList<>();
    for (Process writer : writers) {
      List<String> lines = writer.inputReader().lines().toList();
      assertThat(writer.waitFor()).as("%s", lines).isZero();
      acknowledged.addAll(lines);
    }
    assertThat(acknowledged).hasSize(200).containsExactlyInAnyOrderElementsOf(whole(address));
  }

  @ParameterizedTest
  @EnumSource
  void killedWritersLoseNothingAcknowledgedAndLeaveNoHalfEntry(Engines engine) throws Exception {
    String address = prepare(engine);
    Collection<String> acknowledged = new ConcurrentLinkedQueue<>();
    Random random = new Random(7);
    List<Callable<Boolean>> kills = new ArrayList<>();
    for (int i = 0; i < KILLS; i++) {
      String name = "writer" + i;
      // The first are killed as they start, which may be while they make the tables.
      boolean atStart = i < 10;
      int pause = atStart ? 100 + random.nextInt(400) : random.nextInt(25);
      kills.add(() -> acknowledged.addAll(kill(address, name, atStart, pause)));
    }
    ExecutorService lanes = Executors.newFixedThreadPool(3);
    try {
      for (Future<Boolean> kill : lanes.invokeAll(kills)) {
        kill.get();
      }
    } finally {
      lanes.shutdownNow();
    }
    List<String> stored = whole(address);
    assertThat(acknowledged).hasSizeGreaterThanOrEqualTo(KILLS - 10);
    assertThat(stored).containsAll(acknowledged);
    // A writer may die between its commit and its word of it, but only once.
    assertThat(stored.size() - acknowledged.size()).isBetween(0, KILLS);
  }

  @Test
  void aFullDiskRecordsNothingAndSaysSo() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
    String address = prepare(Engines.SQLITE);
    // No file may pass 3 MB: room for SQLite's library, and for one of these decisions but not two.
    List<String> command =
        new ArrayList<>(List.of("/bin/bash", "-c", "ulimit -f 3000; exec \"$@\"", "-"));
    command.addAll(scribe);
    Process writer = Scribe.start(command, address, "big", "2", "2000000");
    List<String> lines = writer.inputReader().lines().toList();
    assertThat(writer.waitFor()).isEqualTo(2);
    assertThat(lines).hasSize(2);
    assertThat(lines.get(1)).contains("disk", "full", "Nothing was recorded for big-1.");
    assertThat(whole(address)).containsExactly("1 big-0");
  }

  private List<String> kill(String address, String name, boolean atStart, int pause)
      throws Exception {
    Process writer = start(address, name, Integer.MAX_VALUE);
    List<String> lines = new ArrayList<>();
    try (BufferedReader out = writer.inputReader()) {
      try {
        if (!atStart) {
          lines.add(out.readLine());
        }
        Thread.sleep(pause);
        assertThat(writer.isAlive()).as("%s", lines).isTrue();
      } finally {
        // Through its handle, which leaves the pipe open for what it had already said.
        writer.toHandle().destroyForcibly();
        writer.waitFor();
      }
      out.lines().forEach(lines::add);
    }
    return lines;
  }

  private Process start(String address, String name, int count) throws IOException {
    return Scribe.start(scribe, address, name, String.valueOf(count));
  }

  /** Readies the writers for a database, and gives the address of no ledger yet. */
  private String prepare(Engines engine) throws Exception {
    if (!COMMANDS.containsKey(engine)) {
      String trial = engine.fresh(folder);
      COMMANDS.put(engine, Scribe.command(Files.createTempDirectory(folder, "scribe"), trial));
    }
    scribe = COMMANDS.get(engine);
    return engine.fresh(folder);
  }

  /** Each decision as "id stock", once the chain is seen to be whole and to leave nothing over. */
  private static List<String> whole(String address) {
    List<String> stored = Engines.column(address, "SELECT id || ' ' || stock FROM ledger_entries");
    try (Ledger ledger = Ledger.open(address)) {
      Verification found = Samples.verify(ledger);
      assertThat(found.fault()).isEmpty();
      assertThat(found.entries()).isEqualTo(stored.size());
    }
    // Each has a file, advice and a set of rules of its own.
    assertThat(Engines.column(address, "SELECT DISTINCT hash FROM ledger_contents"))
        .hasSize(2 * stored.size());
    assertThat(Engines.column(address, "SELECT DISTINCT fired FROM ledger_firings"))
        .hasSize(stored.size());
    return stored;
  }
}
