package dev.plimsoll.workspace;

import dev.plimsoll.input.policy.PolicyFile;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.value.Document;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds policy and rule files by name: the workspace's own first, then the shipped ones. */
public final class PolicyFinder {
  static final List<String> YAML = List.of(".yaml", ".yml");

  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M} _.-]{0,99}");

  private final Path root;
  private final Optional<Path> fence;
  private final Map<String, Optional<Document>> read;

  /**
   * Each file is read once, so that one shelf never mixes two versions of it.
   *
   * @param drafts texts that stand in for the files of their names
   */
  PolicyFinder(Path root, Optional<Path> fence, List<Document> drafts) {
    this.root = root;
    this.fence = fence;
    this.read = new ConcurrentHashMap<>();
    drafts.forEach(draft -> read.put(draft.name(), Optional.of(draft)));
  }

  /** The policy that a node names, by its name or by a path that starts from the folder. */
  PolicyFile policy(Node reference, Folder folder) {
    if (Disk.endsWithAny(reference.text(), YAML)) {
      Path path = folder.find(reference);
      String name = folder.nameOf(reference);
      return new PolicyFile(Disk.read(path, name), Folder.holding(path, name, fence));
    }
    Document document = named("policies", reference, YAML, "policy");
    return new PolicyFile(
        document, Folder.holding(root.resolve(document.name()), document.name(), fence));
  }

  /** The name of the rule file that a node means, without its folder and ending. */
  static String ruleStem(Node reference) {
    return reference.text().replaceFirst("^rules/", "").replaceFirst("(?i)\\.drl$", "");
  }

  Document rules(Node reference) {
    String name = ruleStem(reference);
    return named(
        "rules", Node.typed("rules", name, reference.where()), List.of(".drl"), "rule file");
  }

  /** The names, without endings, of the workspace's and the shipped files in a folder. */
  List<String> names(String folder, List<String> endings) {
    return Stream.concat(
            Disk.list(root.resolve(folder), endings).stream().map(Disk::show),
            Shipped.list(folder).stream().filter(name -> Disk.endsWithAny(name, endings)))
        .map(Document::stemOf)
        .distinct()
        .sorted()
        .toList();
  }

  /** A file of the workspace itself. */
  Optional<Document> own(String name) {
    return read.computeIfAbsent(
        name,
        unused ->
            Optional.of(root.resolve(Disk.path(name, Location.of(name))))
                .filter(path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                .map(path -> Disk.read(Disk.existing(path, name, Location.of(name), fence), name)));
  }

  private Document named(String folder, Node reference, List<String> endings, String what) {
    return find(folder, reference.text(), endings)
        .or(
            () ->
                names(folder, endings).stream()
                    .filter(name -> name.equalsIgnoreCase(reference.text()))
                    .findFirst()
                    .flatMap(name -> find(folder, name, endings)))
        .orElseThrow(
            () ->
                reference.refuse(
                    "There is no " + what + " " + BadInputException.quote(reference.text()) + ".",
                    Spelling.cure(
                        reference.text(),
                        names(folder, endings),
                        "Put it in the workspace's " + folder + " folder.")));
  }

  private Optional<Document> find(String folder, String name, List<String> endings) {
    if (!NAME.matcher(name).matches()) {
      return Optional.empty();
    }
    List<String> files = endings.stream().map(ending -> folder + "/" + name + ending).toList();
    return files.stream()
        .flatMap(file -> own(file).stream())
        .findFirst()
        .or(
            () ->
                read.computeIfAbsent("shipped:" + files.get(0), key -> Shipped.read(files.get(0))));
  }
}
