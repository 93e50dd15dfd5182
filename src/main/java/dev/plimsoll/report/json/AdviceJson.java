package dev.plimsoll.report.json;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.UnlimitedTac;
import dev.plimsoll.engine.Step;
import dev.plimsoll.io.json.Json;
import dev.plimsoll.policy.Departure;
import dev.plimsoll.report.Headline;
import dev.plimsoll.report.Report;
import dev.plimsoll.value.Fact;
import dev.plimsoll.value.Notation;
import dev.plimsoll.value.Value;
import dev.plimsoll.workspace.Failure;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** The advice on one stock or many, always in one shape. Numbers are not rounded. */
public final class AdviceJson extends StocksJson implements Report {

  public AdviceJson(OutputStream out) {
    super(out, "advice");
  }

  @Override
  public void add(Advice advice, Optional<Long> decision) {
    json.object(() -> write(advice, decision));
  }

  /** The field {@code errors}, each naming its stock or policy under the key given. */
  public static void errors(Json json, String key, List<Failure> failures) {
    json.objects(
        "errors",
        failures,
        failure -> {
          json.field(key, failure.id());
          json.location(failure.refusal().where());
          json.field("message", failure.refusal().message());
        });
  }

  static void step(Json json, Step step) {
    json.field("rule", step.rule().name());
    json.location(step.rule().where());
    json.field("says", step.says());
    json.field("formula", stated(step.rule().formula()));
    json.field("source", stated(step.rule().source()));
    json.object(
        "inputs", () -> step.inputs().forEach(fact -> json.field(fact.name(), content(fact))));
    json.object("outputs", () -> step.outputs().forEach(v -> json.field(v.name(), v.content())));
  }

  static void fact(Json json, Fact fact, Notation notation) {
    json.field("value", content(fact));
    json.field("unit", stated(fact instanceof Value ? notation.unit(fact.name()) : ""));
    json.field("from", fact.origin().describe());
    json.field("year", fact.origin().year());
  }

  static Optional<String> stated(String text) {
    return Optional.of(text).filter(present -> !present.isEmpty());
  }

  private static Object content(Fact fact) {
    return fact instanceof Value value ? value.content() : fact.summary();
  }

  private void write(Advice advice, Optional<Long> decision) {
    json.field("stock", advice.stock().id());
    json.field("name", advice.stock().name());
    json.field("year", advice.stock().year());
    json.field("policy", advice.policy().name());
    json.field("decision", decision);
    json.field("reason", new Headline(advice).why());
    json.field("tac_before_limits", UnlimitedTac.of(advice));
    json.object(
        "values",
        () ->
            advice
                .values()
                .all()
                .forEach(v -> json.object(v.name(), () -> fact(json, v, advice.notation()))));
    json.objects("trace", advice.trace(), step -> step(json, step));
    json.objects(
        "passed_over",
        advice.passedOver(),
        reason -> {
          json.field("what", reason.what());
          json.field("because", reason.because());
        });
    warnings(json, advice.warnings());
    json.field("notes", advice.remarks());
    json.objects("overrides", advice.dossier().departures(), each -> departure(each, advice));
    if (!advice.outcome().portions().isEmpty()) {
      json.objects(
          "allocation",
          advice.outcome().portions(),
          portion -> {
            json.field("value", portion.weight().name());
            json.field("name", portion.title());
            json.field("depth", portion.depth());
          });
    }
    json.objects(
        "read",
        advice.stock().readings(),
        reading -> {
          json.field("file", reading.file());
          json.field("notes", reading.notes());
        });
  }

  private void departure(Departure departure, Advice advice) {
    json.field("name", departure.name());
    json.field("value", departure.value().map(Value::content));
    json.field("replaced", departure.replaced().map(Value::content));
    json.field("changed_nothing", advice.idle().contains(departure));
    json.location(departure.where());
  }
}
