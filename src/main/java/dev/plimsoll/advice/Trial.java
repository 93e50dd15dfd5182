package dev.plimsoll.advice;

import dev.plimsoll.engine.Clause;
import dev.plimsoll.engine.Step;
import dev.plimsoll.input.Example;
import dev.plimsoll.input.Workspace;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A policy's worked example, run.
 *
 * @param differences each way in which the advice is not what the example expects
 * @param fired the rules that it fired
 */
public record Trial(
    String policy, String example, Location where, List<String> differences, Set<Clause> fired) {

  /**
   * Runs the examples of a policy's own file. One that is refused is a bad input, not a difference.
   */
  public static List<Trial> of(Advisor advisor, Workspace workspace, String policy) {
    String name = workspace.policy(policy).name();
    return workspace.examples(policy).stream()
        .map(example -> of(name, example, advisor.advise(example.dossier().get())))
        .toList();
  }

  public boolean passed() {
    return differences.isEmpty();
  }

  private static Trial of(String policy, Example example, Advice advice) {
    List<String> differences = new ArrayList<>();
    for (Example.Expectation expected : example.expectations()) {
      Optional<Value> found = advice.values().get(expected.name());
      if (!expected.metBy(found)) {
        differences.add(
            expected.name()
                + " is "
                + exactly(found)
                + ", not "
                + exactly(expected.value())
                + (expected.within() > 0 ? " within " + Numbers.plain(expected.within()) : "")
                + found.map(value -> " (" + value.origin().describe() + ")").orElse(""));
      }
    }
    List<String> codes = advice.warnings().stream().map(Warning::code).toList();
    example.warnings().stream()
        .filter(code -> !codes.contains(code))
        .forEach(code -> differences.add("there is no warning " + code));
    advice.warnings().stream()
        .filter(warning -> warning.code().equals(Soundness.FORMULA_DIFFERS))
        .forEach(warning -> differences.add(warning.message()));
    return new Trial(
        policy,
        example.name(),
        example.where(),
        differences,
        advice.trace().stream().map(Step::clause).collect(Collectors.toSet()));
  }

  private static String exactly(Optional<Value> value) {
    return value
        .map(each -> each instanceof Quantity q ? Numbers.rounded(q.value(), 9) : each.summary())
        .orElse("absent");
  }
}
