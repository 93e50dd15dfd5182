package dev.plimsoll.input.vocabulary;

import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the shipped vocabulary, and the names that a workspace adds to it. */
public final class VocabularyReader {
  static final List<String> KEYS =
      Stream.concat(TermReader.KEYS.stream(), Stream.of("estimate", "dated", "called")).toList();

  private static final Vocabulary SHIPPED = shipped();

  private static final String FIRST_NAMES = "vocabulary/first-release.txt";

  /** Read only when a user declares a name. */
  private static final class FirstRelease {
    static final Set<String> NAMES =
        Set.copyOf(
            Shipped.resource(FIRST_NAMES, FIRST_NAMES).orElseThrow().text().lines().toList());
  }

  private VocabularyReader() {}

  /**
   * Whether every release has had this name, so that a user who declares it means the shipped one.
   * Any other may have been the user's before it was shipped.
   */
  public static boolean alwaysShipped(String name) {
    return FirstRelease.NAMES.contains(name);
  }

  public static Vocabulary read(Optional<Document> additions) {
    return additions.map(document -> addOwn(document)).orElse(SHIPPED);
  }

  private static Vocabulary shipped() {
    List<String> subjects =
        new ArrayList<>(List.of("stock", "advice", "economics", "agencies", "checks"));
    Catalog.MODELS.forEach(model -> subjects.add(model.name()));
    Vocabulary vocabulary = Vocabulary.of(List.of());
    for (String subject : subjects) {
      String file = "vocabulary/" + subject + ".yaml";
      vocabulary =
          vocabulary.with(terms(Shipped.resource(file, file).orElseThrow(), vocabulary::declared));
    }
    return vocabulary;
  }

  private static Vocabulary addOwn(Document document) {
    List<Term> terms =
        terms(document, name -> SHIPPED.declared(name).filter(term -> alwaysShipped(name)));
    return SHIPPED
        .with(terms)
        .owning(terms.stream().map(Term::name).filter(name -> !alwaysShipped(name)).toList());
  }

  private static List<Term> terms(Document document, Function<String, Optional<Term>> amendable) {
    List<Term> terms = new ArrayList<>();
    for (Node entry : YamlReader.read(document).entries()) {
      entry.allowing(KEYS).require("means");
      terms.add(
          TermReader.amended(
              amendable
                  .apply(entry.name())
                  .orElseGet(() -> TermReader.fresh(entry, Term.Kind.NUMBER)),
              entry));
    }
    return terms;
  }
}
