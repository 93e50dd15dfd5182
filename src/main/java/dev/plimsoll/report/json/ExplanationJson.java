package dev.plimsoll.report.json;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Derivation;
import dev.plimsoll.advice.Explanation;
import dev.plimsoll.advice.RuleOutcome;
import dev.plimsoll.engine.Obstacle;
import dev.plimsoll.io.json.Json;
import java.util.Optional;

/** The audit trail, a value's derivation and a rule's fate, as fields of a JSON document. */
public record ExplanationJson(Json json, Advice advice) {
  public void write(Explanation explanation) {
    json.field("stock", advice.stock().id());
    if (explanation.wholeTrail()) {
      json.objects("trace", advice.trace(), step -> AdviceJson.step(json, step));
    }
    explanation.derivation().ifPresent(root -> json.object("derivation", () -> branch(root)));
    json.field("absent", explanation.absence());
    json.objects("rules", explanation.verdicts(), this::verdict);
  }

  private void verdict(RuleOutcome verdict) {
    json.field("rule", verdict.rule().name());
    json.location(verdict.rule().where());
    json.field("fired", !verdict.firings().isEmpty());
    json.objects("firings", verdict.firings(), step -> AdviceJson.step(json, step));
    verdict.obstacle().ifPresent(obstacle -> json.object("failed", () -> obstacle(obstacle)));
  }

  private void obstacle(Obstacle obstacle) {
    json.field("position", obstacle.position());
    json.field("condition", obstacle.condition());
    json.field("found", obstacle.found());
  }

  private void branch(Derivation node) {
    json.field("name", node.fact().name());
    AdviceJson.fact(json, node.fact(), advice.notation());
    node.fact().origin().where().ifPresent(json::location);
    json.field("says", AdviceJson.stated(node.says()));
    json.field("formula", AdviceJson.stated(node.fact().origin().formula()));
    json.field("repeated", Optional.of(true).filter(unused -> node.repeated()));
    json.objects("inputs", node.inputs(), this::branch);
  }
}
