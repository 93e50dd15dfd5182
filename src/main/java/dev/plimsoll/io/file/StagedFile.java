package dev.plimsoll.io.file;

import dev.plimsoll.io.text.Decoding;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file's next text, safe on disk beside it under a hidden name, and not yet in force.
 *
 * @param path where the text waits
 */
public record StagedFile(FencedFile target, Path path) {
  private static final Pattern NAME = Pattern.compile("\\.([^.].*)\\.\\p{XDigit}{1,16}\\.staged");

  public static StagedFile write(FencedFile target, String text) {
    String name =
        ".%s.%x.staged"
            .formatted(target.path().getFileName(), ThreadLocalRandom.current().nextLong());
    Path path = target.path().resolveSibling(name);
    target.writeAt(path, target.encoded(text));
    return new StagedFile(target, path);
  }

  /** Those that wait in one folder of a workspace. */
  public static List<StagedFile> in(Path root, String folder) {
    Path place = root.resolve(folder);
    try {
      if (!Files.isDirectory(place) || !Disk.inside(place, root)) {
        return List.of();
      }
      try (Stream<Path> files = Files.list(place)) {
        return files
            .map(file -> NAME.matcher(String.valueOf(file.getFileName())))
            .filter(Matcher::matches)
            .map(
                name ->
                    new StagedFile(
                        new FencedFile(root, folder + "/" + name.group(1)),
                        place.resolve(name.group())))
            .toList();
      }
    } catch (IOException unreadable) {
      throw Disk.unreadable(Location.of(folder), folder, unreadable);
    }
  }

  /** The text, unless it is none, or another process has meanwhile dealt with it. */
  public Optional<Document> read() {
    try (InputStream in = Files.newInputStream(path, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.of(Decoding.document(target.name(), in));
    } catch (NoSuchFileException | BadInputException goneOrNoText) {
      return Optional.empty();
    } catch (IOException unreadable) {
      throw Disk.unreadable(Location.of(target.name()), Disk.show(path), unreadable);
    }
  }

  /** Puts it in force in one step, unless another process has already dealt with it. */
  public void install() {
    try {
      AtomicFile.move(path, target.path());
    } catch (IOException failed) {
      if (!(failed instanceof NoSuchFileException)) {
        throw AtomicFile.unwritable(Path.of(target.name()), failed);
      }
    }
  }

  public void discard() {
    try {
      Files.deleteIfExists(path);
    } catch (IOException failed) {
      throw AtomicFile.unwritable(path, failed);
    }
  }
}
