package dev.plimsoll.input.draft;

import dev.plimsoll.input.file.AtomicFile;
import dev.plimsoll.input.file.DataFile;
import dev.plimsoll.input.file.Disk;
import dev.plimsoll.input.file.Shipped;
import dev.plimsoll.input.text.Decoding;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Lays out a workspace. It adds to what is there, and overwrites nothing. */
public final class NewWorkspace {
  private static final String STOCKS = "stocks";
  private static final String GUIDE = "README.md";

  private final Path root;
  private final List<String> made = new ArrayList<>();
  private final List<String> kept = new ArrayList<>();

  public NewWorkspace(Path root) {
    this.root = root;
  }

  /** The files and folders that were made, from the workspace's root. */
  public List<String> made() {
    return List.copyOf(made);
  }

  /** The files that were already there. */
  public List<String> kept() {
    return List.copyOf(kept);
  }

  /** Makes the workspace with the example stocks. Policies and rules stay with the release. */
  public void withExamples() {
    layOut();
    List<String> examples = Shipped.list(STOCKS);
    // An example must not come to read a user's data that has the name of its own.
    Set<String> taken =
        examples.stream()
            .filter(this::differsFromShipped)
            .map(NewWorkspace::stem)
            .collect(Collectors.toSet());
    for (String name : examples) {
      if (exists(name) || !taken.contains(stem(name))) {
        Shipped.read(name).ifPresent(example -> write(name, example.text()));
      }
    }
  }

  /**
   * Makes the workspace with a stock drafted from a data file, which is copied in unless it is
   * inside already.
   *
   * @param name the stock's; by default the file's
   */
  public Drafted withDraft(Path source, Optional<String> sheet, Optional<String> name) {
    String shown = Disk.show(source);
    try {
      Path real = Disk.existing(source, shown, Location.of("--from"), Optional.empty());
      String fileName = String.valueOf(source.getFileName());
      String stock = STOCKS + "/" + stem(fileName) + ".yaml";
      if (exists(stock)
          || exists(STOCKS + "/" + stem(fileName) + ".yml")
          || Disk.endsWithAny(fileName, List.of(".yaml", ".yml"))) {
        throw inTheWay(stock);
      }
      boolean inside = Files.isDirectory(root) && real.startsWith(root.toRealPath());
      String copy = STOCKS + "/" + fileName;
      if (!inside && exists(copy) && Files.mismatch(real, root.resolve(copy)) >= 0) {
        throw inTheWay(copy);
      }
      DataFile file =
          new DataFile(
              fileName,
              real,
              Files.size(real),
              Files.getLastModifiedTime(real),
              Node.typed("--from", shown, Location.of("--from")));
      Preview preview = Preview.of(file, sheet);
      String reference =
          inside ? Disk.show(root.toRealPath().resolve(STOCKS).relativize(real)) : fileName;
      StockDraft draft =
          StockDraft.of(name.orElse(stem(fileName)), reference, preview, preview.suggested());
      layOut();
      if (!inside && !exists(copy)) {
        try (InputStream bytes = Files.newInputStream(real)) {
          Files.copy(bytes, root.resolve(copy));
        }
        made.add(copy);
      }
      write(stock, draft.text());
      return new Drafted(stock, preview, draft);
    } catch (IOException failed) {
      throw new BadInputException(
          Location.of(shown),
          "The file cannot be copied to " + Disk.show(root) + ": " + Disk.reason(failed) + ".",
          "Check the rights to both.");
    }
  }

  /** A draft, and its file from the workspace's root. */
  public record Drafted(String file, Preview preview, StockDraft draft) {}

  private void layOut() {
    for (String folder : List.of(STOCKS, "policies", "rules")) {
      Path path = root.resolve(folder);
      try {
        if (!Files.isDirectory(path)) {
          Files.createDirectories(path);
          made.add(folder + "/");
        }
      } catch (IOException failed) {
        throw new BadInputException(
            Location.of(Disk.show(path)),
            "The folder cannot be made.",
            "Check that no file has its name or its parent's, and that you may write there.");
      }
    }
    if (!exists(GUIDE)) {
      Shipped.resource("workspace/" + GUIDE, GUIDE).ifPresent(guide -> write(GUIDE, guide.text()));
    }
  }

  private void write(String name, String text) {
    if (exists(name)) {
      kept.add(name);
      return;
    }
    try {
      Files.writeString(root.resolve(name), text, StandardOpenOption.CREATE_NEW);
      made.add(name);
    } catch (IOException failed) {
      throw AtomicFile.unwritable(root.resolve(name), failed);
    }
  }

  private boolean differsFromShipped(String name) {
    try {
      return exists(name)
          && !Arrays.equals(
              start(name),
              Shipped.read(name).map(Document::text).orElse("").getBytes(StandardCharsets.UTF_8));
    } catch (IOException unreadable) {
      return true;
    }
  }

  private byte[] start(String name) throws IOException {
    try (InputStream stream = Files.newInputStream(root.resolve(name))) {
      return stream.readNBytes(Decoding.LARGEST_DOCUMENT + 1);
    }
  }

  private boolean exists(String name) {
    return Files.exists(root.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }

  private BadInputException inTheWay(String name) {
    return new BadInputException(
        Location.of(Disk.show(root.resolve(name))),
        "A file of this name is in the way, and nothing is overwritten.",
        "Rename the data file, or name another folder.");
  }

  private static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }
}
