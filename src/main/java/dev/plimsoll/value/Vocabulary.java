package dev.plimsoll.value;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every name that a value may have. Validation, help, schemas and reports all read it. */
public final class Vocabulary {
  private static final List<String> INTERVAL_ENDS = List.of("_lower", "_upper");

  private final Map<String, Term> terms;

  private final Set<String> own;

  private Vocabulary(Map<String, Term> terms, Set<String> own) {
    this.terms = terms;
    this.own = own;
  }

  public static Vocabulary of(Collection<Term> terms) {
    return new Vocabulary(Map.of(), Set.of()).with(terms);
  }

  public Vocabulary with(Collection<Term> more) {
    Map<String, Term> merged = new LinkedHashMap<>(terms);
    more.forEach(term -> merged.put(term.name(), term));
    return new Vocabulary(merged, own);
  }

  /** The same, with more names that are a user's own, whatever is shipped under that spelling. */
  public Vocabulary owning(Collection<String> names) {
    return new Vocabulary(
        terms, Stream.concat(own.stream(), names.stream()).collect(Collectors.toUnmodifiableSet()));
  }

  /** The names that shipped rules must leave alone. */
  public Set<String> own() {
    return own;
  }

  public Collection<Term> terms() {
    return Collections.unmodifiableCollection(terms.values());
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(terms.keySet());
  }

  /** The term declared under exactly this name. */
  public Optional<Term> declared(String name) {
    return Optional.ofNullable(terms.get(name));
  }

  /**
   * The term that governs a name. {@code OWNER.TERM} takes after {@code OWNER.*} or else {@code
   * TERM}, and the ends of an interval take after their value.
   */
  public Optional<Term> find(String name) {
    Optional<Term> found = declared(name);
    if (found.isEmpty() && name.startsWith("data.cpue_")) {
      return declared("data.cpue");
    }
    int dot = name.indexOf('.');
    if (found.isEmpty() && dot > 0) {
      found = declared(name.substring(0, dot) + ".*").or(() -> declared(name.substring(dot + 1)));
    }
    for (String end : INTERVAL_ENDS) {
      if (found.isEmpty() && name.endsWith(end)) {
        found = find(name.substring(0, name.length() - end.length()));
      }
    }
    return found;
  }
}
