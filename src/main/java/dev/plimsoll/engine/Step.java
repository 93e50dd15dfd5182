package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One firing of a rule: an entry of the audit trail.
 *
 * @param says its sentence, with the values filled in
 * @param inputs the facts that it matched
 * @param outputs the values that it concluded
 */
public record Step(RuleDefinition rule, String says, List<Fact> inputs, List<Value> outputs) {
  public Step {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
  }

  Step replacing(Fact output, Optional<Value> fresh) {
    Stream<Value> others = outputs.stream().filter(value -> !value.equals(output));
    return new Step(rule, says, inputs, Stream.concat(others, fresh.stream()).toList());
  }

  Step saying(String sentence) {
    return new Step(rule, sentence, inputs, outputs);
  }
}
