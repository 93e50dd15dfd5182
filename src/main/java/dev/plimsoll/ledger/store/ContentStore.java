package dev.plimsoll.ledger.store;

import dev.plimsoll.ledger.entry.DamageException;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Keeps contents once each, by hash, in parts, so that no large file is ever held in memory. */
public final class ContentStore {
  private static final int PART = 1 << 20;
  private static final int MOST_PARTS = 1024;
  private static final int MOST_PARTS_OF_TEXT = 64;

  private ContentStore() {}

  public static String hash(String text) {
    return new Document("", text).hash();
  }

  static String hex(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest());
  }

  static boolean has(Sql sql, String hash) throws SQLException {
    return sql.any("SELECT 1 FROM ledger_contents WHERE hash = ?", hash);
  }

  /** Keeps a text, and gives its hash. */
  public static String put(Sql sql, String text) throws SQLException {
    String hash = hash(text);
    if (!has(sql, hash)) {
      try {
        InputStream in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        put(sql, hash, in, MOST_PARTS_OF_TEXT);
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }
    return hash;
  }

  /** Keeps what a stream holds, and says whether it had the hash that it is kept under. */
  static boolean put(Sql sql, String hash, InputStream in) throws SQLException, IOException {
    return put(sql, hash, in, MOST_PARTS);
  }

  private static boolean put(Sql sql, String hash, InputStream in, int mostParts)
      throws SQLException, IOException {
    MessageDigest digest = Document.sha256();
    for (int part = 0; part < mostParts; part++) {
      byte[] bytes = in.readNBytes(PART);
      digest.update(bytes);
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream zip = new GZIPOutputStream(packed, 8192)) {
        zip.write(bytes);
      }
      sql.update(
          "INSERT INTO ledger_contents (hash, part, bytes) VALUES (?, ?, ?)",
          hash,
          part,
          packed.toByteArray());
      if (bytes.length < PART) {
        return hex(digest).equals(hash);
      }
    }
    throw new BadInputException(
        Location.of("--record"),
        "A file or the advice is over " + mostParts + " MiB. Nothing was recorded.",
        "Keep only this stock's rows in it.");
  }

  public static String text(Sql sql, String hash) throws SQLException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    copy(sql, hash, out, MOST_PARTS_OF_TEXT);
    return out.toString(StandardCharsets.UTF_8);
  }

  /** Writes a content out. Only if this returns is it the content of that hash. */
  public static void copy(Sql sql, String hash, OutputStream out) throws SQLException {
    copy(sql, hash, out, MOST_PARTS);
  }

  private static void copy(Sql sql, String hash, OutputStream out, int mostParts)
      throws SQLException {
    MessageDigest digest = Document.sha256();
    int length = PART;
    for (int part = 0; part < mostParts && length == PART; part++) {
      byte[] bytes =
          sql.first(
                  "SELECT bytes FROM ledger_contents WHERE hash = ? AND part = ?",
                  row -> unpack(hash, Objects.requireNonNullElse(row.getBytes(1), new byte[0])),
                  hash,
                  part)
              .orElseThrow(() -> damaged(hash, "is missing"));
      digest.update(bytes);
      length = bytes.length;
      try {
        out.write(bytes);
      } catch (IOException failed) {
        throw new UncheckedIOException(failed);
      }
    }
    if (!hex(digest).equals(hash)) {
      throw damaged(hash, "does not match its hash");
    }
  }

  private static byte[] unpack(String hash, byte[] packed) {
    try (InputStream zip = new GZIPInputStream(new ByteArrayInputStream(packed), 8192)) {
      return zip.readNBytes(PART + 1);
    } catch (IOException malformed) {
      throw damaged(hash, "cannot be unpacked");
    }
  }

  private static DamageException damaged(String hash, String how) {
    return new DamageException(
        "The stored content " + hash.substring(0, Math.min(12, hash.length())) + " " + how + ".");
  }
}
