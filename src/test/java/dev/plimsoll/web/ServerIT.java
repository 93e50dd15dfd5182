package dev.plimsoll.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plimsoll.support.Product;
import dev.plimsoll.support.Served;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server as it is by default: on loopback, with no sign-in. */
class ServerIT {
  private static final String YAML = "application/yaml";
  private static final String JSON = "application/json";

  /** Above the catch rate at MSY, so tier 4a gives the MSY as the ABC. */
  private static final String PLENTY = "year: 2027\nestimates: {msy: 1000, cpue_msy: 2, cpue: 3}\n";

  @TempDir static Path folder;
  private static Path workspace;
  private static Served server;
  private final Served.Client client = server.client();

  @BeforeAll
  static void start() throws Exception {
    workspace = folder.resolve("work space");
    Served.copyStocks(workspace, "kilka.yaml", "kilka.csv", "kilka-complex.yaml");
    Product.write(workspace, "stocks/broken.yaml", "name: Broken\nestimates:\n  msy: lots\n");
    Product.write(folder, "outside.csv", "year,catch\n2020,SECRET\n");
    Product.write(folder, "outside.drl", "SECRET");
    server = Served.start(workspace);
  }

  @AfterAll
  static void stop() throws IOException {
    String log = server.log();
    server.close();
    assertThat(log.lines()).as("it has nothing to complain of").hasSize(1);
  }

  @Test
  void theApiGivesWhatTheCommandLineGives() {
    assertThat(client.get("/api/v1/stocks/kilka/advice").json().at("/advice/0/values/tac/value"))
        .isEqualTo(
            Product.run(workspace, "advise", "kilka", "--format", "json")
                .json()
                .at("/advice/0/values/tac/value"));
    JsonNode stocks = client.get("/api/v1/stocks").json();
    assertThat(stocks.get("stocks").findValuesAsText("stock")).contains("kilka", "kilka-complex");
    assertThat(stocks.get("errors").findValuesAsText("stock")).contains("broken");
    assertThat(client.get("/api/v1/policies").body()).contains("five-tier", "management_buffer");
  }

  @Test
  void aStockInTheBodyIsAdvisedOnAsYamlOrJson() {
    String json =
        "{\"name\": \"کیلکا\", \"estimates\": {\"msy\": 1000, \"cpue_msy\": 2, \"cpue\": 3}}";
    assertThat(client.post("/api/v1/advice", JSON, json).json().at("/advice/0/name").asText())
        .isEqualTo("کیلکا");
    assertThat(
            tac(
                client.post(
                    "/api/v1/advice?set=management_buffer=0.1", YAML, "name: A\n" + PLENTY)))
        .isEqualTo(900);
    assertThat(
            tac(
                client.post(
                    "/api/v1/advice", "application/x-www-form-urlencoded", "name: A\n" + PLENTY)))
        .isEqualTo(1000);
  }

  @Test
  void catchOptionsAreAskedByCatchOrByF() {
    assertThat(client.get("/api/v1/stocks/kilka/options?catch=100,200").json())
        .isEqualTo(
            Product.run(workspace, "options", "kilka", "--catch", "100,200", "--format", "json")
                .json());
    String row = "m: 0.2, maturity: 1, weight: 1, selectivity: 1, numbers: 500000";
    String stock =
        "name: A\nyear: 2020\nmodels: {age_structured: {numbers_year: 2020, table: [{age: 1, %s}, {age: 2, %s}]}}"
            .formatted(row, row);
    assertThat(
            client
                .post("/api/v1/options?f=0.3", YAML, stock)
                .json()
                .at("/options/0/catch")
                .asDouble())
        .isCloseTo(600 * -Math.expm1(-0.5), within(1e-9));
    assertThat(client.get("/api/v1/stocks/kilka/options?f=0.3").status()).isEqualTo(422);
  }

  @Test
  void errorsAreProblemsThatNameTheLine() {
    Served.Answer answer =
        client.post("/api/v1/advice", YAML, "name: A\nestimates:\n  msy: lots\n");
    assertThat(answer.status()).isEqualTo(422);
    assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
    assertThat(answer.json().get("line").asInt()).isEqualTo(3);
    assertThat(answer.json().get("detail").asText()).contains("\"lots\", which is not a number");
    for (String path :
        List.of("stocks/nothing/advice", "decisions/999", "decisions/first", "nothing")) {
      assertThat(client.get("/api/v1/" + path).json().get("status").asInt())
          .as(path)
          .isEqualTo(404);
    }
  }

  @Test
  void itDescribesItselfAndItsHealth() {
    assertThat(client.get("/q/health").json().get("status").asText()).isEqualTo("UP");
    assertThat(client.get("/q/openapi?format=json").json().get("paths").fieldNames())
        .toIterable()
        .contains("/api/v1/advice", "/api/v1/stocks/{id}/advice", "/api/v1/decisions")
        .allMatch(path -> path.startsWith("/api/v1/"));
  }

  @Test
  void aBrokenStockShowsItsErrorAndHidesNoOther() {
    assertThat(client.get("/").body())
        .contains("stocks/broken.yaml</bdi>, line 3", "Caspian kilka");
    assertThat(client.get("/?search=IRANIAN+mey").body())
        .contains("/stocks/kilka\"")
        .doesNotContain("/stocks/kilka-complex");
    assertThat(client.get("/stocks/broken/edit").body()).contains("data-line=\"3\"");
    assertThat(client.get("/tac.csv").body()).contains("kilka", "which is not a number");
  }

  @Test
  void foreignHostsOriginsAndProxiesAreRefused() throws IOException {
    assertThat(server.statusWithHost("localhost:8080", "/")).isEqualTo(200);
    for (String path : List.of("/", "/api/v1/stocks", "/q/health", "/static/app.css")) {
      assertThat(server.statusWithHost("localhost.example.org", path)).as(path).isEqualTo(403);
    }
    for (String origin : List.of("https://example.org", "null", "http://127.0.0.1:1")) {
      assertThat(
              client.post("/api/v1/stocks/kilka/decisions", JSON, "{}", "Origin", origin).status())
          .isEqualTo(403);
    }
    assertThat(client.get("/", "Origin", server.url("")).status()).isEqualTo(200);
    assertThat(client.get("/", "X-Forwarded-For", "192.0.2.1").status()).isEqualTo(403);
  }

  @Test
  void aFormNeedsItsTokenAndAPageHasAContentPolicy() {
    Served.Answer page = client.get("/stocks/kilka");
    assertThat(page.header("Content-Security-Policy"))
        .contains("default-src 'none'", "script-src 'self';");
    String seen = "seen=" + page.input("seen");
    String form = "application/x-www-form-urlencoded";
    assertThat(client.post("/stocks/kilka/record", form, seen).status()).isEqualTo(400);
    assertThat(
            client
                .post("/stocks/kilka/record", form, seen + "&csrf-token=" + server.client().token())
                .body())
        .contains("out of date");
    assertThat(client.post("/stocks/kilka/record?" + seen, "text/plain", "").status())
        .isEqualTo(415);
    assertThat(client.post("/api/v1/stocks/kilka/decisions", "text/plain", "").status())
        .isEqualTo(415);
    assertThat(client.get("/api/v1/decisions?stock=kilka").json().get("decisions")).isEmpty();
  }

  @Test
  void noRequestReachesAFileOutsideTheWorkspaceOrSuppliesRules() throws IOException {
    Files.createSymbolicLink(workspace.resolve("stocks/link.csv"), folder.resolve("outside.csv"));
    String base = client.get("/policies/custom/text").input("base");
    List<Served.Answer> answers = new ArrayList<>();
    for (String data :
        List.of("../../outside.csv", folder.resolve("outside.csv").toString(), "link.csv")) {
      answers.add(
          client.submit(
              "/new-stock", "id", "thief", "text", "name: A\ndata: " + data, "save", "yes"));
      answers.add(client.post("/api/v1/advice", YAML, "name: A\ndata: " + data));
    }
    answers.add(client.post("/api/v1/advice", YAML, "name: A\ndata: stocks/kilka.csv"));
    answers.add(client.submit("/new-stock", "id", "../../thief", "text", "name: A", "save", "yes"));
    answers.add(client.submit("/policies", "name", "../rules/thief", "parent", "custom"));
    answers.add(
        client.submit("/policies/custom/text", "base", base, "text", "rules: [../../outside]"));
    answers.add(
        client.submit(
            "/policies/custom/text", "base", base, "text", "extends: ../../outside.yaml"));
    answers.add(client.upload("", "thief.drl", "rule x when then end"));
    assertThat(answers)
        .allSatisfy(
            answer -> {
              assertThat(answer.status()).as(answer.body()).isEqualTo(422);
              assertThat(answer.body()).doesNotContain("SECRET");
            });
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files).noneMatch(file -> file.toString().contains("thief"));
    }
  }

  @Test
  void bodiesAndModelEffortAreBounded() {
    byte[] large = ("name: A\n#" + "x".repeat(1 << 20)).getBytes(StandardCharsets.UTF_8);
    assertThat(
            client
                .send(
                    "POST",
                    "/api/v1/advice",
                    HttpRequest.BodyPublishers.ofByteArray(large),
                    "Content-Type",
                    YAML)
                .status())
        .isEqualTo(413);
    HttpRequest.BodyPublisher unmeasured =
        HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large));
    assertThat(client.send("POST", "/api/v1/advice", unmeasured, "Content-Type", YAML).status())
        .isEqualTo(413);
    assertThat(client.upload("", "large.csv", "x".repeat(21 << 20)).status()).isEqualTo(413);
    Served.Answer greedy =
        client.post("/api/v1/advice", YAML, "name: A\nmodels: {catch_msy: {trials: 200000}}");
    assertThat(greedy.status()).isEqualTo(413);
    assertThat(greedy.body()).contains("trials is 200,000, and the server allows 50,000");
  }

  @Test
  void anEditOnDiskTakesEffectAndABrokenOneIsHeldBack() {
    Product.write(
        workspace,
        "policies/local.yaml",
        "extends: five-tier\nparameters: {management_buffer: 0.1}\n");
    Product.write(workspace, "stocks/local.yaml", "name: Local\npolicy: local\n" + PLENTY);
    await(() -> tac(client.get("/api/v1/stocks/local/advice")) == 900);
    Product.write(
        workspace,
        "policies/local.yaml",
        "extends: five-tier\nparameters: {management_buffer: 7}\n");
    await(() -> client.get("/stocks/local").body().contains("the last ones that worked"));
    Served.Answer held = client.get("/api/v1/stocks/local/advice");
    assertThat(tac(held)).isEqualTo(900);
    assertThat(held.json().at("/errors/0/file").asText()).isEqualTo("policies/local.yaml");

    String base = client.get("/policies/local/text").input("base");
    String mended = "extends: five-tier\r\nparameters: {management_buffer: 0.2}\r\n";
    assertThat(
            client
                .submit("/policies/local/save", "base", base, "text", mended, "reason", "Mended")
                .status())
        .isEqualTo(303);
    assertThat(tac(client.get("/api/v1/stocks/local/advice"))).isEqualTo(800);
    String entry =
        client
            .get("/policies/local")
            .body()
            .replaceFirst("(?s).*href=\"(/policy-changes/\\d+).*", "$1");
    assertThat(client.get(entry).body()).contains("Mended", "<td>7</td><td><b>0.2</b></td>");
    assertThat(client.get("/").body()).doesNotContain("the last ones that worked");
  }

  @Test
  void aStockIsEditedAsTextAndNoNewerEditIsLost() {
    String text = "name: ماهی سفید\n" + PLENTY;
    assertThat(client.submit("/new-stock", "id", "سفید", "text", text).body())
        .contains("The text is sound", "1,000 t");
    String path =
        client
            .submit("/new-stock", "id", "سفید", "text", text, "save", "yes")
            .header("Location")
            .replace("?saved", "");
    assertThat(client.get(path).body()).contains("ماهی سفید");
    String base = client.get(path + "/edit").input("base");
    Served.Answer wrong =
        client.submit(path + "/edit", "base", base, "text", text + "yeer: 1\n", "save", "yes");
    assertThat(wrong.body()).contains("data-line=\"4\"", "yeer: 1");
    assertThat(client.submit(path + "/policy", "policy", "five-tier-mey").status()).isEqualTo(303);
    Served.Answer late =
        client.submit(path + "/edit", "base", base, "text", text + "# mine\n", "save", "yes");
    assertThat(late.status()).isEqualTo(409);
    assertThat(late.body()).contains("Someone else has changed", "# mine");
    assertThat(client.get(path + "/edit").body())
        .contains("policy: five-tier-mey")
        .doesNotContain("# mine");
  }

  @Test
  void newDataAreReadAsTheOldWereAndTheOldFileIsKept() throws IOException {
    String old = "Year,Port,Weight\n2020,A,1000\n2020,B,9\n";
    Product.write(workspace, "stocks/ports.csv", old);
    Product.write(
        workspace,
        "stocks/ports.yaml",
        """
        name: Ports  # kept
        data:
          file: ports.csv
          columns: {catch: Weight}
          where: {Port: A}
          unit: kg
          missing: [-9, -99]
        # also kept
        seed: 2
        """);
    await(() -> client.get("/stocks/ports").status() == 200);
    Served.Answer page =
        client.upload("ports", "new.csv", old + "2021,A,-9\n2022,A,3000\n2022,B,9\n");
    assertThat(page.body())
        .contains("both give the catch", "Replace it")
        .doesNotContain("beside file");
    assertThat(
            client
                .submit("/upload/confirm", "token", page.input("token"), "replace.0", "yes")
                .body())
        .contains("advice for 2023");
    assertThat(workspace.resolve("stocks/ports-2.csv")).doesNotExist();
    assertThat(
            client
                .submit(
                    "/upload/confirm",
                    "token",
                    page.input("token"),
                    "replace.0",
                    "yes",
                    "save",
                    "yes")
                .status())
        .isEqualTo(303);
    assertThat(
            client
                .get("/api/v1/stocks/ports/advice")
                .json()
                .at("/advice/0/values/catch/value")
                .asDouble())
        .isEqualTo(3);
    assertThat(workspace.resolve("stocks/ports.csv")).hasContent(old);
    assertThat(Files.readString(workspace.resolve("stocks/ports.yaml")))
        .contains("# kept", "# also kept\nseed: 2", "ports-2.csv");

    page =
        client.upload(
            "ports", "latest.csv", old.lines().findFirst().orElseThrow() + "\n2023,A,4000\n");
    client.submit("/upload/confirm", "token", page.input("token"), "save", "yes");
    assertThat(
            client
                .get("/api/v1/stocks/ports/advice")
                .json()
                .at("/advice/0/values/catch/value")
                .asDouble())
        .isEqualTo(4);
    assertThat(Files.readString(workspace.resolve("stocks/ports.yaml")))
        .contains("ports-2.csv", "ports-3.csv");

    client.submit("/stocks/ports/record", "seen", client.get("/stocks/ports").input("seen"));
    Served.Answer renamed =
        client.submit("/stocks/ports/edit", "rename", "yes", "name", "Harbours", "id", "harbours");
    assertThat(renamed.status()).isEqualTo(409);
    assertThat(renamed.body()).contains("Decisions are recorded");
  }

  @Test
  void onlyTheAdviceThatWasSeenIsRecordedAndAnotherTacNeedsAReason() {
    Product.write(workspace, "stocks/seen.yaml", "name: Seen\n" + PLENTY);
    await(() -> client.get("/stocks/seen").status() == 200);
    String seen = client.get("/stocks/seen").input("seen");
    String first = client.submit("/stocks/seen/record", "seen", seen).header("Location");
    Product.write(workspace, "stocks/seen.yaml", "name: Seen\n" + PLENTY.replace("1000", "500"));
    await(() -> tac(client.get("/api/v1/stocks/seen/advice")) == 500);
    assertThat(client.submit("/stocks/seen/record", "seen", seen).status()).isEqualTo(409);

    String second = client.post("/api/v1/stocks/seen/decisions", JSON, "{}").header("Location");
    assertThat(client.post(second + "/approvals", JSON, "{\"tac\": 600}").status()).isEqualTo(422);
    assertThat(client.submit(first + "/approve").status()).isEqualTo(303);
    assertThat(
            client
                .post(second + "/approvals", JSON, "{\"tac\": 600, \"reason\": \"<b>Phased</b>\"}")
                .status())
        .isEqualTo(200);
    assertThat(client.get(second.replace("/api/v1", "")).body())
        .contains("above the ABC", "&lt;b&gt;Phased", "1,000 t → 500 t");
    assertThat(client.get(first).body())
        .contains("superseded", "The TAC in force for this stock and year is 600 t");
    assertThat(client.get("/decisions?stock=seen&limit=1").body()).contains("Older");
  }

  private static double tac(Served.Answer answer) {
    return answer.json().at("/advice/0/values/tac/value").asDouble();
  }

  /** The server looks at its files often, but not for every request. */
  private static void await(BooleanSupplier condition) {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertThat(tries).as("the edit took effect").isLessThan(200);
      LockSupport.parkNanos(50_000_000);
    }
  }
}
