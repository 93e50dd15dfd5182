package dev.plimsoll.advice;

import dev.plimsoll.engine.Step;
import dev.plimsoll.policy.ControlRule;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Value;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One stock under two policies.
 *
 * @param parting empty where the same rules concluded the same values
 */
public record Comparison(Advice first, Advice second, Optional<Parting> parting) {
  /**
   * The first place at which two runs differ.
   *
   * @param parameters those that the rules there read, and that the policies set differently
   * @param first the step that only the first run has there; likewise {@code second}
   */
  public record Parting(List<String> parameters, Optional<Step> first, Optional<Step> second) {}

  public static Comparison of(Advice first, Advice second) {
    Optional<Step> inFirst = firstUnmatched(first, second);
    Optional<Step> inSecond = firstUnmatched(second, first);
    if (inFirst.isEmpty() && inSecond.isEmpty()) {
      return new Comparison(first, second, Optional.empty());
    }
    int firstAt = inFirst.map(first.trace()::indexOf).orElse(Integer.MAX_VALUE);
    int secondAt = inSecond.map(second.trace()::indexOf).orElse(Integer.MAX_VALUE);
    // A later difference is a consequence of the earlier, unless it concludes the same value.
    boolean rivals =
        inFirst.isPresent() && inSecond.isPresent() && rivals(inFirst.get(), inSecond.get());
    Optional<Step> a = inFirst.filter(step -> rivals || firstAt <= secondAt);
    Optional<Step> b = inSecond.filter(step -> rivals || secondAt <= firstAt);
    List<String> parameters =
        Stream.concat(a.stream(), b.stream())
            .flatMap(step -> step.inputs().stream())
            .filter(fact -> isParameter(fact, first) || isParameter(fact, second))
            .map(Fact::name)
            .distinct()
            .filter(name -> !content(first, name).equals(content(second, name)))
            .toList();
    return new Comparison(first, second, Optional.of(new Parting(parameters, a, b)));
  }

  /** A number's change from the first policy to the second. */
  public OptionalDouble change(String name) {
    OptionalDouble before = first.values().number(name);
    OptionalDouble after = second.values().number(name);
    return before.isPresent() && after.isPresent()
        ? OptionalDouble.of(after.getAsDouble() - before.getAsDouble())
        : OptionalDouble.empty();
  }

  private static Optional<Step> firstUnmatched(Advice advice, Advice other) {
    Set<List<Object>> others =
        other.trace().stream().map(Comparison::gist).collect(Collectors.toSet());
    return advice.trace().stream()
        .filter(step -> !step.outputs().isEmpty() || step.rule().signature().passesOver())
        .filter(step -> !others.contains(gist(step)))
        .findFirst();
  }

  private static List<Object> gist(Step step) {
    return List.of(
        step.rule().name(),
        step.outputs().stream().collect(Collectors.toMap(Value::name, Value::content)));
  }

  private static boolean rivals(Step a, Step b) {
    return a.outputs().stream()
        .anyMatch(x -> b.outputs().stream().anyMatch(y -> x.name().equals(y.name())));
  }

  private static boolean isParameter(Fact fact, Advice advice) {
    return advice.policy().parameters().containsKey(fact.name()) || fact instanceof ControlRule;
  }

  private static Optional<Object> content(Advice advice, String name) {
    return advice
        .fact(name)
        .map(fact -> fact instanceof Value value ? value.content() : fact.summary());
  }
}
