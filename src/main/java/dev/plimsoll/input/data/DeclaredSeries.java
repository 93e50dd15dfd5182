package dev.plimsoll.input.data;

import dev.plimsoll.io.table.Heading;
import dev.plimsoll.io.text.Words;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The yearly series that a policy declares beyond catch, effort and indices, by column name. */
final class DeclaredSeries {
  static final DeclaredSeries NONE = new DeclaredSeries(List.of());
  static final String PREFIX = "data.";

  private static final Pattern SD_FACTOR =
      Pattern.compile("(catch|cpue(?:_.+)?)" + Series.SD_FACTOR);

  private final Map<String, Term> terms = new LinkedHashMap<>();

  /** A term that names the catch, the effort or an index adds nothing: those are always read. */
  DeclaredSeries(List<Term> declared) {
    for (Term term : declared) {
      String name = term.name().substring(PREFIX.length());
      if (!Columns.nameOf(Heading.of(0, name)).equals(Optional.of(name))) {
        terms.put(name, term);
      }
    }
  }

  Set<String> names() {
    return terms.keySet();
  }

  boolean has(String name) {
    return terms.containsKey(name);
  }

  /** The declared series that a heading stands for. */
  Optional<String> nameOf(Heading heading) {
    return names().stream()
        .filter(name -> List.of(heading.key(), Words.key(heading.text())).contains(Words.key(name)))
        .findFirst()
        .or(
            () ->
                Optional.of(String.join("_", heading.words()))
                    .filter(name -> withSdFactor(name).isPresent()));
  }

  /**
   * The series whose SD factors a column of this name holds, unless the policy has taken the name.
   */
  Optional<String> withSdFactor(String name) {
    Matcher matcher = SD_FACTOR.matcher(name);
    return !has(name) && matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
  }

  /** Whether a series is in the unit of catch. */
  boolean isWeight(String name) {
    return name.equals(Columns.CATCH) || (has(name) && unitOf(name).equals(Columns.CATCH));
  }

  /** Whether the parts of a year add up to its figure, as those of a rate or a mean do not. */
  boolean adds(String name) {
    return isWeight(name) || name.equals(Columns.EFFORT) || unitOf(name).equals(Columns.EFFORT);
  }

  boolean isIndex(String name) {
    return !has(name) && Columns.isIndex(name) && withSdFactor(name).isEmpty();
  }

  private String unitOf(String name) {
    return Optional.ofNullable(terms.get(name)).map(Term::unit).orElse("");
  }
}
