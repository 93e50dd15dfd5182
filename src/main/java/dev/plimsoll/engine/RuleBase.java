package dev.plimsoll.engine;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.io.file.Shipped;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Futures;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Vocabulary;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kie.api.KieBase;

/** Some rule files, linked. Policies that differ only in their YAML share one. Thread-safe. */
final class RuleBase {
  private final Engine engine;
  private final List<Document> files;
  private final List<RuleDefinition> inTurn;
  private final Map<String, RuleDefinition> byName;
  private final FutureTask<KieBase> whole;

  /** The files that {@link #first} was linked without. */
  private final Set<String> deferred;

  private final KieBase first;
  private final boolean usesSession;

  /** The files in which no rule could have fired in any run so far. Empty before the first. */
  private Optional<Set<String>> idle = Optional.empty();

  private final FutureTask<Map<String, RuleNames>> names = new FutureTask<>(this::findNames);
  private final FutureTask<Set<String>> shipped = new FutureTask<>(this::findShipped);
  private final Map<Map.Entry<String, Integer>, Formula> formulas = new ConcurrentHashMap<>();
  private final Map<String, KieBase> probes = new ConcurrentHashMap<>();
  private final Set<Vocabulary> checked =
      Collections.newSetFromMap(Collections.synchronizedMap(new WeakHashMap<>()));

  /** Links all the files but those deferred, which wait for a run that needs one of them. */
  RuleBase(Engine engine, List<Document> files, List<RuleDefinition> inTurn, Set<String> deferred) {
    this.engine = engine;
    this.files = files;
    this.inTurn = inTurn;
    this.byName = inTurn.stream().collect(Collectors.toMap(RuleDefinition::name, rule -> rule));
    this.deferred = deferred;
    this.usesSession = needs().anyMatch(RuleNeeds::usesSession);
    this.whole = new FutureTask<>(() -> engine.link(files, inTurn, Set.of()));
    this.first =
        deferred.isEmpty()
            ? whole()
            : engine.link(
                files.stream().filter(file -> !deferred.contains(file.name())).toList(),
                inTurn,
                Set.of());
  }

  List<Document> files() {
    return files;
  }

  Stream<RuleNeeds> needs() {
    return files.stream().flatMap(file -> engine.needs(file).stream());
  }

  /** Whether any rule can add or find facts unseen, so that no other may be left out. */
  boolean usesSession() {
    return usesSession;
  }

  List<RuleDefinition> inTurn() {
    return inTurn;
  }

  Map<String, RuleDefinition> byName() {
    return byName;
  }

  /** By the rules' names, in their turn. A run with no clause and nothing withheld needs none. */
  Map<String, RuleNames> names() {
    names.run();
    return Futures.await(names);
  }

  /** Whether a rule is in a file that is word for word as shipped. */
  boolean isShipped(RuleDefinition rule) {
    shipped.run();
    return Futures.await(shipped).contains(rule.file());
  }

  /**
   * Does a run as on all the files. If it is tried without some, and a rule of theirs might have
   * fired, it is done again with them.
   */
  Outcome run(boolean trail, Consumer<Fact> told, Function<SessionSource, Outcome> run) {
    boolean partly = !whole.isDone();
    KieBase linked = partly ? first : whole();
    SeenFacts seen = new SeenFacts();
    Predicate<Fact> noting =
        fact -> {
          seen.add(fact);
          told.accept(fact);
          return true;
        };
    try {
      Outcome outcome = run.apply(new SessionSource(linked::newKieSession, noting, trail));
      if (stillIdle(seen).containsAll(deferred) || !partly) {
        return outcome;
      }
    } catch (BadInputException refusal) {
      if (stillIdle(seen).containsAll(deferred) || !partly) {
        throw refusal;
      }
    }
    whole();
    return run(trail, told, run);
  }

  StuckRuns stuckRuns() {
    return engine.stuckRuns();
  }

  KieBase linkWithout(Set<String> rules) {
    return engine.link(files, inTurn, rules);
  }

  /** That of a rule's first, second, and so on, conclusion. */
  Formula formula(RuleDefinition rule, int index) {
    return formulas.computeIfAbsent(
        Map.entry(rule.formula(), index), unused -> Formula.parse(rule.formula(index)));
  }

  void checkNames(Vocabulary vocabulary, Predicate<RuleDefinition> exempt) {
    if (!checked.contains(vocabulary)) {
      inTurn.stream().filter(exempt.negate()).forEach(rule -> NameCheck.check(rule, vocabulary));
      checked.add(vocabulary);
    }
  }

  Optional<Obstacle> obstacle(RuleDefinition rule, Outcome outcome, Notation notation) {
    Document file =
        files.stream().filter(each -> each.name().equals(rule.file())).findFirst().orElseThrow();
    KieBase queries = probes.computeIfAbsent(file.name(), unused -> engine.probes(file));
    return new Probe(queries, inTurn, outcome, notation).obstacle(rule);
  }

  private KieBase whole() {
    whole.run();
    return Futures.await(whole);
  }

  private synchronized Set<String> stillIdle(SeenFacts seen) {
    Set<String> still = new HashSet<>();
    for (Document file : files) {
      String name = file.name();
      // A user's condition may fail on a fact that it does not match, which must not go unseen.
      if (!usesSession
          && idle.map(names -> names.contains(name)).orElse(true)
          && engine.needs(file).stream().allMatch(rule -> rule.idleAmong(seen))
          && (idle.isPresent() || deferred.contains(name) || Shipped.holds(file))) {
        still.add(name);
      }
    }
    if (!idle.equals(Optional.of(still))) {
      idle = Optional.of(still);
      engine.noteIdle(this, still);
    }
    return still;
  }

  private Set<String> findShipped() {
    return files.stream().filter(Shipped::holds).map(Document::name).collect(Collectors.toSet());
  }

  private Map<String, RuleNames> findNames() {
    Map<String, RuleNames> found = new LinkedHashMap<>();
    inTurn.forEach(rule -> found.put(rule.name(), new RuleNames(rule, found.size())));
    return found;
  }
}
