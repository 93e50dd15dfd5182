package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.drools.core.common.InternalAgenda;
import org.drools.core.common.InternalAgendaGroup;
import org.drools.core.common.InternalWorkingMemory;
import org.drools.core.phreak.RuleAgendaItem;
import org.drools.core.phreak.RuleExecutor;
import org.drools.core.reteoo.TupleImpl;
import org.drools.core.util.index.TupleList;
import org.kie.api.event.rule.AgendaEventListener;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.FactHandle;

/**
 * A Drools session in which each rule is an agenda group of its own, so that it fires only when its
 * turn comes. Drools matches the facts and runs the consequences.
 */
final class Session implements AutoCloseable {
  /** Drools' own order of a rule's matches depends on which other rules are linked with it. */
  private static final Comparator<TupleImpl> OLDEST_FACTS_FIRST =
      (one, other) ->
          Arrays.compare(
              one.toFactHandles(),
              other.toFactHandles(),
              Comparator.comparingLong(FactHandle::getId));

  private final KieSession drools;
  private final InternalWorkingMemory memory;
  private final InternalAgenda agenda;
  private final Plan plan;
  private Optional<String> lastAsked = Optional.empty();

  Session(KieSession drools, Plan plan) {
    this.drools = drools;
    this.memory = (InternalWorkingMemory) drools;
    this.agenda = memory.getAgenda();
    this.plan = plan;
  }

  void start(AgendaEventListener listener, Conclusions advice) {
    drools.addEventListener(listener);
    drools.getGlobals().set("advice", advice);
  }

  /** Drools is spared the facts that no rule of the plan can match. */
  void insert(Object fact) {
    if (!(fact instanceof Fact named) || plan.watches(named)) {
      drools.insert(fact);
    }
  }

  void delete(Fact fact) {
    Optional.ofNullable(drools.getFactHandle(fact)).ifPresent(drools::delete);
  }

  /** Tells the rules of all that was inserted and deleted. */
  void update() {
    agenda.flushPropagations();
  }

  /** A rule's matches. It is empty if the rule surely has none. */
  InternalAgendaGroup group(String name) {
    return agenda.getAgendaGroupsManager().getAgendaGroup(name);
  }

  /** Fires the first match that the filter lets through, and says whether there was one. */
  boolean fireOne(InternalAgendaGroup group, AgendaFilter filter) {
    for (RuleAgendaItem item = group.peek(); item != null; item = group.peek()) {
      lastAsked = Optional.of(item.getRule().getName());
      agenda.evaluateQueriesForRule(item);
      RuleExecutor executor = item.getRuleExecutor();
      executor.evaluateNetworkIfDirty(memory);
      TupleList matches = executor.getActiveMatches();
      TupleImpl first = matches.getFirst();
      for (TupleImpl match = first; match != null; match = match.getNext()) {
        first =
            !match.equals(first) && OLDEST_FACTS_FIRST.compare(match, first) < 0 ? match : first;
      }
      while (first != null && !first.equals(matches.getFirst())) {
        matches.add(matches.removeFirst());
      }
      if (executor.evaluateNetworkAndFire(memory, filter, 0, 1) > 0) {
        return true;
      }
    }
    return false;
  }

  /** The name of the rule whose conditions were last worked out. */
  Optional<String> lastAsked() {
    return lastAsked;
  }

  @Override
  public void close() {
    drools.dispose();
  }
}
