package dev.plimsoll.bench;

import dev.plimsoll.support.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * {@code simulate} as a whole command: against MSEtool's {@code Project}, with models fitted again,
 * and with ten times the futures. Name the parts to run, of peer, refits and scale; or none for
 * all.
 */
public final class SimulationBenchmark {
  private static final int FUTURES = 1000;
  private static final int PEER_FUTURES = 200;

  /** The like of {@link #byIndex}: 15 ages, the same errors, and ICES's 2 over 3 rule each year. */
  private static final String PEER_SET_UP =
      """
      suppressMessages(library(MSEtool)); om <- testOM; om@nsim <- %s; om@proyears <- 30; om@nyears <- 20;
      om@interval <- 1; om@maxage <- 15; om@M <- c(0.2, 0.2); om@h <- c(0.7, 0.7); om@Perr <- c(0.6, 0.6);
      om@AC <- c(0.5, 0.5); om@Iobs <- c(0.2, 0.2); om@TACSD <- c(0.1, 0.1); om@TACFrac <- c(1.05, 1.05); om@maxF <- 1;
      Trend <- function(x, Data, reps = 1, ...) { i <- tail(Data@Ind[x, ], 5); rec <- new('Rec');
      rec@TAC <- Data@MPrec[x] * max(0.8, min(1.2, mean(i[4:5]) / mean(i[1:3]))); rec }; class(Trend) <- 'MP';
      hist <- Simulate(om, silent = TRUE)"""
          .formatted(PEER_FUTURES)
          .replace('\n', ' ');

  private SimulationBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> parts = args.length == 0 ? List.of("peer", "refits", "scale") : List.of(args);
    Path folder = Files.createDirectories(Product.HOME.resolve("target/simulation-benchmark"));
    Path byIndex = Product.write(folder, "by-index.yaml", byIndex());
    simulate(byIndex, 1);
    WholeCommand own = simulate(byIndex, FUTURES);
    System.out.printf(
        Locale.ROOT,
        "an index rule on 15 ages, 1,000 futures of 30 years: %.1f s, %.0f MB%n",
        own.seconds(),
        own.megabytes());
    if (parts.contains("peer") && RPeer.installed("MSEtool")) {
      double peer = RPeer.seconds(PEER_SET_UP, "Project(hist, MPs = 'Trend', silent = TRUE)");
      System.out.printf(
          Locale.ROOT,
          "MSEtool's Project, %s futures: %.1f s; for each future, %.1f times our time%n",
          PEER_FUTURES,
          peer,
          peer / PEER_FUTURES * FUTURES / own.seconds());
    }
    if (parts.contains("refits")) {
      compare(
          "the equilibrium model refitted",
          refitted(
              folder, "kilka", "equilibrium", "r: 0.55, carrying_capacity: 152555, biomass: 77000"),
          FUTURES,
          own);
      compare(
          "the production model refitted",
          refitted(
              folder,
              "simulated-hake",
              "surplus_production",
              "r: 0.35, carrying_capacity: 12000, biomass: 6830"),
          FUTURES,
          own);
    }
    if (parts.contains("scale")) {
      compare("ten times the futures", byIndex, 10 * FUTURES, own);
    }
  }

  private static void compare(String what, Path stock, int futures, WholeCommand plain)
      throws IOException, InterruptedException {
    simulate(stock, 1);
    WholeCommand run = simulate(stock, futures);
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f s, %.0f MB, %.1f times that time%n",
        what,
        run.seconds(),
        run.megabytes(),
        run.seconds() / plain.seconds());
  }

  private static WholeCommand simulate(Path stock, int futures)
      throws IOException, InterruptedException {
    return WholeCommand.of(
        List.of("simulate", stock.toString(), "--futures", String.valueOf(futures)),
        "-Xmx512m",
        stock.resolveSibling("result.json"));
  }

  private static Path refitted(Path folder, String data, String model, String truth)
      throws IOException {
    Product.write(
        folder, data + ".csv", Files.readString(Product.HOME.resolve("stocks/" + data + ".csv")));
    return Product.write(
        folder,
        model + ".yaml",
        "name: Refitted\ndata: %s.csv\nmodels: [%s]\nsimulation: {truth: {%s}, errors: {index: 0.1}}\n"
            .formatted(data, model, truth));
  }

  /** An invented stock that is much like a haddock. */
  private static String byIndex() {
    String ages =
        IntStream.rangeClosed(1, 15)
            .mapToObj(
                age ->
                    "      - {age: %s, m: 0.2, maturity: %s, weight: %s, selectivity: %s, numbers: %s}\n"
                        .formatted(
                            age,
                            Math.min(1, (age - 1) / 3.0),
                            5 * Math.pow(1 - Math.exp(-0.3 * age), 3),
                            Math.min(1, age * age / 9.0),
                            Math.round(4e7 * Math.exp(-0.45 * (age - 1)))))
            .collect(Collectors.joining());
    return """
        name: By index
        year: 2024
        policy: ices-2-over-3
        estimates: {previous_abc: 20000}
        data: [{year: 2019, cpue: 1}, {year: 2020, cpue: 1}, {year: 2021, cpue: 1}, {year: 2022, cpue: 1}, {year: 2023, cpue: 1}]
        simulation:
          truth: {steepness: 0.7, highest_f: 1, surveyed: all}
          errors: {estimate: 0, implementation: {sigma: 0.1, bias: 1.05}}
        models:
          age_structured:
            numbers_year: 2024
            recruits: 50000000
            f_before_spawning: 0.25
            m_before_spawning: 0.25
            table:
        """
        + ages;
  }
}
