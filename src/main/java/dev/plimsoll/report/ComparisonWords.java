package dev.plimsoll.report;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Comparison;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.engine.Step;
import dev.plimsoll.value.Numbers;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comparison in words, for the terminal and the app. */
public record ComparisonWords(Comparison comparison) {
  /** "22,883 t → 22,020 t", or the one value where they agree. */
  public String both(String name) {
    String before = comparison.first().shown(name).orElse("-");
    String after = comparison.second().shown(name).orElse("-");
    return before.equals(after) ? before : before + " → " + after;
  }

  /** "-863 t (-3.8%)". */
  public String tacChange() {
    OptionalDouble change = comparison.change("tac");
    if (change.isEmpty() || change.getAsDouble() == 0) {
      return change.isEmpty() ? "-" : "none";
    }
    double before = comparison.first().values().number("tac").orElseThrow();
    double shown =
        Numbers.difference(change.getAsDouble(), Math.max(before, before + change.getAsDouble()));
    return (shown > 0 ? "+" : "")
        + comparison.first().notation().show("tac", shown)
        + (before > 0 ? " (" + Headline.signed(change.getAsDouble() / before) + ")" : "");
  }

  /** Where the two policies part, in a sentence or two. */
  public String parting() {
    return comparison
        .parting()
        .map(this::describe)
        .orElse("The same rules conclude the same values.");
  }

  private String describe(Comparison.Parting parting) {
    String parameters =
        parting.parameters().stream()
            .map(
                name ->
                    name
                        + " is "
                        + setting(comparison.first(), name)
                        + " against "
                        + setting(comparison.second(), name))
            .collect(Collectors.joining("; "));
    Optional<RuleDefinition> first = parting.first().map(Step::rule);
    Optional<RuleDefinition> second = parting.second().map(Step::rule);
    String rules =
        first.equals(second)
            ? "Both fire " + named(first.orElseThrow()) + ", with different results."
            : Stream.of(fires(comparison.first(), first), fires(comparison.second(), second))
                .flatMap(Optional::stream)
                .collect(
                    Collectors.joining(
                        ", and ",
                        first.isPresent() && second.isPresent() ? "There " : "Only ",
                        "."));
    return parameters.isEmpty() ? rules : "They part where " + parameters + ". " + rules;
  }

  private static Optional<String> fires(Advice advice, Optional<RuleDefinition> rule) {
    return rule.map(fired -> advice.policy().name() + " fires " + named(fired));
  }

  private static String setting(Advice advice, String name) {
    return advice.fact(name).map(advice.notation()::show).orElse("unset");
  }

  private static String named(RuleDefinition rule) {
    return "\"" + rule.name() + "\" (" + rule.where() + ")";
  }
}
