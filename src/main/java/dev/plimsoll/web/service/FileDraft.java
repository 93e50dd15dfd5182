package dev.plimsoll.web.service;

import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.text.Decoding;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A file's text while someone edits it.
 *
 * @param base the hash of the text that the edit started from; empty for a new file
 */
public record FileDraft(Document document, String base) {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}_-]{0,59}");

  static FileDraft of(Document saved) {
    return new FileDraft(saved, saved.hash());
  }

  /** Text from a request, read as a file would be. */
  public static Document document(String name, InputStream content) {
    try {
      byte[] bytes = content.readNBytes(Decoding.LARGEST_DOCUMENT + 1);
      if (bytes.length > Decoding.LARGEST_DOCUMENT) {
        throw RefusedException.Kind.TOO_LARGE.because("The text is larger than the limit of 1 MB.");
      }
      return Decoding.document(name, new ByteArrayInputStream(bytes));
    } catch (IOException cutShort) {
      throw Disk.unreadable(Location.of(name), name, cutShort);
    }
  }

  /** The same file, with the text and the base that a form sent back. */
  public FileDraft edited(String text, String startedFrom) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return new FileDraft(document(document.name(), new ByteArrayInputStream(bytes)), startedFrom);
  }

  public boolean isNew() {
    return base.isEmpty();
  }

  /** Refuses a name that is not fit for a new file on every system. */
  static String newName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          Location.of("Short name"),
          BadInputException.quote(name) + " cannot be a file's name.",
          "Use up to 60 letters, digits and hyphens, such as north-hake.");
    }
    return name;
  }

  /** Refuses to go on unless the file still holds what the edit started from. */
  void requireBase(Optional<Document> onDisk) {
    if (!onDisk.map(Document::hash).orElse("").equals(base)) {
      throw RefusedException.Kind.CONFLICT.because(
          isNew()
              ? document.name() + " already exists, so nothing was saved. Choose another name."
              : "Someone else has changed "
                  + document.name()
                  + " since you opened it, so nothing was saved. Open it again, and make your change"
                  + " on top of theirs.");
    }
  }
}
