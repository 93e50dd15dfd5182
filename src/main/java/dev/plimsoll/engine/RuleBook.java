package dev.plimsoll.engine;

import dev.plimsoll.problem.Futures;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Vocabulary;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.kie.api.KieBase;

/** A policy's rules, ready to fire. Thread-safe: each run has a session of its own. */
public final class RuleBook {
  /** How long one run may take before it counts as a loop. */
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  private static final ExecutorService RUNNERS =
      Executors.newCachedThreadPool(Futures.daemons("rules"));

  private final Engine engine;
  private final List<Document> files;
  private final List<Clause> clauses;
  private final Map<String, Clause> byName;
  private final KieBase base;
  private final Map<String, KieBase> probes = new ConcurrentHashMap<>();
  private final Set<Vocabulary> checked =
      Collections.newSetFromMap(Collections.synchronizedMap(new WeakHashMap<>()));

  /** A thread in an endless loop cannot be stopped, so after one no other is started. */
  private volatile Optional<Run> stuck = Optional.empty();

  RuleBook(Engine engine, List<Document> files, List<Clause> clauses, KieBase base) {
    this.engine = engine;
    this.files = files;
    this.clauses = clauses;
    this.byName = clauses.stream().collect(Collectors.toMap(Clause::name, clause -> clause));
    this.base = base;
  }

  /** The rules in the order in which they get their turn. */
  public List<Clause> clauses() {
    return clauses;
  }

  /** Refuses a rule that spells out an unknown name, and so could never work. */
  public void checkNames(Vocabulary vocabulary) {
    if (!checked.contains(vocabulary)) {
      clauses.forEach(clause -> NameCheck.check(clause, vocabulary));
      checked.add(vocabulary);
    }
  }

  /** Fires the rules on the facts. A run that fails gives nothing but its refusal. */
  public Outcome fire(List<Fact> facts, Notation notation) {
    return fire(facts, notation, PATIENCE);
  }

  Outcome fire(List<Fact> facts, Notation notation, Duration patience) {
    checkNames(notation.vocabulary());
    Optional<Run> earlier = stuck.filter(Run::unfinished);
    if (earlier.isPresent()) {
      throw earlier.get().overtime(patience);
    }
    Run run = new Run(byName, facts, notation);
    Future<Outcome> outcome = RUNNERS.submit(() -> run.fire(base));
    if (!run.finishesWithin(patience)) {
      outcome.cancel(true);
      stuck = Optional.of(run);
      throw run.overtime(patience);
    }
    return Futures.await(outcome);
  }

  /** The first condition that kept a rule from firing in that run, if one did. */
  public Optional<Obstacle> obstacle(Clause clause, Outcome outcome, Notation notation) {
    Document file =
        files.stream().filter(each -> each.name().equals(clause.file())).findFirst().orElseThrow();
    KieBase queries = probes.computeIfAbsent(file.name(), unused -> engine.probes(file));
    return new Probe(queries, clauses, outcome, notation).obstacle(clause);
  }
}
