package dev.plimsoll.input.file;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;

/** Writes a file whole or not at all, so that a failure never spoils what was there. */
public final class AtomicFile {
  /** What goes into the file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it, and says whether it is worth keeping. */
    boolean writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, Content content) {
    Path draft = file.resolveSibling("." + file.getFileName() + "." + UUID.randomUUID());
    try {
      try {
        boolean keep;
        try (FileChannel channel =
            FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
          keep = content.writeTo(out);
          out.flush();
          channel.force(true);
        }
        if (keep) {
          Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failed) {
      throw unwritable(file, failed);
    } catch (UncheckedIOException failed) {
      throw unwritable(file, Objects.requireNonNull(failed.getCause()));
    }
  }

  public static BadInputException unwritable(Path file, IOException failed) {
    return new BadInputException(
        Location.of(Disk.show(file)),
        "The file cannot be written: " + Disk.reason(failed) + ".",
        "Check that its folder exists, that you may write there, and that the disk has room.");
  }
}
