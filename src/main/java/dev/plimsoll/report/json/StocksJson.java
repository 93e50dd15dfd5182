package dev.plimsoll.report.json;

import dev.plimsoll.io.json.Json;
import dev.plimsoll.value.Warning;
import dev.plimsoll.workspace.Failure;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** A list of results that is written as it comes, and after it the stocks that failed. */
abstract class StocksJson {
  final Json json;
  private final List<Failure> failures = new ArrayList<>();

  StocksJson(OutputStream out, String list) {
    json = new Json(out);
    json.startList(list);
  }

  public void add(Failure failure) {
    failures.add(failure);
  }

  public void finish() {
    json.endList();
    AdviceJson.errors(json, "stock", failures);
    json.finish();
  }

  static void warnings(Json json, List<Warning> warnings) {
    json.objects(
        "warnings",
        warnings,
        warning -> {
          json.field("code", warning.code());
          json.field("message", warning.message());
        });
  }
}
