package dev.plimsoll.input.assessment;

import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.text.Encoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.regex.Pattern;

/** The sorts of file that hold an assessment. The content tells which, not the name. */
public enum Format {
  STOCK_SYNTHESIS,
  XML,
  TABLE;

  private static final int START = 4096;
  private static final Pattern SYNTHESIS =
      Pattern.compile("(?m)^(#V3\\.\\d|SS-V3\\.\\d|DERIVED_QUANTITIES|#_Derived_Quantities)");

  public static Format of(DataFile file) {
    try (InputStream stream = Files.newInputStream(file.path())) {
      byte[] bytes = stream.readNBytes(START);
      Charset charset = Encoding.of(new ByteArrayInputStream(bytes)).orElse(StandardCharsets.UTF_8);
      String start = new String(bytes, charset).replace("\uFEFF", "").stripLeading();
      if (start.startsWith("<")) {
        return XML;
      }
      return !start.startsWith("PK") && SYNTHESIS.matcher(start).find() ? STOCK_SYNTHESIS : TABLE;
    } catch (IOException unreadable) {
      throw Disk.unreadable(file.where(), file.name(), unreadable);
    }
  }
}
