package dev.plimsoll.input.policy;

import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.policy.ControlRule;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Ramp;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads a policy's {@code control_rule}. */
public final class ControlRuleReader {
  public static final List<String> KEYS = List.of("indicator", "points", "times", "gives");
  public static final List<String> GIVES = List.of("f_abc", "abc");
  private static final List<String> RATIOS =
      List.of("depletion", "b_ratio", "f_ratio", "index_ratio");
  private static final int LARGEST_RATIO = 10;

  private ControlRuleReader() {}

  static ControlRule read(Node node, Vocabulary names) {
    node.allowing(KEYS);
    List<String> times =
        node.require("times").items().stream().map(item -> numberName(item, names)).toList();
    if (times.isEmpty() || Set.copyOf(times).size() < times.size()) {
      throw node.require("times")
          .refuse("times is empty or names a value twice.", "Name each factor once: [f_msy].");
    }
    ControlRule rule =
        new ControlRule(
            numberName(node.require("indicator"), names),
            ramp(node.require("points")),
            times,
            node.require("gives").choice(GIVES),
            Origin.read(Origin.Kind.POLICY, node.where(), ""));
    checkScales(rule, node, names);
    return rule;
  }

  /** Refuses factors of the wrong unit, and points that can only be percentages. */
  private static void checkScales(ControlRule rule, Node node, Vocabulary names) {
    List<Term> factors = rule.times().stream().map(name -> names.find(name).orElseThrow()).toList();
    boolean weighed = factors.stream().anyMatch(term -> term.unit().equals("catch"));
    boolean rates =
        factors.stream()
            .allMatch(
                term ->
                    term.estimate() && (term.unit().equals("per year") || term.range().max() <= 1));
    if (rule.gives().equals("abc") ? rates : weighed) {
      throw node.require("times")
          .refuse(
              rule.product()
                  + (weighed ? " is a weight" : " is a rate")
                  + ", and cannot give "
                  + rule.gives()
                  + ".",
              "A rate such as f_msy gives f_abc. A weight such as msy, or u_msy with biomass, gives abc.");
    }

    boolean ratio = RATIOS.contains(rule.indicator());
    if ((ratio && rule.ramp().end() > LARGEST_RATIO)
        || ((weighed || rates) && rule.ramp().highest() > LARGEST_RATIO)) {
      throw node.require("points")
          .refuse(
              "A point is above " + LARGEST_RATIO + ", where a ratio is meant.",
              "Write 40% as 0.4.");
    }
  }

  private static Ramp ramp(Node points) {
    List<Double> coordinates = new ArrayList<>();
    for (Node point : points.items()) {
      if (!point.is(Node.Shape.LIST) || point.items().size() != 2) {
        throw point.refuse("A point is not a pair.", "Write points as [[0.2, 0], [0.35, 1]].");
      }
      double x = point.items().get(0).number(Range.ANY);
      int size = coordinates.size();
      if ((size >= 2 && x < coordinates.get(size - 2))
          || (size >= 4 && x == coordinates.get(size - 4))) {
        throw point.refuse(
            "The point at " + Numbers.plain(x) + " is out of order.",
            "List the points by rising x, with one x at most twice.");
      }
      coordinates.add(x);
      coordinates.add(point.items().get(1).number(Range.NOT_NEGATIVE));
    }
    if (coordinates.isEmpty()) {
      throw points.refuse("points is empty.", "Write points as [[0.2, 0], [0.35, 1]].");
    }
    return Ramp.through(coordinates.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static String numberName(Node node, Vocabulary names) {
    if (names.find(node.word()).filter(term -> term.kind() == Term.Kind.NUMBER).isEmpty()) {
      throw node.refuse(
          BadInputException.quote(node.text()) + " is not the name of a number.",
          Spelling.cure(
              node.text(),
              names.names(),
              "Declare it under parameters, or see the names with \"plimsoll names\"."));
    }
    return node.word();
  }
}
