package dev.plimsoll.io.file;

import dev.plimsoll.problem.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Records on disk, under a key and this build. What it holds may be code, so it is used only in a
 * folder private to the user. Any failure is a miss, nothing worse.
 */
public final class PrivateCache {
  private static final int MOST_ENTRIES = 600;

  private final Optional<Path> folder;
  private final String build = build();

  public PrivateCache(Path folder) {
    this.folder = Optional.of(folder).filter(PrivateCache::madePrivate);
  }

  /** {@code PLIMSOLL_CACHE}, or else the user's cache folder. */
  public static Path usualFolder() {
    return setting("PLIMSOLL_CACHE")
        .or(() -> setting("XDG_CACHE_HOME").map(path -> path.resolve("plimsoll")))
        .or(() -> setting("LOCALAPPDATA").map(path -> path.resolve("plimsoll")))
        .or(() -> setting("HOME").map(path -> path.resolve(".cache/plimsoll")))
        .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache", "plimsoll"));
  }

  public boolean has(String key) {
    return entry(key).filter(Files::isRegularFile).isPresent();
  }

  public <T> Optional<T> read(String key, Class<T> type) {
    Optional<Path> entry = entry(key).filter(Files::isRegularFile);
    if (entry.isEmpty()) {
      return Optional.empty();
    }
    try (DataInputStream stream = new DataInputStream(Files.newInputStream(entry.get()))) {
      long checksum = stream.readLong();
      byte[] content = stream.readAllBytes();
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(content));
      PackedRecords records = new PackedRecords();
      return checksum == checksum(content) && Arrays.equals((byte[]) records.read(in), whole(key))
          ? Optional.of(type.cast(records.read(in)))
          : Optional.empty();
    } catch (IOException | ReflectiveOperationException unreadable) {
      return Optional.empty();
    }
  }

  public void write(String key, Record item) {
    Optional<Path> entry = entry(key);
    if (entry.isEmpty()) {
      return;
    }
    try {
      ByteArrayOutputStream content = new ByteArrayOutputStream();
      DataOutputStream fields = new DataOutputStream(content);
      PackedRecords.write(whole(key), fields);
      PackedRecords.write(item, fields);
      AtomicFile.writePrivate(
          entry.get(),
          out -> {
            new DataOutputStream(out).writeLong(checksum(content.toByteArray()));
            content.writeTo(out);
            return true;
          });
      prune(folder.orElseThrow());
    } catch (IOException | ReflectiveOperationException | BadInputException ignored) {
      // The next run does the work again.
    }
  }

  /** An entry holds its whole key, so a checksum will do for its name. SHA-256 is slow to start. */
  private Optional<Path> entry(String key) {
    byte[] whole = whole(key);
    return folder.map(path -> path.resolve(Long.toHexString(checksum(whole)) + "-" + whole.length));
  }

  private byte[] whole(String key) {
    return (build + "\0" + key).getBytes(StandardCharsets.UTF_8);
  }

  private static long checksum(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return crc.getValue();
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
          Path.of(PrivateCache.class.getProtectionDomain().getCodeSource().getLocation().toURI());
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
