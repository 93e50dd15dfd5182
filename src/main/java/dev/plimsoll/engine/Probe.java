package dev.plimsoll.engine;

import dev.plimsoll.io.text.RuleConditions;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.QueryResults;
import org.kie.api.runtime.rule.QueryResultsRow;

/** Finds why a rule did not fire, by testing its conditions one after another. */
final class Probe {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\w+");
  private static final Pattern TYPE = Pattern.compile("([A-Z]\\w*) ?\\(");
  private static final int MOST_SHOWN = 4;

  private final KieBase queries;
  private final List<RuleDefinition> inTurn;
  private final Outcome outcome;
  private final Notation notation;

  Probe(KieBase queries, List<RuleDefinition> inTurn, Outcome outcome, Notation notation) {
    this.queries = queries;
    this.inTurn = inTurn;
    this.outcome = outcome;
    this.notation = notation;
  }

  Optional<Obstacle> obstacle(RuleDefinition rule) {
    Optional<Obstacle> atTheEnd = firstFailure(rule, outcome.facts().values());
    if (atTheEnd.filter(found -> RuleConditions.isNegation(found.condition())).isEmpty()) {
      return atTheEnd;
    }
    // What a later rule concluded cannot be what stopped this one.
    Set<String> later =
        inTurn.stream()
            .dropWhile(each -> !each.name().equals(rule.name()))
            .map(RuleDefinition::name)
            .collect(Collectors.toSet());
    List<Fact> atItsTurn =
        outcome.facts().values().stream()
            .filter(
                f -> f.origin().kind() != Origin.Kind.RULE || !later.contains(f.origin().detail()))
            .toList();
    return firstFailure(rule, atItsTurn)
        .filter(found -> found.position() > atTheEnd.get().position())
        .or(() -> atTheEnd);
  }

  private Optional<Obstacle> firstFailure(RuleDefinition rule, Collection<Fact> facts) {
    KieSession session = queries.newKieSession();
    try {
      facts.forEach(session::insert);
      outcome.passedOver().forEach(session::insert);
      outcome.warnings().forEach(session::insert);
      Map<String, Object> bound = Map.of();
      for (int count = 1; count <= rule.conditions().size(); count++) {
        QueryResults matches = session.getQueryResults(DrlSource.probeName(rule.name(), count));
        if (matches.size() == 0) {
          String condition = rule.conditions().get(count - 1);
          return Optional.of(new Obstacle(count, condition, found(condition, facts, bound)));
        }
        bound = bindings(matches);
      }
      return Optional.empty();
    } finally {
      session.dispose();
    }
  }

  private static Map<String, Object> bindings(QueryResults matches) {
    QueryResultsRow first = matches.iterator().next();
    Map<String, Object> bound = new HashMap<>();
    Arrays.stream(matches.getIdentifiers()).forEach(id -> bound.put(id, first.get(id)));
    return bound;
  }

  private String found(String condition, Collection<Fact> facts, Map<String, Object> bound) {
    List<String> names = new ArrayList<>(RuleConditions.compared("name", condition));
    List<String> terms = RuleConditions.compared("term", condition);
    List<String> parts = new ArrayList<>();
    facts.stream()
        .filter(
            fact ->
                names.contains(fact.name())
                    || (terms.contains(fact.term()) && !fact.owner().isEmpty()))
        .limit(MOST_SHOWN)
        .forEach(fact -> parts.add(describe(fact, condition)));
    if (parts.isEmpty()) {
      parts.add(absence(condition, names.isEmpty() ? terms : names, facts));
    }
    VARIABLE
        .matcher(condition)
        .results()
        .map(MatchResult::group)
        .distinct()
        .filter(bound::containsKey)
        .forEach(variable -> parts.add(variable + " is " + show(bound.get(variable))));
    return String.join("; ", parts);
  }

  private String describe(Fact fact, String condition) {
    String already = RuleConditions.isNegation(condition) ? " is already " : " is ";
    return fact.name() + already + notation.operand(fact) + " (" + fact.origin().describe() + ")";
  }

  private String absence(String condition, List<String> names, Collection<Fact> facts) {
    if (names.size() == 1 && !notation.means(names.get(0)).isEmpty()) {
      return "there is no " + names.get(0) + " (" + notation.means(names.get(0)) + ")";
    }
    if (!names.isEmpty()) {
      return "there is no " + String.join(" or ", names);
    }
    if (RuleConditions.isNegation(condition)) {
      return "something matches it";
    }
    List<String> owners = RuleConditions.compared("owner", condition);
    if (!owners.isEmpty() && facts.stream().noneMatch(fact -> owners.contains(fact.owner()))) {
      return "no value's name starts with " + String.join(" or ", owners);
    }
    Matcher type = TYPE.matcher(condition);
    boolean noneOfItsType =
        type.find()
            && !Set.of("Value", "List", "PassedOver").contains(type.group(1))
            && facts.stream()
                .noneMatch(fact -> fact.getClass().getSimpleName().equals(type.group(1)));
    return noneOfItsType ? "the stock has no " + type.group(1) : "it does not hold";
  }

  private String show(@Nullable Object bound) {
    if (bound instanceof Fact fact) {
      return fact.name() + ", " + notation.operand(fact);
    }
    return bound instanceof Double number ? Numbers.rounded(number, 6) : String.valueOf(bound);
  }
}
