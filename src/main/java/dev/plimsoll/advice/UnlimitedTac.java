package dev.plimsoll.advice;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.FormulaException;
import dev.plimsoll.formula.NoResultException;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The TAC before every limit on change: {@code max_increase} and {@code max_decrease}, and any
 * {@code limit_change} or {@code dead_band} in a formula. The trail's formulas are worked again
 * without them. No rule fires again, so each condition stays as it was judged.
 */
public final class UnlimitedTac {
  private final Advice advice;
  private final Map<String, Double> worked = new HashMap<>();

  private UnlimitedTac(Advice advice) {
    this.advice = advice;
  }

  /** Empty if there is no TAC, or if a limited value goes into a step that has no formula. */
  public static Optional<Double> of(Advice advice) {
    if (!(advice.fact("tac").orElse(null) instanceof Quantity tac)) {
      return Optional.empty();
    }
    // The shipped rules put the two parameters to work between tac_buffered and the TAC.
    Quantity start =
        tac.origin().inputs().contains("tac_limited")
                && advice.fact("tac_buffered").orElse(null) instanceof Quantity buffered
            ? buffered
            : tac;
    try {
      return Optional.of(new UnlimitedTac(advice).unlimited(start));
    } catch (NoResultException | FormulaException cannotBeWorkedAgain) {
      return Optional.empty();
    }
  }

  private double unlimited(Quantity value) {
    if (!worked.containsKey(value.name())) {
      worked.put(value.name(), value.value());
      if (value.origin().kind() == Origin.Kind.RULE && limited(value.origin())) {
        worked.put(value.name(), underCeilings(value.name(), again(value.origin())));
      }
    }
    return worked.getOrDefault(value.name(), value.value());
  }

  private boolean limited(Origin origin) {
    return Formula.mayLimit(origin.formula())
        || origin.inputs().stream()
            .anyMatch(
                name ->
                    advice.fact(name).orElse(null) instanceof Quantity input
                        && unlimited(input) != input.value());
  }

  private double again(Origin origin) {
    if (!origin.formula().isEmpty()
        && Formula.parse(origin.formula())
                .withoutLimits()
                .evaluate(name -> advice.fact(name).flatMap(this::content))
                .content()
            instanceof Double number) {
      return number;
    }
    throw new NoResultException("has no formula");
  }

  /** A ceiling that did not bind may do so once a limit is gone. */
  private double underCeilings(String name, double amount) {
    double least = amount;
    if (name.equals("tac") || name.equals("tac_ceiling")) {
      for (Value value : advice.values().all()) {
        if (value instanceof Quantity ceiling && ceiling.owner().equals("ceiling")) {
          least = Math.min(least, unlimited(ceiling));
        }
      }
    }
    return least;
  }

  private Optional<Object> content(Fact fact) {
    if (fact instanceof Quantity quantity) {
      return Optional.of(unlimited(quantity));
    }
    return fact instanceof Value value
        ? Optional.of(value.content())
        : Optional.<Object>of(fact).filter(Series.class::isInstance);
  }
}
