package dev.plimsoll.workspace;

import dev.plimsoll.value.Document;
import java.nio.file.Path;

/**
 * Where a stock's file is.
 *
 * @param name as messages show it
 */
public record StockFile(Path path, String name) {
  /** The file's name without its extension. */
  public String id() {
    return Document.stemOf(name);
  }
}
