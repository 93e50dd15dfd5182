package dev.plimsoll.workspace;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.input.data.FileCache;
import dev.plimsoll.input.policy.PolicyFile;
import dev.plimsoll.input.policy.PolicyReader;
import dev.plimsoll.input.stock.DossierReader;
import dev.plimsoll.input.stock.StockReader;
import dev.plimsoll.input.vocabulary.VocabularyReader;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Vocabulary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A folder of {@code stocks/}, {@code policies/} and {@code rules/}, over the shipped ones. It
 * reads each policy, rule and data file once, so open it again to see an edit. Thread-safe.
 */
public final class Workspace {
  public static final String DEFAULT_POLICY = "five-tier";
  public static final String VOCABULARY_FILE = "vocabulary.yaml";

  private final Path root;
  private final Optional<Path> fence;
  private final PolicyFinder finder;
  private final DossierReader dossiers;
  private final Map<Document, Policy> policies = new ConcurrentHashMap<>();
  private final Map<Policy, Vocabulary> vocabularies =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private final Vocabulary vocabulary;

  private Workspace(Path root, Optional<Path> fence, List<Document> drafts) {
    if (!Files.isDirectory(root)) {
      throw new BadInputException(
          Location.of(Disk.show(root)),
          "There is no such workspace folder.",
          "Check --workspace, or make one with \"plimsoll init\".");
    }
    this.root = root.toAbsolutePath().normalize();
    this.fence = fence;
    this.finder = new PolicyFinder(this.root, fence, drafts);
    Optional<Document> additions = finder.own(VOCABULARY_FILE);
    this.vocabulary = VocabularyReader.read(additions);
    this.dossiers = new DossierReader(additions, new FileCache());
  }

  public static Workspace open(Path root) {
    return new Workspace(root, Optional.empty(), List.of());
  }

  /**
   * A workspace from which no stock or policy can reach a file outside.
   *
   * @param drafts unsaved texts that stand in for the policy or rule files of their names
   */
  public static Workspace fenced(Path root, List<Document> drafts) {
    return new Workspace(root, Optional.of(root), drafts);
  }

  public Path root() {
    return root;
  }

  /** The shipped names and the workspace's. */
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Those names, and a policy's parameters. */
  public Vocabulary vocabulary(Policy policy) {
    return vocabularies.computeIfAbsent(policy, unused -> vocabulary.with(policy.terms()));
  }

  /** The stocks in {@code stocks/}. */
  public List<StockFile> stocks() {
    return Disk.list(root.resolve("stocks"), PolicyFinder.YAML).stream()
        .map(path -> new StockFile(path, "stocks/" + path.getFileName()))
        .toList();
  }

  /** The stocks that a user means by a file, a folder, or the id of a stock in the workspace. */
  public List<StockFile> stocks(String typed) {
    Path path = Disk.path(typed, Location.of(typed));
    Path found = located(path);
    if (Files.isDirectory(found)) {
      List<StockFile> stocks =
          Disk.list(found, PolicyFinder.YAML).stream()
              .map(file -> new StockFile(file, Disk.show(path.resolve(file.getFileName()))))
              .toList();
      if (stocks.isEmpty()) {
        throw new BadInputException(
            Location.of(typed),
            "The folder has no .yaml or .yml file.",
            "Name a folder of stocks.");
      }
      return stocks;
    }
    StockFile named = new StockFile(found, Disk.show(path));
    return List.of(
        Files.exists(found)
            ? named
            : stocks().stream()
                .filter(stock -> stock.id().equals(typed))
                .findFirst()
                .orElse(named));
  }

  /** Every stock, policy and rule file, the shipped policies and rules among them. */
  public WorkspaceFiles contents() {
    return new WorkspaceFiles(
        stocks(),
        policyNames(),
        ruleFileNames().stream().<Supplier<Document>>map(name -> () -> ruleFile(name)).toList());
  }

  /** The stocks, policies and rule files at a path, or the policy of that name. */
  public WorkspaceFiles contents(String typed) {
    Path path = Disk.path(typed, Location.of(typed));
    return !Files.exists(located(path)) && policyNames().contains(typed)
        ? new WorkspaceFiles(List.of(), List.of(typed), List.of())
        : WorkspaceFiles.at(located(path), path);
  }

  public List<String> policyNames() {
    return finder.policyNames();
  }

  public List<String> ruleFileNames() {
    return finder.ruleNames();
  }

  /** The rule file of one of those names: the workspace's, or else the shipped one. */
  public Document ruleFile(String name) {
    return finder.rules(Node.typed("rules", name, Location.of(name))).get(0);
  }

  /** A policy by its name, or by the path of its file from the current folder. */
  public Policy policy(String nameOrFile) {
    return policy(policyFile(nameOrFile));
  }

  /** The worked examples of a policy's own file. */
  public List<Example> examples(String nameOrFile) {
    PolicyFile file = policyFile(nameOrFile);
    Policy policy = policy(file);
    boolean asShipped =
        Stream.concat(policy.lineage().stream(), policy.rules().stream())
                .allMatch(each -> Shipped.read(each.name()).equals(Optional.of(each)))
            && vocabulary.own().isEmpty();
    List<Node> shipped =
        asShipped
            ? List.of()
            : Shipped.read("policies/" + policy.name() + ".yaml")
                .map(text -> YamlReader.read(text).itemsOf("examples"))
                .orElse(List.of());
    return YamlReader.read(file.document()).itemsOf("examples").stream()
        .map(
            node ->
                Example.read(
                    node,
                    vocabulary(policy),
                    stock -> exampleDossier(file, policy, stock.allowing(StockReader.KEYS)),
                    shipped.stream().anyMatch(node::saysTheSameAs)))
        .toList();
  }

  public Document text(StockFile stock) {
    return Disk.read(
        Disk.existing(stock.path(), stock.name(), Location.of(stock.name()), fence), stock.name());
  }

  public Dossier load(StockFile stock, Choices choices) {
    return load(stock, text(stock), choices);
  }

  /** Reads a text as if it were that stock file, which need not exist. */
  public Dossier load(StockFile stock, Document text, Choices choices) {
    return load(text, Folder.holding(stock.path(), stock.name(), fence), choices);
  }

  /** Reads a stock that can name no other file. */
  public Dossier loadInline(Document text, Choices choices) {
    return load(text, Folder.none(), choices);
  }

  private Dossier load(Document text, Folder folder, Choices choices) {
    Node stock = YamlReader.read(text).allowing(StockReader.KEYS);
    stock.require("name");
    Node own = stock.get("policy").orElse(Node.typed("policy", DEFAULT_POLICY, text.where()));
    Policy policy =
        policy(choices.policy().map(this::policyFile).orElseGet(() -> finder.policy(own, folder)));
    return dossier(text, stock, folder, policy, choices);
  }

  private Dossier exampleDossier(PolicyFile file, Policy policy, Node stock) {
    stock
        .get("policy")
        .ifPresent(
            node -> {
              throw node.refuse("An example runs under its own policy.", "Remove this line.");
            });
    return dossier(file.document(), stock, file.folder(), policy, Choices.NONE);
  }

  private Dossier dossier(Document text, Node node, Folder folder, Policy policy, Choices choices) {
    return dossiers.read(text, node, folder, policy, vocabulary(policy), choices);
  }

  /** A typed path starts from the current folder, or failing that from the workspace. */
  private Path located(Path path) {
    return Files.exists(path) || !Files.exists(root.resolve(path)) ? path : root.resolve(path);
  }

  private PolicyFile policyFile(String nameOrFile) {
    Location flag = Location.of("--policy");
    Path start = fence.isEmpty() && Files.exists(Disk.path(nameOrFile, flag)) ? Path.of("") : root;
    Folder current = Folder.holding(start.resolve("policy"), "policy", fence);
    return finder.policy(Node.typed("policy", nameOrFile, flag), current);
  }

  private Policy policy(PolicyFile file) {
    return new PolicyReader(finder::policy, finder::rules, vocabulary, policies).read(file);
  }
}
