package dev.plimsoll.report.text;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Derivation;
import dev.plimsoll.advice.Explanation;
import dev.plimsoll.advice.Verdict;
import dev.plimsoll.engine.Clause;
import dev.plimsoll.engine.Obstacle;
import dev.plimsoll.engine.Step;
import dev.plimsoll.report.Headline;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Origin;
import dev.plimsoll.value.Value;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The audit trail, a value's derivation and a rule's fate, for a terminal. */
public record ExplanationText(Page page, Advice advice) {
  public void write(Explanation explanation) {
    if (explanation.wholeTrail()) {
      trail();
    }
    explanation.derivation().ifPresent(root -> branch(root, "", ""));
    explanation.absence().ifPresent(absence -> page.paragraph("", absence));
    if (explanation.derivation().isPresent() || explanation.absence().isPresent()) {
      page.blank();
    }
    verdicts(explanation.verdicts());
  }

  private void trail() {
    page.line(new Headline(advice).title() + ": the rules that fired, in order");
    int number = 0;
    for (Step step : advice.trace()) {
      page.blank();
      page.paragraph(String.format(Locale.ROOT, "%3d. ", ++number), named(step.clause()));
      firing(step);
    }
  }

  private void verdicts(List<Verdict> verdicts) {
    for (Verdict verdict : verdicts) {
      page.paragraph("", named(verdict.clause()));
      verdict
          .firings()
          .forEach(
              step -> {
                page.line("     Fired.");
                firing(step);
              });
      if (verdict.firings().isEmpty()) {
        verdict
            .obstacle()
            .ifPresentOrElse(
                obstacle -> obstacle(verdict.clause(), obstacle),
                () ->
                    page.line(
                        "     Did not fire, though each condition holds: check its attributes."));
      }
      page.blank();
    }
  }

  private void obstacle(Clause clause, Obstacle obstacle) {
    page.paragraph("     ", "Did not fire: " + obstacle.found() + ".");
    page.paragraph(
        "     Condition " + obstacle.position() + " of " + clause.conditions().size() + " failed: ",
        obstacle.condition());
  }

  private void firing(Step step) {
    page.paragraph("     ", step.says());
    detail("matched    ", listed(step.inputs()));
    detail("concluded  ", listed(step.outputs()));
    detail("source     ", step.clause().source());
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
    page.line(lead + stated(node.fact()) + "  [" + source + "]");
    String inside = under + (node.inputs().isEmpty() ? "  " : "│ ");
    if (ruled && !node.repeated()) {
      page.paragraph(inside, inside, "rule \"" + origin.detail() + "\": " + node.says());
    }
    if (!node.working().isEmpty() && !advice.values().has(origin.formula())) {
      page.paragraph(inside, inside, "= " + origin.formula() + " = " + node.working());
    }
    for (int i = 0; i < node.inputs().size(); i++) {
      boolean last = i == node.inputs().size() - 1;
      branch(node.inputs().get(i), under + (last ? "└ " : "├ "), under + (last ? "  " : "│ "));
    }
  }

  private static String named(Clause clause) {
    return clause.name() + " (" + clause.where() + ")";
  }
}
