package dev.plimsoll.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.plimsoll.support.Product;
import dev.plimsoll.value.Kobe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The catch-only methods on assessed stocks. Its arguments are {@code accuracy} or {@code speed},
 * and a CSV file with the columns stockid, year, catch, b_bmsy and u_umsy. Each stock is cut at the
 * last year that has a catch and both ratios, and that year's sector is the truth.
 */
public final class CatchOnlyBenchmark {
  private static final int PEER_STOCKS = 10;
  private static final String LOW = "models: {catch_msy: {resilience: low}}";

  private record Truth(int year, boolean overfished, boolean overfishing) {
    String sector() {
      return Kobe.sector(overfished, overfishing);
    }
  }

  private final Path folder = Files.createTempDirectory("plimsoll-benchmark");
  private final Path output = folder.resolve("advice.json");
  private final Path series;
  private final Map<String, Truth> truths = new TreeMap<>();

  private CatchOnlyBenchmark(Path source) throws IOException {
    series = Files.copy(source, folder.resolve("series.csv"));
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser rows = format.parse(Files.newBufferedReader(series))) {
      for (CSVRecord row : rows) {
        if (Stream.of("catch", "b_bmsy", "u_umsy").noneMatch(name -> row.get(name).isEmpty())) {
          truths.merge(
              row.get("stockid"),
              new Truth(
                  Integer.parseInt(row.get("year")),
                  Double.parseDouble(row.get("b_bmsy")) < 1,
                  Double.parseDouble(row.get("u_umsy")) > 1),
              (one, other) -> one.year() > other.year() ? one : other);
        }
      }
    }
  }

  public static void main(String[] args) throws Exception {
    if (args.length != 2 || !List.of("accuracy", "speed").contains(args[0])) {
      System.out.println("Usage: bench/run CatchOnlyBenchmark accuracy|speed SERIES.csv");
    } else if (args[0].equals("accuracy")) {
      new CatchOnlyBenchmark(Path.of(args[1])).accuracy();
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
    WholeCommand.advise(stocks(model), "", output);
    Map<String, String> sectors = new HashMap<>();
    for (JsonNode advice : new ObjectMapper().readTree(output.toFile()).get("advice")) {
      sectors.put(advice.get("stock").asText(), advice.at("/values/kobe/value").asText());
    }
    return sectors;
  }

  private void speed() throws Exception {
    Path stocks = stocks(LOW);
    WholeCommand.advise(stocks.resolve(truths.keySet().iterator().next() + ".yaml"), "", output);
    for (String compilers : WholeCommand.COMPILERS) {
      WholeCommand run = WholeCommand.advise(stocks, compilers, output);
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
              series,
              Product.write(folder, "sample.csv", sample));
      System.out.printf("datalowSA: %d stocks, evenly spaced, in %.1f s%n", PEER_STOCKS, peer);
    }
  }

  private Path stocks(String model) {
    truths.forEach(
        (id, truth) ->
            Product.write(
                folder,
                id + ".yaml",
                "name: %s\nyear: %s\ndata: {file: series.csv, where: {stockid: %s}}\n%s\n"
                    .formatted(id, truth.year() + 1, id, model)));
    return folder;
  }
}
