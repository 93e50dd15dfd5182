package dev.plimsoll.report.text;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Derivation;
import dev.plimsoll.advice.Explanation;
import dev.plimsoll.advice.RuleOutcome;
import dev.plimsoll.engine.Obstacle;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.engine.Step;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.PolicyWords;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Value;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The audit trail, a value's derivation and a rule's fate, for a terminal. */
public final class ExplanationText {
  private final Page page;
  private final Advice advice;
  private final FirstUse firstUse = new FirstUse();

  public ExplanationText(Page page, Advice advice) {
    this.page = page;
    this.advice = advice;
  }

  public void write(Explanation explanation) {
    if (explanation.wholeTrail()) {
      trail();
    }
    explanation.derivation().ifPresent(this::derivation);
    explanation.absence().ifPresent(absence -> page.paragraph("", absence));
    boolean first = explanation.derivation().isEmpty() && explanation.absence().isEmpty();
    for (RuleOutcome verdict : explanation.verdicts()) {
      if (!first) {
        page.blank();
      }
      first = false;
      verdict(verdict);
    }
  }

  private void derivation(Derivation root) {
    if (root.fact().name().equals("tac")) {
      page.paragraph(
          "",
          firstUse.in("The total allowable catch (TAC) is ")
              + advice.notation().show(root.fact())
              + ".");
      page.paragraph("Why: ", firstUse.in(new Headline(advice).why()));
      page.heading("What it rests on, step by step");
    }
    branch(root, "", "");
  }

  private void trail() {
    page.line(new Headline(advice).title() + ": the rules that fired, in order");
    int number = 0;
    for (Step step : advice.trace()) {
      page.blank();
      page.paragraph(
          String.format(Locale.ROOT, "%3d. ", ++number),
          firstUse.in(PolicyWords.told(step.rule().name(), step.says())));
      detail("rule       ", named(step.rule()));
      details(step);
    }
  }

  private void verdict(RuleOutcome verdict) {
    page.paragraph("", named(verdict.rule()));
    verdict
        .firings()
        .forEach(
            step -> {
              page.line("     Fired.");
              page.paragraph("     ", firstUse.in(step.says()));
              details(step);
            });
    if (verdict.firings().isEmpty()) {
      verdict
          .obstacle()
          .ifPresentOrElse(
              obstacle -> obstacle(verdict.rule(), obstacle),
              () ->
                  page.line(
                      "     Did not fire, though each condition holds: check its attributes."));
    }
  }

  private void obstacle(RuleDefinition rule, Obstacle obstacle) {
    page.paragraph("     ", "Did not fire: " + obstacle.found() + ".");
    if (obstacle.position() == 0 || rule.conditions().isEmpty()) {
      return;
    }
    page.paragraph(
        "     Condition " + obstacle.position() + " of " + rule.conditions().size() + " failed: ",
        obstacle.condition());
  }

  private void details(Step step) {
    detail("matched    ", listed(step.inputs()));
    detail("concluded  ", listed(step.outputs()));
    detail("source     ", step.rule().source());
  }

  private void detail(String label, String text) {
    if (!text.isEmpty()) {
      page.paragraph("     " + label, text);
    }
  }

  private String listed(List<? extends Fact> facts) {
    return facts.stream().map(this::stated).collect(Collectors.joining("; "));
  }

  private String stated(Fact fact) {
    return fact.name() + (fact instanceof Value ? " = " : ": ") + advice.notation().show(fact);
  }

  private void branch(Derivation node, String lead, String under) {
    Origin origin = node.fact().origin();
    boolean ruled = origin.kind() == Origin.Kind.RULE;
    String source =
        node.repeated()
            ? "see above"
            : ruled ? origin.where().orElseThrow().toString() : origin.describe();
    String name = node.fact().name();
    String means = advice.notation().means(name);
    String inside = under + (node.inputs().isEmpty() ? "  " : "│ ");
    String shown = advice.notation().show(node.fact());
    String stated =
        means.isEmpty() ? stated(node.fact()) : means + ": " + shown + " (" + name + ")";
    page.line(lead + stated + "  [" + source + "]");
    if (ruled && !node.repeated()) {
      page.paragraph(
          inside, inside, firstUse.in(node.says()) + " [rule \"" + origin.detail() + "\"]");
    }
    if (!node.working().isEmpty() && !advice.values().has(origin.formula())) {
      page.paragraph(inside, inside, name + " = " + origin.formula() + " = " + node.working());
    }
    for (int i = 0; i < node.inputs().size(); i++) {
      boolean last = i == node.inputs().size() - 1;
      branch(node.inputs().get(i), under + (last ? "└ " : "├ "), under + (last ? "  " : "│ "));
    }
  }

  private static String named(RuleDefinition rule) {
    return rule.name() + " (" + rule.where() + ")";
  }
}
