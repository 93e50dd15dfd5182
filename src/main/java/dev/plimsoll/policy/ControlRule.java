package dev.plimsoll.policy;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Ramp;
import dev.plimsoll.value.Values;
import java.util.List;
import java.util.stream.Stream;

/**
 * A harvest control rule written in a policy's YAML: a ramp on one value, times some others.
 *
 * @param times the names of the values that the ramp's height multiplies
 * @param gives {@code f_abc} or {@code abc}
 */
public record ControlRule(
    String indicator, Ramp ramp, List<String> times, String gives, Origin origin) implements Fact {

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
