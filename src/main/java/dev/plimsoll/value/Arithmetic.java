package dev.plimsoll.value;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Works out a printed formula as a reader would, to see that it gives the value beside it. */
public final class Arithmetic {
  private static final Pattern TOKEN =
      Pattern.compile("[\\p{L}][\\p{L}\\p{Nd}\\p{M}_]*(\\.[a-z][a-z0-9_]*)?|\\d+(\\.\\d+)?|\\S");
  private static final int MOST_TOKENS = 500;

  private final Deque<String> tokens;
  private final Values values;

  private Arithmetic(String formula, Values values) {
    this.tokens =
        TOKEN
            .matcher(formula.replace('×', '*').replace('−', '-'))
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayDeque::new));
    this.values = values;
  }

  /** The formula's number; empty if it has words or signs that a calculator does not. */
  public static OptionalDouble evaluate(String formula, Values values) {
    Arithmetic arithmetic = new Arithmetic(formula, values);
    double result = arithmetic.tokens.size() > MOST_TOKENS ? Double.NaN : arithmetic.sum();
    return arithmetic.tokens.isEmpty() && Double.isFinite(result)
        ? OptionalDouble.of(result)
        : OptionalDouble.empty();
  }

  private double sum() {
    double sum = product();
    while (next("+") || next("-")) {
      sum += tokens.pop().equals("+") ? product() : -product();
    }
    return sum;
  }

  private double product() {
    double product = factor();
    while (next("*") || next("/")) {
      product = tokens.pop().equals("*") ? product * factor() : product / factor();
    }
    return product;
  }

  private double factor() {
    if (take("-")) {
      return -factor();
    }
    double base = operand();
    return take("²") ? base * base : base;
  }

  /** Anything that is not understood is NaN, which spreads to the result. */
  private double operand() {
    if (take("(")) {
      double inner = sum();
      return take(")") ? inner : Double.NaN;
    }
    String word = tokens.isEmpty() ? "" : tokens.pop();
    if (!word.isEmpty() && word.charAt(0) >= '0' && word.charAt(0) <= '9') {
      return Double.parseDouble(word);
    }
    return take("(") ? call(word) : values.number(word).orElse(Double.NaN);
  }

  private double call(String function) {
    DoubleStream.Builder arguments = DoubleStream.builder().add(sum());
    while (take(",")) {
      arguments.add(sum());
    }
    double[] all = arguments.build().toArray();
    if (!take(")")) {
      return Double.NaN;
    }
    return switch (function) {
      case "min" -> Arrays.stream(all).min().orElseThrow();
      case "max" -> Arrays.stream(all).max().orElseThrow();
      case "exp" -> Math.exp(all[0]);
      case "ln" -> Math.log(all[0]);
      default -> Double.NaN;
    };
  }

  private boolean next(String token) {
    return token.equals(tokens.peek());
  }

  private boolean take(String token) {
    return next(token) && tokens.poll() != null;
  }
}
