package dev.plimsoll.io.file;

import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The place that a file's relative paths start from. It remembers the data files that it found. */
public final class Folder {
  private final Optional<Path> base;
  private final Path shown;
  private final Optional<Path> fence;
  private final Map<String, Path> copies;
  private final List<DataFile> found = new ArrayList<>();

  private Folder(Optional<Path> base, Path shown, Optional<Path> fence, Map<String, Path> copies) {
    this.copies = Map.copyOf(copies);
    this.base = base;
    this.shown = shown;
    this.fence = fence;
  }

  /**
   * The folder that holds a file.
   *
   * @param name the file as messages show it
   * @param fence if present, nothing outside it can be reached, by path or by link
   */
  public static Folder holding(Path file, String name, Optional<Path> fence) {
    return new Folder(
        Optional.ofNullable(file.toAbsolutePath().getParent()),
        Path.of(name).resolveSibling(""),
        fence,
        Map.of());
  }

  /** For a stock that comes from no file, and so must hold its data inline. */
  public static Folder none() {
    return new Folder(Optional.empty(), Path.of(""), Optional.empty(), Map.of());
  }

  /**
   * A folder that is gone, of whose files there are copies. It reaches no others.
   *
   * @param name the file that it held, as messages show it
   * @param copies by the paths that this file writes for them
   */
  public static Folder ofCopies(String name, Map<String, Path> copies) {
    Path shown = Disk.path(name, Location.of(name)).resolveSibling("");
    return new Folder(Optional.empty(), shown, Optional.empty(), copies);
  }

  /** Finds the data file that a node names. */
  public DataFile dataFile(Node reference) {
    Path path = find(reference);
    try {
      DataFile file = new DataFile(nameOf(reference), path, reference);

      found.add(file);
      return file;
    } catch (IOException unreadable) {
      throw Disk.unreadable(reference.where(), reference.text(), unreadable);
    }
  }

  public List<DataFile> found() {
    return List.copyOf(found);
  }

  /** The real path of the file that a node names. */
  public Path find(Node reference) {
    Path copy = copies.get(reference.text());
    if (copy != null) {
      return copy;
    }

    Path folder =
        base.orElseThrow(
            () ->
                reference.refuse(
                    "A stock that is not a file cannot name other files.",
                    "Write the rows inline, as a list."));
    return Disk.existing(
        folder.resolve(pathOf(reference)), reference.text(), reference.where(), fence);
  }

  /** The file that a node names, as messages show it. */
  public String nameOf(Node reference) {
    return Disk.show(shown.resolve(pathOf(reference)).normalize());
  }

  private static Path pathOf(Node reference) {
    return Disk.path(reference.text().replace('\\', '/'), reference.where());
  }
}
