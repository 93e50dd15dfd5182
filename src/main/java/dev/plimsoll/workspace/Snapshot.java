package dev.plimsoll.workspace;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.input.data.FileCache;
import dev.plimsoll.input.policy.PolicyFile;
import dev.plimsoll.input.policy.PolicyReader;
import dev.plimsoll.input.policy.RuleFiles;
import dev.plimsoll.input.stock.DossierReader;
import dev.plimsoll.input.stock.StockReader;
import dev.plimsoll.input.vocabulary.VocabularyReader;
import dev.plimsoll.io.file.Folder;
import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.io.file.ShippedRules;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Vocabulary;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The files of one piece of advice as they once were. It is read under their old names, so that the
 * advice comes out word for word, and it reaches no file but those given.
 *
 * @param data where each data file now is, by the path that the stock file writes for it
 * @param lineage the policy's file, then its parent's, and so on
 */
public record Snapshot(
    Document stock,
    Map<String, Path> data,
    Optional<Document> vocabulary,
    List<Document> lineage,
    List<Document> rules,
    Choices choices) {

  public Dossier read(FileCache files) {
    Vocabulary names = VocabularyReader.read(vocabulary);
    Iterator<Document> ancestors = lineage.iterator();
    Function<Node, PolicyFile> next =
        reference -> {
          Document file =
              ancestors.hasNext()
                  ? ancestors.next()
                  : checks("policies/" + reference.text() + ".yaml")
                      .orElseThrow(() -> missing(reference));
          return new PolicyFile(file, Folder.none());
        };
    Policy policy =
        new PolicyReader(
                (reference, folder) -> next.apply(reference),
                this::ruleFiles,
                names,
                new HashMap<>())
            .read(next.apply(Node.typed("policy", "The policy", stock.where())));
    Node node = YamlReader.read(stock).allowing(StockReader.KEYS);
    return new DossierReader(vocabulary, files)
        .read(
            stock,
            node,
            Folder.ofCopies(stock.name(), data),
            policy,
            names.with(policy.terms()),
            choices);
  }

  private List<Document> ruleFiles(Node reference) {
    String name = ShippedRules.nameOf(reference.text());
    return Stream.concat(
            Stream.of(name, name.toLowerCase(Locale.ROOT)),
            rules.stream()
                .map(file -> ShippedRules.nameOf(file.name()))
                .filter(name::equalsIgnoreCase))
        .map(
            each ->
                RuleFiles.named(each, this::stored, other -> checks(ShippedRules.fileOf(other))))
        .filter(files -> !files.isEmpty())
        .findFirst()
        .orElseThrow(() -> missing(reference));
  }

  private Optional<Document> stored(String name) {
    return rules.stream().filter(file -> ShippedRules.nameOf(file.name()).equals(name)).findFirst();
  }

  /** A decision from before there were checks under every policy gets this release's. */
  private static Optional<Document> checks(String file) {
    boolean ofTheChecks =
        file.equals("policies/" + Policy.CHECKS + ".yaml")
            || ShippedRules.formerName(ShippedRules.nameOf(file))
                .filter(former -> former.startsWith("plimsoll-"))
                .isPresent();
    return ofTheChecks ? Shipped.read(file) : Optional.empty();
  }

  private static BadInputException missing(Node reference) {
    return reference.refuse(
        BadInputException.quote(reference.text()) + " is not among the stored files.",
        "Run \"plimsoll ledger verify\".");
  }
}
