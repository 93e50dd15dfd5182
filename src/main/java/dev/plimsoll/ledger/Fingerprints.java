package dev.plimsoll.ledger;

import dev.plimsoll.input.file.DataFile;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The hashes of data files, so that a large file shared by many stocks is hashed once. */
final class Fingerprints {
  private static final int MOST_REMEMBERED = 1000;

  private record Key(Path path, long size, FileTime modified) {}

  private final Map<Key, String> known = new ConcurrentHashMap<>();

  /** The hash of a file, which must still be as it was when the advice read it. */
  String of(DataFile file) {
    Key key = new Key(file.path(), file.size(), file.modified());
    try {
      String hash = known.get(key);
      if (hash == null) {
        MessageDigest digest = Document.sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file.path()), digest)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
        hash = Vault.hex(digest);
      }
      if (Files.size(file.path()) != file.size()
          || !Files.getLastModifiedTime(file.path()).equals(file.modified())) {
        throw changed(file);
      }
      if (known.size() >= MOST_REMEMBERED) {
        known.clear();
      }
      known.put(key, hash);
      return hash;
    } catch (IOException gone) {
      throw changed(file);
    }
  }

  static BadInputException changed(DataFile file) {
    return new BadInputException(
        file.where(),
        "The file has changed since it was read, so it is not what the advice rests on. Nothing"
            + " was recorded.",
        "Advise again.");
  }
}
