package dev.plimsoll.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.support.Served;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large uploads, on the least heap that the manual allows. */
class LargeUploadsIT {
  private static final int UPLOADS = 4;

  @TempDir Path workspace;

  @Test
  void fourUploadsAtTheLimitFitAndAFileBeyondItIsRefused() throws Exception {
    Served.copyStocks(workspace, "kilka.yaml", "kilka.csv");
    // 1.9 million rows in 19 MB, the most memory that a file of this size can ask for.
    String table = "year,catch,g\n" + "2024,1,aa\n2025,2,bb\n".repeat(950_000);
    ExecutorService users = Executors.newFixedThreadPool(UPLOADS);
    try (Served server = new Served(workspace, List.of("-Xmx256m"), Map.of())) {
      Served.Client client = server.client();
      client.token();
      Callable<Served.Answer> upload = () -> client.upload("", "large.csv", table);
      List<Future<Served.Answer>> answers = users.invokeAll(Collections.nCopies(UPLOADS, upload));
      for (Future<Served.Answer> answer : answers) {
        assertThat(answer.get().body()).contains("1,900,000 rows", "occurs twice");
      }
      Served.Answer summed =
          client.submit(
              "/upload/confirm",
              "token",
              answers.get(0).get().input("token"),
              "f0s0.shown",
              "DATA",
              "f0s0.sum",
              "true",
              "save",
              "yes");
      assertThat(summed.status()).as(summed.body()).isEqualTo(303);
      assertThat(
              client
                  .get("/api/v1/stocks/large/advice")
                  .json()
                  .at("/advice/0/values/catch/value")
                  .asDouble())
          .isEqualTo(2 * 950_000);

      String token = answers.get(1).get().input("token");
      String part = "--p\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n";
      String more =
          part.formatted("csrf-token", "", client.token())
              + part.formatted("token", "", token)
              + part.formatted("file", "; filename=\"more.csv\"", table)
              + "--p--\r\n";
      assertThat(client.post("/upload", "multipart/form-data; boundary=p", more).body())
          .contains("was not added", "MB of memory");
      assertThat(server.log()).doesNotContain("OutOfMemory");
    } finally {
      users.shutdownNow();
    }
  }
}
