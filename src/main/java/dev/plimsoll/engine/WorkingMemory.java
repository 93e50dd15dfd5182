package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Names;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.PassedOver;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** All that one session of the rules has found so far, kept in step with Drools' own memory. */
final class WorkingMemory {
  private static final int USUAL_ROOM = 256;

  final Map<String, Fact> facts = new LinkedHashMap<>(USUAL_ROOM);
  final List<Step> trace = new ArrayList<>();
  final List<PassedOver> passedOver = new ArrayList<>();
  final Set<Warning> warnings = new LinkedHashSet<>();
  final List<String> remarks = new ArrayList<>();
  final List<Table> tables = new ArrayList<>();
  final List<Portion> portions = new ArrayList<>();
  final Map<String, Obstacle> unmet = new HashMap<>();

  /** By {@link Names names}, which may have a star. */
  final Map<String, Withheld> withheld = new LinkedHashMap<>();

  /** For a name, the least of the values that it may not exceed. */
  final Map<String, Quantity> caps = new HashMap<>();

  /**
   * By place in the trace, the sentences that are written at the end. A clause may quote a value
   * that it does not use, and so does not wait for.
   */
  final Map<Integer, Supplier<String>> lateSentences = new HashMap<>();

  final Notation notation;
  private final Session session;
  private final boolean trail;

  /** By place in the trace, what is added to a step's sentence where its value was revised. */
  private final Map<Integer, String> revisions = new HashMap<>();

  /**
   * Why a name has no value.
   *
   * @param root the name that was withheld first, from which this one follows
   */
  record Withheld(String root, String because) {}

  WorkingMemory(Session session, List<Fact> given, Notation notation, boolean trail) {
    this.session = session;
    this.notation = notation;
    this.trail = trail;
    given.forEach(this::add);
  }

  /** Whether sentences and formulas are written for a reader. */
  boolean keepsTrail() {
    return trail;
  }

  void add(Fact fact) {
    facts.put(fact.name(), fact);
    session.insert(fact);
  }

  /** Takes a fact out, with all that was calculated from it. */
  void remove(String name) {
    Fact gone = facts.remove(name);
    if (gone != null) {
      session.delete(gone);
      facts.values().stream()
          .filter(fact -> fact.origin().inputs().contains(name))
          .map(Fact::name)
          .toList()
          .forEach(this::remove);
    }
  }

  void warn(Warning warning) {
    if (warnings.add(warning)) {
      session.insert(warning);
    }
  }

  void passOver(PassedOver reason) {
    passedOver.add(reason);
    session.insert(reason);
  }

  /** Keeps a name from getting a value, unless it has one. */
  void withhold(String name, Withheld why) {
    if (!facts.containsKey(name)) {
      withheld.putIfAbsent(name, why);
    }
  }

  /** Keeps a name from having a value, whichever rule concludes it. */
  void retract(String name, Withheld why, RuleDefinition by) {
    revise(name, Optional.empty(), by, " But " + name + " is withheld.");
    withhold(name, why);
  }

  Optional<Withheld> whyWithheld(String name) {
    if (withheld.isEmpty() || facts.containsKey(name)) {
      return Optional.empty();
    }
    return withheld.entrySet().stream()
        .filter(each -> Names.overlap(each.getKey(), name))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /**
   * Changes or takes back what a rule concluded before the name's clauses or bounds had their turn.
   * Once another step has used the value, that would be a circle.
   */
  void revise(String name, Optional<Value> fresh, RuleDefinition by, String aside) {
    Fact old = facts.get(name);
    if (old == null || old.origin().kind() != Origin.Kind.RULE) {
      return;
    }
    for (int i = 0; i < trace.size(); i++) {
      Step step = trace.get(i);
      if (step.outputs().stream().anyMatch(value -> value.origin().inputs().contains(name))
          || (step.inputs().contains(old)
              && !step.rule().signature().names(Signature.Role.BOUNDS).contains(name))) {
        throw (step.rule().own() && !by.own() ? step.rule() : by)
            .refuse(
                "is in a circle: %s has used %s, which %s would then change."
                    .formatted(step.rule().mention(), name, by.mention()),
                "Base it on values that come before " + name + ".");
      }
      if (step.outputs().contains(old)) {
        trace.set(i, step.replacing(old, fresh));
        revisions.merge(i, aside, String::concat);
      }
    }
    session.delete(old);
    facts.remove(name);
    fresh.ifPresent(this::add);
  }

  OptionalDouble number(String name) {
    return facts.get(name) instanceof Quantity quantity
        ? OptionalDouble.of(quantity.value())
        : OptionalDouble.empty();
  }

  Outcome outcome() {
    lateSentences.forEach((place, says) -> trace.set(place, trace.get(place).saying(says.get())));
    revisions.forEach(
        (place, aside) ->
            trace.set(place, trace.get(place).saying(trace.get(place).says() + aside)));
    return new Outcome(
        Collections.unmodifiableMap(facts),
        List.copyOf(trace),
        reasons(),
        List.copyOf(warnings),
        List.copyOf(remarks),
        List.copyOf(tables),
        withheld.keySet().stream()
            .filter(name -> Names.exact(name) && Names.ofValue(name))
            .collect(Collectors.toUnmodifiableSet()),
        List.copyOf(portions),
        Map.copyOf(unmet));
  }

  /** What was withheld leads, since it explains the rest. A TAC that exists needs no excuse. */
  private List<PassedOver> reasons() {
    List<PassedOver> reasons = new ArrayList<>();
    Optional<Withheld> tac = Optional.ofNullable(withheld.get("tac"));
    tac.ifPresent(why -> reasons.add(new PassedOver("TAC", why.because())));
    withheld.forEach(
        (name, why) -> {
          if (name.equals(why.root())
              && tac.filter(same -> same.because().equals(why.because())).isEmpty()) {
            reasons.add(new PassedOver(name, why.because()));
          }
        });
    passedOver.stream()
        .filter(reason -> !(reason.what().equals("TAC") && facts.containsKey("tac")))
        .forEach(reasons::add);
    return List.copyOf(reasons);
  }
}
