package dev.plimsoll.engine;

import dev.plimsoll.policy.Allocation;
import dev.plimsoll.policy.Clause;
import dev.plimsoll.policy.Logic;
import dev.plimsoll.problem.Futures;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Vocabulary;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A policy's rules and clauses, ready to fire. Thread-safe: each run has a session of its own. */
public final class RuleBook {
  /** How long one run may take before it counts as a loop. */
  static final Duration PATIENCE = Duration.ofSeconds(15);

  private static final ExecutorService RUNNERS =
      Executors.newCachedThreadPool(Futures.daemons("rules"));

  private static final Pattern ONLY_NOTES =
      Pattern.compile("(\\s*advice\\.(warn|remark|keep)\\([^;]*;)+\\s*");

  private final RuleBase base;
  private final Logic logic;
  private final ClausePlan plan;
  private final Set<String> ownNames;
  private final Set<String> shippedFiles;

  RuleBook(RuleBase base, Logic logic, Set<String> ownNames, Set<String> shippedFiles) {
    this.base = base;
    this.logic = logic;
    this.plan = new ClausePlan(logic.clauses(), base.inTurn());
    this.ownNames = ownNames;
    this.shippedFiles = shippedFiles;
    for (Clause clause : logic.clauses()) {
      RuleDefinition namesake = base.byName().get(clause.name());
      if (namesake != null) {
        throw plan.definition(clause)
            .refuse("has the name of the rule at " + namesake.where() + ".", "Rename it.");
      }
    }
  }

  /**
   * The rules in the order in which they get their turn, then the policy's clauses and allocations.
   */
  public List<RuleDefinition> rules() {
    return Stream.of(
            base.inTurn().stream(),
            logic.clauses().stream().map(plan::definition),
            logic.allocations().stream().map(Allocator::definition))
        .flatMap(rules -> rules)
        .toList();
  }

  /** Refuses a rule that spells out an unknown name, and so could never work. */
  public void checkNames(Vocabulary vocabulary) {
    base.checkNames(vocabulary, rule -> leavesAlone(rule, ownNames));
  }

  /** Fires the rules on the facts. A run that fails gives nothing but its refusal. */
  public Outcome fire(List<Fact> facts, List<Allocation> allocations, Notation notation) {
    return fire(facts, allocations, notation, PATIENCE);
  }

  Outcome fire(
      List<Fact> facts, List<Allocation> allocations, Notation notation, Duration patience) {
    checkNames(notation.vocabulary());
    return base.run(
        true,
        fact -> {},
        source -> within(patience, new Run(this, source, facts, allocations, notation)));
  }

  private Outcome within(Duration patience, Run run) {
    base.stuckRuns().checkStart(run);
    Future<Outcome> outcome = RUNNERS.submit(run::fire);
    if (!run.finishesWithin(patience)) {
      outcome.cancel(true);
      throw base.stuckRuns().add(run, patience);
    }
    return Futures.await(outcome);
  }

  /** A way to fire the rules many times over, for their TAC alone. */
  public RuleBatch batch() {
    return new RuleBatch(this);
  }

  /**
   * Whether a rule can bear on the TAC: any but a shipped one that comes after it or only comments.
   */
  public boolean canDecide(RuleDefinition rule) {
    return !isShipped(rule)
        || (rule.stage().compareTo(Stage.TAC) <= 0
            && !ONLY_NOTES.matcher(rule.consequence()).matches());
  }

  public boolean isShipped(RuleDefinition rule) {
    return base.isShipped(rule);
  }

  /** The rules that can bear on the TAC, and the clauses that set a name. */
  public List<RuleDefinition> deciding() {
    return Stream.concat(
            base.inTurn().stream().filter(this::canDecide),
            logic.clauses().stream().filter(clause -> !clause.warns()).map(plan::definition))
        .toList();
  }

  /** Whether a user's rule or a clause might base the TAC on what the other rules leave behind. */
  boolean notesAreRead() {
    Set<String> late =
        base.inTurn().stream()
            .filter(rule -> !canDecide(rule))
            .flatMap(rule -> rule.concludes().stream())
            .collect(Collectors.toSet());
    // Rules make up the names of a fleet's or a species' values as they fire.
    return base.inTurn().stream().anyMatch(rule -> !isShipped(rule))
        || logic.clauses().stream()
            .filter(clause -> !clause.warns())
            .flatMap(clause -> clause.reads().stream())
            .anyMatch(
                name -> late.contains(name) || (name.contains(".") && !name.startsWith("data.")));
  }

  /** The first condition that kept a rule from firing in that run, if one did. */
  public Optional<Obstacle> obstacle(RuleDefinition rule, Outcome outcome, Notation notation) {
    if (rule.stage() == Stage.CLAUSE) {
      return Optional.ofNullable(outcome.unmet().get(rule.name()));
    }
    RuleNames names = Objects.requireNonNull(names().get(rule.name()));
    return outcome.withheld().stream()
        .filter(names::tests)
        .sorted()
        .findFirst()
        .map(name -> new Obstacle(0, "", name + " is withheld"))
        .or(() -> base.obstacle(rule, outcome, notation))
        .or(
            () ->
                names.concludes().stream()
                    .map(outcome.facts()::get)
                    .filter(fact -> fact != null && fact.byClause())
                    .findFirst()
                    .map(
                        fact ->
                            new Obstacle(
                                0,
                                "",
                                "the clause \""
                                    + fact.origin().detail()
                                    + "\" sets "
                                    + fact.name())));
  }

  RuleBase base() {
    return base;
  }

  ClausePlan plan() {
    return plan;
  }

  Map<String, RuleNames> names() {
    return base.names();
  }

  Set<String> ownNames() {
    return ownNames;
  }

  /** Whether it has nothing that a rule could have to give way to. */
  boolean plain() {
    return logic.clauses().isEmpty() && ownNames.isEmpty();
  }

  /** Whether the rule is a shipped one that spells out any of these names, which a user owns. */
  boolean leavesAlone(RuleDefinition rule, Set<String> names) {
    return shippedFiles.contains(rule.file())
        && names.stream().anyMatch(name -> ownNames.contains(name) && rule.spells(name));
  }

  /** A rule that does not spell out what it concludes may get in before a name's clauses. */
  void noteConclusion(RuleDefinition rule, String name, WorkingMemory memory) {
    if (rule.stage() != Stage.CLAUSE
        && plan.byTarget().containsKey(name)
        && plan.byTarget().getOrDefault(name, List.of()).stream()
            .noneMatch(clause -> memory.unmet.containsKey(clause.name()))) {
      memory.foresight.tryBefore(name, base.inTurn().indexOf(rule));
    }
  }
}
