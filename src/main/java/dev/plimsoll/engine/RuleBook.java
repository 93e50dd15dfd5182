package dev.plimsoll.engine;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Futures;
import dev.plimsoll.problem.Spelling;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Vocabulary;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.kie.api.KieBase;

/** A policy's rules, ready to fire. Thread-safe: each run has a session of its own. */
public final class RuleBook {
  /** How long one run may take before it counts as a loop. */
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("plimsoll.rule-seconds", 15));

  private static final ExecutorService RUNNERS =
      Executors.newCachedThreadPool(Futures.daemons("rules"));

  private final Engine engine;
  private final List<Document> files;
  private final List<Clause> clauses;
  private final Map<String, Clause> byName;
  private final KieBase base;
  private final Map<String, KieBase> probes = new ConcurrentHashMap<>();
  private final Set<String> names = new LinkedHashSet<>();

  /** A thread in an endless loop cannot be stopped, so after one no other is started. */
  private volatile Optional<Run> stuck = Optional.empty();

  RuleBook(Engine engine, List<Document> files, List<Clause> clauses, KieBase base) {
    this.engine = engine;
    this.files = files;
    this.clauses = clauses;
    this.byName = clauses.stream().collect(Collectors.toMap(Clause::name, clause -> clause));
    this.base = base;
    for (Clause clause : clauses) {
      names.addAll(clause.reads());
      names.addAll(clause.concludes());
    }
  }

  /** The rules in the order in which they get their turn. */
  public List<Clause> clauses() {
    return clauses;
  }

  /** Refuses a rule that spells out an unknown name, and so could never work. */
  public void checkNames(Vocabulary vocabulary) {
    for (String name : names) {
      if (vocabulary.find(name).isEmpty()) {
        Clause user =
            clauses.stream()
                .filter(each -> each.reads().contains(name) || each.concludes().contains(name))
                .findFirst()
                .orElseThrow();
        throw unknownName(user, name, vocabulary);
      }
    }
  }

  /** Fires the rules on the facts. A run that fails gives nothing but its refusal. */
  public Outcome fire(List<Fact> facts, Notation notation) {
    checkNames(notation.vocabulary());
    Optional<Run> earlier = stuck.filter(Run::unfinished);
    if (earlier.isPresent()) {
      throw earlier.get().overtime(PATIENCE);
    }
    Run run = new Run(byName, facts, notation);
    Future<Outcome> outcome = RUNNERS.submit(() -> run.fire(base));
    if (!run.finishesWithin(PATIENCE)) {
      outcome.cancel(true);
      stuck = Optional.of(run);
      throw run.overtime(PATIENCE);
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

  static BadInputException unknownName(Clause clause, String name, Vocabulary vocabulary) {
    return clause.refuse(
        "uses the unknown name " + BadInputException.quote(name) + ".",
        Spelling.nearest(name, vocabulary.names())
                .map(near -> "Did you mean \"" + near + "\"? If not, declare")
                .orElse("Declare")
            + " it in vocabulary.yaml, or under the policy's parameters.");
  }
}
