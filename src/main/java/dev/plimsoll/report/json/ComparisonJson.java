package dev.plimsoll.report.json;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Comparison;
import dev.plimsoll.io.json.Json;
import dev.plimsoll.report.ComparisonWords;
import dev.plimsoll.value.Value;
import java.util.List;

/** One stock under two policies, as the fields of an object. */
public record ComparisonJson(Json json) {
  private static final List<String> COMPARED =
      List.of("tier", "kobe", "abc", "tac", "effort_target", "effort_cut");

  public void write(Comparison comparison) {
    json.field("stock", comparison.first().stock().id());
    json.field("name", comparison.first().stock().name());
    json.objects("advice", List.of(comparison.first(), comparison.second()), this::side);
    json.object(
        "change",
        () ->
            COMPARED.forEach(
                name -> comparison.change(name).ifPresent(by -> json.field(name, by))));
    comparison
        .parting()
        .ifPresent(
            parting ->
                json.object(
                    "parting",
                    () -> {
                      json.field("says", new ComparisonWords(comparison).parting());
                      json.field("parameters", parting.parameters());
                      parting
                          .first()
                          .ifPresent(
                              step -> json.object("first", () -> AdviceJson.step(json, step)));
                      parting
                          .second()
                          .ifPresent(
                              step -> json.object("second", () -> AdviceJson.step(json, step)));
                    }));
  }

  private void side(Advice advice) {
    json.field("policy", advice.policy().name());
    COMPARED.forEach(name -> json.field(name, advice.values().get(name).map(Value::content)));
  }
}
