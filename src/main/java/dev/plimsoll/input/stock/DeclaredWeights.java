package dev.plimsoll.input.stock;

import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Mass;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Units;
import dev.plimsoll.value.Value;
import java.util.Optional;

/** Brings what a policy declares in a unit of weight, such as a trigger in tonnes, to a stock's. */
final class DeclaredWeights {
  private final Policy policy;
  private final String unit;

  DeclaredWeights(Policy policy, Units units) {
    this.unit = units.catches();
    this.policy = policy;
  }

  Value converted(Value value) {
    String from = policy.fixedUnit(value.name()).orElse(unit);
    if (from.equals(unit) || !(value instanceof Quantity weight)) {
      return value;
    }
    double factor =
        Mass.factor(from, unit)
            .orElseThrow(
                () ->
                    new BadInputException(
                        value.origin().where().orElseThrow(),
                        "%s is in %s, which cannot be converted to the stock's %s."
                            .formatted(value.name(), from, BadInputException.quote(unit)),
                        "Give the stock a unit of weight, or declare this with unit: catch to mean the stock's own."));
    return new Quantity(
        value.name(),
        factor == 1 ? weight.value() : Numbers.asOnACalculator(weight.value() * factor),
        value.origin());
  }

  /** Refuses a declared series with a figure outside its bounds, which are in the declared unit. */
  void requireInRange(Series series, Term term) {
    Optional<String> fixed = policy.fixedUnit(series.name());
    double factor = fixed.flatMap(to -> Mass.factor(unit, to)).orElse(1.0);
    series
        .points()
        .forEach(
            (year, figure) -> {
              if (!term.range().contains(Numbers.asOnACalculator(figure * factor))) {
                throw new BadInputException(
                    series.origin().where().orElseThrow(),
                    "The %s of %s is %s."
                        .formatted(
                            series.term(),
                            year,
                            Numbers.plain(figure) + fixed.map(unused -> " " + unit).orElse("")),
                    "It must be "
                        + term.range().describe()
                        + fixed.map(to -> ", in " + to).orElse("")
                        + ".");
              }
            });
  }
}
