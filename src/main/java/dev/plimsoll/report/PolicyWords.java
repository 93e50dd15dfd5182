package dev.plimsoll.report;

import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.policy.Logic;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Value;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A policy's parts in plain words, for the terminal and the app. */
public final class PolicyWords {
  private static final Pattern SLOT = Pattern.compile("\\{(?:missing:|words:)?\\s*\\$?([^{}]+)\\}");

  private PolicyWords() {}

  /** "0.05, then 0.2 from 2027". */
  public static String settings(Parameter parameter) {
    return parameter.settings().entrySet().stream()
        .map(
            entry ->
                typed(entry.getValue().value())
                    + (entry.getKey() == Parameter.ALWAYS ? "" : " from " + entry.getKey()))
        .collect(Collectors.joining(", then "));
  }

  /** A value as it is typed in a policy. */
  public static String typed(Optional<Value> value) {
    return value.map(Value::typed).orElse("unset");
  }

  /** "ofl_cv: The uncertainty of the OFL; a number of 0 or more, by default 1". */
  public static String input(Logic.Input input) {
    Term term = input.term();
    return term.name()
        + ": "
        + term.means()
        + "; "
        + (term.yearly() ? "a column of the data" : term.allowed())
        + input.otherwise().map(value -> ", by default " + value.typed()).orElse("");
  }

  /** The files and lines that set it. */
  public static String origins(Parameter parameter) {
    return parameter.settings().values().stream()
        .map(setting -> setting.where().toString())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  /** A rule's sentence, with names in brackets where a stock's values would stand. */
  public static String sentence(RuleDefinition rule) {
    return SLOT.matcher(rule.says()).replaceAll("[$1]");
  }

  /** What a firing said. A reason for passing something over is no sentence without its rule. */
  public static String told(String rule, String says) {
    return says.matches("(?s)\\p{Ll}.*[^.]") ? rule + ": " + says + "." : says;
  }

  /** Each value that the rule concludes, with its formula. */
  public static List<String> formulas(RuleDefinition rule) {
    return rule.equations().stream()
        .filter(equation -> !equation.formula().isEmpty())
        .map(equation -> equation.target() + " = " + equation.formula().replace("$", ""))
        .toList();
  }
}
