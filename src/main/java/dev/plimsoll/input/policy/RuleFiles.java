package dev.plimsoll.input.policy;

import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.io.file.ShippedRules;
import dev.plimsoll.io.text.RuleText;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.policy.OutdatedCopy;
import dev.plimsoll.value.Document;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A policy's rule files, and the names that they spell out. A copy of a shipped rule is known by
 * its name, so that no comment or description changes how it is treated.
 */
public record RuleFiles(List<Document> files) {
  /**
   * The files that a policy means by a name, be it today's or an earlier release's.
   *
   * @param own a user's file of some name, which wins over the shipped one
   */
  public static List<Document> named(
      String name,
      Function<String, Optional<Document>> own,
      Function<String, Optional<Document>> shipped) {
    Optional<Document> copy = own.apply(name).or(() -> ShippedRules.formerName(name).flatMap(own));
    List<String> successors = ShippedRules.successors(name);
    return copy.isPresent() || successors.isEmpty()
        ? copy.or(() -> shipped.apply(name)).stream().toList()
        : successors.stream().flatMap(each -> named(each, own, shipped).stream()).toList();
  }

  /** Whether any rule spells out the name. */
  boolean spell(String name) {
    return rulesSpelling(name, files.stream()).findAny().isPresent();
  }

  /**
   * Whether a file spells out the name, where the shipped ones that it replaces, if any, do not.
   */
  boolean spellAsTheUsers(String name) {
    return files.stream()
        .filter(file -> new RuleFiles(List.of(file)).spell(name))
        .map(
            file ->
                named(
                    ShippedRules.nameOf(file.name()), own -> Optional.empty(), RuleFiles::shipped))
        .anyMatch(replaced -> !new RuleFiles(replaced).spell(name));
  }

  /** For each shipped rule, or copy of one, the user's own names that it spells out. */
  Map<String, Set<String>> leftAlone(Set<String> ownNames) {
    Map<String, Set<String>> byRule = new HashMap<>();
    for (String name : ownNames) {
      List<String> rules = rulesSpelling(name, files.stream()).toList();
      List<String> shipped = rules.isEmpty() ? List.of() : shippedRulesSpelling(name);
      rules.stream()
          .filter(shipped::contains)
          .forEach(rule -> byRule.computeIfAbsent(rule, unused -> new HashSet<>()).add(name));
    }
    return Map.copyOf(byRule);
  }

  /** The corrections that the copies lack. Each is known by a word that the corrected file has. */
  List<OutdatedCopy> outdated() {
    List<Document> copies =
        files.stream()
            .filter(file -> !ShippedRules.successors(ShippedRules.nameOf(file.name())).isEmpty())
            .toList();
    if (copies.isEmpty()) {
      return List.of();
    }
    return YamlReader.read(Shipped.corrections()).items().stream()
        .flatMap(
            correction ->
                correction.itemsOf("copies").stream()
                    .flatMap(
                        sign ->
                            copies.stream()
                                .filter(file -> lacks(file, sign))
                                .map(
                                    file ->
                                        new OutdatedCopy(
                                            file.name(),
                                            correction.textOf("release"),
                                            correction.textOf("says"),
                                            texts(sign, "with"),
                                            texts(sign, "own")))))
        .toList();
  }

  private static boolean lacks(Document copy, Node sign) {
    String word = sign.textOf(sign.get("lacks").isPresent() ? "lacks" : "has");
    return ShippedRules.nameOf(copy.name()).equals(sign.textOf("file"))
        && RuleText.tokens(copy.text()).stream()
                .anyMatch(token -> token.quoted().orElse(token.text()).equals(word))
            == sign.get("has").isPresent();
  }

  private static List<String> texts(Node node, String key) {
    return node.itemsOf(key).stream().map(Node::text).toList();
  }

  private static List<String> shippedRulesSpelling(String name) {
    return rulesSpelling(
            name, ShippedRules.names().stream().flatMap(each -> shipped(each).stream()))
        .toList();
  }

  private static Optional<Document> shipped(String name) {
    return Shipped.read(ShippedRules.fileOf(name));
  }

  private static Stream<String> rulesSpelling(String name, Stream<Document> among) {
    return among
        .filter(file -> file.text().contains(name))
        .flatMap(file -> RuleText.quotedByRule(file.text()).entrySet().stream())
        .filter(rule -> rule.getValue().contains(name))
        .map(Map.Entry::getKey);
  }
}
