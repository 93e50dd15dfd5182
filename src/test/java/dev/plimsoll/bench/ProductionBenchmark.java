package dev.plimsoll.bench;

import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Model;
import dev.plimsoll.model.Progress;
import dev.plimsoll.model.Task;
import dev.plimsoll.model.catalog.Catalog;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.support.Product;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The bootstrap against MQMF's and catch-MSY against datalowSA's, on those packages' own data:
 * warm, by JMH, and as whole commands.
 */
@State(Scope.Benchmark)
public class ProductionBenchmark {

  @Param("")
  public String stock = "";

  private Model model;
  private Task task;

  @Setup
  public void read() {
    Path file = Path.of(stock);
    Dossier dossier =
        Workspace.open(file.getParent()).load(new StockFile(file, "stock.yaml"), Choices.NONE);
    ModelRequest request = dossier.stock().models().get(0);
    model = Catalog.named(request.model()).orElseThrow();
    task = new Task(dossier.stock(), request, dossier.parameters(), Progress.NONE);
  }

  /** All that the model does: for the production model, its search and diagnostics too. */
  @Benchmark
  public Findings wholeModel() {
    Findings findings = new Findings(model.name());
    model.run(task, findings);
    return findings;
  }

  public static void main(String[] args) throws Exception {
    Path folder = Files.createTempDirectory("plimsoll-benchmark");
    Path data = folder.resolve("data.csv");
    String write = "[, c('year', 'catch', 'cpue')], files[1], row.names = FALSE, na = '')";
    if (RPeer.installed("MQMF")) {
      RPeer.run("library(MQMF); write.csv(dataspm" + write, data);
      double peer =
          RPeer.seconds(
              "library(MQMF); fish <- as.matrix(dataspm);"
                  + " fit <- fitSPM(log(c(0.24, 5150, 2800, 0.15)), fish, maxiter = 1000)",
              "spmboot(fit$estimate, fishery = fish, iter = 1000)");
      compare("MQMF spmboot, 1,000 refits", peer, folder, "surplus_production: {bootstrap: 1000}");
    }
    if (RPeer.installed("datalowSA")) {
      RPeer.run("library(datalowSA); data(invert); write.csv(invert$fish" + write, data);
      double peer =
          RPeer.seconds(
              "library(datalowSA); data(invert)", "run_cMSY(invert$fish, invert$glb, n = 20000)");
      compare("datalowSA run_cMSY, 20,000 trials", peer, folder, "catch_msy: {resilience: low}");
    }
  }

  private static void compare(String peerName, double peer, Path folder, String model)
      throws Exception {
    Path stock =
        Product.write(folder, "stock.yaml", "name: S\ndata: data.csv\nmodels: {" + model + "}");
    System.out.printf("%s: %.2f s%n", peerName, peer);
    for (String compilers : WholeCommand.COMPILERS) {
      double warm = Warm.seconds("ProductionBenchmark.wholeModel", stock, compilers);
      WholeCommand median = WholeCommand.median(stock, compilers, folder.resolve("advice.json"));
      System.out.printf(
          "  %s: model, warm, %.1f ms (%.0f times); whole command %.2f s (%.1f times), %.0f MB%n",
          compilers,
          1000 * warm,
          peer / warm,
          median.seconds(),
          peer / median.seconds(),
          median.megabytes());
    }
  }
}
