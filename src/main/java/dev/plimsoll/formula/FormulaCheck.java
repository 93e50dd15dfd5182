package dev.plimsoll.formula;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what is wrong with a formula before any stock meets it: its names, sorts and units. */
public final class FormulaCheck {
  private final Vocabulary vocabulary;
  private final Map<String, Sort> inferred;
  private final Set<String> doubts = new LinkedHashSet<>();

  /** Takes the sorts of those names that their own formulas tell more of than their terms do. */
  public FormulaCheck(Vocabulary vocabulary, Map<String, Sort> inferred) {
    this.vocabulary = vocabulary;
    this.inferred = inferred;
  }

  /** The mixtures of units that have been met, in sentences. They may be meant. */
  public List<String> doubts() {
    return List.copyOf(doubts);
  }

  /** What the formula gives. It throws {@link FormulaException} if the formula is wrong. */
  public Sort of(Formula formula) {
    return sort(formula.root());
  }

  /** Checks that the formula gives what a name, a condition or a share must hold. */
  public Sort giving(Formula formula, Sort wanted, String what) {
    Sort found = require(formula.root(), wanted.kind());
    if (found.bare()
        ? wanted.weight() && !zero(formula.root())
        : mixed(formula.root(), found, wanted)) {
      doubts.add(what + " is " + wanted.unit() + ", but " + described(formula.root(), found) + ".");
    }
    return found;
  }

  /** The term of a name in a formula. */
  public static Term term(Expression.Name name, Vocabulary vocabulary) {
    return vocabulary
        .find(name.name())
        .orElseThrow(
            () ->
                new FormulaException(
                    name.offset(),
                    "Unknown name " + BadInputException.quote(name.name()) + ".",
                    Spelling.cure(
                        name.name(),
                        vocabulary.names(),
                        "Declare it under inputs or parameters, or see the names with \"plimsoll names\".")));
  }

  private Sort sort(Expression node) {
    if (node instanceof Expression.Constant constant) {
      return constant.content() instanceof Double
          ? new Sort(Sort.Kind.NUMBER, Sort.RATIO.powers(), true)
          : Sort.of(constant.content() instanceof Boolean ? Sort.Kind.FLAG : Sort.Kind.WORD);
    }
    if (node instanceof Expression.Name name) {
      return inferred.getOrDefault(name.name(), Sort.of(term(name, vocabulary)));
    }
    return node instanceof Expression.Call call
        ? call(call)
        : operation((Expression.Operation) node);
  }

  private Sort operation(Expression.Operation node) {
    Operator operator = node.operator();
    List<Expression> operands = node.operands();
    if (operator.logical()) {
      operands.forEach(operand -> require(operand, Sort.Kind.FLAG));
      return Sort.of(Sort.Kind.FLAG);
    }
    List<Sort> sorts = operands.stream().map(this::sort).toList();
    if (operator.compares()) {
      compare(node, sorts);
      return Sort.of(Sort.Kind.FLAG);
    }
    Sort.Kind kind = arithmetic(operands, sorts);
    Sort first = sorts.get(0);
    Sort result =
        switch (operator) {
          case PLUS, MINUS -> alike(operands, sorts, "added to");
          case TIMES -> first.times(sorts.get(1), 1);
          case OVER -> first.times(sorts.get(1), -1);
          case POWER ->
              first.powers().equals(Sort.RATIO.powers())
                  ? new Sort(kind, first.powers(), first.bare() && sorts.get(1).bare())
                  : Sort.of(kind);
          default -> first;
        };
    return result.as(kind);
  }

  private void compare(Expression.Operation node, List<Sort> sorts) {
    List<Expression> operands = node.operands();
    Sort.Kind first = sorts.get(0).kind();
    boolean equality = node.operator() == Operator.EQUAL || node.operator() == Operator.UNEQUAL;
    for (int side = 0; side < 2; side++) {
      expect(
          operands.get(side),
          sorts.get(side),
          equality && first != Sort.Kind.SERIES ? first : Sort.Kind.NUMBER);
      if (operands.get(side) instanceof Expression.Name name
          && operands.get(1 - side) instanceof Expression.Constant word
          && word.content() instanceof String text) {
        requireChoice(term(name, vocabulary), text, word.offset());
      }
    }
    alike(operands, sorts, "compared with");
  }

  private static void requireChoice(Term term, String word, int offset) {
    if (!term.choices().isEmpty() && !term.choices().contains(word)) {
      throw new FormulaException(
          offset,
          term.name() + " is never " + BadInputException.quote(word) + ".",
          Spelling.cure(word, term.choices(), ""));
    }
  }

  private Sort call(Expression.Call node) {
    Builtin function = node.function();
    List<Expression> operands = node.operands();
    if (!function.takes(operands.size())
        || (function == Builtin.KNOWN && !(operands.get(0) instanceof Expression.Name))) {
      throw new FormulaException(
          node.offset(),
          function.word() + " is not given what it takes.",
          "Write " + function.usage() + ".");
    }
    List<Sort> sorts = operands.stream().map(this::sort).toList();
    if (function == Builtin.KNOWN) {
      return Sort.of(Sort.Kind.FLAG);
    }
    if (function.ofSeries() || function.forecasts()) {
      for (int i = 0; i < operands.size(); i++) {
        expect(
            operands.get(i),
            sorts.get(i),
            i == 0 && function.ofSeries() ? Sort.Kind.SERIES : Sort.Kind.NUMBER);
      }
      if (function == Builtin.F_CATCHING && sorts.get(0).bare() && !zero(operands.get(0))) {
        throw bare(operands.get(0), "taken for");
      }
      return function == Builtin.COUNT || function == Builtin.F_CATCHING
          ? Sort.RATIO
          : function.forecasts()
              ? Sort.WEIGHT
              : function.summarises() ? sorts.get(0).as(Sort.Kind.NUMBER) : sorts.get(0);
    }
    Sort.Kind kind = arithmetic(operands, sorts);
    Sort result =
        switch (function) {
          case MIN, MAX, DEAD_BAND -> alike(operands, sorts, "compared with");
          case LIMIT_CHANGE -> limitChange(operands, sorts);
          case RAMP -> ramp(operands, sorts);
          case ABS, FLOOR -> sorts.get(0);
          case ROUND -> round(operands, sorts);
          case SQRT, LN -> Sort.of(kind);
          default -> Sort.RATIO;
        };
    return result.as(kind);
  }

  private Sort limitChange(List<Expression> operands, List<Sort> sorts) {
    if (new Formula(operands.get(2)).constant().orElse(0) > 1
        || new Formula(operands.get(3)).constant().orElse(0) > 5) {
      throw new FormulaException(
          operands.get(2).offset(), "The fall and the rise are fractions.", "Write 0.2, or 20%.");
    }
    return alike(operands.subList(0, 2), sorts.subList(0, 2), "compared with");
  }

  private Sort round(List<Expression> operands, List<Sort> sorts) {
    if (sorts.get(0).weight() && sorts.get(1).bare()) {
      doubts.add(
          "A weight is rounded to "
              + text(operands.get(1))
              + " of whatever unit the stock has. A parameter with a unit would be converted.");
    }
    return sorts.get(0);
  }

  private Sort ramp(List<Expression> operands, List<Sort> sorts) {
    Map<Boolean, List<Integer>> isX =
        IntStream.range(0, operands.size())
            .boxed()
            .collect(Collectors.partitioningBy(i -> i == 0 || i % 2 == 1));
    Function<Boolean, Sort> side =
        x -> {
          List<Integer> places = isX.getOrDefault(x, List.of());
          return alike(
              places.stream().map(operands::get).toList(),
              places.stream().map(sorts::get).toList(),
              "compared with");
        };
    Sort along = side.apply(true);
    Sort height = side.apply(false);
    return new Sort(height.kind(), height.powers(), along.bare() && height.bare());
  }

  /** The sort of some parts that must have one unit. */
  private Sort alike(List<Expression> operands, List<Sort> sorts, String how) {
    Optional<Sort> known =
        sorts.stream()
            .filter(Sort::weight)
            .findFirst()
            .or(
                () ->
                    sorts.stream()
                        .filter(each -> !each.bare() && each.powers().isPresent())
                        .findFirst());
    if (known.isEmpty()) {
      return sorts.stream().filter(each -> !each.bare()).findFirst().orElse(sorts.get(0));
    }
    for (int i = 0; i < operands.size(); i++) {
      Expression operand = operands.get(i);
      Sort sort = sorts.get(i);
      if (sort.bare() && known.get().weight() && !zero(operand)) {
        throw bare(operand, how);
      }
      if (!sort.bare() && mixed(operand, sort, known.get())) {
        doubts.add(described(operand, sort) + ", and is " + how + " " + known.get().unit() + ".");
      }
    }
    return known.get();
  }

  private static FormulaException bare(Expression number, String how) {
    return new FormulaException(
        number.offset(),
        text(number)
            + " is "
            + how
            + " a weight, but has no unit, so it would mean something else in each stock's unit.",
        "Make it a parameter, such as limit: {value: " + text(number) + ", unit: t, means: ...}.");
  }

  /** A number, or a series if any operand is one. */
  private static Sort.Kind arithmetic(List<Expression> operands, List<Sort> sorts) {
    Sort.Kind kind = Sort.Kind.NUMBER;
    for (int i = 0; i < operands.size(); i++) {
      if (sorts.get(i).kind() == Sort.Kind.SERIES) {
        kind = Sort.Kind.SERIES;
      } else {
        expect(operands.get(i), sorts.get(i), Sort.Kind.NUMBER);
      }
    }
    return kind;
  }

  private Sort require(Expression node, Sort.Kind wanted) {
    Sort found = sort(node);
    expect(node, found, wanted);
    return found;
  }

  private static void expect(Expression node, Sort found, Sort.Kind wanted) {
    if (found.kind() != wanted) {
      String cure =
          switch (wanted) {
            case NUMBER ->
                found.kind() == Sort.Kind.SERIES
                    ? "Take its mean(), sum() or latest()."
                    : "Use a number.";
            case SERIES -> "Name one, such as data.catch.";
            case WORD -> "Put a word between single quotes: '5'.";
            case FLAG -> "Compare it with something, as in biomass < b_lim.";
          };
      throw new FormulaException(
          node.offset(),
          BadInputException.quote(text(node))
              + " is "
              + found.kind().words
              + ", where "
              + wanted.words
              + " is needed.",
          cure);
    }
  }

  /** A name whose unit is not known is not converted, so it cannot safely stand for a weight. */
  private static boolean mixed(Expression node, Sort found, Sort wanted) {
    return found.powers().isEmpty()
        ? wanted.weight() && node instanceof Expression.Name
        : wanted.powers().isPresent() && !found.powers().equals(wanted.powers());
  }

  private String described(Expression node, Sort sort) {
    String written =
        sort.powers().isEmpty() && node instanceof Expression.Name name
            ? term(name, vocabulary).unit()
            : "";
    return text(node)
        + " is "
        + (written.isEmpty() ? sort.unit() : "a number in " + BadInputException.quote(written));
  }

  private static boolean zero(Expression bare) {
    return new Formula(bare).constant().orElse(1) == 0;
  }

  private static String text(Expression node) {
    return new Formula(node).text();
  }
}
