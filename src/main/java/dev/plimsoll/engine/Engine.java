package dev.plimsoll.engine;

import dev.plimsoll.policy.Logic;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.value.Document;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drools.base.base.SalienceInteger;
import org.drools.base.definitions.InternalKnowledgePackage;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.drools.mvel.expr.MVELConsequence;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.conf.KieBaseMutabilityOption;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.rule.Rule;

/** Makes rule books from rule files, and keeps those in use. Thread-safe. */
public final class Engine {
  private static final int MOST_BASES = 32;
  private static final int MOST_FILES = 1024;

  /** Drools and MVEL build with static state, so one thread builds at a time. */
  private static final Object BUILDING = new Object();

  static { // Once compiled to bytecode, an MVEL constraint divides integers differently.
    System.setProperty("drools.jittingThreshold", "-1");
    // With eager segments, a rule that shares its first conditions with a rule of another file can
    // miss its turn, and fire late or never.
    System.setProperty("drools.useEagerSegmentCreation", "false");
    // Facts never change, so there is no need to work out which fields each rule watches.
    System.setProperty("drools.propertySpecific", "DISABLED");
  }

  /** The two things that a file is compiled to. */
  enum Kind {
    RULES(RuleCompiler::rules),
    PROBES(RuleCompiler::probes);

    @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method.
    private final Function<Document, CompiledFile> compiler;

    Kind(Function<Document, CompiledFile> compiler) {
      this.compiler = compiler;
    }
  }

  private record Source(Kind kind, Document file) {}

  private final RuleCache cache;
  private final StuckRuns stuckRuns = new StuckRuns();
  private Optional<RuleCache.LastBook> remembered = Optional.empty();
  private Optional<RuleBase> firstRun = Optional.empty();
  private final RecentCache<Source, CompiledFile> compiled = new RecentCache<>(MOST_FILES);
  private final RecentCache<List<Document>, RuleBase> bases = new RecentCache<>(MOST_BASES);
  private final RecentCache<List<Object>, RuleBook> books = new RecentCache<>(MOST_BASES);

  /** An engine that keeps compiled rules in the user's cache folder. */
  public Engine() {
    this(RuleCache.usualFolder());
  }

  public Engine(Path cacheFolder) {
    this.cache = new RuleCache(cacheFolder);
  }

  /** A policy's rules and clauses, or a refusal that names the file and line at fault. */
  public RuleBook book(Policy policy) {
    return books.get(
        List.of(policy.lineage(), policy.rules(), policy.ownNames()),
        unused ->
            new RuleBook(
                base(policy.rules()), policy.logic(), policy.ownNames(), policy.shippedRules()));
  }

  public StuckRuns stuckRuns() {
    return stuckRuns;
  }

  /** The rules of these files alone. */
  RuleBook book(List<Document> files) {
    return new RuleBook(base(files), Logic.NONE, Set.of(), Set.of());
  }

  private RuleBase base(List<Document> files) {
    return bases.get(List.copyOf(files), unused -> bind(files, Set.of()));
  }

  /**
   * Makes the book that was last used, if it needs no compiling, in the hope that it is next. The
   * files in which nothing could fire then are not loaded until a stock needs one.
   */
  public void anticipate() {
    lastBook()
        .filter(last -> last.files().stream().allMatch(file -> cache.has(Kind.RULES.name(), file)))
        .ifPresent(last -> bases.get(last.files(), files -> bind(files, last.idle())));
  }

  /** Notes for the next start the first base that was run, and the files that it can do without. */
  synchronized void noteIdle(RuleBase base, Set<String> idle) {
    firstRun = firstRun.or(() -> Optional.of(base));
    RuleCache.LastBook book = new RuleCache.LastBook(base.files(), idle);
    if (firstRun.get() == base && !lastBook().equals(Optional.of(book))) {
      remembered = Optional.of(book);
      cache.remember(book);
    }
  }

  private synchronized Optional<RuleCache.LastBook> lastBook() {
    remembered = remembered.or(cache::lastBook);
    return remembered;
  }

  List<RuleNeeds> needs(Document file) {
    return compiled(Kind.RULES, file).needs();
  }

  /** The rules of one file, as they are written. The file is compiled to check it. */
  public List<RuleDefinition> rules(Document file) {
    return compiled(Kind.RULES, file).rules();
  }

  KieBase probes(Document file) {
    return base(Kind.PROBES, List.of(file), Map.of(), Set.of());
  }

  RuleBase bind(List<Document> files, Set<String> deferred) {
    Map<String, RuleDefinition> byName = new LinkedHashMap<>();
    for (RuleDefinition rule : files.stream().flatMap(file -> rules(file).stream()).toList()) {
      RuleDefinition namesake = byName.put(rule.name(), rule);
      if (namesake != null) {
        throw rule.refuse("has the name of the rule at " + namesake.where() + ".", "Rename it.");
      }
    }
    List<RuleDefinition> inTurn =
        byName.values().stream().sorted(Comparator.comparing(RuleDefinition::stage)).toList();
    return new RuleBase(this, files, inTurn, deferred);
  }

  /** Links the rules of some files, each in its turn, but for those named. */
  KieBase link(List<Document> files, List<RuleDefinition> inTurn, Set<String> leftOut) {
    Map<String, Integer> turns = new HashMap<>();
    inTurn.forEach(rule -> turns.put(rule.name(), turns.size()));
    Stream<Document> used =
        files.stream()
            .filter(
                file ->
                    leftOut.isEmpty()
                        || !rules(file).stream().allMatch(rule -> leftOut.contains(rule.name())));
    return base(Kind.RULES, Stream.concat(used, Stream.of(Due.RULE)).toList(), turns, leftOut);
  }

  private KieBase base(
      Kind kind, List<Document> files, Map<String, Integer> turns, Set<String> leftOut) {
    Map<Document, CompiledFile> ready = new LinkedHashMap<>();
    files.forEach(file -> ready.put(file, compiled(kind, file)));
    synchronized (BUILDING) {
      return link(kind, ready, turns, leftOut);
    }
  }

  private KieBase link(
      Kind kind,
      Map<Document, CompiledFile> files,
      Map<String, Integer> turns,
      Set<String> leftOut) {
    ProjectClassLoader loader = RuleCompiler.newLoader();
    List<KiePackage> packages = new ArrayList<>();
    files.forEach((file, ready) -> packages.addAll(load(kind, file, ready, loader)));
    for (KiePackage each : packages) {
      for (Rule rule : List.copyOf(each.getRules())) {
        if (leftOut.contains(rule.getName())) {
          // Drools asks for the consequence of a rule that it removes, and has not yet loaded it.
          ((RuleImpl) rule).setConsequence(new MVELConsequence());
          ((InternalKnowledgePackage) each).removeRule((RuleImpl) rule);
        } else if (turns.containsKey(rule.getName())) {
          DirectTests.install((RuleImpl) rule);
          ((RuleImpl) rule)
              .setSalience(new SalienceInteger(Due.salienceOf(turns.get(rule.getName()))));
        }
      }
    }
    KieBaseConfiguration settings = RuleBaseFactory.newKnowledgeBaseConfiguration(null, loader);
    settings.setOption(KieBaseMutabilityOption.DISABLED);
    InternalKnowledgeBase base = KnowledgeBaseFactory.newKnowledgeBase(settings);
    base.addPackages(packages);
    return base;
  }

  private List<KiePackage> load(
      Kind kind, Document file, CompiledFile ready, ProjectClassLoader loader) {
    try {
      return ready.load(loader);
    } catch (IOException | ClassNotFoundException stale) {
      try {
        return compileAfresh(kind, file).load(loader);
      } catch (IOException | ClassNotFoundException broken) {
        throw new IllegalStateException("freshly compiled rules did not load", broken);
      }
    }
  }

  private CompiledFile compiled(Kind kind, Document file) {
    return compiled.get(
        new Source(kind, file),
        source -> cache.read(kind.name(), file).orElseGet(() -> compileAfresh(kind, file)));
  }

  private CompiledFile compileAfresh(Kind kind, Document file) {
    CompiledFile fresh;
    synchronized (BUILDING) {
      fresh = kind.compiler.apply(file);
    }
    cache.write(kind.name(), file, fresh);
    return fresh;
  }
}
