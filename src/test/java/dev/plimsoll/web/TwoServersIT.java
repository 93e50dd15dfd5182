package dev.plimsoll.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.entry.Verification;
import dev.plimsoll.model.Progress;
import dev.plimsoll.problem.Futures;
import dev.plimsoll.support.Served;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two servers share one workspace and one PostgreSQL ledger. */
class TwoServersIT {
  private static final int DECISIONS = 200;

  @TempDir Path workspace;

  @Test
  void theyKeepOneChain() throws Exception {
    String cluster = System.getenv().getOrDefault("PLIMSOLL_TEST_POSTGRES", "");
    if (cluster.isEmpty()) {
      System.err.println(
          "Skipped the test of two servers: PLIMSOLL_TEST_POSTGRES is not set. See .ci/postgres.");
      Assumptions.abort("PLIMSOLL_TEST_POSTGRES is not set");
    }
    String schema = "servers_" + UUID.randomUUID().toString().replace("-", "");
    try (Connection connection = DriverManager.getConnection(cluster);
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE DATABASE " + schema);
    }
    String ledger = cluster.replaceFirst("/\\w+\\?", "/" + schema + "?");
    Served.copyStocks(workspace, "kilka.yaml", "kilka.csv");
    ExecutorService clerks = Executors.newFixedThreadPool(10);
    try (Served first = Served.start(workspace, "--ledger", ledger);
        Served second = Served.start(workspace, "--ledger", ledger)) {
      List<Served.Client> clients = List.of(first.client(), second.client());
      List<Callable<Integer>> work = new ArrayList<>();
      for (int i = 0; i < DECISIONS; i++) {
        Served.Client recorder = clients.get(i % 2);
        Served.Client approver = clients.get((i + 1) % 2);
        work.add(
            () -> {
              Served.Answer recorded =
                  recorder.post("/api/v1/stocks/kilka/decisions", "application/json", "{}");
              assertThat(recorded.status()).as(recorded.body()).isEqualTo(201);
              return approver
                  .post(recorded.header("Location") + "/approvals", "application/json", "{}")
                  .status();
            });
      }
      assertThat(clerks.invokeAll(work).stream().map(Futures::await)).containsOnly(200);
    } finally {
      clerks.shutdown();
    }
    try (Ledger shared = Ledger.open(ledger)) {
      Verification found = shared.verify(Optional.empty(), Progress.NONE);
      assertThat(found.fault()).isEmpty();
      assertThat(found.entries()).isEqualTo(2 * DECISIONS);
    }
  }
}
