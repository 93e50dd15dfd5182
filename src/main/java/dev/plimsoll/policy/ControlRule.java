package dev.plimsoll.policy;

import dev.plimsoll.formula.Builtin;
import dev.plimsoll.formula.Expression;
import dev.plimsoll.formula.Formula;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Ramp;
import dev.plimsoll.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A harvest control rule written in a policy's YAML: a ramp on one value, times some others.
 *
 * @param times the names of the values that the ramp's height multiplies
 * @param gives {@code f_abc} or {@code abc}
 */
public record ControlRule(
    String indicator, Ramp ramp, List<String> times, String gives, Origin origin) implements Fact {

  /**
   * The rule file that goes with its clauses. A copy of the earlier one applies the ramp itself.
   */
  static final String RULES = "rules/tac/control-rule.drl";

  private static final String HEIGHT = "control_rule.multiplier";

  public ControlRule {
    times = List.copyOf(times);
  }

  @Override
  public String name() {
    return "control_rule";
  }

  @Override
  public String summary() {
    return gives + " = " + product() + " × a ramp on " + indicator + " through " + ramp;
  }

  /**
   * The two clauses that it is short for. Where a value is lacking, they leave the name to the
   * rules.
   *
   * @param atAdvice whether a ramp on {@code b_ratio} reads the ratio of the year advised on
   */
  List<Clause> clauses(boolean atAdvice) {
    String x = atAdvice && indicator.equals("b_ratio") ? "b_ratio_at_advice" : indicator;
    List<Expression> points = new ArrayList<>(List.of(new Expression.Name(x, 0)));
    for (String number : coordinates().split(", ", -1)) {
      points.add(new Expression.Constant(Double.valueOf(number), number, 0));
    }
    String allKnown =
        Stream.concat(Stream.of(HEIGHT), times.stream())
            .map(name -> "known(" + name + ")")
            .collect(Collectors.joining(" and "));
    boolean givesCatch = gives.equals("abc");
    return List.of(
        clause(
            "the height of the ramp",
            HEIGHT,
            "known(" + x + ")",
            new Formula(new Expression.Call(Builtin.RAMP, points, 0)),
            "With {words: %s} at {%s}, the policy's ramp through %s stands at {%s}."
                .formatted(x, x, ramp, HEIGHT)),
        clause(
            "the ramp times its factors",
            givesCatch ? gives : "f_tier",
            allKnown + (givesCatch ? " and not known(f_abc) and not known(u_abc)" : ""),
            Formula.parse(HEIGHT + " × " + product()),
            "For this stock the ramp stands at {%s}, and the control rule multiplies %s by that."
                .formatted(HEIGHT, product())));
  }

  private Clause clause(String name, String target, String when, Formula to, String says) {
    return new Clause(
        "Control rule: " + name,
        origin.where().orElseThrow(),
        target,
        Optional.of(Formula.parse(when)),
        Optional.of(to),
        says,
        "",
        "set: %s\nwhen: %s\nto: %s".formatted(target, when, to.text()));
  }

  /** The factors as they stand in a formula. */
  public String product() {
    return String.join(" × ", times);
  }

  /** The ramp's points as they stand in a formula. */
  public String coordinates() {
    return ramp.toString().replaceAll("[()]", "").replaceAll("(?<!,) ", ", ");
  }

  public int factorCount() {
    return times.size();
  }

  /** The names of every value that the rule needs. */
  public List<String> needs() {
    return Stream.concat(Stream.of(indicator), times.stream()).distinct().toList();
  }

  /** The factors multiplied together, in the policy's order whatever the order given. */
  public double multiply(List<Quantity> factors) {
    Values values = Values.of(factors);
    return times.stream()
        .mapToDouble(factor -> values.number(factor).orElseThrow())
        .reduce(1, (a, b) -> a * b);
  }
}
