package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Names;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Numbers;
import java.util.ArrayList;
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
record Firing(RuleDefinition rule, List<Fact> inputs, Map<String, Object> variables) {
  private static final Pattern SLOT = Pattern.compile("\\{([^{}]+)\\}");
  private static final Pattern VARIABLE = Pattern.compile("\\$\\w+");
  private static final String MISSING = "missing:";
  private static final String WORDS = "words:";

  /** That of a clause, which has no conditions for Drools to match. */
  Firing(RuleDefinition clause) {
    this(clause, List.of(), Map.of());
  }

  /**
   * The rule's sentence. In braces stands a value's name, a variable, {@code words:} and a name to
   * put in words, or {@code missing:} and some names, of which those that are absent are listed.
   */
  String sentence(Map<String, Fact> facts, Notation notation) {
    if (rule.says().isEmpty()) {
      return rule.name();
    }
    return SLOT.matcher(rule.says())
        .replaceAll(slot -> Matcher.quoteReplacement(fill(slot.group(1).strip(), facts, notation)));
  }

  /** The formula of a conclusion: the one that names it, or else the one in that place. */
  String formula(String name, int place) {
    List<RuleDefinition.Equation> equations = rule.equations();
    for (int i = 0; i < equations.size(); i++) {
      if (rule.signature().declared()
          ? Names.overlap(equations.get(i).target(), name)
          : i == place) {
        return equations.get(i).formula();
      }
    }
    return "";
  }

  /** The same firing, having read some more facts. */
  Firing reading(Collection<Fact> more) {
    List<Fact> all = new ArrayList<>(inputs);
    for (Fact fact : more) {
      addOnce(fact, all);
    }
    return all.size() == inputs.size() ? this : new Firing(rule, List.copyOf(all), variables);
  }

  /** Adds a fact to a firing's few, unless one of them has its name. */
  static void addOnce(Fact fact, List<Fact> facts) {
    String name = fact.name();
    for (int i = 0; i < facts.size(); i++) {
      if (facts.get(i).name().equals(name)) {
        return;
      }
    }
    facts.add(fact);
  }

  private String fill(String slot, Map<String, Fact> facts, Notation notation) {
    Object bound = variables.get(slot);
    if (bound instanceof Fact fact) {
      return notation.showBeside(fact, inputs);
    }
    if (bound != null) {
      return bound instanceof Double number ? Numbers.rounded(number) : text(bound);
    }
    String name = withVariables(slot);
    if (name.startsWith(WORDS)) {
      return notation.words(name.substring(WORDS.length()).strip());
    }
    if (name.startsWith(MISSING)) {
      return Arrays.stream(name.substring(MISSING.length()).split(",", -1))
          .map(String::strip)
          .filter(each -> !facts.containsKey(each))
          .map(notation::words)
          .collect(Collectors.collectingAndThen(Collectors.toList(), Firing::either));
    }
    Fact fact =
        facts.containsKey(name)
            ? facts.get(name)
            : inputs.stream().filter(each -> each.name().equals(name)).findFirst().orElse(null);
    if (fact == null) {
      NameCheck.term(rule, name, notation.vocabulary());
      return "unknown";
    }
    return notation.showBeside(fact, inputs);
  }

  /** A text with the names or numbers of its variables put in. */
  String withVariables(String template) {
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
