package dev.plimsoll.report.text;

import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.report.PolicyWords;
import dev.plimsoll.value.Document;
import dev.plimsoll.workspace.Failure;
import dev.plimsoll.workspace.check.CheckMessage;
import dev.plimsoll.workspace.check.ExampleResult;
import dev.plimsoll.workspace.check.WorkspaceCheck;
import java.util.Arrays;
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

  public void policy(Policy policy, List<RuleDefinition> rules) {
    page.line(policy.name() + ": " + policy.title());
    detail("  Source   ", policy.source());
    detail("  Notes    ", policy.notes());
    detail(
        "  Files    ",
        policy.lineage().stream()
            .map(Document::name)
            .collect(Collectors.joining(", which extends ")));
    policy.controlRule().ifPresent(rule -> detail("  Control  ", rule.summary()));

    stage(Stage.CLAUSE, rules);
    page.list("Inputs", policy.logic().inputs().stream().map(PolicyWords::input).toList());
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

    Arrays.stream(Stage.values())
        .filter(stage -> stage != Stage.CLAUSE)
        .forEach(stage -> stage(stage, rules));
  }

  private void stage(Stage stage, List<RuleDefinition> rules) {
    List<RuleDefinition> ofStage = rules.stream().filter(rule -> rule.stage() == stage).toList();
    if (!ofStage.isEmpty()) {
      page.heading(
          stage == Stage.CLAUSE ? "Clauses" : "Rules of the stage \"" + stage.word() + "\"");
      ofStage.forEach(this::rule);
    }
  }

  public void trials(List<ExampleResult> trials, List<Failure> failures) {
    if (!failures.isEmpty()) {
      page.paragraph(
          "Could not be run: ",
          failures.stream().map(Failure::id).collect(Collectors.joining(", ")));
    }
    List<ExampleResult> failed = trials.stream().filter(trial -> !trial.passed()).toList();
    for (ExampleResult trial : failed) {
      page.line(trial.where() + ": " + trial.example());
      trial.differences().forEach(difference -> page.paragraph("  - ", difference));
    }
    long excused = trials.stream().filter(ExampleResult::excused).count();
    if (excused > 0) {
      page.paragraph(
          "",
          "Left out: "
              + excused
              + " of the shipped examples, which do not hold under this workspace's own copies of shipped files.");
    }
    page.line(
        "examples: "
            + (trials.size() - failed.size() - excused)
            + " passed, "
            + failed.size()
            + " failed");
  }

  public void inspection(WorkspaceCheck.Result result) {
    for (CheckMessage finding : result.findings()) {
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

  private void rule(RuleDefinition rule) {
    page.line("  " + rule.name() + "  [" + rule.where() + "]");
    detail("      ", PolicyWords.sentence(rule));
    if (rule.stage() == Stage.CLAUSE) {
      rule.conditions().forEach(when -> detail("      when ", when));
    }
    PolicyWords.formulas(rule).forEach(formula -> detail("      ", formula));
    detail("      Source: ", rule.source());
  }

  private void detail(String lead, String text) {
    if (!text.isEmpty()) {
      page.paragraph(lead, text);
    }
  }
}
