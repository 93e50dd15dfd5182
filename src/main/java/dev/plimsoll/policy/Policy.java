package dev.plimsoll.policy;

import dev.plimsoll.value.Document;
import dev.plimsoll.value.Term;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A policy with all that it inherits.
 *
 * @param lineage its own file, then its parent's, and so on
 * @param rules the inherited files first
 */
public record Policy(
    String name,
    String title,
    String source,
    String notes,
    List<Document> lineage,
    List<Document> rules,
    Map<String, Parameter> parameters,
    Optional<ControlRule> controlRule) {

  public Policy {
    lineage = List.copyOf(lineage);
    rules = List.copyOf(rules);

    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  public Document file() {
    return lineage.get(0);
  }

  public Optional<String> parent() {
    return lineage.stream().skip(1).findFirst().map(Document::stem);
  }

  public List<Term> terms() {
    return parameters.values().stream().map(Parameter::term).toList();
  }
}
