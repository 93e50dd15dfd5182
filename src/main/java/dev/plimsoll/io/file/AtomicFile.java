package dev.plimsoll.io.file;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all, so that a failure never spoils what was there. */
public final class AtomicFile {
  /** What goes into the file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it, and says whether it is worth keeping. */
    boolean writeTo(OutputStream out) throws IOException;
  }

  private enum Rights {
    PRIVATE,
    KEPT,
    KEPT_IF_ALLOWED
  }

  private AtomicFile() {}

  /**
   * Writes a file. One that is replaced keeps its mode, and its owner and group if they can be
   * given.
   */
  public static void write(Path file, Content content) {
    replace(file, content, Rights.KEPT_IF_ALLOWED, file);
  }

  /** Writes a new file with the rights of the one that it is later to replace. */
  static void writeLike(Path model, Path file, Content content) {
    replace(file, content, Rights.KEPT_IF_ALLOWED, model);
  }

  /** Writes a file that only its owner may read, from its first moment. */
  public static void writePrivate(Path file, Content content) {
    replace(file, content, Rights.PRIVATE, file);
  }

  /** Replaces a file, and refuses to unless it keeps its owner, group and mode. */
  public static void rewrite(Path file, Content content) {
    replace(file, content, Rights.KEPT, file);
  }

  /**
   * Puts one file in another's place, in a way that outlasts a power cut where the system allows.
   */
  static void move(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    try (FileChannel folder = FileChannel.open(to.toAbsolutePath().resolveSibling(""))) {
      folder.force(true);
    } catch (IOException unsupported) {
      // Windows and some network disks cannot sync a folder. The file is in place all the same.
    }
  }

  private static void replace(Path file, Content content, Rights rights, Path model) {
    Path draft =
        file.resolveSibling(
            "."
                + file.getFileName()
                + "."
                + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    boolean posix = file.getFileSystem().supportedFileAttributeViews().contains("posix");
    boolean inherits = posix && rights != Rights.PRIVATE && Files.isRegularFile(model);
    FileAttribute<?>[] attributes =
        (inherits || (posix && rights == Rights.PRIVATE))
            ? new FileAttribute<?>[] {
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
            }
            : new FileAttribute<?>[0];
    try {
      try {
        boolean keep;
        try (FileChannel channel =
            FileChannel.open(
                draft,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
                attributes)) {
          OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
          keep = content.writeTo(out);
          out.flush();
          if (inherits) {
            copyRights(model, draft, rights);
          }
          channel.force(true);
        }
        if (keep) {
          move(draft, file);
        }
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failed) {
      throw unwritable(model, failed);
    } catch (UncheckedIOException failed) {
      throw unwritable(model, Objects.requireNonNull(failed.getCause()));
    }
  }

  private static void copyRights(Path model, Path draft, Rights rights) throws IOException {
    PosixFileAttributes wanted = Files.readAttributes(model, PosixFileAttributes.class);
    PosixFileAttributeView view =
        Files.getFileAttributeView(draft, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
    try {
      view.setPermissions(wanted.permissions());
      view.setGroup(wanted.group());
      view.setOwner(wanted.owner());
    } catch (FileSystemException notAllowed) {
      if (rights == Rights.KEPT) {
        throw new BadInputException(
            Location.of(Disk.show(model)),
            "The file could not keep its owner %s, its group %s and its mode, so it was left as it is."
                .formatted(wanted.owner().getName(), wanted.group().getName()),
            "Run this as its owner, or as root.");
      }
    }
  }

  public static BadInputException unwritable(Path file, IOException failed) {
    return new BadInputException(
        Location.of(Disk.show(file)),
        "The file cannot be written: " + Disk.reason(failed) + ".",
        "Check that its folder exists, that you may write there, and that the disk has room.");
  }
}
