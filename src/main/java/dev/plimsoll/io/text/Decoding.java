package dev.plimsoll.io.text;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Reads a small text file. */
public final class Decoding {
  /** The most that a stock, policy, rule or vocabulary file may hold. */
  public static final int LARGEST_DOCUMENT = 1 << 20;

  private Decoding() {}

  /** The file's text, with Unix line ends and no byte-order mark. */
  public static Document document(String name, InputStream stream) throws IOException {
    byte[] bytes = stream.readNBytes(LARGEST_DOCUMENT + 1);
    if (bytes.length > LARGEST_DOCUMENT) {
      throw new BadInputException(
          Location.of(name),
          "The file is larger than the limit of 1 MB.",
          "Keep long series in a data file, and name that under data.");
    }
    Charset charset = Encoding.of(new ByteArrayInputStream(bytes)).orElse(StandardCharsets.UTF_8);
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    try {
      return new Document(name, unix(charset.newDecoder().decode(buffer).toString()));
    } catch (CharacterCodingException undecodable) {
      String before = unix(new String(bytes, 0, buffer.position(), charset));
      throw new BadInputException(
          new Location(name, 1 + (int) before.chars().filter(c -> c == '\n').count()),
          "This line has letters in an encoding that cannot be told from the file.",
          "Save the file as UTF-8.");
    }
  }

  private static String unix(String text) {
    return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
  }
}
