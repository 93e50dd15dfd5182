package dev.plimsoll.workspace.live;

import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.file.FileStamp;
import dev.plimsoll.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The stamps of a workspace's files, which tell cheaply whether any has changed. */
record FileTimes(Map<Path, Optional<FileStamp>> byFile) {
  private static final List<String> TEXTS = List.of(".yaml", ".yml", ".drl");

  /** Of the stocks, policies, rules and vocabulary, and of the other files given. */
  static FileTimes of(Path root, Set<Path> others) {
    Set<Path> files = new HashSet<>(others);
    files.add(root.resolve(Workspace.VOCABULARY_FILE));
    for (String folder : List.of("stocks", "policies")) {
      files.addAll(Disk.list(root.resolve(folder), TEXTS));
    }
    files.addAll(Disk.listTwoDeep(root.resolve("rules"), TEXTS));
    return of(files);
  }

  static FileTimes of(Collection<Path> files) {
    Map<Path, Optional<FileStamp>> stamps = new HashMap<>();
    files.forEach(file -> stamps.put(file, stamp(file)));
    return new FileTimes(stamps);
  }

  FileTimes and(FileTimes more) {
    Map<Path, Optional<FileStamp>> all = new HashMap<>(more.byFile);
    all.putAll(byFile);
    return new FileTimes(all);
  }

  /** Whether the other knows each of these files, and agrees on it. */
  boolean within(FileTimes other) {
    return other.byFile.entrySet().containsAll(byFile.entrySet());
  }

  /** Whether both know the same files, and agree on all but these. */
  boolean equalsBut(FileTimes other, Set<Path> ignored) {
    return byFile.keySet().equals(other.byFile.keySet())
        && byFile.keySet().stream()
            .allMatch(
                file ->
                    ignored.contains(file)
                        || Objects.equals(byFile.get(file), other.byFile.get(file)));
  }

  private static Optional<FileStamp> stamp(Path file) {
    try {
      return Optional.of(FileStamp.of(file));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }
}
