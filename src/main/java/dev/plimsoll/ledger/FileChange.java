package dev.plimsoll.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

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

  /** The lines that only the first text has, and those that only the second has. */
  public record Lines(List<Line> removed, List<Line> added) {
    public static Lines between(String before, String after) {
      return new Lines(onlyIn(before, after), onlyIn(after, before));
    }

    private static List<Line> onlyIn(String one, String other) {
      Map<String, Integer> spare = new HashMap<>();
      other.lines().forEach(line -> spare.merge(line, 1, Integer::sum));
      List<Line> only = new ArrayList<>();
      int number = 0;
      for (String line : one.lines().toList()) {
        number++;
        if (spare.merge(line, -1, Integer::sum) < 0) {
          only.add(new Line(number, line));
        }
      }
      return only;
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
