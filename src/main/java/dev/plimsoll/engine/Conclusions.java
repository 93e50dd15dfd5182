package dev.plimsoll.engine;

import dev.plimsoll.model.Findings;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Flag;
import dev.plimsoll.value.Formula;
import dev.plimsoll.value.Label;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.PassedOver;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a rule can do, through the global {@code advice}. Rule files rely on the public methods, so
 * they are kept from release to release.
 */
public final class Conclusions {
  /**
   * In binary, 0.14 / 2.8 is a hair above 0.05, and would fall on the wrong side of a threshold.
   */
  private static final MathContext RATIO_DIGITS = new MathContext(14);

  private final Notation notation;
  private final Map<String, Fact> facts = new LinkedHashMap<>();
  private final List<Step> trace = new ArrayList<>();
  private final List<PassedOver> passedOver = new ArrayList<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final List<String> remarks = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<Value> outputs = new ArrayList<>();
  private final List<Value> yieldedTo = new ArrayList<>();
  private Consumer<Object> memory = fact -> {};
  private Optional<Firing> firing = Optional.empty();

  Conclusions(List<Fact> given, Notation notation) {
    this.notation = notation;
    given.forEach(fact -> facts.put(fact.name(), fact));
  }

  /** Concludes a number. A value that the user gave stands, and the trail says so. */
  public void conclude(String name, double value) {
    if (!Double.isFinite(value)) {
      throw firing()
          .clause()
          .refuse(
              "would make "
                  + name
                  + " "
                  + (Double.isNaN(value) ? "not a number" : "infinite")
                  + ".",
              "Look for a division by zero, and add a condition against it.");
    }
    boolean ratio = NameCheck.term(firing().clause(), name, notation.vocabulary()).unit().isEmpty();
    add(
        new Quantity(
            name,
            ratio ? BigDecimal.valueOf(value).round(RATIO_DIGITS).doubleValue() : value,
            origin()));
  }

  /** Concludes a word. */
  public void conclude(String name, String value) {
    add(new Label(name, value, origin()));
  }

  /** Concludes a yes-or-no. */
  public void conclude(String name, boolean value) {
    add(new Flag(name, value, origin()));
  }

  /** Concludes that a name has the content of another value. */
  public void adopt(String name, Value value) {
    add(value.as(name, origin(value.name(), List.of(value.name()))));
  }

  /** Concludes all that a model found when the rule asked it. */
  public void take(Findings findings) {
    for (Fact fact : findings.facts()) {
      Origin own = fact.origin();
      if (fact instanceof Value value) {
        add(
            value.as(
                value.name(),
                origin(own.formula(), own.inputs().isEmpty() ? matched() : own.inputs())));
      }
    }
    tables.addAll(findings.tables());
    passedOver.addAll(findings.absences());
  }

  /** Gives the rule's sentence as a warning, under a code that scripts can rely on. */
  public void warn(String code) {
    warnings.add(new Warning(code, sentence()));
  }

  /** Shows the rule's sentence beside the answer. */
  public void remark() {
    remarks.add(sentence());
  }

  /** Gives the rule's sentence as the reason for doing without a tier or a model. */
  public void passOver(String what) {
    PassedOver reason = new PassedOver(what, sentence());
    passedOver.add(reason);
    memory.accept(reason);
  }

  /** Keeps a table for the advice sheet's charts. */
  public void keep(Table table) {
    tables.add(table);
  }

  void open(Consumer<Object> workingMemory) {
    memory = workingMemory;
    facts.values().forEach(memory);
  }

  void begin(Firing next) {
    firing = Optional.of(next);
    outputs.clear();
    yieldedTo.clear();
  }

  void end() {
    String yielded =
        yieldedTo.stream()
            .map(given -> " The given " + given.name() + " stands.")
            .collect(Collectors.joining());
    trace.add(new Step(firing().clause(), sentence() + yielded, firing().inputs(), outputs));
    firing = Optional.empty();
  }

  Outcome outcome() {
    return new Outcome(
        Collections.unmodifiableMap(facts),
        List.copyOf(trace),
        List.copyOf(passedOver),
        List.copyOf(warnings),
        List.copyOf(remarks),
        List.copyOf(tables));
  }

  private void add(Value value) {
    check(value);
    Fact earlier = facts.putIfAbsent(value.name(), value);
    if (earlier == null) {
      outputs.add(value);
      memory.accept(value);
    } else if (earlier instanceof Value given && given.given()) {
      yieldedTo.add(given);
    } else {
      Origin first = earlier.origin();
      String source =
          first.kind() == Origin.Kind.RULE
              ? "the rule \"" + first.detail() + "\" (" + first.where().orElseThrow() + ")"
              : "the " + first.describe();
      throw firing()
          .clause()
          .refuse(
              "concludes " + value.name() + ", which already has its value from " + source + ".",
              "A value is concluded once: use a new name, or keep the two rules apart with a condition.");
    }
  }

  private void check(Value value) {
    Clause clause = firing().clause();
    Term term = NameCheck.term(clause, value.name(), notation.vocabulary());
    // Zero is let through: a rule may well find that a reference point has shrunk to nothing.
    boolean outOfRange =
        value instanceof Quantity quantity
            && (quantity.value() < term.range().min() || quantity.value() > term.range().max());
    boolean unlisted =
        value instanceof Label label
            && !term.choices().isEmpty()
            && !term.choices().contains(label.value());
    if (!term.holds(value) || outOfRange || unlisted) {
      throw clause.refuse(
          "would make " + value.name() + " " + value.summary() + ".",
          "It must be " + term.allowed() + ".");
    }
  }

  private Origin origin() {
    return origin(firing().formula(outputs.size() + yieldedTo.size()), matched());
  }

  private Origin origin(String formula, List<String> inputs) {
    Clause clause = firing().clause();
    // A later conclusion of the same rule may build on an earlier one.
    Stream<String> siblings =
        outputs.stream().map(Value::name).filter(name -> Formula.names(formula).contains(name));
    return new Origin(
        Origin.Kind.RULE,
        clause.name(),
        Optional.of(clause.where()),
        formula,
        Stream.concat(inputs.stream(), siblings).distinct().toList());
  }

  private List<String> matched() {
    return firing().inputs().stream().map(Fact::name).toList();
  }

  private String sentence() {
    return firing().sentence(facts, notation);
  }

  private Firing firing() {
    return firing.orElseThrow(
        () -> new IllegalStateException("advice can be used only after then"));
  }
}
