package dev.plimsoll.formula;

import dev.plimsoll.value.Term;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a part of a formula stands for, as far as that is known without a stock.
 *
 * @param powers of the stock's units, such as {@code catch}; empty where the unit is not known
 * @param bare whether it is made of numbers alone, and so has no unit to convert
 */
public record Sort(Kind kind, Optional<Map<String, Integer>> powers, boolean bare) {
  private static final String CATCH = "catch";
  private static final List<String> OF_THE_STOCK = List.of(CATCH, "effort", "currency", "index");
  private static final List<String> PURE = List.of(Term.FRACTION, Term.DATE, "per year", "years");

  static final Sort RATIO = new Sort(Kind.NUMBER, Optional.of(Map.of()), false);
  static final Sort WEIGHT = new Sort(Kind.NUMBER, Optional.of(Map.of(CATCH, 1)), false);

  /** The sorts of content, as messages name them. */
  public enum Kind {
    NUMBER("a number"),
    SERIES("a series"),
    WORD("a word"),
    FLAG("true or false");

    final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  public static Sort of(Kind kind) {
    return new Sort(kind, Optional.empty(), false);
  }

  /** That of a declared name. */
  public static Sort of(Term term) {
    Kind kind =
        switch (term.kind()) {
          case NUMBER -> term.yearly() ? Kind.SERIES : Kind.NUMBER;
          case BY_AGE -> Kind.SERIES;
          case LABEL -> Kind.WORD;
          case FLAG -> Kind.FLAG;
        };
    // With no unit, only a share or a ratio is surely a pure number.
    boolean ratio = term.range().max() <= 1 || term.name().matches(".*(ratio|depletion).*");
    if (PURE.contains(term.unit()) || (term.unit().isEmpty() && ratio)) {
      return new Sort(kind, RATIO.powers, false);
    }
    List<String> parts = List.of(term.unit().split("/", -1));
    if (parts.size() > 2 || !OF_THE_STOCK.containsAll(parts)) {
      return of(kind);
    }
    Sort top = new Sort(kind, Optional.of(Map.of(parts.get(0), 1)), false);
    return parts.size() == 1
        ? top
        : top.times(new Sort(kind, Optional.of(Map.of(parts.get(1), 1)), false), -1);
  }

  public boolean weight() {
    return powers.equals(WEIGHT.powers);
  }

  Sort as(Kind other) {
    return new Sort(other, powers, bare);
  }

  /** This times another to a power. */
  Sort times(Sort other, int power) {
    Optional<Map<String, Integer>> product =
        powers.flatMap(
            own ->
                other.powers.map(
                    others -> {
                      Map<String, Integer> all = new TreeMap<>(own);
                      others.forEach((unit, times) -> all.merge(unit, times * power, Integer::sum));
                      all.values().removeIf(times -> times == 0);
                      return all;
                    }));
    return new Sort(kind, product, bare && other.bare);
  }

  /** Its unit for a message. */
  String unit() {
    Map<String, Integer> known = powers.orElse(Map.of());
    if (weight() || known.isEmpty()) {
      return weight() ? "a weight" : "a number with no unit";
    }
    return known.entrySet().stream()
        .map(each -> each.getKey() + (each.getValue() == 1 ? "" : "^" + each.getValue()))
        .collect(Collectors.joining(" × ", "a number in ", ""));
  }
}
