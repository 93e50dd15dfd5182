package dev.plimsoll.engine;

import dev.plimsoll.io.text.RuleConditions;
import dev.plimsoll.policy.ControlRule;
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
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsError;
import org.drools.drl.parser.DroolsParserException;
import org.kie.api.definition.KiePackage;

/** A rule file made ready for Drools, and its rules as they are written. */
final class DrlSource {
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

  /** The text that Drools compiles. */
  String text() {
    StringBuilder whole = new StringBuilder(text);
    for (int i = parsed.size() - 1; i >= 0; i--) {
      RuleDescr rule = parsed.get(i);
      whole.replace(rule.getStartCharacter(), rule.getEndCharacter(), written(rule).numbered());
    }
    return whole.toString();
  }

  /** The name of the rule that a line is in. */
  Optional<String> ruleAt(int line) {
    return parsed.stream()
        .filter(rule -> rule.getLine() <= line)
        .reduce((earlier, later) -> later)
        .map(RuleDescr::getName);
  }

  /** A rule that sets nothing has nothing to declare, and so goes by the others of its file. */
  List<RuleDefinition> rules(Collection<KiePackage> packages) {
    Map<String, RuleImpl> compiled = new HashMap<>();
    packages.forEach(
        each -> each.getRules().forEach(rule -> compiled.put(rule.getName(), (RuleImpl) rule)));
    List<RuleDefinition> rules = new ArrayList<>();
    for (RuleDescr rule : parsed) {
      Stage before = rules.isEmpty() ? Stage.ANY : rules.get(rules.size() - 1).stage();
      rules.add(
          written(rule).definition(Objects.requireNonNull(compiled.get(rule.getName())), before));
    }
    if (rules.stream().anyMatch(rule -> rule.signature().declared())) {
      rules.replaceAll(
          rule ->
              rule.signature().sets().isEmpty() && !rule.signature().has(Signature.Role.BOUNDS)
                  ? rule.with(rule.stage(), new Signature(rule.signature().uses(), true))
                  : rule);
    }
    return List.copyOf(rules);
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
    for (RuleDescr rule : parsed) {
      List<String> conditions = RuleConditions.of(textOf(rule));
      for (int count = 1; count <= conditions.size(); count++) {
        probes.append("\nquery \"").append(probeName(rule.getName(), count)).append("\"\n");
        conditions.subList(0, count).forEach(each -> probes.append(each).append('\n'));
        probes.append("end\n");
      }
    }
    return probes.toString();
  }

  static String probeName(String rule, int conditions) {
    return "probe_" + new Document("", rule).hash().substring(0, 16) + "_" + conditions;
  }

  private WrittenRule written(RuleDescr rule) {
    return new WrittenRule(rule, textOf(rule), file.where().atLine(rule.getLine()));
  }

  private String textOf(RuleDescr rule) {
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
}
