package dev.plimsoll.input;

import dev.plimsoll.input.data.FileCache;
import dev.plimsoll.input.file.Folder;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.input.yaml.YamlReader;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Vocabulary;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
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
    Function<Node, Shelf.PolicyFile> next =
        reference -> {
          if (!ancestors.hasNext()) {
            throw missing(reference);
          }
          return new Shelf.PolicyFile(ancestors.next(), Folder.none());
        };
    Policy policy =
        new PolicyReader((reference, folder) -> next.apply(reference), this::ruleFile, names)
            .read(next.apply(Node.typed("policy", "The policy", stock.where())));
    Node node = YamlReader.read(stock).allowing(StockReader.KEYS);
    return new DossierReader(names, vocabulary, files)
        .read(
            stock,
            node,
            Folder.ofCopies(stock.name(), data),
            policy,
            names.with(policy.terms()),
            choices);
  }

  private Document ruleFile(Node reference) {
    String stem = Shelf.ruleStem(reference);
    return Stream.concat(
            rules.stream().filter(file -> file.stem().equals(stem)),
            rules.stream().filter(file -> file.stem().equalsIgnoreCase(stem)))
        .findFirst()
        .orElseThrow(() -> missing(reference));
  }

  private static BadInputException missing(Node reference) {
    return reference.refuse(
        BadInputException.quote(reference.text()) + " is not among the stored files.",
        "Run \"plimsoll ledger verify\".");
  }
}
