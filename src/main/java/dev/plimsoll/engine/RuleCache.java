package dev.plimsoll.engine;

import dev.plimsoll.value.Document;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Compiled rules on disk, under a hash of their text and of this build. What it holds is run, so it
 * is used only in a folder private to the user. Any failure means compiling again, nothing worse.
 */
final class RuleCache {
  private static final int MOST_ENTRIES = 600;
  private static final int CHECKSUM_BYTES = 32;

  private final Optional<Path> folder;
  private final String build = build();

  RuleCache(Path folder) {
    this.folder = Optional.of(folder).filter(RuleCache::madePrivate);
  }

  /** {@code PLIMSOLL_CACHE}, or else the user's cache folder. */
  static Path usualFolder() {
    return setting("PLIMSOLL_CACHE")
        .or(() -> setting("XDG_CACHE_HOME").map(path -> path.resolve("plimsoll")))
        .or(() -> setting("LOCALAPPDATA").map(path -> path.resolve("plimsoll")))
        .or(() -> setting("HOME").map(path -> path.resolve(".cache/plimsoll")))
        .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache", "plimsoll"))
        .resolve("rules");
  }

  Optional<CompiledFile> read(String kind, Document file) {
    return entry(kind, file).filter(Files::isRegularFile).flatMap(RuleCache::parse);
  }

  void write(String kind, Document file, CompiledFile compiled) {
    entry(kind, file).ifPresent(entry -> store(entry, compiled));
  }

  private Optional<Path> entry(String kind, Document file) {
    return folder.map(
        path ->
            path.resolve(
                new Document("", String.join("\0", build, kind, file.name(), file.text())).hash()));
  }

  private static Optional<CompiledFile> parse(Path entry) {
    try (InputStream stream = Files.newInputStream(entry)) {
      byte[] checksum = stream.readNBytes(CHECKSUM_BYTES);
      byte[] content = stream.readAllBytes();
      if (!MessageDigest.isEqual(checksum, Document.sha256().digest(content))) {
        return Optional.empty();
      }
      try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(content))) {
        return Optional.of((CompiledFile) in.readObject());
      }
    } catch (IOException | ClassNotFoundException | ClassCastException unreadable) {
      return Optional.empty();
    }
  }

  private static void store(Path entry, CompiledFile compiled) {
    try {
      ByteArrayOutputStream content = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(content)) {
        out.writeObject(compiled);
      }
      Path folder = entry.resolveSibling("");
      Path draft = Files.createTempFile(folder, "draft", "");
      Files.write(draft, Document.sha256().digest(content.toByteArray()));
      Files.write(draft, content.toByteArray(), StandardOpenOption.APPEND);
      Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
      prune(folder);
    } catch (IOException ignored) {
      // The next run compiles the file again.
    }
  }

  private static void prune(Path folder) throws IOException {
    Map<Path, Long> written = new HashMap<>();
    try (Stream<Path> entries = Files.list(folder)) {
      entries.forEach(entry -> written.put(entry, entry.toFile().lastModified()));
    }
    List<Path> oldestFirst =
        written.keySet().stream().sorted(Comparator.comparing(written::get)).toList();
    for (Path old : oldestFirst.subList(0, Math.max(0, written.size() - MOST_ENTRIES))) {
      Files.deleteIfExists(old);
    }
  }

  private static boolean madePrivate(Path folder) {
    try {
      if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        return Files.isDirectory(Files.createDirectories(folder));
      }
      Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rwx------");
      Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
      PosixFileAttributes found =
          Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return found.isDirectory()
          && ownerOnly.containsAll(found.permissions())
          && found.owner().getName().equals(System.getProperty("user.name"));
    } catch (IOException unusable) {
      return false;
    }
  }

  /** Changes whenever the jar, or the folder of classes, or the Java release does. */
  private static String build() {
    try {
      Path code =
          Path.of(RuleCache.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      try (Stream<Path> files = Files.walk(code)) {
        long latest =
            files
                .map(Path::toFile)
                .filter(File::isFile)
                .mapToLong(File::lastModified)
                .max()
                .orElse(0);
        return code + " " + latest + " " + Files.size(code) + " " + Runtime.version().feature();
      }
    } catch (IOException | URISyntaxException unknown) {
      return UUID.randomUUID().toString();
    }
  }

  private static Optional<Path> setting(String variable) {
    return Optional.ofNullable(System.getenv(variable))
        .filter(text -> !text.isBlank())
        .map(Path::of);
  }
}
