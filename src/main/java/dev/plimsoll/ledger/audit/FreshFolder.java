package dev.plimsoll.ledger.audit;

import dev.plimsoll.io.file.AtomicFile;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.entry.StoredFile;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A folder that was empty, in which files are made. No name reaches outside it or replaces a file.
 */
final class FreshFolder {
  private static final int LONGEST_NAME_IN_BYTES = 240;

  private final Path root;
  private final Deque<Path> made = new ArrayDeque<>();

  private FreshFolder(Path root) {
    this.root = root;
  }

  static FreshFolder at(Path folder) {
    try {
      if (Files.exists(folder) && !isEmptyFolder(folder)) {
        throw new BadInputException(
            Location.of(Disk.show(folder)),
            "This exists, and is not an empty folder.",
            "Name a new folder.");
      }
      FreshFolder fresh = new FreshFolder(folder);
      fresh.makeFolder(folder.toAbsolutePath());
      return fresh;
    } catch (IOException failed) {
      throw AtomicFile.unwritable(folder, failed);
    }
  }

  static FreshFolder temporary() {
    try {
      FreshFolder fresh = new FreshFolder(Files.createTempDirectory("plimsoll-replay"));
      fresh.made.push(fresh.root);
      return fresh;
    } catch (IOException failed) {
      throw AtomicFile.unwritable(Path.of(System.getProperty("java.io.tmpdir", "")), failed);
    }
  }

  /** A name that is one plain, visible file on any system. Most names stay as they are. */
  static String harmless(String name) {
    String plain = name.replaceAll("[\\\\/:*?\"<>|\\p{Cc}\\p{Cs}]|^\\.|[. ]$|^$", "_");
    while (plain.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME_IN_BYTES) {
      plain = plain.substring(plain.offsetByCodePoints(0, 1));
    }
    return plain.replaceFirst("^\\.", "_");
  }

  static boolean isHarmless(String path) {
    return Arrays.stream(path.split("/", -1)).allMatch(part -> harmless(part).equals(part));
  }

  void write(String name, String text) {
    write(
        name,
        out -> {
          try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
          } catch (IOException failed) {
            throw new UncheckedIOException(failed);
          }
        });
  }

  Path write(String name, Consumer<OutputStream> content) {
    if (!isHarmless(name)) {
      throw new IllegalArgumentException("not a plain name: " + name);
    }
    Path file = root.resolve(Disk.path(name, Location.of(name)));
    try {
      makeFolder(Objects.requireNonNull(file.getParent()));
      try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
        made.push(file);
        content.accept(out);
      }
      return file;
    } catch (IOException failed) {
      throw AtomicFile.unwritable(file, failed);
    } catch (UncheckedIOException failed) {
      throw AtomicFile.unwritable(file, Objects.requireNonNull(failed.getCause()));
    }
  }

  /** Copies stored data files in, and gives each copy by the path that the stock file writes. */
  Map<String, Path> unpack(Ledger ledger, List<StoredFile> data) {
    Map<String, Path> copies = new HashMap<>();
    for (int i = 0; i < data.size(); i++) {
      StoredFile file = data.get(i);
      copies.put(
          file.reference(),
          write(i + "/" + harmless(file.lastName()), out -> ledger.copy(file, out)));
    }
    return copies;
  }

  /** Removes what was made here, and nothing else. */
  void discard() {
    while (!made.isEmpty()) {
      made.pop().toFile().delete();
    }
  }

  private void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Path parent = folder.getParent();
      if (parent != null) {
        makeFolder(parent);
      }
      made.push(Files.createDirectory(folder));
    }
  }

  private static boolean isEmptyFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.findAny().isEmpty();
    }
  }
}
