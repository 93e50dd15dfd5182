package dev.plimsoll.io.file;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A file of a workspace that a request may read or replace, and that no link leads out of.
 *
 * @param name its path from the workspace, such as {@code stocks/kilka.yaml}
 */
public record FencedFile(Path root, String name) {
  public Path path() {
    return root.resolve(Disk.path(name, Location.of(name)));
  }

  public boolean exists() {
    return Files.exists(path(), LinkOption.NOFOLLOW_LINKS);
  }

  /** Its text as it is now. */
  public Optional<Document> read() {
    return exists()
        ? Optional.of(
            Disk.read(Disk.existing(path(), name, Location.of(name), Optional.of(root)), name))
        : Optional.empty();
  }

  /** Replaces its text, with the line ends that it had. */
  public void write(String text) {
    write(encoded(text));
  }

  /** Replaces its content, whole or not at all. */
  public void write(byte[] content) {
    writeAt(path(), content);
  }

  byte[] encoded(String text) {
    boolean windows =
        bytes().filter(old -> new String(old, StandardCharsets.UTF_8).contains("\r\n")).isPresent();
    return (windows ? text.replace("\n", "\r\n") : text).getBytes(StandardCharsets.UTF_8);
  }

  /** Writes its content at its own path, or at another in its folder. */
  void writeAt(Path target, byte[] content) {
    try {
      if (!Disk.inside(path(), root)) {
        throw new BadInputException(
            Location.of(name),
            name + " is outside the workspace.",
            "Remove the link that leads there.");
      }
      Files.createDirectories(path().resolveSibling(""));
    } catch (IOException failed) {
      throw AtomicFile.unwritable(Path.of(name), failed);
    }
    AtomicFile.writeLike(
        path(),
        target,
        out -> {
          out.write(content);
          return true;
        });
  }

  /** A way to put the file back as it is now, or to remove it if there is none now. */
  public Runnable restorer() {
    Optional<byte[]> now = bytes();
    return () -> now.ifPresentOrElse(this::write, this::delete);
  }

  private Optional<byte[]> bytes() {
    try {
      return exists()
          ? Optional.of(
              Files.readAllBytes(Disk.existing(path(), name, Location.of(name), Optional.of(root))))
          : Optional.empty();
    } catch (IOException failed) {
      throw Disk.unreadable(Location.of(name), name, failed);
    }
  }

  private void delete() {
    try {
      Files.deleteIfExists(path());
    } catch (IOException failed) {
      throw AtomicFile.unwritable(Path.of(name), failed);
    }
  }
}
