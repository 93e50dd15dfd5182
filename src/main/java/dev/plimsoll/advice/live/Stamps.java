package dev.plimsoll.advice.live;

import dev.plimsoll.input.Workspace;
import dev.plimsoll.input.file.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The sizes and times of a workspace's files, which tell cheaply whether any has changed. */
record Stamps(Map<Path, List<Object>> byFile) {
  private static final List<String> TEXTS = List.of(".yaml", ".yml", ".drl");

  /** Of the stocks, policies, rules and vocabulary, and of the other files given. */
  static Stamps of(Path root, Set<Path> others) {
    Set<Path> files = new HashSet<>(others);
    files.add(root.resolve(Workspace.VOCABULARY_FILE));
    for (String folder : List.of("stocks", "policies", "rules")) {
      files.addAll(Disk.list(root.resolve(folder), TEXTS));
    }
    Map<Path, List<Object>> stamps = new HashMap<>();
    files.forEach(file -> stamps.put(file, stamp(file)));
    return new Stamps(stamps);
  }

  /** Whether both know the same files, and agree on all but these. */
  boolean equalsBut(Stamps other, Set<Path> ignored) {
    return byFile.keySet().equals(other.byFile.keySet())
        && byFile.keySet().stream()
            .allMatch(
                file ->
                    ignored.contains(file)
                        || Objects.equals(byFile.get(file), other.byFile.get(file)));
  }

  private static List<Object> stamp(Path file) {
    try {
      BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
      return List.of(found.size(), found.lastModifiedTime(), String.valueOf(found.fileKey()));
    } catch (IOException absent) {
      return List.of();
    }
  }
}
