package dev.plimsoll.bench;

import dev.plimsoll.advice.Advisor;
import dev.plimsoll.engine.Engine;
import dev.plimsoll.support.Product;
import dev.plimsoll.workspace.Workspace;
import dev.plimsoll.workspace.check.WorkspaceCheck;
import dev.plimsoll.workspace.live.LiveWorkspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * How the time to check and to serve a workspace grows with its policies, each with a rule file.
 */
public final class PoliciesBenchmark {
  private PoliciesBenchmark() {}

  public static void main(String[] args) throws IOException {
    double[] few = seconds(25);
    double[] many = seconds(200);
    System.out.printf(
        "check: %.1f s for 25 policies, %.1f s for 200: %.1f times%n",
        few[0], many[0], many[0] / few[0]);
    System.out.printf(
        "serve: %.1f s for 25 policies, %.1f s for 200: %.1f times%n",
        few[1], many[1], many[1] / few[1]);
  }

  /** The first look compiles each rule file, and the server's finds them compiled. */
  private static double[] seconds(int policies) throws IOException {
    Path home = Files.createTempDirectory("plimsoll-benchmark");
    for (int i = 0; i < policies; i++) {
      Product.write(
          home,
          "rules/r" + i + ".drl",
          "rule \"Cap\" @stage(\"ceiling\") @formula(\"abc / "
              + (i + 2)
              + "\") when Quantity( name == \"abc\" ) then advice.calculate(\"ceiling.cap\"); end");
      String stock = "estimates: {msy: 1000, cpue_msy: 2, cpue: 3}";
      Product.write(
          home,
          "policies/p" + i + ".yaml",
          "{extends: five-tier, rules: [r%s], clauses: [{set: abc, to: msy}], examples: [{name: A, stock: {%s}, expect: {abc: 1000}}]}"
              .formatted(i, stock));
      Product.write(
          home, "stocks/s" + i + ".yaml", "{name: S, policy: p%s, %s}".formatted(i, stock));
    }
    long start = System.nanoTime();
    WorkspaceCheck.Result result =
        WorkspaceCheck.of(Product.ADVISOR, Workspace.open(home), List.of());
    long checked = System.nanoTime();
    long advised =
        new LiveWorkspace(home, new Advisor(new Engine()))
            .version().states().stream().filter(state -> state.advice().isPresent()).count();
    if (!result.findings().isEmpty() || advised != policies) {
      throw new IllegalStateException(
          advised + " stocks have advice, and check found " + result.findings());
    }
    return new double[] {(checked - start) / 1e9, (System.nanoTime() - checked) / 1e9};
  }
}
