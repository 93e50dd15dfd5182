package dev.plimsoll.report.text;

import dev.plimsoll.advice.Failure;
import dev.plimsoll.advice.Finding;
import dev.plimsoll.advice.Inspection;
import dev.plimsoll.advice.Trial;
import dev.plimsoll.engine.Clause;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.report.PolicyWords;
import dev.plimsoll.value.Document;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Policies, their examples and their checks, for a terminal. */
public record PolicyText(Page page) {
  public void list(List<Policy> policies) {
    page.table(
        "",
        List.of("Policy", "Extends", "Title"),
        policies.stream().map(p -> List.of(p.name(), p.parent().orElse(""), p.title())).toList());
  }

  public void policy(Policy policy, List<Clause> clauses) {
    page.line(policy.name() + ": " + policy.title());
    detail("  Source   ", policy.source());
    detail("  Notes    ", policy.notes());
    detail(
        "  Files    ",
        policy.lineage().stream()
            .map(Document::name)
            .collect(Collectors.joining(", which extends ")));
    policy.controlRule().ifPresent(rule -> detail("  Control  ", rule.summary()));

    page.heading("Parameters");
    for (Parameter parameter : policy.parameters().values()) {
      page.line(
          "  "
              + parameter.name()
              + " = "
              + PolicyWords.settings(parameter)
              + (parameter.locked() ? ", locked" : "")
              + "  ["
              + PolicyWords.origins(parameter)
              + "]");
      page.paragraph("      ", parameter.term().means() + "; " + parameter.term().allowed() + ".");
    }

    for (Stage stage : Stage.values()) {
      List<Clause> ofStage = clauses.stream().filter(clause -> clause.stage() == stage).toList();
      if (!ofStage.isEmpty()) {
        page.heading("Clauses of the stage \"" + stage.word() + "\"");
        ofStage.forEach(this::clause);
      }
    }
  }

  public void trials(List<Trial> trials, List<Failure> failures) {
    if (!failures.isEmpty()) {
      page.paragraph(
          "Could not be run: ",
          failures.stream().map(Failure::id).collect(Collectors.joining(", ")));
    }
    List<Trial> failed = trials.stream().filter(trial -> !trial.passed()).toList();
    for (Trial trial : failed) {
      page.line(trial.where() + ": " + trial.example());
      trial.differences().forEach(difference -> page.paragraph("  - ", difference));
    }
    page.line(
        "examples: " + (trials.size() - failed.size()) + " passed, " + failed.size() + " failed");
  }

  public void inspection(Inspection.Result result) {
    for (Finding finding : result.findings()) {
      page.line(
          (finding.error() ? "error: " : "warning: ") + finding.where() + ": " + finding.message());
    }
    page.line(
        String.format(
            Locale.ROOT,
            "Checked stocks: %d, policies: %d, rules: %d. Errors: %d, warnings: %d.",
            result.stocks(),
            result.policies(),
            result.rules(),
            result.errors(),
            result.findings().size() - result.errors()));
  }

  private void clause(Clause clause) {
    page.line("  " + clause.name() + "  [" + clause.where() + "]");
    detail("      ", PolicyWords.sentence(clause));
    PolicyWords.formulas(clause).forEach(formula -> detail("      ", formula));
    detail("      Source: ", clause.source());
  }

  private void detail(String lead, String text) {
    if (!text.isEmpty()) {
      page.paragraph(lead, text);
    }
  }
}
