package dev.plimsoll.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A parsed formula. What is printed and what is calculated are both made from its one tree. */
public record Formula(Expression root) {
  /** The most characters. */
  public static final int LONGEST = 2000;

  /** The most that brackets, functions and signs may nest. */
  public static final int DEEPEST = 40;

  private static final List<Builtin> LIMITS = List.of(Builtin.LIMIT_CHANGE, Builtin.DEAD_BAND);

  /**
   * What a formula came to.
   *
   * @param content a Double, a String, a Boolean or a Series
   * @param working the formula with a number in the place of each summary of a series; empty if it
   *     has none
   */
  public record Result(Object content, String working) {}

  /** Parses a text, or throws {@link FormulaException}. */
  public static Formula parse(String text) {
    return new Formula(new Parser(text).formula());
  }

  /** The formula that is one word. */
  public static Formula word(String word) {
    return new Formula(new Expression.Constant(word, "'" + word + "'", 0));
  }

  /** Works it out, or throws {@link NoResultException}. */
  public Result evaluate(Scope scope) {
    Evaluator evaluator = new Evaluator(scope);
    Object content = evaluator.value(root);
    Map<Expression, String> summaries = evaluator.summaries();
    return new Result(content, summaries.isEmpty() ? "" : new Printer(summaries).print(root));
  }

  /** Its text in the usual spacing, with × and −. */
  public String text() {
    return new Printer(Map.of()).print(root);
  }

  /** The names that it spells out, in their order. */
  public List<String> names() {
    return mentions().stream().map(Expression.Name::name).distinct().toList();
  }

  public List<Expression.Name> mentions() {
    return nodes().stream()
        .filter(Expression.Name.class::isInstance)
        .map(Expression.Name.class::cast)
        .toList();
  }

  /** Whether it has a function that asks what fishing would do. */
  public boolean forecasts() {
    return nodes().stream()
        .anyMatch(node -> node instanceof Expression.Call call && call.function().forecasts());
  }

  /** Whether a formula's text has a limit on change, told without parsing it. */
  public static boolean mayLimit(String text) {
    return LIMITS.stream().anyMatch(limit -> text.contains(limit.word() + "("));
  }

  /** The same with each limit on change replaced by the number that it limits. */
  public Formula withoutLimits() {
    return new Formula(withoutLimits(root));
  }

  private static Expression withoutLimits(Expression node) {
    List<Expression> operands = node.operands().stream().map(Formula::withoutLimits).toList();
    if (node instanceof Expression.Call call) {
      return LIMITS.contains(call.function())
          ? operands.get(0)
          : new Expression.Call(call.function(), operands, call.offset());
    }
    return node instanceof Expression.Operation operation
        ? new Expression.Operation(operation.operator(), operands, operation.offset())
        : node;
  }

  /** Its number, if it has the same one for every stock. */
  public OptionalDouble constant() {
    try {
      return names().isEmpty()
              && evaluate(name -> Optional.empty()).content() instanceof Double number
          ? OptionalDouble.of(number)
          : OptionalDouble.empty();
    } catch (NoResultException none) {
      return OptionalDouble.empty();
    }
  }

  private List<Expression> nodes() {
    List<Expression> nodes = new ArrayList<>();
    collect(root, nodes);
    return nodes;
  }

  private static void collect(Expression node, List<Expression> nodes) {
    nodes.add(node);
    node.operands().forEach(operand -> collect(operand, nodes));
  }
}
