package dev.plimsoll.engine;

import dev.plimsoll.formula.Formula;
import dev.plimsoll.policy.Allocation;
import dev.plimsoll.policy.Clause;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Names;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * One rule or clause as it is written.
 *
 * @param says its sentence, with values to fill in
 * @param conditions the text of each of its conditions
 * @param text the whole rule
 * @param own whether it is a policy's own logic: a clause, or a rule of a file that no release
 *     ships
 */
public record RuleDefinition(
    String name,
    String file,
    int line,
    Stage stage,
    String says,
    List<Equation> equations,
    String source,
    List<String> conditions,
    String text,
    Signature signature,
    boolean own) {

  /**
   * The formula of one conclusion.
   *
   * @param target the name that it gives, in which a star stands for any text
   * @param formula may be empty
   * @param calculated whether it is run, and not only printed
   */
  public record Equation(String target, String formula, boolean calculated) {}

  /** A policy's clause, as the trail and the lists of rules show it. */
  static RuleDefinition of(Clause clause) {
    return new RuleDefinition(
        clause.name(),
        clause.where().file(),
        clause.where().line(),
        Stage.CLAUSE,
        clause.says(),
        clause.to().map(to -> new Equation(clause.target(), to.text(), true)).stream().toList(),
        clause.source(),
        clause.when().map(Formula::text).stream().toList(),
        clause.text(),
        Signature.of(
            clause.formulas(), List.of((clause.warns() ? Names.WARNING : "") + clause.target())),
        true);
  }

  static RuleDefinition of(Allocation allocation) {
    String whole = allocation.whole().toUpperCase(Locale.ROOT);
    return new RuleDefinition(
        "Allocation of the " + whole,
        allocation.where().file(),
        allocation.where().line(),
        Stage.CLAUSE,
        "The " + whole + " of {" + allocation.whole() + "} is split into its parts.",
        List.of(),
        "",
        List.of(),
        "",
        Signature.of(allocation.formulas(), allocation.gives()),
        true);
  }

  public Location where() {
    return new Location(file, line);
  }

  /** Its formulas, parted by semicolons. */
  public String formula() {
    return equations.stream().map(Equation::formula).collect(Collectors.joining("; "));
  }

  /** Whether it is one of the shipped checks, which judge whatever values the stock has. */
  public boolean screens() {
    return stage == Stage.SCREENING && !own;
  }

  RuleDefinition with(Stage otherStage, Signature otherSignature) {
    return new RuleDefinition(
        name,
        file,
        line,
        otherStage,
        says,
        equations,
        source,
        conditions,
        text,
        otherSignature,
        own);
  }

  /** As it is named within a sentence. */
  String mention() {
    return "the %s \"%s\" (%s)".formatted(stage == Stage.CLAUSE ? "clause" : "rule", name, where());
  }

  BadInputException refuse(String cause, String cure) {
    return new BadInputException(
        where(),
        (stage == Stage.CLAUSE ? "The clause \"" : "The rule \"") + name + "\" " + cause,
        cure);
  }
}
