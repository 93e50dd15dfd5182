package dev.plimsoll.input.file;

import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.problem.Location;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;

/**
 * A file that a stock names, as it stood when it was found.
 *
 * @param name as messages show it
 * @param reference the node of the stock file that names it
 */
public record DataFile(String name, Path path, long size, FileTime modified, Node reference) {
  public Location where() {
    return Location.of(name);
  }
}
