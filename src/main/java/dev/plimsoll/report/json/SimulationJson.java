package dev.plimsoll.report.json;

import dev.plimsoll.io.json.Json;
import dev.plimsoll.report.SimulationReport;
import dev.plimsoll.report.SimulationWords;
import dev.plimsoll.simulation.OneFuture;
import dev.plimsoll.simulation.Performance;
import dev.plimsoll.simulation.Simulation;
import dev.plimsoll.simulation.Statistic;
import dev.plimsoll.simulation.Tuning;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Simulations of one stock or many, always in one shape. Numbers are not rounded. */
public final class SimulationJson extends StocksJson implements SimulationReport {

  public SimulationJson(OutputStream out) {
    super(out, "simulations");
  }

  /** One future, year by year. */
  public static void write(Json json, OneFuture future) {
    json.field("stock", future.stock().id());
    json.field("policy", future.policy());
    json.field("scenario", future.scenario());
    json.field("future", future.number());
    json.field("limit", future.limit());
    json.objects(
        "years",
        future.years(),
        year -> {
          json.field("year", year.year());
          json.field("biomass", year.fished().biomass());
          json.field("rate", year.fished().rate());
          json.field("tac", year.tac());
          json.field("catch", year.fished().caught());
          json.field("decided", year.evidence().isPresent());
          json.field("advised", year.advised());
          json.field("tier", year.advice().flatMap(advice -> advice.values().label("tier")));
          json.field("because", year.because());
          json.field(
              "rules",
              year.advice().stream()
                  .flatMap(advice -> advice.trace().stream())
                  .map(step -> step.rule().name())
                  .distinct()
                  .toList());
        });
  }

  @Override
  public void add(List<Simulation> results, Optional<Tuning> tuning) {
    results.forEach(result -> json.object(() -> write(result, tuning)));
  }

  private void write(Simulation result, Optional<Tuning> tuning) {
    json.field("stock", result.stock().id());
    json.field("name", result.stock().name());
    json.field("policy", result.policy());
    json.field("scenario", result.scenario());
    json.field("futures", result.futures());
    json.field("summary", SimulationWords.sentence(result));
    tuning.ifPresent(tuned -> json.object("tuned", () -> write(tuned)));
    values("values", result.performance().values());
    values("first_years", result.performance().early());
    values("last_years", result.performance().late());
    json.objects(
        "years",
        result.performance().years(),
        year -> {
          json.field("year", year.year());
          json.field("risk", year.risk());
          band("biomass", year.biomass());
          band("catch", year.caught());
        });
    json.field("tiers", result.tiers());
    json.objects(
        "rules",
        result.rules(),
        use -> {
          json.field("rule", use.rule().name());
          json.location(use.rule().where());
          json.field("share", use.share());
        });
    values("unfished", result.unfished().values());
    json.field("assumptions", result.assumptions());
    warnings(json, result.warnings());
  }

  private void write(Tuning tuning) {
    json.field("parameter", tuning.parameter());
    json.field("value", tuning.value());
    json.field("target", tuning.target().text());
    json.field("on_tuning_futures", tuning.tunedResult());
    json.field("on_fresh_futures", tuning.freshResult());
    json.field("met", tuning.target().metBy(tuning.freshResult()));
    json.objects(
        "tried",
        tuning.tried().entrySet(),
        tried -> {
          json.field("value", tried.getKey());
          json.field("result", tried.getValue());
        });
  }

  private void values(String name, Map<Statistic, Performance.Measured> values) {
    json.object(
        name,
        () ->
            values.forEach(
                (statistic, found) ->
                    json.object(
                        statistic.word(),
                        () -> {
                          json.field("value", found.value());
                          json.field("error", Optional.of(found.error()).filter(Double::isFinite));
                        })));
  }

  private void band(String name, Performance.Band band) {
    json.field(name, band.median());
    json.field(name + "_low", band.low());
    json.field(name + "_high", band.high());
  }
}
