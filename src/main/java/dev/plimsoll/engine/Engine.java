package dev.plimsoll.engine;

import dev.plimsoll.io.file.PrivateCache;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.value.Document;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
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
  private static final String LAST_USED = "last used";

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

  /** A file, to be compiled to its rules or to the queries that test their conditions. */
  private record Source(Document file, boolean probes) {
    String key() {
      return probes + "\0" + file.name() + "\0" + file.text();
    }
  }

  /** The files of a base, and the names of the rules that its plans have had. */
  record InUse(List<Document> files, List<String> rules) {}

  private final PrivateCache cache;
  private final StuckRuns stuckRuns = new StuckRuns();
  private Optional<InUse> noted = Optional.empty();
  private final RecentCache<Source, CompiledFile> compiled = new RecentCache<>(MOST_FILES);
  private final RecentCache<List<Document>, RuleBase> bases = new RecentCache<>(MOST_BASES);
  private final RecentCache<List<Object>, RuleBook> books = new RecentCache<>(MOST_BASES);

  /** An engine that keeps compiled rules in the user's cache folder. */
  public Engine() {
    this(PrivateCache.usualFolder().resolve("rules"));
  }

  public Engine(Path cacheFolder) {
    this.cache = new PrivateCache(cacheFolder);
  }

  /** A policy's rules and clauses, or a refusal that names the file and line at fault. */
  public RuleBook book(Policy policy) {
    return books.get(
        List.of(policy.lineage(), policy.rules(), policy.ownNames()),
        unused ->
            new RuleBook(
                base(policy.rules()),
                policy.clauses(),
                policy.logic().allocations(),
                policy.leftAlone()));
  }

  public StuckRuns stuckRuns() {
    return stuckRuns;
  }

  /** The rules of these files alone. */
  RuleBook book(List<Document> files) {
    return new RuleBook(base(files), List.of(), List.of(), Map.of());
  }

  private RuleBase base(List<Document> files) {
    return bases.get(List.copyOf(files), unused -> bind(files));
  }

  /**
   * Links the rules that the last start used first, unless they need compiling, in case they are
   * next.
   */
  public void anticipate() {
    cache
        .read(LAST_USED, InUse.class)
        .filter(
            last ->
                last.files().stream().allMatch(file -> cache.has(new Source(file, false).key())))
        .ifPresent(last -> base(last.files()).covering(Set.copyOf(last.rules())));
  }

  /** Notes for the next start what the first base to be run has needed. */
  synchronized void note(InUse use) {
    if (noted.map(first -> first.files().equals(use.files())).orElse(true)) {
      noted = Optional.of(use);
      if (!cache.read(LAST_USED, InUse.class).equals(noted)) {
        cache.write(LAST_USED, use);
      }
    }
  }

  /** The rules of one file, as they are written. The file is compiled to check it. */
  public List<RuleDefinition> rules(Document file) {
    return compiled(new Source(file, false)).rules();
  }

  KieBase probes(Document file) {
    return link(List.of(new Source(file, true)), (unused, query) -> true);
  }

  /** A rule of a policy's own file takes the place, and the stage, of a shipped one of its name. */
  private RuleBase bind(List<Document> files) {
    Map<String, RuleDefinition> byName = new LinkedHashMap<>();
    for (RuleDefinition rule : files.stream().flatMap(file -> rules(file).stream()).toList()) {
      byName.merge(
          rule.name(),
          rule,
          (earlier, later) -> {
            if (earlier.own() == later.own()) {
              throw later.refuse(
                  "has the name of the rule at " + earlier.where() + ".", "Rename it.");
            }
            RuleDefinition own = later.own() ? later : earlier;
            return own.with((later.own() ? earlier : later).stage(), own.signature());
          });
    }
    List<RuleDefinition> written =
        byName.values().stream().sorted(Comparator.comparing(RuleDefinition::stage)).toList();
    return new RuleBase(this, files, written);
  }

  /** Links some of the rules of these files. */
  KieBase link(List<Document> files, Collection<RuleDefinition> rules) {
    Map<String, String> fileOf = new HashMap<>();
    rules.forEach(rule -> fileOf.put(rule.name(), rule.file()));
    return link(
        files.stream()
            .filter(file -> fileOf.containsValue(file.name()))
            .map(file -> new Source(file, false))
            .toList(),
        (file, rule) -> rule.isQuery() || file.name().equals(fileOf.get(rule.getName())));
  }

  private KieBase link(List<Source> sources, BiPredicate<Document, RuleImpl> wanted) {
    List<CompiledFile> ready = sources.stream().map(this::compiled).toList();
    synchronized (BUILDING) {
      ProjectClassLoader loader = RuleCompiler.newLoader();
      List<KiePackage> packages = new ArrayList<>();
      for (int i = 0; i < sources.size(); i++) {
        for (KiePackage each : load(sources.get(i), ready.get(i), loader)) {
          packages.add(each);
          for (Rule rule : List.copyOf(each.getRules())) {
            prepare((RuleImpl) rule, each, wanted.test(sources.get(i).file(), (RuleImpl) rule));
          }
        }
      }
      KieBaseConfiguration settings = RuleBaseFactory.newKnowledgeBaseConfiguration(null, loader);
      settings.setOption(KieBaseMutabilityOption.DISABLED);
      InternalKnowledgeBase base = KnowledgeBaseFactory.newKnowledgeBase(settings);
      base.addPackages(packages);
      return base;
    }
  }

  private static void prepare(RuleImpl rule, KiePackage within, boolean wanted) {
    if (!wanted) {
      // Drools asks for the consequence of a rule that it removes, and has not yet loaded it.
      rule.setConsequence(new MVELConsequence());
      ((InternalKnowledgePackage) within).removeRule(rule);
    } else if (!rule.isQuery()) {
      DirectTests.install(rule.getLhs());
      rule.setAgendaGroup(rule.getName());
    }
  }

  private List<KiePackage> load(Source source, CompiledFile ready, ProjectClassLoader loader) {
    try {
      return ready.load(loader);
    } catch (IOException | ClassNotFoundException stale) {
      try {
        return compileAfresh(source).load(loader);
      } catch (IOException | ClassNotFoundException broken) {
        throw new IllegalStateException("freshly compiled rules did not load", broken);
      }
    }
  }

  private CompiledFile compiled(Source source) {
    return compiled.get(
        source,
        unused ->
            cache.read(source.key(), CompiledFile.class).orElseGet(() -> compileAfresh(source)));
  }

  private CompiledFile compileAfresh(Source source) {
    CompiledFile fresh;
    synchronized (BUILDING) {
      fresh = RuleCompiler.compile(source.file(), source.probes());
    }
    cache.write(source.key(), fresh);
    return fresh;
  }
}
