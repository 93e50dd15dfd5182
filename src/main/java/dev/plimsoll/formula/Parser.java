package dev.plimsoll.formula;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.value.Numbers;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a formula by precedence climbing. */
final class Parser {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<number>(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:[eE][-+]?\\d{1,3})?(?: ?%)?)"
              + "|(?<name>[$\\p{L}_][\\p{L}\\p{Nd}\\p{M}_]*+(?:\\.[\\p{L}_][\\p{L}\\p{Nd}\\p{M}_]*+)?)"
              + "|(?<word>'[^']*+')|[<>=!]=|\\S");
  private static final Pattern COMMA_IN_NUMBER =
      Pattern.compile("(?<![\\w.])(?:\\d{1,3},\\d+(?![\\d.])|[1-9]\\d{0,2},\\d{3}(?!\\d))");
  private static final Map<String, String> SIGNS =
      Map.of("*", "×", "-", "−", "≤", "<=", "≥", ">=", "≠", "!=");

  /** A longer chain of signs would make too deep a tree to walk. */
  private static final int MOST_TOKENS = 600;

  private enum Type {
    NUMBER,
    NAME,
    WORD,
    SIGN,
    END
  }

  private record Token(Type type, String text, int offset) {}

  private final Deque<Token> tokens = new ArrayDeque<>();
  private int depth;

  Parser(String text) {
    for (Matcher found = TOKEN.matcher(text.length() > Formula.LONGEST ? "" : text);
        found.find(); ) {
      Type type =
          found.group("number") != null
              ? Type.NUMBER
              : found.group("name") != null
                  ? Type.NAME
                  : found.group("word") != null ? Type.WORD : Type.SIGN;
      tokens.add(new Token(type, SIGNS.getOrDefault(found.group(), found.group()), found.start()));
    }
    if (text.length() > Formula.LONGEST || tokens.size() > MOST_TOKENS) {
      throw new FormulaException(
          0,
          "The formula has more than %s characters, or %s numbers, names and signs."
              .formatted(Numbers.rounded(Formula.LONGEST), MOST_TOKENS),
          "Give a part of it a name of its own.");
    }
    // Within a function, 1,200 or 0,9 would otherwise be taken for two numbers.
    Matcher comma = COMMA_IN_NUMBER.matcher(text);
    if (comma.find()) {
      throw new FormulaException(
          comma.start(),
          comma.group() + " could be one number or two.",
          "Write a number with a decimal point and no thousands separator, and put a space after the comma between two.");
    }
    tokens.add(new Token(Type.END, "", text.length()));
  }

  Expression formula() {
    Expression whole = expression(0);
    if (next().type() != Type.END) {
      throw unexpected("a sign such as + or ×");
    }
    return whole;
  }

  /** Reads operands that are joined by signs of at least that precedence. */
  private Expression expression(int precedence) {
    if (++depth > Formula.DEEPEST) {
      throw new FormulaException(
          next().offset(),
          "The formula nests more than " + Formula.DEEPEST + " deep.",
          "Give a part of it a name of its own.");
    }
    Expression left = operand();
    boolean compared = false;
    for (Optional<Operator> found = operator(precedence);
        found.isPresent();
        found = operator(precedence)) {
      Operator operator = found.get();
      int offset = tokens.pop().offset();
      if (compared && operator.compares()) {
        throw new FormulaException(
            offset, "Comparisons cannot be chained.", "Write a < b and b < c.");
      }
      compared = operator.compares();
      // 2 ^ 3 ^ 2 is 2 ^ 9; every other sign works from the left.
      Expression right = expression(operator.precedence + (operator == Operator.POWER ? 0 : 1));
      left = new Expression.Operation(operator, List.of(left, right), offset);
    }
    depth--;
    return left;
  }

  private Optional<Operator> operator(int precedence) {
    return Operator.between(next().text()).filter(each -> each.precedence >= precedence);
  }

  private Expression operand() {
    int offset = next().offset();
    for (Operator prefix : List.of(Operator.NOT, Operator.NEGATIVE)) {
      if (take(prefix.sign)) {
        return new Expression.Operation(prefix, List.of(expression(prefix.precedence)), offset);
      }
    }
    Expression base = primary();
    return take("²")
        ? new Expression.Operation(
            Operator.POWER, List.of(base, new Expression.Constant(2.0, "²", offset)), offset)
        : base;
  }

  private Expression primary() {
    if (take("(")) {
      Expression inner = expression(0);
      close();
      return inner;
    }
    Token token = next();
    String text = token.text();
    if (token.type() == Type.SIGN
        || token.type() == Type.END
        || Operator.between(text).isPresent()) {
      throw unexpected("a number or a name");
    }
    tokens.pop();
    if (token.type() == Type.NUMBER) {
      return new Expression.Constant(number(token), text.replace(" ", ""), token.offset());
    }
    if (token.type() == Type.WORD) {
      return new Expression.Constant(text.substring(1, text.length() - 1), text, token.offset());
    }
    if (text.equals("true") || text.equals("false")) {
      return new Expression.Constant(Boolean.valueOf(text), text, token.offset());
    }
    return take("(") ? call(token) : new Expression.Name(text, token.offset());
  }

  private Expression call(Token name) {
    List<String> known = Arrays.stream(Builtin.values()).map(Builtin::word).toList();
    if (!known.contains(name.text())) {
      throw new FormulaException(
          name.offset(),
          "There is no function " + BadInputException.quote(name.text()) + ".",
          name.text().equals("log")
              ? "Did you mean \"ln\"?"
              : Spelling.cure(
                  name.text(), known, "The functions are " + String.join(", ", known) + "."));
    }
    List<Expression> arguments = new ArrayList<>();
    do {
      arguments.add(expression(0));
    } while (take(","));
    close();
    return new Expression.Call(
        Builtin.valueOf(name.text().toUpperCase(Locale.ROOT)),
        List.copyOf(arguments),
        name.offset());
  }

  private static double number(Token token) {
    BigDecimal typed = new BigDecimal(token.text().replace("%", "").strip());
    double number = (token.text().endsWith("%") ? typed.movePointLeft(2) : typed).doubleValue();
    if (!Double.isFinite(number)) {
      throw new FormulaException(token.offset(), "This number is too large.", "Check it.");
    }
    return number;
  }

  private void close() {
    if (!take(")")) {
      throw unexpected("a closing bracket");
    }
  }

  private FormulaException unexpected(String wanted) {
    Token found = next();
    String cure =
        switch (found.text()) {
          case "=" -> "Did you mean \"==\"?";
          case "&" -> "Did you mean \"and\"?";
          case "|" -> "Did you mean \"or\"?";
          case "!" -> "Did you mean \"not\"?";
          case "\"", "'" -> "Put a word between single quotes: 'red'.";
          case "," -> "Write decimals with a point.";
          default -> "Check the signs and brackets.";
        };
    return new FormulaException(
        found.offset(),
        (found.type() == Type.END
                ? "The formula ends"
                : BadInputException.quote(found.text()) + " stands")
            + " where "
            + wanted
            + " is needed.",
        cure);
  }

  private Token next() {
    return tokens.element();
  }

  private boolean take(String text) {
    return next().text().equals(text) && tokens.poll() != null;
  }
}
