package dev.plimsoll.engine;

import dev.plimsoll.policy.ControlRule;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.Species;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Flag;
import dev.plimsoll.value.Kobe;
import dev.plimsoll.value.Label;
import dev.plimsoll.value.PassedOver;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Ramp;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsError;
import org.drools.drl.parser.DroolsParserException;

/** A rule file made ready for Drools, and its rules as they are written. */
final class DrlSource {
  private static final List<String> ANNOTATIONS = List.of("stage", "says", "formula", "source");
  private static final Pattern PACKAGE =
      Pattern.compile("(?m)^[ \\t]*package[ \\t]+[\\w.]+[ \\t]*;?");

  /** What every rule file may use without importing it. */
  private static final List<Class<?>> IMPORTS =
      List.of(
          Value.class,
          Quantity.class,
          Label.class,
          Flag.class,
          PassedOver.class,
          Warning.class,
          Ramp.class,
          Kobe.class,
          Series.class,
          Species.class,
          ControlRule.class,
          List.class);

  private final Document file;
  private final String text;
  private final List<RuleDescr> parsed;

  DrlSource(Document file) {
    this.file = file;
    // The header shares line 1 with the user's text, so that Drools' line numbers are the file's.
    this.text = header(file) + PACKAGE.matcher(file.text()).replaceFirst("");
    this.parsed = parse().getRules().stream().filter(rule -> !rule.isQuery()).toList();
  }

  String text() {
    return text;
  }

  List<RuleDefinition> rules() {
    List<RuleDefinition> rules = new ArrayList<>();
    Stage stage = Stage.ANY;
    for (RuleDescr rule : parsed) {
      Location where = file.where().atLine(rule.getLine());
      checkAnnotations(rule, where);
      stage = rule.hasAnnotation("stage") ? stage(annotation(rule, "stage"), where) : stage;
      rules.add(
          new RuleDefinition(
              rule.getName(),
              file.name(),
              rule.getLine(),
              stage,
              annotation(rule, "says"),
              annotation(rule, "formula"),
              annotation(rule, "source"),
              Conditions.of(written(rule)),
              String.valueOf(rule.getConsequence()),
              written(rule)));
    }
    return rules;
  }

  /**
   * The same file with queries in the place of its rules: one for a rule's first condition, one for
   * its first two, and so on.
   */
  String probes() {
    StringBuilder probes = new StringBuilder(text);
    for (int i = parsed.size() - 1; i >= 0; i--) {
      probes.delete(parsed.get(i).getStartCharacter(), parsed.get(i).getEndCharacter());
    }
    for (RuleDefinition rule : rules()) {
      for (int count = 1; count <= rule.conditions().size(); count++) {
        probes.append("\nquery \"").append(probeName(rule, count)).append("\"\n");
        rule.conditions().subList(0, count).forEach(each -> probes.append(each).append('\n'));
        probes.append("end\n");
      }
    }
    return probes.toString();
  }

  static String probeName(RuleDefinition rule, int conditions) {
    return "probe_" + new Document("", rule.name()).hash().substring(0, 16) + "_" + conditions;
  }

  private String written(RuleDescr rule) {
    return text.substring(rule.getStartCharacter(), rule.getEndCharacter());
  }

  private PackageDescr parse() {
    DrlParser parser = new DrlParser();
    try {
      PackageDescr parsed = parser.parse(false, text);
      if (!parser.hasErrors()) {
        return parsed == null ? new PackageDescr() : parsed;
      }
      DroolsError first = parser.getErrors().get(0);
      throw CompileErrors.syntax(file, first.getLines(), first.getMessage());
    } catch (DroolsParserException unparsable) {
      throw CompileErrors.syntax(file, new int[0], String.valueOf(unparsable.getMessage()));
    }
  }

  private static String header(Document file) {
    return "package rules.r"
        + new Document("", file.name()).hash().substring(0, 12)
        + "; "
        + IMPORTS.stream()
            .map(type -> "import " + type.getName() + "; ")
            .collect(Collectors.joining())
        + "global "
        + Conclusions.class.getName()
        + " advice; ";
  }

  private static void checkAnnotations(RuleDescr rule, Location where) {
    for (String name : rule.getAnnotationNames()) {
      Optional<String> meant = Spelling.nearest(name, ANNOTATIONS);
      if (meant.isPresent() && !meant.get().equals(name)) {
        throw new BadInputException(
            where, "Unknown annotation @" + name + ".", "Did you mean @" + meant.get() + "?");
      }
    }
    if (!rule.getName().equals(Due.NAME)
        && (rule.getAttributes().containsKey("salience")
            || rule.getAttributes().containsKey("agenda-group"))) {
      throw new BadInputException(
          where,
          "Rules are ordered by stage, and salience or agenda-group would be ignored.",
          "Use an annotation such as @stage(\"tac\").");
    }
  }

  private static String annotation(RuleDescr rule, String name) {
    AnnotationDescr annotation = rule.getAnnotation(name);
    String value = annotation == null ? null : annotation.getSingleValueAsString();
    if (value == null) {
      return "";
    }
    return StringEscapeUtils.unescapeJava(value.strip().replaceAll("(?s)^\"(.*)\"$", "$1"))
        .replaceAll("\\s+", " ");
  }

  private static Stage stage(String word, Location where) {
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
