package dev.plimsoll.formula;

import java.util.Arrays;
import java.util.Optional;

/** The signs of a formula. One of a higher precedence binds more tightly. */
public enum Operator {
  OR("or", 1),
  AND("and", 2),
  NOT("not", 3),
  EQUAL("==", 4),
  UNEQUAL("!=", 4),
  LESS("<", 4),
  AT_MOST("<=", 4),
  MORE(">", 4),
  AT_LEAST(">=", 4),
  PLUS("+", 5),
  MINUS("−", 5),
  TIMES("×", 6),
  OVER("/", 6),
  NEGATIVE("−", 7),
  POWER("^", 8);

  final String sign;
  final int precedence;

  Operator(String sign, int precedence) {
    this.sign = sign;
    this.precedence = precedence;
  }

  boolean compares() {
    return precedence == EQUAL.precedence;
  }

  boolean logical() {
    return precedence < EQUAL.precedence;
  }

  /** The operator that stands between two operands with this sign. */
  static Optional<Operator> between(String sign) {
    return Arrays.stream(values())
        .filter(each -> each != NOT && each.sign.equals(sign))
        .findFirst();
  }
}
