package dev.plimsoll.input;

import dev.plimsoll.input.file.Shipped;
import dev.plimsoll.input.yaml.Node;
import dev.plimsoll.input.yaml.YamlReader;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the shipped vocabulary, and the names that a workspace adds to it. */
final class VocabularyReader {
  static final List<String> KEYS =
      Stream.concat(Terms.KEYS.stream(), Stream.of("estimate")).toList();

  private static final Vocabulary SHIPPED = shipped();

  private VocabularyReader() {}

  static Vocabulary read(Optional<Document> additions) {
    return additions.map(document -> add(SHIPPED, document)).orElse(SHIPPED);
  }

  private static Vocabulary shipped() {
    List<String> subjects = new ArrayList<>(List.of("stock", "advice", "economics", "agencies"));
    Catalog.MODELS.forEach(model -> subjects.add(model.name()));
    Vocabulary vocabulary = Vocabulary.of(List.of());
    for (String subject : subjects) {
      String file = "vocabulary/" + subject + ".yaml";
      vocabulary = add(vocabulary, Shipped.resource(file, file).orElseThrow());
    }
    return vocabulary;
  }

  /**
   * A name that is already there takes the new declaration, so that a workspace's name still works
   * when a later release ships one that is spelled the same.
   */
  private static Vocabulary add(Vocabulary vocabulary, Document document) {
    List<Term> terms = new ArrayList<>();
    for (Node entry : YamlReader.read(document).entries()) {
      entry.allowing(KEYS).require("means");
      Term known =
          vocabulary.declared(entry.name()).orElseGet(() -> Terms.fresh(entry, Term.Kind.NUMBER));
      terms.add(Terms.amended(known, entry));
    }
    return vocabulary.with(terms);
  }
}
