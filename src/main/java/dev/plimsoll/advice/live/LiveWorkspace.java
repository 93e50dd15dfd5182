package dev.plimsoll.advice.live;

import dev.plimsoll.advice.Advisor;
import dev.plimsoll.input.file.Disk;
import dev.plimsoll.input.file.FencedFile;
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
 * Keeps an edition of a workspace in service, and replaces it when files change. If an edit breaks
 * a policy, all policies and rules stay as they last worked together. Thread-safe.
 */
public final class LiveWorkspace {
  /** An editor that writes in place is given this long to finish. */
  private static final long SETTLING_NANOS = 20_000_000;

  /** The rest between two looks, for each file, so that a large workspace is looked at less. */
  private static final long NANOS_A_FILE = 200_000;

  private static final int MOST_ATTEMPTS = 5;

  private final Path root;
  private final Advisor advisor;
  private final ReentrantLock reading = new ReentrantLock();
  private volatile Edition edition;
  private volatile long nextLook = System.nanoTime();
  private PolicySet lastGood;
  private Set<Path> watched = Set.of();
  private Stamps stamps = new Stamps(Map.of());

  public LiveWorkspace(Path root, Advisor advisor) {
    this.advisor = advisor;
    this.lastGood = PolicySet.read(root, List.of());
    this.root = lastGood.workspace().root();
    this.edition = new Edition(lastGood, Map.of(), Optional.empty(), List.of());
    refresh();
  }

  public Path root() {
    return root;
  }

  /** The edition in service. While one caller reads a newer one, the others do not wait. */
  public Edition edition() {
    if (System.nanoTime() - nextLook >= 0 && reading.tryLock()) {
      try {
        look();
      } finally {
        reading.unlock();
      }
    }
    return edition;
  }

  /** The edition that holds every edit made so far. */
  public Edition refresh() {
    reading.lock();
    try {
      look();
      return edition;
    } finally {
      reading.unlock();
    }
  }

  private void look() {
    try {
      renew();
    } catch (BadInputException unreadable) {
      edition =
          new Edition(
              edition.policies(), edition.stocks(), Optional.of(unreadable), edition.ignored());
      stamps = new Stamps(Map.of());
    }
  }

  private void renew() {
    Stamps seen = Stamps.of(root, watched);
    for (int attempt = 0; attempt < MOST_ATTEMPTS && !seen.equals(stamps); attempt++) {
      LockSupport.parkNanos(SETTLING_NANOS);
      // The policies' texts are taken at once, so that no run of edits can outpace the reading.
      Map<Path, Document> texts = policyTexts(seen);
      if (seen.equals(Stamps.of(root, watched))) {
        Edition next = read(List.copyOf(texts.values()));
        // A file that is named for the first time was not stamped before it was read.
        watched = next.files();
        if (seen.equalsBut(Stamps.of(root, watched), texts.keySet())) {
          stamps = seen;
          edition = next;
          lastGood = next.heldBack().isEmpty() ? next.policies() : lastGood;
          break;
        }
      }
      seen = Stamps.of(root, watched);
    }
    nextLook = System.nanoTime() + NANOS_A_FILE * seen.byFile().size();
  }

  private Map<Path, Document> policyTexts(Stamps seen) {
    Map<Path, Document> texts = new HashMap<>();
    for (Path file : seen.byFile().keySet()) {
      String name = Disk.show(root.relativize(file));
      if (name.matches("policies/[^/]+\\.ya?ml|rules/[^/]+\\.drl")) {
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

  private Edition read(List<Document> texts) {
    Optional<BadInputException> fault;
    try {
      PolicySet fresh = PolicySet.read(root, texts);
      fault = fresh.brokenSince(lastGood, advisor);
      if (fault.isEmpty()) {
        return Edition.read(fresh, fault, advisor, edition.stocks());
      }
    } catch (BadInputException refusal) {
      fault = Optional.of(refusal);
    }
    return Edition.read(lastGood.reopened(), fault, advisor, edition.stocks());
  }
}
