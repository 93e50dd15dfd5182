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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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

  /**
   * Says which formula is the next conclusion's. The engine writes this call into a rule's code.
   */
  public Conclusions byFormula(int place) {
    count = place;
    return this;
  }

  /** Concludes what the rule's formula gives. If that is nothing, the name is withheld. */
  public void calculate(String name) {
    FactScope scope = new FactScope(memory, firing());
    try {
      put(name, book.base().formula(firing().formula(name, count)).evaluate(scope), scope);
    } catch (NoResultException none) {
      count++;
      requireDeclared(Signature.Role.SETS, name);
      memory.withhold(name, scope.withholding(name, none));
    }
  }

  /** Concludes a number. A value that the user gave stands, and the trail says so. */
  public void conclude(String name, double value) {
    if (!Double.isFinite(value)) {
      String what = Double.isNaN(value) ? "not a number" : "infinite";
      String cure = "Look for a division by zero, and add a condition against it.";
      throw firing().rule().refuse("would make " + name + " " + what + ".", cure);
    }
    add(value(name, value, origin(name, ""))).ifPresent(uncalculated::add);
  }

  /** Concludes a word. */
  public void conclude(String name, String value) {
    add(new Label(name, value, origin(name, "")));
  }

  /** Concludes a yes-or-no. */
  public void conclude(String name, boolean value) {
    add(new Flag(name, value, origin(name, "")));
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
    requireDeclared(Signature.Role.BOUNDS, name);
    memory.caps.merge(name, most, (one, other) -> other.value() < one.value() ? other : one);
    if (memory.facts.get(name) instanceof Quantity earlier && earlier.value() > most.value()) {
      Quantity held = earlier.heldTo(most);
      memory.revise(name, Optional.of(held), firing().rule(), whyHeld(earlier, most));
      outputs.replaceAll(output -> output.equals(earlier) ? held : output);
    }
  }

  /** Keeps names, and all that follows from them, from having a value, for the rule's reason. */
  public void withhold(String... names) {
    for (String name : names) {
      requireDeclared(Signature.Role.BOUNDS, name);
      memory.retract(name, new WorkingMemory.Withheld(name, asReason()), firing().rule());
      outputs.removeIf(output -> output.name().equals(name));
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
    List<Fact> read = new ArrayList<>(scope.read());
    read.removeAll(outputs);
    firing = Optional.of(firing().reading(read));
    Value value = value(name, result.content(), origin(name, result.working()));
    if (!term(name).admits(value)) {
      throw new NoResultException(
          "would make %s %s, and it must be %s"
              .formatted(name, value.summary(), term(name).allowed()));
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
    memory.trace.add(new Step(ended.rule(), sentence().concat(aside), ended.inputs(), outputs));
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
    if (memory.whyWithheld(name).isPresent() || book.leftAlone(rule).contains(name)) {
      return Optional.empty();
    }
    requireDeclared(Signature.Role.SETS, name);
    if (!term(name).admits(value)) {
      throw rule.refuse(
          "would make " + name + " " + value.summary() + ".",
          "It must be " + term(name).allowed() + ".");
    }
    Fact earlier = memory.facts.get(name);
    if (earlier == null) {
      Value settled = dated(capped(value));
      outputs.add(settled);
      memory.add(settled);
      return Optional.of(settled).filter(unused -> settled.content().equals(value.content()));
    }
    if (!(earlier instanceof Value) || !(earlier.given() || givesWay(rule, earlier))) {
      Origin first = earlier.origin();
      String source =
          first.kind() == Origin.Kind.RULE
              ? "the rule \"" + first.detail() + "\" (" + first.where().orElseThrow() + ")"
              : "the " + first.describe();
      throw rule.refuse(
          "concludes " + name + ", which already has its value from " + source + ".",
          "A value is concluded once: use a new name, or keep the two rules apart with a condition.");
    }
    asides.add(
        (earlier.given() ? " The given " : earlier.byClause() ? " The clause's " : " The earlier ")
            + name
            + " stands.");
    return Optional.empty();
  }

  /**
   * Whether a rule leaves a name to what concluded it first. An own rule that does not declare is
   * refused instead, unless that was a clause, since its author may not know that it lost.
   */
  static boolean givesWay(RuleDefinition rule, Fact earlier) {
    return earlier.origin().kind() == Origin.Kind.RULE
        && (earlier.byClause() || rule.signature().declared() || !rule.own());
  }

  private void requireDeclared(Signature.Role role, String name) {
    RuleDefinition rule = firing().rule();
    if (rule.signature().declared() && !rule.signature().mentions(role, name)) {
      String verb = role.name().toLowerCase(Locale.ROOT);
      throw rule.refuse(
          verb + " " + name + ", which it does not declare.", "Add it to @" + verb + ".");
    }
  }

  private Value capped(Value value) {
    Quantity most = memory.caps.get(value.name());
    if (most == null || !(value instanceof Quantity quantity) || quantity.value() <= most.value()) {
      return value;
    }
    asides.add(whyHeld(quantity, most));
    firing = Optional.of(firing().reading(List.of(most)));
    return quantity.heldTo(most);
  }

  private String whyHeld(Quantity value, Quantity most) {
    return " It would be %s, but %s allows no more than %s."
        .formatted(memory.notation.show(value), most.name(), memory.notation.show(most));
  }

  /** A value of the stock's state is as old as the oldest that it rests on. */
  private Value dated(Value value) {
    Term.Dated dated = term(value.name()).dated();
    if (dated == Term.Dated.NO || value.year() > 0) {
      return value;
    }
    IntStream years =
        firing().inputs().stream()
            .mapToInt(
                fact ->
                    fact instanceof Series data && data.owner().equals("data") && data.count() > 0
                        ? data.last()
                        : fact.year());
    int advised = dated == Term.Dated.ADVICE ? (int) memory.number("year").orElse(0) : 0;
    Optional<Integer> year =
        Optional.of(years.filter(each -> each > 0).min().orElse(advised)).filter(each -> each > 0);
    return value.as(value.name(), value.origin().of(year));
  }

  private Term term(String name) {
    if (lastTerm == null || !lastTerm.getKey().equals(name)) {
      lastTerm =
          Map.entry(name, NameCheck.term(firing().rule(), name, memory.notation.vocabulary()));
    }
    return lastTerm.getValue();
  }

  private Origin origin(String name, String working) {
    String formula = firing().formula(name, count);
    return memory.keepsTrail()
        ? origin(firing().withVariables(formula), matched(), firing().withVariables(working))
        : origin(formula, matched(), "");
  }

  private Origin origin(String formula, List<String> inputs, String working) {
    RuleDefinition rule = firing().rule();
    List<String> all = new ArrayList<>(inputs);
    // A later conclusion of the same rule may build on an earlier one.
    for (Value output : outputs) {
      if (!all.contains(output.name())
          && formula.contains(output.name())
          && FormulaText.names(formula).contains(output.name())) {
        all.add(output.name());
      }
    }
    return new Origin(
        Origin.Kind.RULE,
        rule.name(),
        Optional.of(rule.where()),
        formula,
        all,
        working,
        Optional.empty(),
        rule.own());
  }

  private List<String> matched() {
    return firing().inputs().stream().map(Fact::name).toList();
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
