package dev.plimsoll.workspace.draft;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.io.file.AtomicFile;
import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.file.FencedFile;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.io.text.Decoding;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Units;
import dev.plimsoll.workspace.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
   * Makes the workspace with a stock drafted from data files, which are copied in unless they are
   * inside already. If an earlier call drafted it, its file gains the settings that it lacks.
   *
   * @param name the stock's; by default the first file's
   * @param settings its policy and values
   */
  public Drafted withDraft(NamedFiles from, Optional<String> name, Choices settings) {
    String id = stem(String.valueOf(from.files().get(0).getFileName()));
    String stock = STOCKS + "/" + id + ".yaml";
    boolean completing = exists(stock) && !settings.equals(Choices.NONE);
    if ((exists(stock) && !completing) || exists(STOCKS + "/" + id + ".yml")) {
      throw inTheWay(stock);
    }
    Map<String, DataFile> files = new LinkedHashMap<>();
    Map<String, Path> paths = new HashMap<>();
    for (Path source : from.files()) {
      DataFile file = dataFile(source);
      String reference = reference(file);
      if (paths.put(reference, file.path()) != null
          || Disk.endsWithAny(file.name(), List.of(".yaml", ".yml"))) {
        throw inTheWay(STOCKS + "/" + file.name());
      }
      files.put(reference, file);
    }
    NamedFiles.Tables tables = from.tables(files);
    List<Source> sources = tables.sources();
    StockDraft draft =
        StockDraft.of(
            name.orElse(id), Units.DEFAULT.catches(), sources, Folder.ofCopies(stock, paths));
    if (completing && !files.keySet().stream().allMatch(each -> exists(STOCKS + "/" + each))) {
      throw inTheWay(stock);
    }
    layOut();
    FencedFile file = new FencedFile(root, stock);
    Document start = file.read().orElse(new Document(stock, draft.text()));
    Document text =
        settings.equals(Choices.NONE)
            ? start
            : StockSettings.adding(start, settings, Workspace.open(root));
    files.forEach(this::copyIn);
    if (completing) {
      file.write(text.text());
    } else {
      write(stock, text.text());
    }
    return new Drafted(stock, sources, tables.otherSheets(), draft);
  }

  /** A draft, its file from the workspace's root, and the other sheets that could have served. */
  public record Drafted(
      String file, List<Source> sources, List<String> otherSheets, StockDraft draft) {}

  private static DataFile dataFile(Path source) {
    String shown = Disk.show(source);
    Location flag = Location.of("--from");
    Path real = Disk.existing(source, shown, flag, Optional.empty());
    try {
      return new DataFile(
          String.valueOf(source.getFileName()), real, Node.typed("--from", shown, flag));

    } catch (IOException failed) {
      throw Disk.unreadable(flag, shown, failed);
    }
  }

  /** The path by which the stock will name a file. */
  private String reference(DataFile file) {
    try {
      if (Files.isDirectory(root) && file.path().startsWith(root.toRealPath())) {
        return Disk.show(root.toRealPath().resolve(STOCKS).relativize(file.path()));
      }
      String copy = STOCKS + "/" + file.name();
      if (exists(copy) && Files.mismatch(file.path(), root.resolve(copy)) >= 0) {
        throw inTheWay(copy);
      }
      return file.name();
    } catch (IOException failed) {
      throw uncopied(file, failed);
    }
  }

  private void copyIn(String reference, DataFile file) {
    String copy = STOCKS + "/" + reference;
    if (!exists(copy)) {
      try (InputStream bytes = Files.newInputStream(file.path())) {
        Files.copy(bytes, root.resolve(copy));
        made.add(copy);
      } catch (IOException failed) {
        throw uncopied(file, failed);
      }
    }
  }

  private BadInputException uncopied(DataFile file, IOException failed) {
    return new BadInputException(
        file.where(),
        "The file cannot be copied to " + Disk.show(root) + ": " + Disk.reason(failed) + ".",
        "Check the rights to both.");
  }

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
