package dev.plimsoll.value;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Writes one stock's facts for people, with their units and sensible rounding. */
public record Notation(Vocabulary vocabulary, Units units) {
  /** Enough digits that a calculation redone from them agrees with the result as shown. */
  private static final int CALCULATOR_DIGITS = 6;

  private static final Pattern PLAIN_WORD = Pattern.compile("[a-z]{4,}");
  private static final Pattern RATIO = Pattern.compile("(^|[._])(ratio|depletion|cv)(_|$)");

  /** The name's unit in this stock, or the empty text. */
  public String unit(String name) {
    return units.resolve(declaredUnit(name));
  }

  public String means(String name) {
    return vocabulary.find(name).map(Term::means).orElse("");
  }

  /** A name within a sentence: words first, and then what to type. "natural mortality (m)". */
  public String words(String name) {
    Optional<Term> term = vocabulary.find(name);
    String called = term.map(Term::called).orElse("");
    String means = term.map(Term::means).orElse("");
    if (called.equalsIgnoreCase(name)) {
      return called;
    }
    if (called.isEmpty() && (means.isEmpty() || PLAIN_WORD.matcher(name).matches())) {
      return name;
    }
    return (called.isEmpty() ? uncapitalised(means) : called) + " (" + name + ")";
  }

  private static String uncapitalised(String text) {
    return text.matches("(\\p{Lu}\\p{Ll}|A ).*")
        ? text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1)
        : text;
  }

  /**
   * The same as {@link #show}, but never rounded onto or past a figure that it is compared with.
   */
  public String showBeside(Fact fact, Collection<? extends Fact> others) {
    if (fact instanceof Quantity quantity && isRatio(fact.name(), declaredUnit(fact.name()))) {
      return Numbers.ratio(
          quantity.value(),
          others.stream()
              .filter(Quantity.class::isInstance)
              .mapToDouble(other -> ((Quantity) other).value())
              .toArray());
    }
    return show(fact);
  }

  /** Whether a name or a column is a ratio to a reference, which people read to two decimals. */
  public static boolean isRatio(String name, String unit) {
    return unit.isEmpty() && RATIO.matcher(name).find();
  }

  /** The fact with its unit: "22,883 t", "17.7%", "2018", "4a". */
  public String show(Fact fact) {
    return fact instanceof Quantity quantity ? show(fact.name(), quantity.value()) : fact.summary();
  }

  /** A number as it would be shown under that name. */
  public String show(String name, double value) {
    if (isRatio(name, declaredUnit(name))) {
      return Numbers.ratio(value);
    }
    return switch (declaredUnit(name)) {
      case Term.FRACTION -> Numbers.percent(value);
      case Term.DATE -> Numbers.plain(value);
      case "years" -> Numbers.rounded(value) + (value == 1 ? " year" : " years");
      case "vessels" -> Numbers.rounded(value, value < 1 ? 2 : 1) + " vessels";
      default -> (Numbers.rounded(value) + " " + unit(name)).strip();
    };
  }

  /** The fact as it is keyed into a calculator: more digits, no unit, no percentage. */
  public String operand(Fact fact) {
    if (!(fact instanceof Quantity quantity)) {
      return fact.summary();
    }
    if (declaredUnit(fact.name()).equals(Term.DATE)) {
      return Numbers.plain(quantity.value());
    }
    String number = Numbers.rounded(quantity.value(), CALCULATOR_DIGITS);
    return quantity.value() < 0 ? "(" + number + ")" : number;
  }

  private String declaredUnit(String name) {
    return vocabulary.find(name).map(Term::unit).orElse("");
  }
}
