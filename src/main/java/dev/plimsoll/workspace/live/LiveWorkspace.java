package dev.plimsoll.workspace.live;

import dev.plimsoll.advice.Advisor;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.file.FencedFile;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Keeps a version of a workspace in service, and replaces it when files change. If an edit breaks a
 * policy, all policies and rules stay as they last worked together. Thread-safe.
 */
public final class LiveWorkspace {
  /** An editor that writes in place is given this long to finish. */
  private static final long SETTLING_NANOS = 20_000_000;

  /** The rest between two looks, for each file, so that a large workspace is looked at less. */
  private static final long NANOS_A_FILE = 200_000;

  private static final int MOST_ATTEMPTS = 5;

  /** A version that was read, whether or not it went into service, and its policies' files. */
  private record Reading(WorkspaceVersion version, Map<Path, Document> texts) {
    boolean under(PolicySet policies, Map<Path, Document> others) {
      PolicySet then = version.policies();
      return texts.equals(others)
          && then.vocabulary().equals(policies.vocabulary())
          && then.policies().keySet().stream()
              .allMatch(name -> then.texts(name).equals(policies.texts(name)));
    }
  }

  private final Path root;
  private final Advisor advisor;
  private final CarriedValues carried;
  private final ReentrantLock reading = new ReentrantLock();
  private volatile WorkspaceVersion version;
  private volatile long nextLook = System.nanoTime();
  private volatile long revision;
  private PolicySet lastGood;
  private Optional<Reading> lastRead = Optional.empty();
  private Set<Path> watched = Set.of();
  private FileTimes stamps = new FileTimes(Map.of());

  public LiveWorkspace(Path root, Advisor advisor) {
    this(root, advisor, CarriedValues.NONE);
  }

  public LiveWorkspace(Path root, Advisor advisor, CarriedValues carried) {
    this.carried = carried;
    this.revision = carried.revision().getAsLong();
    this.advisor = advisor;
    this.lastGood = PolicySet.read(root, List.of());
    this.root = lastGood.workspace().root();
    this.version = new WorkspaceVersion(lastGood, Map.of(), Optional.empty(), List.of(), carried);
    refresh();
  }

  public Path root() {
    return root;
  }

  /** The version in service. While one caller reads a newer one, the others do not wait. */
  public WorkspaceVersion version() {
    if (System.nanoTime() - nextLook >= 0 && reading.tryLock()) {
      try {
        look();
      } finally {
        reading.unlock();
      }
    }
    return upToDate();
  }

  /** The version that holds every edit made so far. */
  public WorkspaceVersion refresh() {
    reading.lock();
    try {
      look();
      return upToDate();
    } finally {
      reading.unlock();
    }
  }

  /** All callers wait for this, so that none is given advice that ignores an earlier approval. */
  private WorkspaceVersion upToDate() {
    long latest = carried.revision().getAsLong();
    if (latest > revision) {
      reading.lock();
      try {
        if (latest > revision) {
          version = version.carryingAnew(advisor);
          revision = latest;
        }
      } finally {
        reading.unlock();
      }
    }
    return version;
  }

  private void look() {
    try {
      renew();
    } catch (BadInputException unreadable) {
      version =
          new WorkspaceVersion(
              version.policies(),
              version.stocks(),
              Optional.of(unreadable),
              version.ignored(),
              carried);
      stamps = new FileTimes(Map.of());
    }
  }

  private void renew() {
    FileTimes seen = FileTimes.of(root, watched);
    for (int attempt = 0; attempt < MOST_ATTEMPTS && !seen.equals(stamps); attempt++) {
      LockSupport.parkNanos(SETTLING_NANOS);
      // The policies' texts are taken at once, so that no run of edits can outpace the reading.
      Map<Path, Document> texts = policyTexts(seen);
      if (seen.equals(FileTimes.of(root, watched))) {
        WorkspaceVersion next = read(texts, seen);
        // A file that is named for the first time was not stamped before it was read.
        watched = next.files();
        if (seen.equalsBut(FileTimes.of(root, watched), texts.keySet())) {
          stamps = seen;
          version = next;
          lastGood = next.heldBack().isEmpty() ? next.policies() : lastGood;
          break;
        }
      }
      seen = FileTimes.of(root, watched);
    }
    nextLook = System.nanoTime() + NANOS_A_FILE * seen.byFile().size();
  }

  private Map<Path, Document> policyTexts(FileTimes seen) {
    Map<Path, Document> texts = new HashMap<>();
    for (Path file : seen.byFile().keySet()) {
      String name = Disk.show(root.relativize(file));
      if (name.matches("policies/[^/]+\\.ya?ml|rules/.+\\.drl")) {
        readable(name).ifPresent(text -> texts.put(file, text));
      }
    }
    return texts;
  }

  private Optional<Document> readable(String name) {
    try {
      return new FencedFile(root, name).read();
    } catch (BadInputException refusedAgainByThePolicyThatNeedsIt) {
      return Optional.empty();
    }
  }

  private WorkspaceVersion read(Map<Path, Document> texts, FileTimes seen) {
    Optional<BadInputException> fault;
    try {
      PolicySet fresh = PolicySet.read(root, List.copyOf(texts.values()));
      fault = fresh.brokenSince(lastGood, advisor);
      if (fault.isEmpty()) {
        return readStocks(fresh, texts, seen);
      }
    } catch (BadInputException refusal) {
      fault = Optional.of(refusal);
    }
    lastRead = Optional.empty();
    return WorkspaceVersion.read(
        lastGood.reopened(), fault, advisor, carried, version.stocks(), file -> Optional.empty());
  }

  /** Under the same policies as at the last reading, only the stocks that were touched are read. */
  private WorkspaceVersion readStocks(
      PolicySet policies, Map<Path, Document> texts, FileTimes seen) {
    Optional<Reading> alike = lastRead.filter(last -> last.under(policies, texts));
    WorkspaceVersion next =
        WorkspaceVersion.read(
            policies,
            Optional.empty(),
            advisor,
            carried,
            version.stocks(),
            file ->
                alike
                    .flatMap(last -> last.version().stock(file.id()))
                    .filter(old -> old.file().equals(file) && old.untouched(seen)));
    lastRead = Optional.of(new Reading(next, texts));
    return next;
  }
}
