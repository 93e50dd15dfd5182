package dev.plimsoll.io.file;

import dev.plimsoll.io.text.Decoding;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The rules, policies and stocks that come with Plimsoll. The folder named by the system property
 * {@code plimsoll.home} is read first, so that editing it needs no build; then the jar's copy.
 */
public final class Shipped {
  private static final String IN_JAR = "shipped/";

  private static final String RELEASED = "ledger/released-rules.txt";
  private static final String CORRECTIONS = "ledger/corrections.yaml";

  private Shipped() {}

  /** A file such as {@code rules/tac/risk.drl}. */
  public static Optional<Document> read(String name) {
    return home()
        .map(home -> home.resolve(name))
        .filter(Files::isRegularFile)
        .map(path -> Disk.read(path, name))
        .or(() -> built(name));
  }

  /** The lines that list the hash and name of each rule file of earlier releases. */
  public static String released() {
    return resource(RELEASED, RELEASED).orElseThrow().text();
  }

  /** The list of wrong results that releases have corrected. */
  public static Document corrections() {
    return resource(CORRECTIONS, CORRECTIONS).orElseThrow();
  }

  /** Whether a text is that of a shipped file, in this release or for rules an earlier one. */
  public static boolean holds(Document file) {
    return file.name().matches("(rules|policies)(/[\\w-]+)+\\.\\w+")
        && (read(file.name()).filter(file::equals).isPresent()
            || released().contains(file.hash() + "  " + file.name()));
  }

  /** The file as it was when this release was built. */
  public static Optional<Document> built(String name) {
    return resource(IN_JAR + name, name);
  }

  /** A text resource of the jar. */
  public static Optional<Document> resource(String path, String name) {
    try (InputStream stream = Shipped.class.getResourceAsStream("/" + path)) {
      return stream == null ? Optional.empty() : Optional.of(Decoding.document(name, stream));
    } catch (IOException unreadable) {
      throw Disk.unreadable(Location.of(name), name, unreadable);
    }
  }

  /** The names of the files in a folder such as {@code policies}, each with that folder. */
  public static List<String> list(String folder) {
    List<Path> files =
        home().map(home -> Disk.list(home.resolve(folder), List.of(""))).orElse(List.of());
    return files.isEmpty()
        ? listJar(folder)
        : files.stream().map(file -> folder + "/" + file.getFileName()).toList();
  }

  private static List<String> listJar(String folder) {
    URL url = Shipped.class.getResource("/" + IN_JAR + folder);
    try {
      if (url == null || !(url.openConnection() instanceof JarURLConnection connection)) {
        return List.of();
      }
      return connection.getJarFile().stream()
          .filter(
              entry -> !entry.isDirectory() && entry.getName().startsWith(IN_JAR + folder + "/"))
          .map(entry -> entry.getName().substring(IN_JAR.length()))
          .sorted()
          .toList();
    } catch (IOException unreadable) {
      throw Disk.unreadable(Location.of(folder), folder, unreadable);
    }
  }

  private static Optional<Path> home() {
    return Optional.ofNullable(System.getProperty("plimsoll.home")).map(Path::of);
  }
}
