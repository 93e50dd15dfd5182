package dev.plimsoll.engine;

import dev.plimsoll.engine.RuleDefinition.Equation;
import dev.plimsoll.engine.Signature.Role;
import dev.plimsoll.engine.Signature.Use;
import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.FormulaException;
import dev.plimsoll.io.file.ShippedRules;
import dev.plimsoll.io.text.RuleConditions;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.value.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.RuleDescr;

/** One parsed rule of a file: its annotations, and with its compiled patterns its signature. */
final class WrittenRule {
  private static final List<String> ANNOTATIONS = List.of("stage", "says", "formula", "source");
  private static final Pattern NAMED = Pattern.compile("(?:([\\w$.]+) ?=(?!=))?(.*)");

  private final RuleDescr parsed;
  private final String text;
  private final Location where;
  private final Consequence code;

  /** The parts of its {@code @formula}. One that names no target has the empty one. */
  private final List<Equation> formulas = new ArrayList<>();

  WrittenRule(RuleDescr parsed, String text, Location where) {
    this.parsed = parsed;
    this.text = text;
    this.where = where;
    this.code = new Consequence(text);
    checkAnnotations();
    for (String part :
        parsed.hasAnnotation("formula") ? annotation("formula").split(";", -1) : new String[0]) {
      Matcher named = NAMED.matcher(part.strip());
      String target = named.matches() && named.group(1) != null ? named.group(1) : "";
      formulas.add(new Equation(withStars(target), named.group(2).strip(), false));
    }
  }

  /**
   * The rule's text, with each conclusion told which formula is its own. Otherwise, where the code
   * skips one conclusion, the next would get that one's formula.
   */
  String numbered() {
    List<Consequence.Call> calls = code.conclusions();
    StringBuilder numbered = new StringBuilder(text);
    if (calls.size() > 1
        && !parsed.hasAnnotation("sets")
        && IntStream.range(0, calls.size())
            .allMatch(
                i ->
                    !calls.get(i).calculates()
                        || (i < formulas.size() && !formulas.get(i).formula().isEmpty()))) {
      for (int i = calls.size() - 1; i >= 0; i--) {
        numbered.insert(calls.get(i).offset(), ".byFormula(" + i + ")");
      }
    }
    return numbered.toString();
  }

  RuleDefinition definition(RuleImpl compiled, Stage before) {
    PatternUses conditions = new PatternUses(compiled);
    boolean own = !ShippedRules.includes(where.file());
    Signature told = new Signature(code.uses(conditions, own), false);
    List<String> sets =
        Stream.concat(formulas.stream().map(Equation::target), listed("sets").stream())
            .filter(name -> !name.isEmpty())
            .toList();
    boolean declared =
        parsed.hasAnnotation("sets")
            || parsed.hasAnnotation("bounds")
            || (!sets.isEmpty()
                && formulas.stream().noneMatch(each -> each.target().isEmpty())
                && sets.containsAll(told.sets())
                && !told.has(Role.BOUNDS));
    List<Use> uses = new ArrayList<>(conditions.uses());
    List<Equation> equations = equations(conditions, declared);
    uses.add(new Use(Role.READS, readBy(equations, sets.isEmpty() ? told.sets() : sets)));
    if (declared) {
      requireDeclared(told.sets(), sets, "sets");
      requireDeclared(told.names(Role.BOUNDS), listed("bounds"), "bounds");
      uses.add(new Use(Role.SETS, sets));
      uses.add(new Use(Role.BOUNDS, listed("bounds")));
    }
    for (Use use : told.uses()) {
      boolean ofValues =
          use.role().compareTo(Role.BOUNDS) <= 0 && use.names().stream().allMatch(Names::ofValue);
      if (!declared || !ofValues) {
        uses.add(use);
      }
    }
    uses.removeIf(use -> use.names().isEmpty());
    return new RuleDefinition(
        parsed.getName(),
        where.file(),
        where.line(),
        parsed.hasAnnotation("stage") ? stage(annotation("stage")) : before,
        annotation("says"),
        equations,
        annotation("source"),
        RuleConditions.of(text),
        text,
        new Signature(List.copyOf(uses), declared),
        own);
  }

  /** A formula that names no target is that of the conclusion which stands in its place. */
  private List<Equation> equations(PatternUses conditions, boolean declared) {
    List<Consequence.Call> calls = code.conclusions();
    List<Equation> equations = new ArrayList<>();
    for (int i = 0; i < formulas.size(); i++) {
      String named = formulas.get(i).target();
      if (declared && named.isEmpty()) {
        throw refusal("has a formula that names no target", "Write it as \"abc = 0.9 × msy\".");
      }
      List<String> told =
          i < calls.size() ? conditions.texts(calls.get(i).arguments().get(0)) : List.of();
      String target = !named.isEmpty() ? named : told.size() == 1 ? told.get(0) : Names.ANY;
      boolean calculated =
          calls.stream()
              .filter(Consequence.Call::calculates)
              .flatMap(call -> conditions.texts(call.arguments().get(0)).stream())
              .anyMatch(name -> Names.overlap(name, target));
      equations.add(new Equation(target, formulas.get(i).formula(), calculated));
    }
    return List.copyOf(equations);
  }

  /** What the formulas that are run read, other than variables and the rule's own results. */
  private static List<String> readBy(List<Equation> equations, List<String> sets) {
    List<String> names = new ArrayList<>();
    for (Equation equation : equations.stream().filter(Equation::calculated).toList()) {
      try {
        Signature.readBy(Formula.parse(equation.formula()))
            .map(WrittenRule::withStars)
            .filter(name -> !name.equals(Names.ANY) && !sets.contains(name))
            .forEach(names::add);
      } catch (FormulaException refusedWhenThePolicyIsChecked) {
        return List.of();
      }
    }
    return names;
  }

  private void requireDeclared(List<String> told, List<String> declared, String annotation) {
    for (String name : told) {
      if (Names.exact(name) && declared.stream().noneMatch(each -> Names.overlap(each, name))) {
        throw refusal(
            annotation + " " + name + ", which it does not declare",
            "Add it to @" + annotation + ".");
      }
    }
  }

  private BadInputException refusal(String cause, String cure) {
    return new BadInputException(
        where, "The rule \"" + parsed.getName() + "\" " + cause + ".", cure);
  }

  private static String withStars(String name) {
    return Names.joined(name.replaceAll("\\$\\w+", Names.ANY), "");
  }

  private List<String> listed(String annotation) {
    return Arrays.stream(annotation(annotation).split(",", -1))
        .map(name -> withStars(name.strip()))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private void checkAnnotations() {
    for (String name : parsed.getAnnotationNames()) {
      Optional<String> meant = Spelling.nearest(name, ANNOTATIONS);
      if (meant.isPresent() && !meant.get().equals(name) && !name.equals("sets")) {
        throw new BadInputException(
            where, "Unknown annotation @" + name + ".", "Did you mean @" + meant.get() + "?");
      }
    }
    if (parsed.getAttributes().containsKey("salience")
        || parsed.getAttributes().containsKey("agenda-group")) {
      throw new BadInputException(
          where,
          "Rules are ordered by stage, and salience or agenda-group would be ignored.",
          "Use an annotation such as @stage(\"tac\").");
    }
  }

  private String annotation(String name) {
    AnnotationDescr annotation = parsed.getAnnotation(name);
    String value = annotation == null ? null : annotation.getSingleValueAsString();
    if (value == null) {
      return "";
    }
    return StringEscapeUtils.unescapeJava(value.strip().replaceAll("(?s)^([\"'])(.*)\\1$", "$2"))
        .replaceAll("\\s+", " ");
  }

  private Stage stage(String word) {
    List<String> words =
        Arrays.stream(Stage.values())
            .filter(stage -> stage != Stage.CLAUSE)
            .map(Stage::word)
            .toList();
    if (!words.contains(word)) {
      throw new BadInputException(
          where,
          "There is no stage " + BadInputException.quote(word) + ".",
          Spelling.cure(word, words, ""));
    }
    return Stage.valueOf(word.toUpperCase(Locale.ROOT));
  }
}
