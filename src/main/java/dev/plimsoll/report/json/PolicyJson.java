package dev.plimsoll.report.json;

import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.io.json.Json;
import dev.plimsoll.policy.ControlRule;
import dev.plimsoll.policy.Parameter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.value.Value;
import dev.plimsoll.workspace.Failure;
import dev.plimsoll.workspace.check.ExampleResult;
import dev.plimsoll.workspace.check.WorkspaceCheck;
import java.util.List;
import java.util.Optional;

/** Policies, their examples and their checks, as fields of a JSON document. */
public record PolicyJson(Json json) {
  public void list(List<Policy> policies, List<Failure> failures) {
    json.objects("policies", policies, this::outline);
    errors(failures);
  }

  public void policy(Policy policy, List<RuleDefinition> rules) {
    json.objects(
        "policies",
        List.of(policy),
        unused -> {
          outline(policy);
          json.objects("rules", rules, this::rule);
        });
    errors(List.of());
  }

  public void trials(List<ExampleResult> trials, List<Failure> failures) {
    json.objects(
        "examples",
        trials,
        trial -> {
          json.field("policy", trial.policy());
          json.field("name", trial.example());
          json.location(trial.where());
          json.field("passed", trial.passed());
          json.field("left_out", trial.excused());
          json.field("differences", trial.differences());
        });
    errors(failures);
  }

  public void inspection(WorkspaceCheck.Result result) {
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
    json.objects(
        "inputs",
        policy.logic().inputs(),
        input -> {
          json.field("name", input.term().name());
          json.field("means", input.term().means());
          json.field("default", input.otherwise().map(Value::content));
        });
  }

  private void parameter(Parameter parameter) {
    json.field("name", parameter.name());
    json.field("means", parameter.term().means());
    json.field("allowed", parameter.term().allowed());
    json.field("unit", AdviceJson.stated(parameter.term().unit()));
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

  private void rule(RuleDefinition rule) {
    json.field("rule", rule.name());
    json.location(rule.where());
    json.field("stage", rule.stage().word());
    json.field(
        "when",
        rule.conditions().stream().filter(unused -> rule.stage() == Stage.CLAUSE).findFirst());
    json.field("says", rule.says());
    json.field("formula", AdviceJson.stated(rule.formula()));
    json.field("source", AdviceJson.stated(rule.source()));
  }
}
