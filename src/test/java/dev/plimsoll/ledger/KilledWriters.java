package dev.plimsoll.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.io.file.StagedFile;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.ledger.entry.Verification;
import dev.plimsoll.value.Document;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Kills processes, three at a time, as they record decisions and save one policy in one workspace.
 */
public final class KilledWriters {
  private static final int AT_START = 10;

  private final List<String> command;
  private final String address;
  private final Path root;
  private final Collection<String> acknowledged = new ConcurrentLinkedQueue<>();
  private final Set<String> seenInForce = ConcurrentHashMap.newKeySet();
  private final Set<Path> seenStaged = ConcurrentHashMap.newKeySet();

  /**
   * What a run came to, once every check has passed.
   *
   * @param staged how many saves were found between their start and their end, just after a kill
   */
  public record Tally(int acknowledged, int stored, int policySaves, int staged) {}

  KilledWriters(List<String> command, String address, Path root) {
    this.command = command;
    this.address = address;
    this.root = root;
  }

  public static KilledWriters on(Engines engine, Path folder) throws Exception {
    return new KilledWriters(
        WriterProcess.command(Files.createTempDirectory(folder, "writer"), engine.fresh(folder)),
        engine.fresh(folder),
        folder);
  }

  /** Fails unless all that was acknowledged is kept, and every policy in force had its entry. */
  public Tally kill(int count) throws Exception {
    Random random = new Random(7);
    List<Callable<Boolean>> kills = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String name = "writer" + i;
      // The first are killed as they start, which may be while they make the tables.
      boolean atStart = i < AT_START;
      int pause = atStart ? 100 + random.nextInt(400) : random.nextInt(50);
      kills.add(() -> acknowledged.addAll(kill(name, atStart, pause)));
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
    assertThat(acknowledged).hasSizeGreaterThanOrEqualTo(count - AT_START);
    assertThat(new HashSet<>(stored).containsAll(acknowledged))
        .as("all that was acknowledged is stored")
        .isTrue();
    // A writer may die between its commit and its word of it, but only once.
    assertThat(stored.size() - acknowledged.size()).isBetween(0, count);
    return new Tally(acknowledged.size(), stored.size(), policySaves(), seenStaged.size());
  }

  /**
   * Each entry as it is acknowledged, once the chain is seen to be whole and to leave nothing over.
   */
  static List<String> whole(String address) {
    List<String> stored =
        Engines.column(address, "SELECT id || ' ' || COALESCE(stock, policy) FROM ledger_entries");
    try (Ledger ledger = Ledger.open(address)) {
      Verification found = Samples.verify(ledger);
      assertThat(found.fault()).isEmpty();
      assertThat(found.entries()).isEqualTo(stored.size());
    }
    // A decision has a file, advice and a set of rules of its own, and a change of policy one text.
    int decisions =
        Engines.column(address, "SELECT id FROM ledger_entries WHERE kind = 'decision'").size();
    assertThat(Engines.column(address, "SELECT DISTINCT hash FROM ledger_contents"))
        .hasSize(stored.size() + decisions);
    assertThat(Engines.column(address, "SELECT DISTINCT fired FROM ledger_firings"))
        .hasSize(decisions);
    return stored;
  }

  private int policySaves() {
    try (Ledger ledger = Ledger.open(address)) {
      new PolicyFiles(ledger, root).settle();
      List<PolicyChange> changes =
          ledger.policyChanges(DecisionFilter.newest(DecisionFilter.MOST)).items();
      assertThat(changes).isNotEmpty().hasSizeLessThan(DecisionFilter.MOST);
      assertThat(changes.stream().map(PolicyChange::after)).containsAll(seenInForce);
      // Each save replaced the text of the one before, so each entry's text came into force.
      Optional<String> text = inForce();
      for (PolicyChange change : changes) {
        assertThat(text).as("after entry %s", change.id()).contains(change.after());
        text = change.before();
      }
      assertThat(text).isEmpty();
      assertThat(StagedFile.in(root, "policies")).isEmpty();
      return changes.size();
    }
  }

  private Optional<String> inForce() {
    return PolicyFiles.onDisk(root, "plan").map(Document::hash);
  }

  private List<String> kill(String name, boolean atStart, int pause) throws Exception {
    Process writer =
        WriterProcess.start(
            command, address, name, String.valueOf(Integer.MAX_VALUE), "6000", root.toString());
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
    inForce().ifPresent(seenInForce::add);
    StagedFile.in(root, "policies").forEach(staged -> seenStaged.add(staged.path()));
    return lines;
  }
}
