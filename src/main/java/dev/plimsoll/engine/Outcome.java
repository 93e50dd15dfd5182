package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.PassedOver;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import dev.plimsoll.value.Warning;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What the rules came to for one stock.
 *
 * @param facts by name: those put in, then those concluded
 * @param remarks findings that the reader should see beside the answer
 * @param withheld the names that have no value because none could be trusted
 * @param portions the parts of the TAC and the ABC, each followed by its own parts
 * @param unmet by name, why a clause did not fire, and which withheld value stopped a rule
 */
public record Outcome(
    Map<String, Fact> facts,
    List<Step> trace,
    List<PassedOver> passedOver,
    List<Warning> warnings,
    List<String> remarks,
    List<Table> tables,
    Set<String> withheld,
    List<Portion> portions,
    Map<String, Obstacle> unmet) {

  public OptionalDouble number(String name) {
    return facts.get(name) instanceof Quantity quantity
        ? OptionalDouble.of(quantity.value())
        : OptionalDouble.empty();
  }

  public Values values() {
    return Values.of(
        facts.values().stream().filter(Value.class::isInstance).map(Value.class::cast).toList());
  }
}
