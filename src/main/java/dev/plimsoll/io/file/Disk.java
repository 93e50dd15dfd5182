package dev.plimsoll.io.file;

import dev.plimsoll.io.text.Decoding;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.value.Document;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Reaches files, and turns the ways that can fail into refusals. */
public final class Disk {
  private static final int MOST_NEIGHBOURS = 1000;

  private Disk() {}

  public static Path path(String text, Location where) {
    try {
      return Path.of(text);
    } catch (InvalidPathException invalid) {
      throw new BadInputException(
          where,
          BadInputException.quote(text) + " cannot be a file's name here.",
          "Check its characters, and that the system's locale is UTF-8.");
    }
  }

  /** A path with forward slashes, the same on every system. */
  public static String show(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** The real path of a regular file, which lies inside the fence if there is one. */
  public static Path existing(Path path, String name, Location where, Optional<Path> fence) {
    try {
      // Both tests give one answer, so that a refusal tells nothing of what lies outside.
      if (fence.isPresent() && !inside(path, fence.get())) {
        throw new BadInputException(
            where, name + " is outside the workspace.", "Copy it into the workspace.");
      }
      if (!Files.isRegularFile(path)) {
        throw new BadInputException(
            where,
            Files.exists(path) ? name + " is not a file." : "There is no file " + name + ".",
            Spelling.nearest(String.valueOf(path.getFileName()), neighbours(path))
                .map(near -> "Did you mean \"" + near + "\"?")
                .orElse("Check the path; one written in a file starts from that file's folder."));
      }
      return path.toRealPath();
    } catch (IOException unreadable) {
      throw unreadable(where, name, unreadable);
    }
  }

  /** Whether a path is within a folder, after links are followed, whether or not it exists. */
  public static boolean inside(Path path, Path folder) throws IOException {
    Path present = path.toAbsolutePath();
    while (present != null && !Files.exists(present, LinkOption.NOFOLLOW_LINKS)) {
      present = present.getParent();
    }
    return present != null
        && path.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize())
        && Files.exists(present)
        && present.toRealPath().startsWith(folder.toRealPath());
  }

  public static Document read(Path path, String name) {
    try (InputStream stream = Files.newInputStream(path)) {
      return Decoding.document(name, stream);
    } catch (IOException unreadable) {
      throw unreadable(Location.of(name), name, unreadable);
    }
  }

  /** The files of a folder that have one of the endings, by name. None if there is no folder. */
  public static List<Path> list(Path folder, List<String> endings) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
          .filter(file -> endsWithAny(file.toString(), endings) && !Files.isDirectory(file))
          .sorted()
          .toList();
    } catch (IOException unreadable) {
      throw unreadable(Location.of(show(folder)), show(folder), unreadable);
    }
  }

  /** The files with those endings in a folder, and in the folders directly within it. */
  public static List<Path> listTwoDeep(Path folder, List<String> endings) {
    File[] within =
        folder.toFile().listFiles(each -> each.isDirectory() && !each.getName().startsWith("."));
    return Stream.concat(
            Stream.of(folder),
            within == null ? Stream.empty() : Stream.of(within).map(File::toPath).sorted())
        .flatMap(each -> list(each, endings).stream())
        .toList();
  }

  public static boolean endsWithAny(String name, List<String> endings) {
    return endings.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
  }

  public static BadInputException unreadable(Location where, String name, IOException failure) {
    return new BadInputException(
        where,
        name + " cannot be read: " + reason(failure) + ".",
        "Check the file and its rights.");
  }

  /** Why a file could not be read or written, without Java's names for it. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "the system refused" : reason.toLowerCase(Locale.ROOT);
  }

  private static List<String> neighbours(Path path) throws IOException {
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder) || !Files.isReadable(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .limit(MOST_NEIGHBOURS)
          .map(f -> String.valueOf(f.getFileName()))
          .sorted()
          .toList();
    }
  }
}
