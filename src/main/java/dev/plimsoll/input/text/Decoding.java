package dev.plimsoll.input.text;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import java.io.IOException;
import java.io.InputStream;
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
    String text = new String(bytes, StandardCharsets.UTF_8);
    return new Document(name, text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n'));
  }
}
