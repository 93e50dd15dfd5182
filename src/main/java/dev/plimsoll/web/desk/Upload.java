package dev.plimsoll.web.desk;

import dev.plimsoll.input.draft.Preview;
import dev.plimsoll.input.file.DataFile;
import dev.plimsoll.input.file.Disk;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A data file that waits for its columns to be confirmed.
 *
 * @param name as the user's computer had it, and only ever shown
 * @param stock the stock that it updates, as it stood then; none for a new stock
 */
public record Upload(String token, String owner, String name, Path path, Optional<Draft> stock) {
  private static final List<String> ENDINGS =
      List.of(".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xml", ".sso");

  /** The ending under which a file is kept. No stock, policy or rule file can come in as data. */
  static String ending(String name) {
    return ENDINGS.stream()
        .filter(name.toLowerCase(Locale.ROOT)::endsWith)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Location.of(name),
                    "This kind of file cannot be read.",
                    "Save it as .xlsx or .csv."));
  }

  /** An id for a new stock, from the file's name. */
  public String suggestedId() {
    return Document.stemOf(name)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}\\p{M}]+", " ")
        .strip()
        .replace(' ', '-');
  }

  Preview preview(Optional<String> sheet) {
    Location where = Location.of(name);
    try {
      return Preview.of(
          new DataFile(
              name,
              path,
              Files.size(path),
              Files.getLastModifiedTime(path),
              Node.typed("file", name, where)),
          sheet);
    } catch (IOException gone) {
      throw Disk.unreadable(where, name, gone);
    }
  }
}
