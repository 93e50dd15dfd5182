package dev.plimsoll.formula;

import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes a formula with no more brackets than it needs.
 *
 * @param replaced texts that stand in the place of some nodes
 */
record Printer(Map<Expression, String> replaced) {

  String print(Expression node) {
    String text = replaced.get(node);
    if (text != null) {
      return text;
    }
    if (node instanceof Expression.Constant constant) {
      return constant.typed();
    }
    if (node instanceof Expression.Name name) {
      return name.name();
    }
    if (node instanceof Expression.Call call) {
      return call.operands().stream()
          .map(this::print)
          .collect(Collectors.joining(", ", call.function().word() + "(", ")"));
    }
    Operator operator = ((Expression.Operation) node).operator();
    Expression first = node.operands().get(0);
    if (node.operands().size() == 1) {
      return operator.sign
          + (operator == Operator.NOT ? " " : "")
          + within(first, operator.precedence);
    }
    boolean power = operator == Operator.POWER;
    String left = within(first, operator.precedence + (power || operator.compares() ? 1 : 0));
    String right = within(node.operands().get(1), operator.precedence + (power ? 0 : 1));
    return right.equals("²") ? left + right : left + " " + operator.sign + " " + right;
  }

  private String within(Expression node, int precedence) {
    return node instanceof Expression.Operation operation
            && operation.operator().precedence < precedence
        ? "(" + print(node) + ")"
        : print(node);
  }
}
