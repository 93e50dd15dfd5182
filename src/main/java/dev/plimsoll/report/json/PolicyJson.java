package dev.plimsoll.report.json;

import dev.plimsoll.advice.Failure;
import dev.plimsoll.advice.Inspection;
import dev.plimsoll.advice.Trial;
import dev.plimsoll.engine.Clause;
import dev.plimsoll.policy.ControlRule;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.value.Value;
import java.util.List;
import java.util.Optional;

/** Policies, their examples and their checks, as fields of a JSON document. */
public record PolicyJson(Json json) {
  public void list(List<Policy> policies, List<Failure> failures) {
    json.objects("policies", policies, this::outline);
    errors(failures);
  }

  public void policy(Policy policy, List<Clause> clauses) {
    json.objects(
        "policies",
        List.of(policy),
        unused -> {
          outline(policy);
          json.objects("rules", clauses, this::clause);
        });
    errors(List.of());
  }

  public void trials(List<Trial> trials, List<Failure> failures) {
    json.objects(
        "examples",
        trials,
        trial -> {
          json.field("policy", trial.policy());
          json.field("name", trial.example());
          json.location(trial.where());
          json.field("passed", trial.passed());
          json.field("differences", trial.differences());
        });
    errors(failures);
  }

  public void inspection(Inspection.Result result) {
    json.field("stocks", result.stocks());
    json.field("policies", result.policies());
    json.field("rules", result.rules());
    for (boolean error : List.of(true, false)) {
      json.objects(
          error ? "errors" : "warnings",
          result.findings().stream().filter(finding -> finding.error() == error).toList(),
          finding -> {
            json.field("code", finding.code());
            json.location(finding.where());
            json.field("message", finding.message());
          });
    }
  }

  private void errors(List<Failure> failures) {
    AdviceJson.errors(json, "policy", failures);
  }

  private void outline(Policy policy) {
    json.field("name", policy.name());
    json.field("title", policy.title());
    json.field("source", AdviceJson.stated(policy.source()));
    json.field("notes", AdviceJson.stated(policy.notes()));
    json.field("extends", policy.parent());
    json.field("control_rule", policy.controlRule().map(ControlRule::summary));
    json.objects("parameters", policy.parameters().values(), this::parameter);
  }

  private void parameter(Parameter parameter) {
    json.field("name", parameter.name());
    json.field("means", parameter.term().means());
    json.field("allowed", parameter.term().allowed());
    json.field("locked", parameter.locked());
    json.objects(
        "values",
        parameter.settings().entrySet(),
        entry -> {
          json.field("from", Optional.of(entry.getKey()).filter(year -> year != Parameter.ALWAYS));
          json.field("value", entry.getValue().value().map(Value::content));
          json.field("policy", entry.getValue().policy());
          json.location(entry.getValue().where());
        });
  }

  private void clause(Clause clause) {
    json.field("rule", clause.name());
    json.location(clause.where());
    json.field("stage", clause.stage().word());
    json.field("says", clause.says());
    json.field("formula", AdviceJson.stated(clause.formula()));
    json.field("source", AdviceJson.stated(clause.source()));
  }
}
