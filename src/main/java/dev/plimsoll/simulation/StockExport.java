package dev.plimsoll.simulation;

import dev.plimsoll.advice.Dossier;
import dev.plimsoll.input.stock.DossierReader;
import dev.plimsoll.io.yaml.Scalars;
import dev.plimsoll.stock.History;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.NumberTable;
import dev.plimsoll.stock.Series;
import dev.plimsoll.stock.Species;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Mass;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Quantity;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Units;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes a simulated year as a stock file, on which {@code advise} gives the same TAC. */
public final class StockExport {
  private final Dossier dossier;
  private final Stock stock;
  private final StringBuilder text = new StringBuilder();

  private StockExport(Dossier dossier) {
    this.dossier = dossier;
    this.stock = dossier.stock();
  }

  /**
   * The file's text. It names no other file but its policy.
   *
   * @param policy the policy's name, or its path from the new file
   * @param today the real stock, whose overrides it keeps
   */
  public static String of(OneFuture future, Dossier evidence, Dossier today, String policy) {
    StockExport export = new StockExport(evidence);
    export.line("name: " + Scalars.text(future.stock().name() + " (simulated)"));
    export.line(
        "source: "
            + Scalars.text(
                "Future %s of the scenario %s. These are not real data."
                    .formatted(future.number(), future.scenario())));
    export.line("year: " + evidence.stock().year().orElseThrow());
    export.line("policy: " + Scalars.text(policy));
    export.line("seed: " + evidence.stock().seed());
    export.units();
    export.parameters(today);
    export.estimates();
    export.data();
    export.models();
    return export.text.toString();
  }

  private void units() {
    Units units = stock.units();
    Map<String, String> stated =
        new TreeMap<>(
            Map.of(
                "catch", units.catches(), "effort", units.effort(), "currency", units.currency()));
    stated.values().removeIf(String::isEmpty);
    stated.replaceAll((key, unit) -> Scalars.text(unit));
    mapping("units", stated);
  }

  /** Those that differ from what the policy alone would give in that year. */
  private void parameters(Dossier today) {
    Values own = DossierReader.parametersIn(today, stock.year().orElseThrow());
    Map<String, String> set = new LinkedHashMap<>();
    for (String name : dossier.policy().parameters().keySet()) {
      Optional<Value> value = dossier.parameters().get(name);
      if (today.departures().stream().anyMatch(each -> each.name().equals(name))
          || !value.map(Value::content).equals(own.get(name).map(Value::content))) {
        set.put(name, value.map(this::typed).orElse("unset"));
      }
    }
    mapping("parameters", set);
  }

  private void estimates() {
    mapping("estimates", estimatesOf(""));
    if (!stock.species().isEmpty()) {
      line("species:");
      for (Species species : stock.species()) {
        line(
            "  - {id: %s, name: %s, catch_share: %s, estimates: %s}"
                .formatted(
                    Scalars.text(species.name()),
                    Scalars.text(species.title()),
                    typed(stock.values().get(species.name() + ".catch_share").orElseThrow()),
                    flow(estimatesOf(species.name()))));
      }
    }
  }

  private Map<String, String> estimatesOf(String owner) {
    Map<String, String> estimates = new LinkedHashMap<>();
    stock.values().all().stream()
        .filter(
            value ->
                value.owner().equals(owner)
                    && dossier
                        .vocabulary()
                        .declared(value.term())
                        .filter(Term::estimate)
                        .isPresent())
        .forEach(value -> estimates.put(value.term(), typed(value)));
    stock.byAge().stream()
        .filter(series -> series.owner().equals(owner))
        .forEach(series -> estimates.put(series.term(), content(series)));
    return estimates;
  }

  private void data() {
    List<Map<String, String>> rows = History.rows(stock.history().all());
    if (!rows.isEmpty()) {
      line("data:");
      rows.forEach(row -> line("  - " + flow(row)));
    }
  }

  private void models() {
    if (!stock.models().isEmpty()) {
      line("models:");
    }
    for (ModelRequest request : stock.models()) {
      line("  " + request.model() + (request.settings().isEmpty() ? ": {}" : ":"));
      new TreeMap<>(request.settings())
          .forEach((option, setting) -> line("    " + option + ": " + content(setting.content())));
    }
  }

  private static String content(Object content) {
    if (content instanceof Double number) {
      return Numbers.plain(number);
    }
    if (content instanceof ModelRequest.Interval range) {
      return "[" + content(range.low()) + ", " + content(range.high()) + "]";
    }
    if (content instanceof ModelRequest.Ids ids) {
      return ids.words().stream().map(Scalars::text).collect(Collectors.joining(", ", "[", "]"));
    }
    if (content instanceof ModelRequest.Priors priors) {
      Map<String, String> all = new TreeMap<>();
      priors.off().forEach(name -> all.put(name, "none"));
      priors
          .set()
          .forEach(
              (name, prior) ->
                  all.put(name, "[" + content(prior.median()) + ", " + content(prior.sd()) + "]"));
      return flow(all);
    }
    if (content instanceof Series series) {
      return series.points().entrySet().stream()
          .map(point -> point.getKey() + ": " + content(point.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return content instanceof NumberTable table ? rows(table) : Scalars.value(content.toString());
  }

  private static String rows(NumberTable table) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < table.rows().size(); i++) {
      Map<String, String> row = new LinkedHashMap<>();
      for (Map.Entry<String, double[]> column : table.columns().entrySet()) {
        if (!Double.isNaN(column.getValue()[i])) {
          row.put(column.getKey(), content(column.getValue()[i]));
        }
      }
      if (!table.sexes().isEmpty() && !table.sexes().get(i).isEmpty()) {
        row.put(NumberTable.SEX, Scalars.text(table.sexes().get(i)));
      }
      rows.append("\n      - ").append(flow(row));
    }
    return rows.toString();
  }

  /** A weight that a policy declares in a unit of its own is written in that unit. */
  private String typed(Value value) {
    Optional<Double> factor =
        dossier
            .policy()
            .fixedUnit(value.name())
            .flatMap(unit -> Mass.factor(stock.units().catches(), unit))
            .filter(found -> found != 1);
    return value instanceof Quantity weight && factor.isPresent()
        ? content(weight.value() * factor.get())
        : content(value.content());
  }

  private void mapping(String key, Map<String, String> entries) {
    if (!entries.isEmpty()) {
      line(key + ":");
      entries.forEach((name, value) -> line("  " + Scalars.text(name) + ": " + value));
    }
  }

  private static String flow(Map<String, String> entries) {
    return entries.entrySet().stream()
        .map(entry -> Scalars.text(entry.getKey()) + ": " + entry.getValue())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private void line(String line) {
    text.append(line.replace(" \n", "\n")).append('\n');
  }
}
