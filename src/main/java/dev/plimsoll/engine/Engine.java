package dev.plimsoll.engine;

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
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.drools.base.base.SalienceInteger;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.KieBase;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.rule.Rule;

/** Makes rule books from rule files, and keeps those in use. Thread-safe. */
public final class Engine {
  private static final int MOST_BOOKS = 32;
  private static final int MOST_FILES = 256;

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
  private final AtomicBoolean firstBook = new AtomicBoolean(true);
  private final Recent<Source, CompiledFile> compiled = new Recent<>(MOST_FILES);
  private final Recent<List<Document>, RuleBook> books = new Recent<>(MOST_BOOKS);

  /** An engine that keeps compiled rules in the user's cache folder. */
  public Engine() {
    this(RuleCache.usualFolder());
  }

  public Engine(Path cacheFolder) {
    this.cache = new RuleCache(cacheFolder);
  }

  /** The rules of these files, compiled, or a refusal that names the file and line at fault. */
  public RuleBook book(List<Document> files) {
    RuleBook book = books.get(List.copyOf(files), this::bind);
    if (firstBook.getAndSet(false) && !cache.lastBook().equals(Optional.of(files))) {
      cache.rememberBook(files);
    }
    return book;
  }

  /** Makes the book that was last used, if it needs no compiling, in the hope that it is next. */
  public void anticipate() {
    cache
        .lastBook()
        .filter(files -> files.stream().allMatch(file -> cache.has(Kind.RULES.name(), file)))
        .ifPresent(files -> books.get(files, this::bind));
  }

  /** The rules of one file, as they are written. The file is compiled to check it. */
  public List<Clause> clauses(Document file) {
    return compiled(Kind.RULES, file).clauses();
  }

  KieBase probes(Document file) {
    return base(Kind.PROBES, List.of(file), Map.of());
  }

  private RuleBook bind(List<Document> files) {
    Map<String, Clause> byName = new LinkedHashMap<>();
    for (Clause clause : files.stream().flatMap(file -> clauses(file).stream()).toList()) {
      Clause namesake = byName.put(clause.name(), clause);
      if (namesake != null) {
        throw clause.refuse("has the name of the rule at " + namesake.where() + ".", "Rename it.");
      }
    }
    List<Clause> inTurn =
        byName.values().stream().sorted(Comparator.comparing(Clause::stage)).toList();
    Map<String, Integer> turns = new HashMap<>();
    inTurn.forEach(clause -> turns.put(clause.name(), turns.size()));
    return new RuleBook(this, files, inTurn, base(Kind.RULES, files, turns));
  }

  private KieBase base(Kind kind, List<Document> files, Map<String, Integer> turns) {
    Map<Document, CompiledFile> ready = new LinkedHashMap<>();
    files.forEach(file -> ready.put(file, compiled(kind, file)));
    synchronized (BUILDING) {
      return link(kind, ready, turns);
    }
  }

  private KieBase link(Kind kind, Map<Document, CompiledFile> files, Map<String, Integer> turns) {
    ProjectClassLoader loader = RuleCompiler.newLoader();
    List<KiePackage> packages = new ArrayList<>();
    files.forEach((file, ready) -> packages.addAll(load(kind, file, ready, loader)));
    for (KiePackage each : packages) {
      for (Rule rule : each.getRules()) {
        ((RuleImpl) rule).setSalience(new SalienceInteger(-turns.getOrDefault(rule.getName(), 0)));
      }
    }
    InternalKnowledgeBase base =
        KnowledgeBaseFactory.newKnowledgeBase(
            RuleBaseFactory.newKnowledgeBaseConfiguration(null, loader));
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
