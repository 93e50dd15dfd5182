package dev.plimsoll.workspace;

import dev.plimsoll.input.policy.PolicyFile;
import dev.plimsoll.input.policy.RuleFiles;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.io.file.ShippedRules;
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
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds policy and rule files by name: the workspace's own first, then the shipped ones. */
public final class PolicyFinder {
  static final List<String> YAML = List.of(".yaml", ".yml");

  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M} _.-]{0,99}");
  private static final Pattern RULE_NAME = Pattern.compile("(" + NAME + "/)?" + NAME);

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
    Document document = namedPolicy(reference);
    return new PolicyFile(
        document, Folder.holding(root.resolve(document.name()), document.name(), fence));
  }

  /** The rule files that a node names. The name of an earlier release's may stand for several. */
  List<Document> rules(Node reference) {
    String name = ShippedRules.nameOf(reference.text());
    return Stream.<Supplier<List<String>>>of(
            () -> List.of(name), this::ruleNames, ShippedRules::formerNames)
        .flatMap(names -> names.get().stream())
        .filter(each -> each.equalsIgnoreCase(name) && RULE_NAME.matcher(each).matches())
        .map(
            each ->
                RuleFiles.named(
                    each,
                    own -> own(ShippedRules.fileOf(own)),
                    other -> shipped(ShippedRules.fileOf(other))))
        .filter(files -> !files.isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                unknown(
                    reference,
                    name,
                    "rule file",
                    "rules",
                    Stream.concat(ruleNames().stream(), ShippedRules.formerNames().stream())
                        .toList()));
  }

  /** The names of the workspace's rule files, and of the shipped ones that none replaces. */
  List<String> ruleNames() {
    List<String> own =
        Disk.listTwoDeep(root.resolve("rules"), List.of(".drl")).stream()
            .map(file -> ShippedRules.nameOf(Disk.show(root.relativize(file))))
            .toList();
    return Stream.concat(
            own.stream(),
            ShippedRules.names().stream()
                .filter(name -> ShippedRules.formerName(name).filter(own::contains).isEmpty()))
        .distinct()
        .sorted()
        .toList();
  }

  /** The names of the workspace's policies and the shipped ones. */
  List<String> policyNames() {
    return Stream.concat(
            Disk.list(root.resolve("policies"), YAML).stream().map(Disk::show),
            Shipped.list("policies").stream().filter(name -> Disk.endsWithAny(name, YAML)))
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

  private Document namedPolicy(Node reference) {
    return findPolicy(reference.text())
        .or(
            () ->
                policyNames().stream()
                    .filter(name -> name.equalsIgnoreCase(reference.text()))
                    .findFirst()
                    .flatMap(this::findPolicy))
        .orElseThrow(
            () -> unknown(reference, reference.text(), "policy", "policies", policyNames()));
  }

  private Optional<Document> findPolicy(String name) {
    if (!NAME.matcher(name).matches()) {
      return Optional.empty();
    }
    List<String> files = YAML.stream().map(ending -> "policies/" + name + ending).toList();
    return files.stream()
        .flatMap(file -> own(file).stream())
        .findFirst()
        .or(() -> shipped(files.get(0)));
  }

  private Optional<Document> shipped(String file) {
    return read.computeIfAbsent("shipped:" + file, key -> Shipped.read(file));
  }

  private static BadInputException unknown(
      Node reference, String name, String what, String folder, List<String> names) {
    return reference.refuse(
        "There is no " + what + " " + BadInputException.quote(name) + ".",
        Spelling.cure(name, names, "Put it in the workspace's " + folder + " folder."));
  }
}
