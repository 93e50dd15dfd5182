package dev.plimsoll.engine;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Vocabulary;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kie.api.KieBase;

/** Some rule files. Policies that differ only in their YAML share one. Thread-safe. */
final class RuleBase {
  private final Engine engine;
  private final List<Document> files;
  private final List<RuleDefinition> written;
  private final Map<String, RuleDefinition> byName;

  /** The names of the rules that plans have had, and of those that are linked. */
  private final Set<String> used = new TreeSet<>();

  private Set<String> linkedRules = Set.of();
  private Optional<KieBase> linked = Optional.empty();
  private final Map<String, Formula> formulas = new ConcurrentHashMap<>();
  private final Map<String, KieBase> probes = new ConcurrentHashMap<>();
  private final Set<Vocabulary> checked =
      Collections.newSetFromMap(Collections.synchronizedMap(new WeakHashMap<>()));

  RuleBase(Engine engine, List<Document> files, List<RuleDefinition> written) {
    this.engine = engine;
    this.files = files;
    this.written = written;
    this.byName = written.stream().collect(Collectors.toMap(RuleDefinition::name, rule -> rule));
  }

  /** By stage, file and line. */
  List<RuleDefinition> written() {
    return written;
  }

  Map<String, RuleDefinition> byName() {
    return byName;
  }

  /** A base with all the rules of a plan. The next start is told which were needed. */
  synchronized KieBase baseFor(Plan plan) {
    if (used.addAll(plan.rules())) {
      engine.note(new Engine.InUse(files, List.copyOf(used)));
    }
    return covering(plan.rules());
  }

  /** A command on one stock needs few rules, so only those first asked for are linked at first. */
  synchronized KieBase covering(Set<String> rules) {
    if (linked.isEmpty() || !linkedRules.containsAll(rules)) {
      linkedRules = linked.isEmpty() ? rules : byName.keySet();
      linked = Optional.of(link(linkedRules));
    }
    return linked.get();
  }

  KieBase link(Set<String> rules) {
    return engine.link(
        files, written.stream().filter(rule -> rules.contains(rule.name())).toList());
  }

  StuckRuns stuckRuns() {
    return engine.stuckRuns();
  }

  Formula formula(String text) {
    return formulas.computeIfAbsent(text, Formula::parse);
  }

  void checkNames(Vocabulary vocabulary, Predicate<RuleDefinition> exempt) {
    if (!checked.contains(vocabulary)) {
      written.stream().filter(exempt.negate()).forEach(rule -> NameCheck.check(rule, vocabulary));
      checked.add(vocabulary);
    }
  }

  Optional<Obstacle> obstacle(
      RuleDefinition rule, List<RuleDefinition> inTurn, Outcome outcome, Notation notation) {
    Document file =
        files.stream().filter(each -> each.name().equals(rule.file())).findFirst().orElseThrow();
    KieBase queries = probes.computeIfAbsent(file.name(), unused -> engine.probes(file));
    return new Probe(queries, inTurn, outcome, notation).obstacle(rule);
  }
}
