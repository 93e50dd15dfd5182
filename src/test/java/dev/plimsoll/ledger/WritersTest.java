package dev.plimsoll.ledger;

import static dev.plimsoll.ledger.KilledWriters.whole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Real processes, writing at once and dying at any moment. */
@Tag("slow")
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
  void killedWritersLoseNothingAcknowledgedAndLeaveNoPolicyWithoutItsEntry(
      Engines engine, @TempDir Path root) throws Exception {
    String address = prepare(engine);
    assertThat(new KilledWriters(scribe, address, root).kill(KILLS).policySaves()).isPositive();
  }

  @Test
  void aFolderThatFailsToSyncAfterTheCommitIsNotSaidToHaveRecordedNothing(@TempDir Path own)
      throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/strace")), "strace makes the disk fail");
    prepare(Engines.SQLITE);
    String address = Engines.SQLITE.fresh(own);
    Ledger.open(address).close();
    List<String> command =
        new ArrayList<>(
            List.of(
                "/usr/bin/strace",
                "-f",
                "-o",
                "/dev/null",
                "-P",
                own.toString(),
                "-e",
                "trace=fsync,fdatasync",
                "-e",
                "inject=fsync,fdatasync:error=EIO"));
    command.addAll(scribe);
    List<String> lines =
        WriterProcess.start(command, address, "late", "1").inputReader().lines().toList();
    assumeTrue(lines.stream().noneMatch(line -> line.contains("ptrace")), "tracing is allowed");
    assertThat(lines)
        .singleElement()
        .asString()
        .contains("It is recorded, as entry 1")
        .doesNotContain("Nothing");
    assertThat(whole(address)).containsExactly("1 late-0");
  }

  @Test
  void aFullDiskRecordsNothingAndSaysSo() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
    String address = prepare(Engines.SQLITE);
    // No file may pass 3 MB: room for SQLite's library, and for one of these decisions but not two.
    List<String> command =
        new ArrayList<>(List.of("/bin/bash", "-c", "ulimit -f 3000; exec \"$@\"", "-"));
    command.addAll(scribe);
    Process writer = WriterProcess.start(command, address, "big", "2", "2000000");
    List<String> lines = writer.inputReader().lines().toList();
    assertThat(writer.waitFor()).isEqualTo(2);
    assertThat(lines).hasSize(2);
    assertThat(lines.get(1)).contains("disk", "full", "Nothing was recorded for big-1.");
    assertThat(whole(address)).containsExactly("1 big-0");
  }

  private Process start(String address, String name, int count) throws IOException {
    return WriterProcess.start(scribe, address, name, String.valueOf(count));
  }

  /** Readies the writers for a database, and gives the address of no ledger yet. */
  private String prepare(Engines engine) throws Exception {
    if (!COMMANDS.containsKey(engine)) {
      String trial = engine.fresh(folder);
      COMMANDS.put(
          engine, WriterProcess.command(Files.createTempDirectory(folder, "scribe"), trial));
    }
    scribe = COMMANDS.get(engine);
    return engine.fresh(folder);
  }
}
