package dev.plimsoll.advice;

import dev.plimsoll.engine.Engine;
import dev.plimsoll.engine.Goal;
import dev.plimsoll.engine.Outcome;
import dev.plimsoll.engine.RuleBatch;
import dev.plimsoll.engine.RuleBook;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.engine.Step;
import dev.plimsoll.model.DataSummary;
import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Model;
import dev.plimsoll.model.Progress;
import dev.plimsoll.model.Task;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.model.pool.Pool;
import dev.plimsoll.policy.ControlRule;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Advice as a pure function of stock, policy, rules and seed. Thread-safe. */
public final class Advisor {
  private final Engine engine;

  public Advisor(Engine engine) {
    this.engine = engine;
  }

  public Engine engine() {
    return engine;
  }

  /** The compiled rules of a policy. */
  public RuleBook rules(Policy policy) {
    RuleBook book = engine.book(policy);
    if (policy.controlRule().isPresent()
        && !book.has(rule -> rule.signature().matches(ControlRule.class))) {
      throw new BadInputException(
          policy.controlRule().get().origin().where().orElseThrow(),
          "No rule of the policy "
              + policy.name()
              + " applies a control_rule, so it would be ignored.",
          "Write \"extends: custom\".");
    }
    return book;
  }

  public Advice advise(Dossier dossier) {
    return advise(dossier, Progress.NONE);
  }

  /** Runs the stock's models, then the policy's rules, and sees which overrides changed nothing. */
  public Advice advise(Dossier dossier, Progress progress) {
    List<Findings> findings = models(dossier, progress);
    Advice advice = decide(dossier, findings);
    return advice.withIdle(new IdleOverrides(this, advice, findings, progress).find());
  }

  /** What the stock's models find. */
  public List<Findings> models(Dossier dossier, Progress progress) {
    return models(dossier.stock(), request -> model(dossier, request, progress));
  }

  /** The same, where each model that the stock asks for is run in some other way. */
  public static List<Findings> models(Stock stock, Function<ModelRequest, Findings> run) {
    return Stream.concat(
            Stream.of(DataSummary.of(stock.history()), new Pool(stock).findings()),
            stock.models().stream().map(run))
        .toList();
  }

  /** What one model finds of the stock. */
  public static Findings model(Dossier dossier, ModelRequest request, Progress progress) {
    Findings found = new Findings(request.model());
    Model model = Catalog.named(request.model()).orElseThrow();
    Task task = new Task(dossier.stock(), request, dossier.parameters(), progress);
    model.check(task);
    model.run(task, found);
    return found;
  }

  /** The rules' way to the TAC, as one of many decisions under the dossier's policy. */
  public static Outcome decideIn(RuleBatch batch, Dossier dossier, List<Findings> findings) {
    return outcome(
        batch.book(),
        dossier,
        findings,
        Goal.DECISION,
        (facts, goal) -> batch.fire(facts, goal, dossier.notation()));
  }

  private static Outcome outcome(
      RuleBook book,
      Dossier dossier,
      List<Findings> findings,
      Set<String> wanted,
      BiFunction<List<Fact>, Goal, Outcome> engine) {
    Stock stock = dossier.stock();
    Map<String, Fact> facts = new LinkedHashMap<>();
    Origin stated = Origin.read(Origin.Kind.STOCK, stock.where(), "the year advised on");
    stock.year().ifPresent(year -> facts.put("year", new Quantity("year", year, stated)));
    // The first of a name stands, so what a user gives wins over a model's.
    Consumer<Fact> add = fact -> facts.putIfAbsent(fact.name(), fact);
    dossier.parameters().all().forEach(add);
    dossier.policy().controlRule().ifPresent(add);
    stock.facts().forEach(add);
    findings.forEach(found -> found.facts().forEach(fact -> add.accept(dated(fact, dossier))));
    BiFunction<List<Fact>, Set<String>, Outcome> rules =
        (all, names) -> engine.apply(all, new Goal(names, dossier.allocations()));
    Outcome outcome = rules.apply(Spawning.solved(book, facts, rules), wanted);
    TrailChecks checks = new TrailChecks(outcome);
    checks.requireNoPrematureTest();
    checks.requireCeilingsInTime();
    return outcome;
  }

  /** What the rules make of a stock and its models' findings. */
  public Advice decide(Dossier dossier, List<Findings> findings) {
    Stock stock = dossier.stock();
    RuleBook book = rules(dossier.policy());
    Outcome outcome =
        outcome(
            book,
            dossier,
            findings,
            Set.of(),
            (facts, goal) -> book.fire(facts, goal, dossier.notation()));
    Values values = outcome.values();
    TrailChecks checks = new TrailChecks(outcome);
    return new Advice(
        dossier,
        outcome,
        values,
        joined(outcome.passedOver(), findings.stream().flatMap(found -> found.absences().stream())),
        joined(
            checks.warnings(),
            Stream.of(
                    checks.outdated(dossier.policy().outdated()),
                    stock.warnings().stream(),
                    outcome.warnings().stream())
                .flatMap(some -> some)),
        joined(
            outcome.tables(),
            Stream.concat(
                findings.stream().flatMap(found -> found.tables().stream()),
                stock.assessed().stream())),
        List.of());
  }

  /** A model's estimate of the stock's state is of the year advised on, or of the last catch. */
  private static Fact dated(Fact fact, Dossier dossier) {
    if (!(fact instanceof Value value) || value.owner().equals("pool") || value.year() > 0) {
      return fact;
    }
    Stock stock = dossier.stock();
    return switch (dossier.vocabulary().find(value.name()).map(Term::dated).orElse(Term.Dated.NO)) {
      case NO -> value;
      case ADVICE -> value.as(value.name(), value.origin().of(stock.year()));
      case DATA ->
          value.as(value.name(), value.origin().of(stock.history().catches().map(Series::last)));
    };
  }

  /** What became of each rule of the policy that the filter lets through, in their turn. */
  public List<RuleOutcome> verdicts(Advice advice, Predicate<RuleDefinition> filter) {
    RuleBook book = rules(advice.policy());
    List<RuleOutcome> verdicts = new ArrayList<>();
    for (RuleDefinition rule : book.rules().stream().filter(filter).toList()) {
      List<Step> firings =
          advice.trace().stream().filter(step -> step.rule().equals(rule)).toList();
      verdicts.add(
          new RuleOutcome(
              rule,
              firings,
              firings.isEmpty()
                  ? book.obstacle(rule, advice.outcome(), advice.notation())
                  : Optional.empty()));
    }
    return verdicts;
  }

  private static <T> List<T> joined(List<T> first, Stream<T> rest) {
    return Stream.concat(first.stream(), rest).toList();
  }
}
