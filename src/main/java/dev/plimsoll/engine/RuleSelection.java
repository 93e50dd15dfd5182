package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.core.impl.RuleBaseFactory;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.KieSessionsPool;
import org.kie.api.runtime.conf.ThreadSafeOption;

/**
 * The rules that can fire on some known facts, linked alone. A run on it comes to what the whole
 * base would, unless it meets a fact that a rule which was left out is waiting for. Thread-safe.
 */
final class RuleSelection {
  /** What tells facts apart before their values are looked at. */
  record Kind(Class<?> type, String name, Origin.Kind origin) {
    static Kind of(Fact fact) {
      return new Kind(fact.getClass(), fact.name(), fact.origin().kind());
    }
  }

  /** What a kind of fact is to these rules. */
  enum Use {
    MATCHED,
    UNMATCHED,
    AWAITED
  }

  private record Judged(Class<?> type, Origin.Kind origin, Use use) {}

  private final Set<FactPattern> watched = new HashSet<>();
  private final Set<FactPattern> awaited = new HashSet<>();
  private final Map<String, Judged> uses = new ConcurrentHashMap<>();
  private final KieSessionsPool sessions;
  private final KieSessionConfiguration forOneThread;

  RuleSelection(RuleBase base, Predicate<RuleDefinition> wanted, Collection<Fact> known) {
    Set<String> leftOut = new HashSet<>();
    for (RuleNeeds needs : base.needs().toList()) {
      if (!wanted.test(base.byName().get(needs.rule()))) {
        leftOut.add(needs.rule());
        continue;
      }
      needs.patterns().stream()
          .filter(pattern -> known.stream().noneMatch(pattern::admits))
          .findFirst()
          .ifPresent(
              unmet -> {
                leftOut.add(needs.rule());
                awaited.add(unmet);
              });
    }
    KieBase linked = base.linkWithout(leftOut);
    linked
        .getKiePackages()
        .forEach(
            each ->
                each.getRules()
                    .forEach(rule -> watched.addAll(FactPattern.watchedBy((RuleImpl) rule))));
    this.sessions = linked.newKieSessionsPool(1);
    this.forOneThread = RuleBaseFactory.newKnowledgeSessionConfiguration();
    forOneThread.setOption(ThreadSafeOption.NO);
  }

  /** A session that is kept for another run once it is disposed of. */
  KieSession newSession() {
    return sessions.newKieSession(forOneThread);
  }

  Use use(Fact fact) {
    Judged last = uses.get(fact.name());
    if (last == null || last.type() != fact.getClass() || last.origin() != fact.origin().kind()) {
      last = new Judged(fact.getClass(), fact.origin().kind(), classify(fact));
      uses.put(fact.name(), last);
    }
    return last.use();
  }

  private Use classify(Fact fact) {
    if (awaited.stream().anyMatch(pattern -> pattern.admits(fact))) {
      return Use.AWAITED;
    }
    return watched.stream().anyMatch(pattern -> pattern.admits(fact)) ? Use.MATCHED : Use.UNMATCHED;
  }
}
