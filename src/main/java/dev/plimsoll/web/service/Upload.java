package dev.plimsoll.web.service;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.stock.History;
import dev.plimsoll.value.Document;
import dev.plimsoll.workspace.draft.Preview;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Data files that wait for the user to say what is to be read in them.
 *
 * @param stock the stock that they update, as it stood then; none for a new stock
 * @param before that stock's data then
 */
public record Upload(
    String token, String owner, List<Held> files, Optional<FileDraft> stock, History before) {
  private static final int LONGEST_ID = 60;
  private static final List<String> ENDINGS =
      List.of(".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".xml", ".sso");

  /**
   * One file, and what was found in it.
   *
   * @param name as the user's computer had it, and only ever shown
   */
  public record Held(String name, Path path, Preview.Found found) {}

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

  /** A name for a new stock, from that of the first file. */
  public String suggestedName() {
    return Document.stemOf(files.get(0).name());
  }

  public String suggestedId() {
    String id =
        suggestedName()
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{N}\\p{M}]+", " ")
            .strip()
            .replace(' ', '-');
    return id.substring(0, Math.min(id.length(), LONGEST_ID));
  }

  Upload with(List<Held> others) {
    return new Upload(token, owner, List.copyOf(others), stock, before);
  }
}
