package dev.plimsoll.formula;

import java.util.List;

/** A node of a parsed formula. */
public sealed interface Expression {
  /** Where it stands in the formula's text, counted from 0. */
  int offset();

  default List<Expression> operands() {
    return List.of();
  }

  /**
   * A number, a word in quotes, or true or false.
   *
   * @param typed as it was written, such as {@code 20%}
   */
  record Constant(Object content, String typed, int offset) implements Expression {}

  /** A value's name, or in a rule one of its variables. */
  record Name(String name, int offset) implements Expression {}

  record Operation(Operator operator, List<Expression> operands, int offset)
      implements Expression {}

  record Call(Builtin function, List<Expression> operands, int offset) implements Expression {}
}
