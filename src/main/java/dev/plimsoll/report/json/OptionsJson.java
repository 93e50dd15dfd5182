package dev.plimsoll.report.json;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.options.CatchOptions;
import dev.plimsoll.io.json.Json;
import dev.plimsoll.value.Table;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Catch options as fields of a JSON document. */
public record OptionsJson(Json json, Advice advice) {
  public void write(CatchOptions options) {
    json.field("stock", advice.stock().id());
    json.field("name", advice.stock().name());
    json.field("year", advice.stock().year());
    json.field("policy", advice.policy().name());
    json.field("model", options.model());
    json.field("unit", advice.stock().units().catches());
    json.field(
        "years",
        options.matrices().stream()
            .findFirst()
            .map(t -> t.columns().stream().skip(1).map(c -> Integer.valueOf(c.name())).toList()));
    json.objects(
        "options",
        IntStream.range(0, options.choices().size()).boxed().toList(),
        row -> option(options, row));
    json.field("notes", options.notes());
    AdviceJson.warnings(json, advice.warnings());
  }

  private void option(CatchOptions options, int row) {
    CatchOptions.Choice choice = options.choices().get(row);
    json.field("label", Optional.of(choice.label()).filter(label -> !label.isEmpty()));
    json.field("asked_by", choice.askedBy().name().toLowerCase(Locale.ROOT));
    json.field("target", choice.target());
    json.field("advised", choice.advised());
    Table summary = options.summary().orElseThrow();
    for (int i = 0; i < summary.columns().size(); i++) {
      json.field(
          summary.columns().get(i).name(),
          Optional.of(summary.rows().get(row)[i]).filter(Double::isFinite));
    }
    for (Table matrix : options.matrices()) {
      json.field(
          matrix.name().substring(matrix.name().indexOf('.') + 1),
          Arrays.stream(matrix.rows().get(row))
              .skip(1)
              .takeWhile(Double::isFinite)
              .boxed()
              .toList());
    }
  }
}
