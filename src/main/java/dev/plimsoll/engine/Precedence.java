package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.FormulaText;
import dev.plimsoll.value.PassedOver;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.Match;

/**
 * Keeps a rule from firing where it must give way: to a withheld value, which is never taken for a
 * merely absent one; to a clause; and, if it is shipped, to a user's own name.
 */
final class Precedence implements AgendaFilter {
  private static final Set<String> RATES = Set.of("f_tier", "f_abc", "u_abc");

  private final RuleBook book;
  private final WorkingMemory memory;
  private final Set<String> noted = new HashSet<>();

  Precedence(RuleBook book, WorkingMemory memory) {
    this.book = book;
    this.memory = memory;
  }

  @Override
  public boolean accept(Match match) {
    if (memory.withheld.isEmpty() && book.plain()) {
      return true;
    }
    RuleNames rule = book.names().get(match.getRule().getName());
    if (rule == null) {
      return true;
    }
    spreadWithheld(rule.turn());
    return !mistakesOwnName(rule.rule(), match)
        && !withholdsItsResults(rule)
        && (rule.concludes().isEmpty()
            || !rule.concludes().stream().allMatch(name -> taken(name, rule.rule())));
  }

  /** Withholds what the rules up to that turn would have made of a withheld value. */
  void spreadWithheld(int turn) {
    for (int before = 0; before < memory.withheld.size(); ) {
      before = memory.withheld.size();
      for (RuleNames rule : book.names().values()) {
        if (rule.turn() <= turn
            && !book.leavesAlone(rule.rule(), memory.withheld.keySet())
            && rule.needs().stream()
                .allMatch(
                    name -> memory.facts.containsKey(name) || memory.withheld.containsKey(name))) {
          withholdsItsResults(rule);
        }
      }
    }
  }

  private boolean withholdsItsResults(RuleNames rule) {
    Optional<WorkingMemory.Withheld> cause =
        memory.withheld.entrySet().stream()
            .filter(each -> rule.tests(each.getKey()))
            .map(Map.Entry::getValue)
            .findFirst();
    boolean caps = cause.isPresent() && rule.rule().consequence().contains("cap(");
    cause.ifPresent(
        why ->
            rule.concludes().stream()
                .filter(name -> caps || !memory.facts.containsKey(name))
                .forEach(name -> memory.withhold(name, why)));
    return cause.isPresent();
  }

  private boolean taken(String name, RuleDefinition rule) {
    Fact fact = memory.facts.get(name);
    return memory.withheld.containsKey(name)
        || book.leavesAlone(rule, Set.of(name))
        || (fact != null
            && (fact.byClause() || (name.equals("abc") && isCatchOfAClausesRate(fact)))
            && !rule.consequence().contains("cap("));
  }

  /** Such an ABC is the clause's own, and so comes before a tier's that goes by no rate. */
  private boolean isCatchOfAClausesRate(Fact fact) {
    return fact.origin().inputs().stream()
        .filter(name -> RATES.contains(name) && !name.equals(fact.name()))
        .map(memory.facts::get)
        .anyMatch(rate -> rate != null && (rate.byClause() || isCatchOfAClausesRate(rate)));
  }

  private boolean mistakesOwnName(RuleDefinition rule, Match match) {
    for (String name : book.ownNames()) {
      Fact own = memory.facts.get(name);
      if (own != null
          && book.leavesAlone(rule, Set.of(name))
          && (Run.matched(match).contains(own)
              || rule.calculated().stream()
                  .anyMatch(each -> FormulaText.names(each).contains(name)))) {
        if (noted.add(name)) {
          memory.passedOver.add(
              new PassedOver(
                  name,
                  "the name is the workspace's or the policy's own, so the shipped rules for a value so spelled are left out"));
        }
        return true;
      }
    }
    return false;
  }
}
