package dev.plimsoll.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.support.Product;
import dev.plimsoll.support.Served;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Simulations as jobs of the server. */
class SimulationIT {
  @TempDir static Path folder;
  private static Served server;

  @BeforeAll
  static void start() throws Exception {
    // At Bmsy with no error, a rate of 0.2 takes the 100 t that the stock grows by, every year.
    Product.write(
        folder,
        "stocks/steady.yaml",
        """
        name: '<b>Steady</b>'
        year: 2024
        estimates: {biomass: 500, b_msy: 500, u_msy: 0.2}
        simulation:
          truth: {r: 0.4, carrying_capacity: 1000, biomass: 500}
          errors: {process: 0, estimate: 0}
        """);
    Product.write(
        folder, "stocks/bare.yaml", "name: Bare\nestimates: {msy: 1000, cpue_msy: 1, cpue: 2}\n");
    server = Served.start(folder);
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
  }

  @Test
  void aStocksPolicyIsTestedBesideAnother() throws InterruptedException {
    Served.Client client = server.client();
    assertThat(client.get("/stocks/steady/simulate").body())
        .contains("Run the test", "policy.ramp-clauses");

    String job =
        client
            .submit(
                "/stocks/steady/simulate",
                "futures",
                "3",
                "years",
                "5",
                "policy.five-tier-mey",
                "on")
            .header("Location");

    assertThat(ended(client, job).body())
        .contains(
            "the catch averages 100 t",
            "Under five-tier-mey",
            "No fishing",
            "data-chart",
            "&lt;b&gt;Steady")
        .doesNotContain("<b>Steady");
    assertThat(client.get(job + "/report.html").body())
        .contains("<!DOCTYPE html>", "the catch averages 100 t");
  }

  @Test
  void aLongJobShowsItsProgressAndIsCancelledAndOnlyAFewMayWait() throws InterruptedException {
    Served.Client client = server.client();
    Supplier<Served.Answer> start =
        () -> client.submit("/stocks/steady/simulate", "futures", "90000");
    List<String> jobs = List.of(start.get().header("Location"), start.get().header("Location"));

    assertThat(start.get().status()).isEqualTo(429);
    assertThat(client.get(jobs.get(0)).body()).contains("<progress", "Cancel the test");
    assertThat(client.get("/api/v1/stocks/bare/advice").status()).isEqualTo(200);
    jobs.forEach(job -> client.submit(job + "/cancel"));

    assertThat(client.get(jobs.get(0)).body()).contains("was cancelled");
    // The one runner is free again, long before 90,000 futures could have ended.
    assertThat(
            ended(
                    client,
                    client.submit("/stocks/steady/simulate", "futures", "1").header("Location"))
                .body())
        .contains("the catch averages");
  }

  @Test
  void whatIsTooMuchOrCannotBeSimulatedIsRefused() throws InterruptedException {
    Served.Client client = server.client();

    assertThat(client.submit("/stocks/steady/simulate", "years", "500").body())
        .contains("from 1 to 200");
    assertThat(
            ended(
                    client,
                    client
                        .submit("/stocks/steady/simulate", "futures", "100000", "years", "200")
                        .header("Location"))
                .body())
        .contains("the most work");
    assertThat(ended(client, client.submit("/stocks/bare/simulate").header("Location")).body())
        .contains("could not be simulated", "carrying_capacity");
  }

  @Test
  void aSavedChangeRecordsItsOwnTestAndNoOthers() throws InterruptedException {
    Served.Client client = server.client();
    String text = "title: Half\nextends: five-tier\nparameters: {management_buffer: 0.5}\n";
    assertThat(client.submit("/policies/half/text", "text", text).body())
        .contains("Test this change")
        .doesNotContain("has been tested");

    Served.Answer report =
        ended(
            client,
            client
                .submit(
                    "/policies/half/simulate",
                    "text",
                    text,
                    "test.steady",
                    "on",
                    "futures",
                    "2",
                    "years",
                    "1")
                .header("Location"));

    assertThat(client.submit("/policies/half/text", "text", text.replace("0.5", "0.4")).body())
        .doesNotContain("has been tested");
    assertThat(client.submit("/policies/half/text", "text", report.input("text")).body())
        .contains("has been tested");
    String entry =
        client
            .submit("/policies/half/save", "text", text, "reason", "Caution")
            .header("Location")
            .replaceFirst(".*=", "");
    assertThat(client.get("/policy-changes/" + entry).body())
        .containsSubsequence(
            "How it was tested", "mean catch of 100 t", "the proposal", "mean catch of 50 t");
  }

  @Test
  void readinessCountsTheRunsThatAreStuck() {
    assertThat(server.client().get("/q/health/ready").json().findValue("stuck_runs").asInt(-1))
        .isZero();
  }

  private static Served.Answer ended(Served.Client client, String job) throws InterruptedException {
    Served.Answer page = client.get(job);
    for (int tries = 0; tries < 300 && page.body().contains("<progress"); tries++) {
      Thread.sleep(100);
      page = client.get(job);
    }
    return page;
  }
}
