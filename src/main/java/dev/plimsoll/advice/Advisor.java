package dev.plimsoll.advice;

import dev.plimsoll.engine.Clause;
import dev.plimsoll.engine.Engine;
import dev.plimsoll.engine.Outcome;
import dev.plimsoll.engine.RuleBook;
import dev.plimsoll.engine.Step;
import dev.plimsoll.input.Dossier;
import dev.plimsoll.model.DataSummary;
import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Model;
import dev.plimsoll.model.Progress;
import dev.plimsoll.model.Task;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.model.pool.Pool;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    RuleBook book = engine.book(policy.rules());
    if (policy.controlRule().isPresent()
        && book.clauses().stream().noneMatch(clause -> clause.text().contains("ControlRule"))) {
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

  /** Runs the stock's models, then the policy's rules. */
  public Advice advise(Dossier dossier, Progress progress) {
    Stock stock = dossier.stock();
    List<Findings> findings =
        new ArrayList<>(List.of(DataSummary.of(stock.history()), new Pool(stock).findings()));
    for (ModelRequest request : stock.models()) {
      Findings found = new Findings(request.model());
      Model model = Catalog.named(request.model()).orElseThrow();
      Task task = new Task(stock, request, dossier.parameters(), progress);
      model.check(task);
      model.run(task, found);
      findings.add(found);
    }

    Map<String, Fact> facts = new LinkedHashMap<>();
    Origin stated = Origin.read(Origin.Kind.STOCK, stock.where(), "the year advised on");
    stock.year().ifPresent(year -> facts.put("year", new Quantity("year", year, stated)));
    // The first of a name stands, so what a user gives wins over a model's.
    Stream.of(
            dossier.parameters().all().stream(),
            dossier.policy().controlRule().stream(),
            stock.facts().stream(),
            findings.stream().flatMap(found -> found.facts().stream()))
        .<Fact>flatMap(Function.identity())
        .forEach(fact -> facts.putIfAbsent(fact.name(), fact));

    Outcome outcome = rules(dossier.policy()).fire(List.copyOf(facts.values()), dossier.notation());
    Values values =
        Values.of(
            outcome.facts().values().stream()
                .filter(Value.class::isInstance)
                .map(Value.class::cast)
                .toList());
    Soundness soundness = new Soundness(outcome, values, dossier.notation());
    soundness.requireCeilingsInTime();
    return new Advice(
        dossier,
        outcome,
        values,
        joined(outcome.passedOver(), findings.stream().flatMap(found -> found.absences().stream())),
        joined(
            soundness.warnings(),
            Stream.concat(stock.warnings().stream(), outcome.warnings().stream())),
        joined(outcome.tables(), findings.stream().flatMap(found -> found.tables().stream())));
  }

  /** What became of each rule of the policy that the filter lets through, in their turn. */
  public List<Verdict> verdicts(Advice advice, Predicate<Clause> filter) {
    RuleBook book = rules(advice.policy());
    List<Verdict> verdicts = new ArrayList<>();
    for (Clause clause : book.clauses().stream().filter(filter).toList()) {
      List<Step> firings =
          advice.trace().stream().filter(step -> step.clause().equals(clause)).toList();
      verdicts.add(
          new Verdict(
              clause,
              firings,
              firings.isEmpty()
                  ? book.obstacle(clause, advice.outcome(), advice.notation())
                  : Optional.empty()));
    }
    return verdicts;
  }

  private static <T> List<T> joined(List<T> first, Stream<T> rest) {
    return Stream.concat(first.stream(), rest).toList();
  }
}
