package dev.plimsoll.ledger.audit;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.io.file.DataFile;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.StoredFile;
import dev.plimsoll.ledger.entry.StoredFile.Role;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Value;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a piece of advice rests on, whether or not it is recorded.
 *
 * @param hashes those of its files, whatever their names
 */
public record Basis(Map<Role, Set<String>> hashes, Choices choices) {
  public static Basis of(Decision decision) {
    Map<Role, Set<String>> hashes = new EnumMap<>(Role.class);
    for (Role role : Role.values()) {
      hashes.put(
          role, decision.files(role).stream().map(StoredFile::hash).collect(Collectors.toSet()));
    }
    return new Basis(hashes, decision.choices());
  }

  public static Basis of(Advice advice) {
    Dossier.Sources sources = advice.dossier().sources();
    return new Basis(
        Map.of(
            Role.STOCK, Set.of(sources.stock().hash()),
            Role.DATA, sources.data().stream().map(DataFile::hash).collect(Collectors.toSet()),
            Role.POLICY, hashed(advice.policy().lineage()),
            Role.RULES, hashed(advice.policy().rules()),
            Role.VOCABULARY, hashed(sources.vocabulary().stream().toList())),
        sources.choices());
  }

  /** What differs from an earlier one, each in a few words. */
  public List<String> changesSince(Basis earlier) {
    List<String> changes = new ArrayList<>();
    for (Role role : Role.values()) {
      if (differs(earlier, role)) {
        changes.add(role == Role.STOCK ? "the stock's file" : "the " + role.word());
      }
    }
    if (!carried().equals(earlier.carried())) {
      changes.add("last year's TAC or ABC from the ledger");
    }
    if (!choices.set().equals(earlier.choices.set())) {
      changes.add("what was set for that one run");
    }
    return changes;
  }

  boolean differs(Basis other, Role role) {
    return !Objects.equals(hashes.get(role), other.hashes.get(role));
  }

  private Map<String, Object> carried() {
    return choices.carried().stream().collect(Collectors.toMap(Value::name, Value::content));
  }

  private static Set<String> hashed(List<Document> files) {
    return files.stream().map(Document::hash).collect(Collectors.toSet());
  }
}
