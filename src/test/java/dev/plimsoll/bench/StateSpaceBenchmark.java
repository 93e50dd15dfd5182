package dev.plimsoll.bench;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.support.Product;
import dev.plimsoll.support.RandomStock;
import dev.plimsoll.value.Values;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The state-space model: its speed against SPiCT, and how it fares on {@link AssessedStocks}. */
@State(Scope.Benchmark)
public class StateSpaceBenchmark {
  private static final String STOCK =
      "name: S\npolicy: ices-spict\ndata: %s\nmodels: {state_space: {}}";

  /** Reads a CSV file of year, catch and indices as SPiCT's input. */
  private static final String R_INPUT =
      "suppressMessages(library(spict)); d <- read.csv(files[1]); ix <- grep('^cpue', names(d));"
          + " inp <- list(timeC = d$year, obsC = d$catch,"
          + " timeI = lapply(ix, function(i) d$year[!is.na(d[, i])]),"
          + " obsI = lapply(ix, function(i) d[!is.na(d[, i]), i]));";

  private static final String R_TIMES =
      " a <- system.time(fit <- fit.spict(inp))[['elapsed']];"
          + " b <- system.time(tac <- get.TAC(fit, fractiles = list(catch = 0.35),"
          + " breakpointB = 0.5, limitB = 0.3, verbose = FALSE))[['elapsed']]; cat('\\n', a, b, tac)";

  @Param("")
  public String stock = "";

  private Dossier dossier;

  @Setup
  public void read() {
    Path file = Path.of(stock);
    dossier =
        Workspace.open(file.getParent()).load(new StockFile(file, "stock.yaml"), Choices.NONE);
  }

  /** What fit.spict and get.TAC do: the fit, its intervals, and the rules' advice. */
  @Benchmark
  public Advice fitAndAdvice() {
    return RandomStock.fitAlone(dossier);
  }

  public static void main(String[] args) throws Exception {
    if (args.length == 2 && args[0].equals("accuracy")) {
      accuracy(new AssessedStocks(Path.of(args[1])));
    } else if (args.length == 1 && args[0].equals("coverage")) {
      for (String options : List.of("{}", "{shape: 2}", RandomStock.KNOWN)) {
        System.out.println(options + ": " + RandomStock.coverage(500, options));
      }
    } else if (args.length == 0 || !args[0].equals("speed")) {
      System.out.println(
          "Usage: bench/run StateSpaceBenchmark speed [DATA.csv...] | coverage | accuracy SERIES.csv");
    } else if (RPeer.installed("spict")) {
      Path folder = Files.createTempDirectory("plimsoll-benchmark");
      for (String name : List.of("albacore", "hake", "lobster")) {
        Path data = folder.resolve(name + ".csv");
        RPeer.run(
            "library(spict); s <- pol$%s; write.csv(data.frame(year = s$timeC, catch = s$obsC, cpue = s$obsI), files[1], row.names = FALSE)"
                .formatted(name),
            data);
        speed(data);
      }
      for (String file : Arrays.copyOfRange(args, 1, args.length)) {
        speed(Files.copy(Path.of(file), folder.resolve(Path.of(file).getFileName())));
      }
    }
  }

  private static void speed(Path data) throws Exception {
    Path stock = Product.write(data.getParent(), "stock.yaml", STOCK.formatted(data.getFileName()));
    List<String> lines = RPeer.run(R_INPUT + R_TIMES, data).lines().toList();
    double[] peer =
        Arrays.stream(lines.get(lines.size() - 1).strip().split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    double warm =
        Warm.seconds("StateSpaceBenchmark.fitAndAdvice", stock, "-XX:TieredStopAtLevel=4");
    WholeCommand whole = WholeCommand.median(stock, "", data.resolveSibling("advice.json"));
    System.out.printf(
        "%s: SPiCT's fit %.1f s and advice %.1f s; warm %.0f ms (%.0f times); whole command %.2f s (%.1f times the fit alone), %.0f MB; ABC %.6g against %.6g%n",
        data.getFileName(),
        peer[0],
        peer[1],
        1000 * warm,
        (peer[0] + peer[1]) / warm,
        whole.seconds(),
        peer[0] / whole.seconds(),
        whole.megabytes(),
        Product.advise(stock).values().number("abc").orElse(Double.NaN),
        peer[2]);
  }

  private static void accuracy(AssessedStocks assessed) {
    Map<String, Map<String, Advice>> accepted = new TreeMap<>();
    for (String model : List.of("state_space: {}", "surplus_production: {bootstrap: 200}")) {
      String name = model.substring(0, model.indexOf(':'));
      Workspace workspace =
          Workspace.open(assessed.stocks(true, truth -> "models: {" + model + "}"));
      Map<String, Advice> fits = new TreeMap<>();
      Map<String, Integer> reasons = new TreeMap<>();
      double slowest = 0;
      for (StockFile file : workspace.stocks(assessed.folder.toString())) {
        long start = System.nanoTime();
        try {
          Advice advice = Product.ADVISOR.advise(workspace.load(file, Choices.NONE));
          advice.trace().stream()
              .map(step -> step.rule().name())
              .filter(rule -> rule.contains("rejected, "))
              .forEach(rule -> reasons.merge(rule, 1, Integer::sum));
          if (advice.values().isTrue(name + ".accepted")) {
            fits.put(advice.stock().id(), advice);
          }
        } catch (BadInputException refused) {
          reasons.merge("Data refused", 1, Integer::sum);
        }
        slowest =
            reasons.size() + fits.size() > 1
                ? Math.max(slowest, (System.nanoTime() - start) / 1e9)
                : 0;
      }
      System.out.printf(
          "%s accepts %d of %d; the slowest took %.1f s%n",
          name, fits.size(), assessed.truths.size(), slowest);
      reasons.forEach((reason, count) -> System.out.printf("  %3d %s%n", count, reason));
      score(name, fits, assessed);
      accepted.put(name, fits);
    }
    accepted
        .values()
        .forEach(
            fits -> accepted.values().forEach(other -> fits.keySet().retainAll(other.keySet())));
    System.out.println("Where both are accepted");
    accepted.forEach((name, fits) -> score(name, fits, assessed));
  }

  private static void score(String model, Map<String, Advice> fits, AssessedStocks assessed) {
    int right = 0, green = 0, covered = 0;
    for (Map.Entry<String, Advice> fit : fits.entrySet()) {
      AssessedStocks.Truth truth = assessed.truths.get(fit.getKey());
      Values values = fit.getValue().values();
      right += Product.label(fit.getValue(), "kobe").equals(truth.sector()) ? 1 : 0;
      green += truth.sector().equals("green") ? 1 : 0;
      covered += RandomStock.holds(values, model + ".b_ratio", truth.biomassRatio()) ? 1 : 0;
    }
    double all = fits.size() / 100.0;
    System.out.printf(
        "  %s, of %d: right sector %.0f%%, always green %.0f%%, B/Bmsy within its interval %.0f%%%n",
        model, fits.size(), right / all, green / all, covered / all);
  }
}
