package dev.plimsoll.io.file;

import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A file that a stock names, as it stood when it was found, and the hash of what was read of it.
 */
public final class DataFile {
  private final String name;
  private final Path path;
  private final Node reference;
  private final FileStamp stamp;
  private final AtomicReference<@Nullable String> read = new AtomicReference<>();

  /**
   * Notes how the file stands now.
   *
   * @param name as messages show it
   * @param reference the node of the stock file that names it
   */
  public DataFile(String name, Path path, Node reference) throws IOException {
    this.name = name;
    this.path = path;
    this.reference = reference;
    this.stamp = FileStamp.of(path);
  }

  public String name() {
    return name;
  }

  public Path path() {
    return path;
  }

  public Node reference() {
    return reference;
  }

  public FileStamp stamp() {
    return stamp;
  }

  public long size() {
    return stamp.size();
  }

  public Location where() {
    return Location.of(name);
  }

  /** Hashes the file just after it was parsed, and refuses it if it changed meanwhile. */
  public String hashAfterReading() {
    MessageDigest digest = Document.sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(path), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException gone) {
      throw Disk.unreadable(where(), name, gone);
    }
    if (hasChanged()) {
      throw changedWhileRead();
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Notes that what was parsed from bytes of this hash stands for the file. */
  public void readAs(String hash) {
    if (!read.compareAndSet(null, hash) && !hash.equals(read.get())) {
      throw changedWhileRead();
    }
  }

  /** The SHA-256 of the bytes that were parsed, whatever the file holds by now. */
  public String hash() {
    return Objects.requireNonNull(read.get(), "a data file that was found, but never read");
  }

  public boolean hasChanged() {
    try {
      return !FileStamp.of(path).equals(stamp);
    } catch (IOException gone) {
      return true;
    }
  }

  private BadInputException changedWhileRead() {
    return new BadInputException(
        where(), "The file changed while it was being read.", "Try again.");
  }
}
