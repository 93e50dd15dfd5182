package dev.plimsoll.value;

import dev.plimsoll.problem.Location;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * The text of a stock, policy, rule or vocabulary file, as it was when it was read.
 *
 * @param name as messages show it, such as {@code rules/tac.drl}
 */
public record Document(String name, String text) {
  public Location where() {
    return Location.of(name);
  }

  /** The file's name without its folder and extension. */
  public String stem() {
    return stemOf(name);
  }

  public static String stemOf(String path) {
    String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    int dot = file.lastIndexOf('.');
    return dot > 0 ? file.substring(0, dot) : file;
  }

  /** The SHA-256 of the text in UTF-8, in hexadecimal. */
  public String hash() {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("every Java runtime has SHA-256", impossible);
    }
  }
}
