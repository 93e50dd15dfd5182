package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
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
import org.kie.api.runtime.KieSession;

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
  final Map<String, Withheld> withheld = new LinkedHashMap<>();

  /** For a name, the least of the values that it may not exceed. */
  final Map<String, Quantity> caps = new HashMap<>();

  /**
   * By place in the trace, the sentences that are written at the end. A clause may quote a value
   * that it does not use, and so does not wait for.
   */
  final Map<Integer, Supplier<String>> lateSentences = new HashMap<>();

  final Notation notation;
  final Foresight foresight;
  private final KieSession session;
  private final SessionSource source;

  /**
   * Why a name has no value.
   *
   * @param root the name that was withheld first, from which this one follows
   */
  record Withheld(String root, String because) {}

  WorkingMemory(
      KieSession session,
      SessionSource source,
      List<Fact> given,
      Notation notation,
      Foresight foresight) {
    this.session = session;
    this.source = source;
    this.notation = notation;
    this.foresight = foresight;
    given.forEach(this::add);
    foresight.withheld().forEach(this::withhold);
  }

  /** Whether sentences and formulas are written for a reader. */
  boolean keepsTrail() {
    return source.trail();
  }

  void add(Fact fact) {
    facts.put(fact.name(), fact);
    if (source.inserts().test(fact)) {
      session.insert(fact);
    }
  }

  /** Takes a fact out, with all that was calculated from it. */
  void remove(String name) {
    Fact gone = facts.remove(name);
    if (gone != null) {
      Optional.ofNullable(session.getFactHandle(gone)).ifPresent(session::delete);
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

  /** Keeps a name from having a value. If it has one already, the session is run again. */
  void withhold(String name, Withheld why) {
    if (!facts.containsKey(name)) {
      withheld.putIfAbsent(name, why);
    } else if (facts.get(name).origin().kind() == Origin.Kind.RULE) {
      foresight.withhold(name, why);
    }
  }

  OptionalDouble number(String name) {
    return facts.get(name) instanceof Quantity quantity
        ? OptionalDouble.of(quantity.value())
        : OptionalDouble.empty();
  }

  Outcome outcome() {
    lateSentences.forEach((place, says) -> trace.set(place, trace.get(place).saying(says.get())));
    return new Outcome(
        Collections.unmodifiableMap(facts),
        inOrderOfUse(),
        reasons(),
        List.copyOf(warnings),
        List.copyOf(remarks),
        List.copyOf(tables),
        Set.copyOf(withheld.keySet()),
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

  /**
   * A step that used a value which an earlier session had found goes after the step that gives it.
   */
  private List<Step> inOrderOfUse() {
    if (foresight.blank()) {
      return List.copyOf(trace);
    }
    List<Step> waiting = new ArrayList<>(trace);
    List<Step> ordered = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Set<String> toCome =
          waiting.stream()
              .flatMap(step -> step.outputs().stream())
              .map(Value::name)
              .collect(Collectors.toSet());
      Step next =
          waiting.stream()
              .filter(
                  step ->
                      step.inputs().stream()
                          .noneMatch(
                              fact ->
                                  toCome.contains(fact.name()) && !step.outputs().contains(fact)))
              .findFirst()
              .orElse(waiting.get(0));
      waiting.remove(next);
      ordered.add(next);
    }
    return List.copyOf(ordered);
  }
}
