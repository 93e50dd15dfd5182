package dev.plimsoll.ledger.audit;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiff;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.StoredFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A file that differs between two decisions, or that only one has.
 *
 * @param lines empty unless both are text of at most 2 MB
 */
public record FileChange(
    Optional<StoredFile> before, Optional<StoredFile> after, Optional<Lines> lines) {
  private static final long LARGEST_COMPARED = 2_000_000;

  /** A line and its number. */
  public record Line(int number, String text) {}

  /**
   * The lines to take from the first text and to add, to get the second. One that moved is in both.
   */
  public record Lines(List<Line> removed, List<Line> added) {
    /** Enough for some 4,000 changed lines. Beyond it, the texts are given whole. */
    private static final long MOST_COMPARISONS = 10_000_000;

    public static Lines between(String before, String after) {
      List<String> first = before.lines().toList();
      List<String> second = after.lines().toList();
      AtomicLong comparisons = new AtomicLong();
      BiPredicate<String, String> same =
          (one, other) -> {
            if (comparisons.incrementAndGet() > MOST_COMPARISONS) {
              throw new CancellationException();
            }
            return one.equals(other);
          };
      try {
        List<AbstractDelta<String>> deltas =
            DiffUtils.diff(first, second, new MyersDiff<>(same)).getDeltas();
        return new Lines(
            numbered(deltas.stream().map(AbstractDelta::getSource)),
            numbered(deltas.stream().map(AbstractDelta::getTarget)));
      } catch (CancellationException tooDifferent) {
        return new Lines(
            numbered(Stream.of(new Chunk<>(0, first))),
            numbered(Stream.of(new Chunk<>(0, second))));
      }
    }

    private static List<Line> numbered(Stream<Chunk<String>> chunks) {
      return chunks
          .flatMap(
              chunk ->
                  IntStream.range(0, chunk.size())
                      .mapToObj(
                          i -> new Line(chunk.getPosition() + i + 1, chunk.getLines().get(i))))
          .toList();
    }
  }

  /** The file as the second decision has it, or else the first. */
  public StoredFile file() {
    return after.or(() -> before).orElseThrow();
  }

  /** {@code added}, {@code removed} or {@code changed}. */
  public String change() {
    return before.isEmpty() ? "added" : after.isEmpty() ? "removed" : "changed";
  }

  static List<FileChange> between(Ledger ledger, Decision first, Decision second) {
    List<FileChange> changes = new ArrayList<>();
    for (StoredFile.Role role : StoredFile.Role.values()) {
      List<StoredFile> old = unmatched(first.files(role), second.files(role));
      List<StoredFile> fresh = unmatched(second.files(role), first.files(role));
      // Next year's stock and data files often have new names, and still want comparing.
      boolean renamed =
          old.size() == 1
              && fresh.size() == 1
              && (role == StoredFile.Role.STOCK || role == StoredFile.Role.DATA);
      for (StoredFile file : fresh) {
        Optional<StoredFile> was =
            old.stream().filter(o -> renamed || o.lastName().equals(file.lastName())).findFirst();
        was.ifPresent(old::remove);
        changes.add(
            new FileChange(was, Optional.of(file), was.flatMap(o -> lines(ledger, o, file))));
      }
      old.forEach(
          file ->
              changes.add(new FileChange(Optional.of(file), Optional.empty(), Optional.empty())));
    }
    return changes;
  }

  private static List<StoredFile> unmatched(List<StoredFile> files, List<StoredFile> others) {
    return files.stream()
        .filter(file -> others.stream().noneMatch(other -> other.hash().equals(file.hash())))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static Optional<Lines> lines(Ledger ledger, StoredFile before, StoredFile after) {
    if (Math.max(before.size(), after.size()) > LARGEST_COMPARED) {
      return Optional.empty();
    }
    String first = ledger.text(before.hash());
    String second = ledger.text(after.hash());
    boolean binary = first.indexOf('\0') >= 0 || second.indexOf('\0') >= 0;
    return binary ? Optional.empty() : Optional.of(Lines.between(first, second));
  }
}
