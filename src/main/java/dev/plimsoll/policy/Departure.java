package dev.plimsoll.policy;

import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Value;
import java.util.Optional;

/**
 * A value that a stock file or {@code --set} puts in the place of another. The advice shows each.
 *
 * @param value empty where the parameter is unset
 * @param replaced empty where there was none
 */
public record Departure(
    String name, Optional<Value> value, Optional<Value> replaced, Location where) {
  /** Whether it is last year's approved figure, which nobody set. */
  public boolean carried() {
    return value.filter(each -> each.origin().kind() == Origin.Kind.LEDGER).isPresent();
  }
}
