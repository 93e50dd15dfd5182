package dev.plimsoll.engine;

import dev.plimsoll.engine.Signature.Role;
import dev.plimsoll.policy.Allocation;
import dev.plimsoll.policy.Clause;
import dev.plimsoll.problem.Futures;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Vocabulary;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kie.api.KieBase;

/** A policy's rules and clauses, ready to fire. Thread-safe: each run has a session of its own. */
public final class RuleBook {
  /** How long one run may take before it counts as a loop. */
  static final Duration PATIENCE = Duration.ofSeconds(15);

  static final int MOST_PLANS = 64;

  private static final ExecutorService RUNNERS =
      Executors.newCachedThreadPool(Futures.daemons("rules"));

  private final RuleBase base;
  private final List<Allocation> allocations;
  private final Map<String, Set<String>> leftAlone;
  private final Map<String, RuleDefinition> clauses = new LinkedHashMap<>();
  private final List<Turn> turns = new ArrayList<>();
  private final OwnLogic ownLogic;
  private final RecentCache<List<Object>, Plan> plans = new RecentCache<>(MOST_PLANS);

  /** Takes, for each shipped rule by its name, the user's own names that it must leave alone. */
  RuleBook(
      RuleBase base,
      List<Clause> all,
      List<Allocation> allocations,
      Map<String, Set<String>> leftAlone) {
    this.base = base;
    this.allocations = allocations;
    this.leftAlone = leftAlone;
    base.written()
        .forEach(rule -> turns.add(new Turn(rule, rule.signature().without(leftAlone(rule)))));
    Map<Object, List<Clause>> together = new LinkedHashMap<>();
    for (Clause clause : all) {
      clauses.put(clause.name(), RuleDefinition.of(clause));
      together
          .computeIfAbsent(clause.warns() ? clause : clause.target(), unused -> new ArrayList<>())
          .add(clause);
      RuleDefinition namesake = base.byName().get(clause.name());
      if (namesake != null) {
        throw definition(clause)
            .refuse("has the name of the rule at " + namesake.where() + ".", "Rename it.");
      }
    }
    together.values().forEach(some -> turns.add(turnOf(some)));
    this.ownLogic =
        new OwnLogic(
            turns.stream()
                .filter(turn -> turn.rule().own())
                .flatMap(turn -> turn.signature().sets().stream())
                .collect(Collectors.toUnmodifiableSet()),
            Origin.read(Origin.Kind.POLICY, Location.of("the policy"), ""));
  }

  /** The rules by stage, file and line, then the policy's clauses and allocations. */
  public List<RuleDefinition> rules() {
    return Stream.of(
            base.written().stream(),
            clauses.values().stream(),
            allocations.stream().map(RuleDefinition::of))
        .flatMap(rules -> rules)
        .toList();
  }

  /** The rules and clauses that can bear on a decision, where only some rules are possible. */
  public List<RuleDefinition> deciding(Predicate<RuleDefinition> possible) {
    List<Turn> some =
        turns.stream().filter(turn -> !turn.isRule() || possible.test(turn.rule())).toList();
    return Plan.leadingTo(Goal.DECISION, some).stream().flatMap(this::rulesOf).toList();
  }

  /** The rules and clauses that have a turn in a run on these facts, in their order. */
  public List<RuleDefinition> inTurn(Collection<Fact> facts, List<Allocation> splits) {
    return plan(facts, new Goal(Set.of(), splits)).turns().stream().flatMap(this::rulesOf).toList();
  }

  /** Whether any rule or clause can set one of the names, for a stock with these facts. */
  public boolean maySet(Set<String> names, List<Fact> facts) {
    return plan(withOwnLogic(facts), new Goal(names, List.of())).turns().stream()
        .anyMatch(
            turn -> names.stream().anyMatch(name -> turn.signature().mentions(Role.SETS, name)));
  }

  /** Whether any rule of its files is of that sort. */
  public boolean has(Predicate<RuleDefinition> sort) {
    return base.written().stream().anyMatch(sort);
  }

  public boolean hasClauseFor(String name) {
    return clauses.values().stream().anyMatch(clause -> clause.signature().sets(name));
  }

  /** Refuses a rule that spells out an unknown name, and so could never work. */
  public void checkNames(Vocabulary vocabulary) {
    base.checkNames(vocabulary, rule -> !leftAlone(rule).isEmpty());
  }

  /** Fires the rules on the facts. A run that fails gives nothing but its refusal. */
  public Outcome fire(List<Fact> facts, Goal goal, Notation notation) {
    return fire(facts, goal, notation, PATIENCE);
  }

  Outcome fire(List<Fact> facts, Goal goal, Notation notation, Duration patience) {
    checkNames(notation.vocabulary());
    List<Fact> all = withOwnLogic(facts);
    Plan plan = plan(all, goal);
    KieBase linked = base.baseFor(plan);
    Run run = new Run(this, all, goal, notation);
    base.stuckRuns().checkStart(run);
    Future<Outcome> outcome = RUNNERS.submit(() -> run.fire(plan, linked::newKieSession));
    if (!run.finishesWithin(patience)) {
      outcome.cancel(true);
      throw base.stuckRuns().add(run, patience);
    }
    return Futures.await(outcome);
  }

  /** A way to fire the rules many times over, for a few names alone. */
  public RuleBatch batch() {
    return new RuleBatch(this);
  }

  /** What kept a rule from firing in that run, if anything did. */
  public Optional<Obstacle> obstacle(RuleDefinition rule, Outcome outcome, Notation notation) {
    if (rule.stage() == Stage.CLAUSE || outcome.unmet().containsKey(rule.name())) {
      return Optional.ofNullable(outcome.unmet().get(rule.name()));
    }
    return base.obstacle(rule, inTurn(outcome.facts().values(), List.of()), outcome, notation)
        .or(() -> gaveWay(rule, outcome));
  }

  private static Optional<Obstacle> gaveWay(RuleDefinition rule, Outcome outcome) {
    return rule.signature().sets().stream()
        .flatMap(name -> Stream.ofNullable(outcome.facts().get(name)))
        .filter(fact -> fact.origin().kind() == Origin.Kind.RULE)
        .map(
            fact ->
                "the %s \"%s\" sets %s"
                    .formatted(
                        fact.byClause() ? "clause" : "rule", fact.origin().detail(), fact.name()))
        .findFirst()
        .map(found -> new Obstacle(0, "", found));
  }

  /** The plan for a stock that starts with these facts. Those that rules concluded do not count. */
  Plan plan(Collection<Fact> facts, Goal goal) {
    List<Fact> start = new ArrayList<>(facts.size());
    List<Object> key = new ArrayList<>(List.of(goal));
    for (Fact fact : facts) {
      if (fact.origin().kind() != Origin.Kind.RULE) {
        start.add(fact);
        key.add(fact instanceof Value ? fact.name() : List.of(fact.name(), fact.getClass()));
      }
    }
    return plans.get(
        key,
        unused ->
            new Plan(
                Stream.concat(turns.stream(), goal.allocations().stream().map(RuleBook::turnOf))
                    .toList(),
                start,
                goal));
  }

  List<Fact> withOwnLogic(List<Fact> facts) {
    return ownLogic.names().isEmpty()
        ? facts
        : Stream.concat(facts.stream(), Stream.of(ownLogic)).toList();
  }

  RuleBase base() {
    return base;
  }

  RuleDefinition definition(Clause clause) {
    return Objects.requireNonNull(clauses.get(clause.name()));
  }

  Set<String> leftAlone(RuleDefinition rule) {
    return leftAlone.getOrDefault(rule.name(), Set.of());
  }

  private Stream<RuleDefinition> rulesOf(Turn turn) {
    List<String> sets = turn.signature().sets();
    return clauses.containsKey(turn.rule().name()) && !sets.isEmpty()
        ? clauses.values().stream().filter(clause -> clause.signature().sets().equals(sets))
        : Stream.of(turn.rule());
  }

  private Turn turnOf(List<Clause> some) {
    Clause first = some.get(0);
    RuleDefinition rule = definition(first);
    return first.warns()
        ? new Turn(rule, rule.signature(), runner -> runner.warn(first))
        : new Turn(
            rule,
            Signature.of(
                some.stream().flatMap(each -> each.formulas().stream()).toList(),
                List.of(first.target())),
            runner -> runner.settle(first.target(), some));
  }

  private static Turn turnOf(Allocation allocation) {
    RuleDefinition rule = RuleDefinition.of(allocation);
    return new Turn(rule, rule.signature(), runner -> runner.split(allocation, rule));
  }
}
