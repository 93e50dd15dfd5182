package dev.plimsoll.engine;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.formula.NoResultException;
import dev.plimsoll.model.Findings;
import dev.plimsoll.stock.Series;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Flag;
import dev.plimsoll.value.FormulaText;
import dev.plimsoll.value.Label;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.PassedOver;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Table;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a rule can do, through the global {@code advice}. Rule files rely on the public methods, so
 * they are kept from release to release.
 */
public final class Conclusions {
  private final RuleBook book;
  private final WorkingMemory memory;
  private final List<Value> outputs = new ArrayList<>();
  private final List<Value> uncalculated = new ArrayList<>();
  private final List<String> asides = new ArrayList<>();
  private Optional<Firing> firing = Optional.empty();

  /** How many names the firing has dealt with, which tells the next one's formula. */
  private int count;

  /** Concluding a name asks for its term several times. */
  private Map.@Nullable Entry<String, Term> lastTerm;

  Conclusions(RuleBook book, WorkingMemory memory) {
    this.book = book;
    this.memory = memory;
  }

  /** Concludes what the rule's formula gives. If that is nothing, the name is withheld. */
  public void calculate(String name) {
    FactScope scope = new FactScope(memory, firing());
    try {
      put(name, book.base().formula(firing().rule(), count).evaluate(scope), scope);
    } catch (NoResultException none) {
      count++;
      memory.withhold(name, scope.withholding(name, none));
    }
  }

  /** Concludes a number. A value that the user gave stands, and the trail says so. */
  public void conclude(String name, double value) {
    if (!Double.isFinite(value)) {
      throw firing()
          .rule()
          .refuse(
              "would make "
                  + name
                  + " "
                  + (Double.isNaN(value) ? "not a number" : "infinite")
                  + ".",
              "Look for a division by zero, and add a condition against it.");
    }
    add(value(name, value, origin(""))).ifPresent(uncalculated::add);
  }

  /** Concludes a word. */
  public void conclude(String name, String value) {
    add(new Label(name, value, origin("")));
  }

  /** Concludes a yes-or-no. */
  public void conclude(String name, boolean value) {
    add(new Flag(name, value, origin("")));
  }

  /** Concludes that a name has the content of another value. */
  public void adopt(String name, Value value) {
    add(value.as(name, origin(value.name(), List.of(value.name()), "").of(value.origin().year())));
  }

  /** Concludes all that a model found when the rule asked it. */
  public void take(Findings findings) {
    for (Fact fact : findings.facts()) {
      Origin own = fact.origin();
      if (fact instanceof Value value) {
        add(
            value.as(
                value.name(),
                origin(own.formula(), own.inputs().isEmpty() ? matched() : own.inputs(), "")));
      }
    }
    memory.tables.addAll(findings.tables());
    memory.passedOver.addAll(findings.absences());
  }

  /** Holds a name to at most this value, whoever concludes it. */
  public void cap(String name, Quantity most) {
    memory.caps.merge(name, most, (one, other) -> other.value() < one.value() ? other : one);
  }

  /** Keeps names, and all that follows from them, from having a value, for the rule's reason. */
  public void withhold(String... names) {
    for (String name : names) {
      memory.withhold(name, new WorkingMemory.Withheld(name, asReason()));
    }
  }

  /** Takes given facts out of the evidence, as if the stock did not have them. */
  public void setAside(Collection<? extends Fact> facts) {
    String because = asReason();
    List<String> names = facts.stream().map(Fact::name).sorted().toList();
    names.forEach(memory::remove);
    memory.passedOver.add(new PassedOver(String.join(", ", names), because));
  }

  /** Gives the rule's sentence as a warning, under a code that scripts can rely on. */
  public void warn(String code) {
    memory.warn(new Warning(code, sentence()));
  }

  /** Shows the rule's sentence beside the answer. */
  public void remark() {
    memory.remarks.add(sentence());
  }

  /** Gives the rule's sentence as the reason for doing without a tier or a model. */
  public void passOver(String what) {
    memory.passOver(new PassedOver(what, sentence()));
  }

  /** Keeps a table for the advice sheet's charts. */
  public void keep(Table table) {
    memory.tables.add(table);
  }

  void begin(Firing next) {
    firing = Optional.of(next);
    outputs.clear();
    uncalculated.clear();
    asides.clear();
    count = 0;
  }

  /** Concludes a formula's result, or throws if the name cannot have it. */
  void put(String name, Formula.Result result, FactScope scope) {
    firing =
        Optional.of(
            firing()
                .reading(
                    outputs.isEmpty()
                        ? scope.read()
                        : scope.read().stream().filter(fact -> !outputs.contains(fact)).toList()));
    Value value = value(name, result.content(), origin(result.working()));
    if (!allowed(value)) {
      throw new NoResultException(
          "would make "
              + name
              + " "
              + value.summary()
              + ", and it must be "
              + term(name).allowed());
    }
    scope.warnings().forEach(memory::warn);
    add(value);
  }

  /** Concludes a value that is worked out by a formula of its own. */
  Optional<Value> put(String name, double value, String formula) {
    return add(new Quantity(name, value, origin(formula, matched(), "")));
  }

  void end() {
    if (memory.keepsTrail()) {
      uncalculated.forEach(value -> PrintedFormula.check(firing().rule(), value, memory));
    }
    Firing ended = firing();
    String aside = asides.isEmpty() ? "" : String.join("", asides);
    if (memory.keepsTrail() && ended.rule().stage() == Stage.CLAUSE) {
      memory.lateSentences.put(
          memory.trace.size(), () -> ended.sentence(memory.facts, memory.notation) + aside);
    }
    memory.trace.add(
        new Step(
            ended.rule(),
            aside.isEmpty() ? sentence() : sentence() + aside,
            ended.inputs(),
            outputs));
    firing = Optional.empty();
  }

  /** Ends a firing that came to nothing, and leaves it out of the trail. */
  void abandon() {
    firing = Optional.empty();
  }

  private Value value(String name, Object content, Origin origin) {
    boolean ratio = content instanceof Double && term(name).unit().isEmpty();
    return Value.of(name, ratio ? Numbers.asOnACalculator((Double) content) : content, origin);
  }

  /** Gives the value as it was concluded, unless it gave way. */
  private Optional<Value> add(Value value) {
    RuleDefinition rule = firing().rule();
    String name = value.name();
    count++;
    if (memory.withheld.containsKey(name)
        || (!book.plain() && book.leavesAlone(rule, Set.of(name)))) {
      return Optional.empty();
    }
    if (!allowed(value)) {
      throw rule.refuse(
          "would make " + name + " " + value.summary() + ".",
          "It must be " + term(name).allowed() + ".");
    }
    Fact earlier = memory.facts.get(name);
    if (earlier == null) {
      Value settled = dated(capped(value));
      outputs.add(settled);
      memory.add(settled);
      book.noteConclusion(rule, name, memory);
      return Optional.of(settled).filter(unused -> settled.content().equals(value.content()));
    }
    if (!(earlier instanceof Value) || !(earlier.given() || earlier.byClause())) {
      Origin first = earlier.origin();
      String source =
          first.kind() == Origin.Kind.RULE
              ? "the rule \"" + first.detail() + "\" (" + first.where().orElseThrow() + ")"
              : "the " + first.describe();
      throw rule.refuse(
          "concludes " + name + ", which already has its value from " + source + ".",
          "A value is concluded once: use a new name, or keep the two rules apart with a condition.");
    }
    asides.add((earlier.given() ? " The given " : " The clause's ") + name + " stands.");
    return Optional.empty();
  }

  private Value capped(Value value) {
    if (memory.caps.isEmpty() && memory.foresight.blank()) {
      return value;
    }
    Optional<Quantity> cap =
        Stream.concat(
                Stream.ofNullable(memory.caps.get(value.name())),
                memory.foresight.cap(value.name()).stream())
            .filter(most -> value instanceof Quantity quantity && most.value() < quantity.value())
            .min(Comparator.comparingDouble(Quantity::value));
    if (cap.isEmpty()) {
      return value;
    }
    Quantity most = cap.get();
    asides.add(
        " It would be %s, but %s allows no more than %s."
            .formatted(memory.notation.show(value), most.name(), memory.notation.show(most)));
    firing = Optional.of(firing().reading(List.of(most)));
    UnaryOperator<String> held =
        text -> "min(" + (text.isEmpty() ? value.typed() : text) + ", " + most.name() + ")";
    Origin own = value.origin();
    return new Quantity(
        value.name(),
        most.value(),
        origin(
            held.apply(own.formula()),
            matched(),
            own.working().isEmpty() ? "" : held.apply(own.working())));
  }

  /** A value of the stock's state is as old as the oldest that it rests on. */
  private Value dated(Value value) {
    Term.Dated dated = term(value.name()).dated();
    if (dated == Term.Dated.NO || value.year() > 0) {
      return value;
    }
    Optional<Integer> year =
        firing().inputs().stream()
            .map(
                fact ->
                    fact instanceof Series series
                            && series.owner().equals("data")
                            && series.count() > 0
                        ? series.last()
                        : fact.year())
            .filter(each -> each > 0)
            .min(Integer::compare)
            .or(
                () ->
                    memory.number("year").stream()
                        .filter(unused -> dated == Term.Dated.ADVICE)
                        .mapToObj(advised -> (int) advised)
                        .findFirst());
    return value.as(value.name(), value.origin().of(year));
  }

  private boolean allowed(Value value) {
    Term term = term(value.name());
    // Zero is let through: a rule may well find that a reference point has shrunk to nothing.
    boolean outOfRange =
        value instanceof Quantity quantity
            && (quantity.value() < term.range().min() || quantity.value() > term.range().max());
    boolean unlisted =
        value instanceof Label label
            && !term.choices().isEmpty()
            && !term.choices().contains(label.value());
    return term.holds(value) && !outOfRange && !unlisted;
  }

  private Term term(String name) {
    if (lastTerm == null || !lastTerm.getKey().equals(name)) {
      lastTerm =
          Map.entry(name, NameCheck.term(firing().rule(), name, memory.notation.vocabulary()));
    }
    return lastTerm.getValue();
  }

  private Origin origin(String working) {
    return memory.keepsTrail()
        ? origin(firing().formula(count), matched(), firing().withVariables(working))
        : new Origin(
            Origin.Kind.RULE,
            firing().rule().name(),
            Optional.of(firing().rule().where()),
            "",
            matched());
  }

  private Origin origin(String formula, List<String> inputs, String working) {
    RuleDefinition rule = firing().rule();
    Set<String> all = new LinkedHashSet<>(inputs);
    if (memory.keepsTrail()) {
      // A later conclusion of the same rule may build on an earlier one.
      outputs.stream()
          .map(Value::name)
          .filter(FormulaText.names(formula)::contains)
          .forEach(all::add);
    }
    return new Origin(
        Origin.Kind.RULE,
        rule.name(),
        Optional.of(rule.where()),
        formula,
        List.copyOf(all),
        working,
        Optional.empty());
  }

  private List<String> matched() {
    List<String> names = new ArrayList<>();
    for (Fact input : firing().inputs()) {
      names.add(input.name());
    }
    return names;
  }

  private String sentence() {
    return memory.keepsTrail()
        ? firing().sentence(memory.facts, memory.notation)
        : firing().rule().name();
  }

  /** The rule's words as they follow "because". */
  private String asReason() {
    return WordUtils.uncapitalize(sentence(), '\0').replaceFirst("\\.$", "");
  }

  private Firing firing() {
    return firing.orElseThrow(
        () -> new IllegalStateException("advice can be used only after then"));
  }
}
