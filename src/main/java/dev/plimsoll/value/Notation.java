package dev.plimsoll.value;

/** Writes one stock's facts for people, with their units and sensible rounding. */
public record Notation(Vocabulary vocabulary, Units units) {
  /** Enough digits that a calculation redone from them agrees with the result as shown. */
  private static final int CALCULATOR_DIGITS = 6;

  /** The name's unit in this stock, or the empty text. */
  public String unit(String name) {
    return units.resolve(declaredUnit(name));
  }

  public String means(String name) {
    return vocabulary.find(name).map(Term::means).orElse("");
  }

  /** The fact with its unit: "22,883 t", "17.7%", "2018", "4a". */
  public String show(Fact fact) {
    return fact instanceof Quantity quantity ? show(fact.name(), quantity.value()) : fact.summary();
  }

  /** A number as it would be shown under that name. */
  public String show(String name, double value) {
    return switch (declaredUnit(name)) {
      case Term.FRACTION -> Numbers.percent(value);
      case Term.DATE -> Numbers.plain(value);
      case "years" -> Numbers.rounded(value) + (value == 1 ? " year" : " years");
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
