package dev.plimsoll.engine;

import dev.plimsoll.engine.Signature.Role;
import dev.plimsoll.engine.Signature.Use;
import dev.plimsoll.engine.WorkingMemory.Withheld;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.FormulaText;
import dev.plimsoll.value.Names;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.PassedOver;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.drools.core.common.InternalAgendaGroup;
import org.kie.api.runtime.rule.Match;

/** Takes the first of a plan's turns that has something to do, until none has. */
final class Pass {
  /** No sound rule base comes near this many firings for one stock. */
  private static final int MOST_FIRINGS = 10_000;

  private final Session session;
  private final ClauseRunner clauses;
  private final RuleBook book;
  private final WorkingMemory memory;
  private final Goal goal;

  /** The clauses that were tried, and the rules that a withheld name stopped, by their names. */
  private final Set<String> done = new HashSet<>();

  private int firings;

  Pass(RuleBook book, Session session, WorkingMemory memory, Conclusions advice, Goal goal) {
    this.session = session;
    this.clauses = new ClauseRunner(book, memory, advice);
    this.book = book;
    this.memory = memory;
    this.goal = goal;
  }

  Outcome over(Plan plan) {
    List<Turn> turns = plan.turns();
    InternalAgendaGroup[] groups =
        turns.stream()
            .map(turn -> session.group(turn.rule().name()))
            .toArray(InternalAgendaGroup[]::new);
    session.update();
    for (int next = 0; next < groups.length; next++) {
      Turn turn = turns.get(next);
      if (take(turn, groups[next])) {
        if (++firings >= MOST_FIRINGS) {
          throw turn.rule()
              .refuse(
                  "loops: it was still firing after " + Numbers.rounded(MOST_FIRINGS) + " firings.",
                  "Use advice.conclude instead of insert, update or modify.");
        }
        if (turn.signature().has(Role.SETS_ASIDE)) {
          // What was given and is now gone may be concluded after all, and so is waited for.
          return over(book.plan(memory.facts.values(), goal));
        }
        session.update();
        next = -1;
      }
    }
    clauses.refuseCircles(plan);
    clauses.explainAbsentTac();
    return memory.outcome();
  }

  /** Whether it did anything. */
  private boolean take(Turn turn, InternalAgendaGroup matches) {
    RuleDefinition rule = turn.rule();
    if (!turn.isRule()) {
      boolean due = done.add(rule.name());
      turn.clauses().filter(unused -> due).ifPresent(work -> work.accept(clauses));
      return due;
    }
    if (!memory.withheld.isEmpty() && !rule.screens()) {
      if (done.contains(rule.name())) {
        return false;
      }
      Optional<String> cause = withheldInput(turn);
      if (cause.isPresent()) {
        memory.unmet.put(rule.name(), new Obstacle(0, "", cause.get() + " is withheld"));
        passOn(memory.whyWithheld(cause.get()).orElseThrow(), turn);
        return done.add(rule.name());
      }
    }
    return !matches.isEmpty()
        && !allTaken(turn)
        && session.fireOne(matches, match -> !mistakesOwnName(rule, match));
  }

  /** A withheld name that a rule reads, if the rule might otherwise have fired. */
  private Optional<String> withheldInput(Turn turn) {
    Signature signature = turn.signature();
    Optional<String> cause = Optional.empty();
    for (Use use : signature.uses()) {
      Optional<String> own =
          use.names().stream()
              .filter(
                  name ->
                      use.tests() && use.concluded() && !book.leftAlone(turn.rule()).contains(name))
              .filter(name -> use.role() == Role.BARRED_BY || !signature.rivals(use, name))
              .filter(name -> Names.ofValue(name) || Names.exact(name))
              .filter(name -> turn.rule().own() || !name.equals(Names.ANY))
              .filter(name -> memory.whyWithheld(name).isPresent())
              .findFirst();
      if (use.role() == Role.NEEDS
          && own.isEmpty()
          && Fact.class.isAssignableFrom(use.type())
          && !use.isMetBy(memory.facts)) {
        return Optional.empty();
      }
      cause = cause.or(() -> own);
    }
    return cause.filter(unused -> !signature.barredBy(memory.facts));
  }

  /** Withholds what the rule sets and bounds; or the TAC, where what it sets cannot be told. */
  private void passOn(Withheld why, Turn turn) {
    for (String name : turn.signature().names(Role.SETS)) {
      memory.withhold(name.equals(Names.ANY) ? "tac" : name, why);
    }
    for (String name : turn.signature().names(Role.BOUNDS)) {
      memory.retract(name.equals(Names.ANY) ? "tac" : name, why, turn.rule());
    }
  }

  /** Whether each name that the rule sets is settled already, so that it has nothing to say. */
  private boolean allTaken(Turn turn) {
    for (String name : turn.results()) {
      Fact earlier = memory.facts.get(name);
      if (!(earlier == null
              ? memory.withheld.containsKey(name)
              : Conclusions.givesWay(turn.rule(), earlier))
          && !book.leftAlone(turn.rule()).contains(name)) {
        return false;
      }
    }
    return !turn.results().isEmpty();
  }

  /** Whether a shipped rule would take a user's own value for the shipped one of that name. */
  private boolean mistakesOwnName(RuleDefinition rule, Match match) {
    for (String name : book.leftAlone(rule)) {
      Fact own = memory.facts.get(name);
      if (own != null
          && (Run.matched(match).contains(own)
              || rule.equations().stream()
                  .anyMatch(
                      each ->
                          each.calculated() && FormulaText.names(each.formula()).contains(name)))) {
        PassedOver note =
            new PassedOver(
                name,
                "the name is the workspace's or the policy's own, so the shipped rules for a value so spelled are left out");
        if (!memory.passedOver.contains(note)) {
          memory.passedOver.add(note);
        }
        return true;
      }
    }
    return false;
  }
}
