package dev.plimsoll.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.bench.AssessedStocks.Truth;
import dev.plimsoll.support.Product;
import dev.plimsoll.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The catch-only methods on {@link AssessedStocks}. */
public final class CatchOnlyBenchmark {
  private static final int PEER_STOCKS = 10;
  private static final String LOW = "models: {catch_msy: {resilience: low}}";

  private final AssessedStocks assessed;
  private final Map<String, Truth> truths;

  private CatchOnlyBenchmark(Path source) throws IOException {
    assessed = new AssessedStocks(source);
    truths = assessed.truths;
  }

  public static void main(String[] args) throws Exception {
    if (args.length != 2 || !List.of("accuracy", "alarms", "speed").contains(args[0])) {
      System.out.println("Usage: bench/run CatchOnlyBenchmark accuracy|alarms|speed SERIES.csv");
    } else if (args[0].equals("accuracy")) {
      new CatchOnlyBenchmark(Path.of(args[1])).accuracy();
    } else if (args[0].equals("alarms")) {
      new CatchOnlyBenchmark(Path.of(args[1])).alarms();
    } else {
      new CatchOnlyBenchmark(Path.of(args[1])).speed();
    }
  }

  private void accuracy() throws Exception {
    System.out.printf(
        "%d stocks, %d of them overfished%n",
        truths.size(), truths.values().stream().filter(Truth::overfished).count());
    score(
        "always green",
        truths.keySet().stream().collect(Collectors.toMap(id -> id, id -> "green")));
    for (String resilience : List.of("low", "medium")) {
      score("catch_msy, " + resilience, sectors(LOW.replace("low", resilience)));
    }
    for (String k : List.of("0.1", "0.2", "0.4")) {
      score(
          "richards, k " + k,
          sectors("models: {richards: {}}\nbiology: {length_weight_exponent: 3, k: " + k + "}"));
    }
  }

  /** Every stock's figures are right, so each warning of scale is a false alarm. */
  private void alarms() {
    countAlarms("catches alone", truth -> LOW);
    // With a harvest rate of 0.2 at MSY, the two ratios and the last catch give the stock's scale.
    countAlarms(
        "assessed",
        truth -> {
          double biomass = truth.caught() / (0.2 * truth.fishingRatio());
          return biomass > 0 && Double.isFinite(biomass)
              ? "estimates: {biomass: %s, b_msy: %s, u_msy: 0.2, previous_tac: %s}"
                  .formatted(biomass, biomass / truth.biomassRatio(), truth.caught())
              : "estimates: {b_ratio: %s}".formatted(truth.biomassRatio());
        });
  }

  private void countAlarms(String evidence, Function<Truth, String> lines) {
    Workspace workspace = Workspace.open(assessed.stocks(false, lines));
    List<Advice> doubted =
        workspace.stocks(assessed.folder.toString()).stream()
            .map(stock -> Product.ADVISOR.advise(workspace.load(stock, Choices.NONE)))
            .filter(advice -> Product.warnings(advice).contains("implausible-scale"))
            .toList();
    System.out.printf(
        "%s: %d of %d stocks get implausible-scale, and %d of those no TAC%n",
        evidence,
        doubted.size(),
        truths.size(),
        doubted.stream().filter(advice -> advice.values().isTrue("check.impossible")).count());
    doubted.forEach(
        advice ->
            advice.warnings().stream()
                .filter(warning -> warning.code().equals("implausible-scale"))
                .forEach(
                    warning ->
                        System.out.println("  " + advice.stock().id() + ": " + warning.message())));
  }

  private void score(String method, Map<String, String> sectors) {
    int right = 0, none = 0, caught = 0, falseAlarms = 0;
    for (Map.Entry<String, Truth> stock : truths.entrySet()) {
      String sector = sectors.get(stock.getKey());
      boolean alarm = sector.equals("red") || sector.equals("yellow");
      right += sector.equals(stock.getValue().sector()) ? 1 : 0;
      none += sector.equals("unknown") ? 1 : 0;
      caught += alarm && stock.getValue().overfished() ? 1 : 0;
      falseAlarms += alarm && !stock.getValue().overfished() ? 1 : 0;
    }
    System.out.printf(
        "%-18s right %d (%.1f%%), no status %d; red or yellow: %d overfished, %d not%n",
        method, right, 100.0 * right / truths.size(), none, caught, falseAlarms);
  }

  private Map<String, String> sectors(String model) throws Exception {
    WholeCommand.advise(stocks(model), "", assessed.output);
    Map<String, String> sectors = new HashMap<>();
    for (JsonNode advice : new ObjectMapper().readTree(assessed.output.toFile()).get("advice")) {
      sectors.put(advice.get("stock").asText(), advice.at("/values/kobe/value").asText());
    }
    return sectors;
  }

  private void speed() throws Exception {
    Path stocks = stocks(LOW);
    WholeCommand.advise(
        stocks.resolve(truths.keySet().iterator().next() + ".yaml"), "", assessed.output);
    for (String compilers : WholeCommand.COMPILERS) {
      WholeCommand run = WholeCommand.advise(stocks, compilers, assessed.output);
      System.out.printf(
          "%s: %d stocks in %.1f s, %.0f MB%n",
          compilers, truths.size(), run.seconds(), run.megabytes());
    }
    if (RPeer.installed("datalowSA")) {
      List<String> ids = List.copyOf(truths.keySet());
      String sample =
          IntStream.range(0, PEER_STOCKS)
              .mapToObj(i -> ids.get(i * ids.size() / PEER_STOCKS))
              .map(id -> id + "," + truths.get(id).year() + "\n")
              .collect(Collectors.joining());
      double peer =
          RPeer.seconds(
              "library(datalowSA); all <- read.csv(files[1]); ten <- read.csv(files[2], FALSE)",
              "for (i in 1:nrow(ten)) run_cMSY(subset(all, stockid == ten[i, 1] & year <= ten[i, 2]"
                  + " & !is.na(catch)), list(resilience = 'low'), n = 20000)",
              assessed.series,
              Product.write(assessed.folder, "sample.csv", sample));
      System.out.printf("datalowSA: %d stocks, evenly spaced, in %.1f s%n", PEER_STOCKS, peer);
    }
  }

  private Path stocks(String model) {
    return assessed.stocks(false, truth -> model);
  }
}
