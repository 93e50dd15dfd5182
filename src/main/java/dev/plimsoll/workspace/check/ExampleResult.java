package dev.plimsoll.workspace.check;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.engine.PrintedFormula;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.engine.Step;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import dev.plimsoll.workspace.Example;
import dev.plimsoll.workspace.Workspace;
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
 * @param excused whether it is a shipped example that differs only because it ran on a workspace's
 *     own copy of some file; it then has no differences
 */
public record ExampleResult(
    String policy,
    String example,
    Location where,
    List<String> differences,
    Set<RuleDefinition> fired,
    boolean excused) {

  /**
   * Runs the examples of a policy's own file. One that is refused is a bad input, not a difference.
   */
  public static List<ExampleResult> of(Advisor advisor, Workspace workspace, String policy) {
    String name = workspace.policy(policy).name();
    advisor
        .rules(workspace.policy(policy))
        .checkNames(workspace.vocabulary(workspace.policy(policy)));
    return workspace.examples(policy).stream().map(example -> run(advisor, name, example)).toList();
  }

  private static ExampleResult run(Advisor advisor, String policy, Example example) {
    Set<RuleDefinition> fired = Set.of();
    try {
      ExampleResult result = of(policy, example, advisor.advise(example.dossier().get()));
      if (result.passed() || !example.borrowed()) {
        return result;
      }
      fired = result.fired();
    } catch (BadInputException refusal) {
      if (!example.borrowed()) {
        throw refusal;
      }
    }
    return new ExampleResult(policy, example.name(), example.where(), List.of(), fired, true);
  }

  public boolean passed() {
    return differences.isEmpty();
  }

  private static ExampleResult of(String policy, Example example, Advice advice) {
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
        .filter(warning -> warning.code().equals(PrintedFormula.DIFFERS))
        .forEach(warning -> differences.add(warning.message()));
    return new ExampleResult(
        policy,
        example.name(),
        example.where(),
        differences,
        advice.trace().stream().map(Step::rule).collect(Collectors.toSet()),
        false);
  }

  private static String exactly(Optional<Value> value) {
    return value
        .map(each -> each instanceof Quantity q ? Numbers.rounded(q.value(), 9) : each.summary())
        .orElse("absent");
  }
}
