package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Numbers;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A rule at the moment that it fires.
 *
 * @param variables what its conditions bound, by names such as {@code $ratio}
 */
record Firing(Clause clause, List<Fact> inputs, Map<String, Object> variables) {
  private static final Pattern SLOT = Pattern.compile("\\{([^{}]+)\\}");
  private static final Pattern VARIABLE = Pattern.compile("\\$\\w+");
  private static final String MISSING = "missing:";

  /**
   * The rule's sentence. In braces stands a value's name, a variable, or {@code missing:} and some
   * names, of which those that are absent are listed.
   */
  String sentence(Map<String, Fact> facts, Notation notation) {
    if (clause.says().isEmpty()) {
      return clause.name();
    }
    return SLOT.matcher(clause.says())
        .replaceAll(slot -> Matcher.quoteReplacement(fill(slot.group(1).strip(), facts, notation)));
  }

  /** The formula of the rule's first, second, and so on, conclusion, with variables put in. */
  String formula(int index) {
    String[] formulas = clause.formula().split(";", -1);
    return index < formulas.length ? withVariables(formulas[index].strip()) : "";
  }

  private String fill(String slot, Map<String, Fact> facts, Notation notation) {
    Object bound = variables.get(slot);
    if (bound instanceof Fact fact) {
      return notation.show(fact);
    }
    if (bound != null) {
      return bound instanceof Double number ? Numbers.rounded(number) : text(bound);
    }
    String name = withVariables(slot);
    if (name.startsWith(MISSING)) {
      return Arrays.stream(name.substring(MISSING.length()).split(",", -1))
          .map(String::strip)
          .filter(each -> !facts.containsKey(each))
          .collect(Collectors.collectingAndThen(Collectors.toList(), Firing::either));
    }
    Fact fact = facts.get(name);
    if (fact == null) {
      NameCheck.term(clause, name, notation.vocabulary());
      return "unknown";
    }
    return notation.show(fact);
  }

  private String withVariables(String template) {
    return VARIABLE
        .matcher(template)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    text(variables.getOrDefault(found.group(), found.group()))));
  }

  private static String text(Object bound) {
    if (bound instanceof Fact fact) {
      return fact.name();
    }
    if (bound instanceof Collection<?> many) {
      return many.stream().map(Firing::text).collect(Collectors.joining(", "));
    }
    return bound instanceof Double number ? Numbers.plain(number) : bound.toString();
  }

  private static String either(List<String> names) {
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
  }
}
