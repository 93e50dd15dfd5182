package dev.plimsoll.model;

import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Flag;
import dev.plimsoll.value.Label;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.PassedOver;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Table;
import java.util.ArrayList;
import java.util.List;

/** Collects what one model finds, under the model's name or a species' id. */
public final class Findings {
  private final String model;
  private final String owner;
  private final List<Fact> facts;
  private final List<Table> tables;
  private final List<PassedOver> absences;
  private List<String> evidence = List.of();

  public Findings(String model) {
    this(model, model, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  private Findings(
      String model, String owner, List<Fact> facts, List<Table> tables, List<PassedOver> absences) {
    this.model = model;
    this.owner = owner;
    this.facts = facts;
    this.tables = tables;
    this.absences = absences;
  }

  /** The same findings, written under another owner, such as a species. */
  public Findings of(String otherOwner) {
    Findings view = new Findings(model, otherOwner, facts, tables, absences);
    view.evidence = evidence;
    return view;
  }

  /** Names the facts that the following findings rest on, unless they name their own. */
  public void restOn(List<String> inputs) {
    evidence = List.copyOf(inputs);
  }

  /** Reports a number. One that is not finite is left absent. */
  public void number(String term, double value) {
    if (Double.isFinite(value)) {
      facts.add(new Quantity(name(term), value, origin()));
    }
  }

  /** Reports a number that a reader can redo by a formula, written in its inputs' full names. */
  public void number(String term, double value, String formula, String... inputs) {
    if (Double.isFinite(value)) {
      facts.add(new Quantity(name(term), value, Origin.model(model, formula, List.of(inputs))));
    }
  }

  public void label(String term, String value) {
    facts.add(new Label(name(term), value, origin()));
  }

  public void flag(String term, boolean value) {
    facts.add(new Flag(name(term), value, origin()));
  }

  /** Says why a value that the reader would look for does not exist. */
  public void absent(String term, String because) {
    absences.add(new PassedOver(name(term), because));
  }

  /** Offers the rules something to ask, such as a forecast. */
  public void offer(Fact calculator) {
    facts.add(calculator);
  }

  /** Keeps a table for charts and reports. */
  public void keep(Table table) {
    tables.add(table);
  }

  /** The origin of a finding that names no inputs of its own. */
  public Origin origin() {
    return Origin.model(model, "", evidence);
  }

  public List<Fact> facts() {
    return List.copyOf(facts);
  }

  public List<Table> tables() {
    return List.copyOf(tables);
  }

  public List<PassedOver> absences() {
    return List.copyOf(absences);
  }

  private String name(String term) {
    return owner + "." + term;
  }
}
