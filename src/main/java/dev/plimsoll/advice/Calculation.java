package dev.plimsoll.advice;

import dev.plimsoll.engine.Step;
import dev.plimsoll.stock.Species;
import dev.plimsoll.value.FormulaText;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/**
 * The steps from the estimates to the answer, so that a reader can redo them on a calculator. A
 * step that only hands a value on under another name is left out.
 */
public final class Calculation {
  private static final List<String> ANSWERS =
      List.of("tier_ratio", "ofl", "abc", "tac", "effort_target", "effort_cut");

  /** The last resort, for a policy that gives an F and no catch. */
  private static final String ADVISED_F = "f_abc";

  /** One rule's or one model's part: its sentence, and an equation for each value. */
  public record Part(String says, List<Equation> equations) {}

  /**
   * One value worked out.
   *
   * @param name the value's full name
   * @param text such as "abc = ramp × msy = 0.5 × 1,000 = 500 t"
   */
  public record Equation(String name, String text) {}

  private final Advice advice;
  private final Set<String> visited = new HashSet<>();
  private final Set<String> worked = new HashSet<>();

  private Calculation(Advice advice) {
    this.advice = advice;
  }

  public static List<Part> of(Advice advice) {
    Calculation calculation = new Calculation(advice);
    ANSWERS.forEach(name -> calculation.visit(name, true));
    advice.policy().logic().shown().forEach(name -> calculation.visit(name, true));
    calculation.visit(ADVISED_F, !advice.values().has("abc"));
    return calculation.parts();
  }

  private void visit(String name, boolean answer) {
    if (!(advice.values().get(name).orElse(null) instanceof Quantity quantity)) {
      return;
    }
    Origin origin = quantity.origin();
    boolean ruled = origin.kind() == Origin.Kind.RULE;
    boolean handedOn = advice.values().has(origin.formula());
    boolean lookedUp =
        origin.formula().isEmpty() && origin.inputs().stream().noneMatch(this::isDecided);
    if ((ruled && answer) || quantity.byClause() || !(handedOn || lookedUp)) {
      worked.add(name);
    }
    // A clause's condition is part of the reason, and so are the values that it reads.
    if (visited.add(name) && !lookedUp) {
      (origin.formula().isEmpty() || quantity.byClause()
              ? origin.inputs()
              : FormulaText.names(origin.formula()))
          .forEach(input -> visit(input, false));
    }
  }

  /** A search that starts from a decision, such as the F that takes the TAC, is a step too. */
  private boolean isDecided(String name) {
    return ANSWERS.contains(name)
        || name.equals(ADVISED_F)
        || name.equals("f_tier")
        || name.equals("f_ofl")
        || name.equals("f_ramp");
  }

  private List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    Map<String, List<Value>> byModel =
        advice.values().all().stream()
            .filter(
                value ->
                    value.origin().kind() == Origin.Kind.MODEL && worked.contains(value.name()))
            .collect(
                Collectors.groupingBy(
                    v -> v.origin().detail(), LinkedHashMap::new, Collectors.toList()));
    byModel.forEach(
        (model, values) ->
            parts.add(part("From the " + model + " model" + legend(values) + ":", values)));
    for (Step step : advice.trace()) {
      List<Value> outputs = step.outputs().stream().filter(v -> worked.contains(v.name())).toList();
      if (!outputs.isEmpty()) {
        parts.add(part(step.says(), outputs));
      }
    }
    return parts;
  }

  /** What the one-letter names in some formulas stand for. */
  private String legend(List<Value> values) {
    List<String> letters =
        values.stream()
            .flatMap(value -> value.origin().inputs().stream())
            .distinct()
            .filter(name -> shortName(name).length() == 1 && !worked.contains(name))
            .map(
                name ->
                    shortName(name)
                        + " is "
                        + WordUtils.uncapitalize(advice.notation().means(name), '\0'))
            .toList();
    return letters.isEmpty() ? "" : ", where " + String.join(" and ", letters);
  }

  private Part part(String says, List<Value> values) {
    return new Part(says, values.stream().map(this::equation).toList());
  }

  private Equation equation(Value value) {
    String formula = value.origin().formula();
    String name = shortName(value.name());
    boolean constant = formula.matches("[\\d.]+");
    String inNames =
        constant ? "" : FormulaText.rewrite(formula, word -> shortName(earliestName(word)));
    String onlyOne = inNames.replaceFirst("^min\\(([^,]+), \\1\\)$", "$1");
    String inNumbers =
        constant || advice.values().has(formula) || !onlyOne.equals(inNames)
            ? ""
            : Derivation.working(advice, value);
    return new Equation(
        value.name(),
        Stream.of(name, onlyOne, inNumbers, advice.notation().show(value))
            .filter(side -> !side.isEmpty())
            .distinct()
            .collect(Collectors.joining(" = ")));
  }

  /** The name under which the reader has met this value. */
  private String earliestName(String name) {
    return advice
        .values()
        .get(name)
        .filter(value -> !worked.contains(name))
        .map(value -> value.origin().formula())
        .filter(advice.values()::has)
        .map(this::earliestName)
        .orElse(name);
  }

  /** The name without its model's, where that cannot be taken for another value. */
  private String shortName(String name) {
    return advice
        .values()
        .get(name)
        .filter(
            value ->
                !value.owner().equals("ceiling")
                    && advice.fact(value.owner()).filter(Species.class::isInstance).isEmpty())
        .filter(
            v ->
                advice
                    .values()
                    .get(v.term())
                    .filter(other -> !other.content().equals(v.content()))
                    .isEmpty())
        .map(Value::term)
        .orElse(name);
  }
}
