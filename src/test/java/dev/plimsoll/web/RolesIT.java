package dev.plimsoll.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.plimsoll.advice.Advice;
import dev.plimsoll.io.file.FencedFile;
import dev.plimsoll.io.file.StagedFile;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.ledger.Samples;
import dev.plimsoll.report.json.RecordJson;
import dev.plimsoll.support.Product;
import dev.plimsoll.support.Served;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.access.UsersFile;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server with a users file. */
class RolesIT {
  private static final String PASSWORD = "a long password";

  private static final String PLAN = "title: The plan\nextends: five-tier\n";

  /** Each route, after the least role that may use it. */
  private static final String ROUTES =
      """
      anyone GET /static/{name}
      anyone GET /sign-in
      anyone POST /sign-in
      viewer GET /
      viewer GET /tac.csv
      viewer GET /tac.xlsx
      viewer GET /stocks/{id}
      viewer GET /stocks/{id}/sheet.html
      viewer GET /stocks/{id}/why
      viewer GET /stocks/{id}/rules
      viewer GET /stocks/{id}/what-if
      viewer POST /stocks/{id}/what-if
      viewer GET /stocks/{id}/simulate
      viewer POST /stocks/{id}/simulate
      viewer GET /simulations/{job}
      viewer GET /simulations/{job}/report.html
      viewer POST /simulations/{job}/cancel
      viewer GET /policies
      viewer GET /policies/{name}
      viewer GET /policies/{name}/text
      viewer GET /policies/{name}/clauses
      viewer GET /decisions
      viewer GET /decisions/{id}
      viewer GET /policy-changes
      viewer GET /policy-changes/{id}
      viewer GET /api/v1/stocks
      viewer GET /api/v1/stocks/{id}/advice
      viewer POST /api/v1/advice
      viewer GET /api/v1/stocks/{id}/options
      viewer POST /api/v1/options
      viewer GET /api/v1/policies
      viewer GET /api/v1/policies/{name}
      viewer GET /api/v1/decisions
      viewer GET /api/v1/decisions/{id}
      analyst GET /new-stock
      analyst POST /new-stock
      analyst GET /upload
      analyst POST /upload
      analyst POST /upload/confirm
      analyst GET /stocks/{id}/edit
      analyst POST /stocks/{id}/edit
      analyst POST /stocks/{id}/policy
      analyst POST /stocks/{id}/record
      analyst GET /stocks/{id}/next-year
      analyst POST /stocks/{id}/next-year
      analyst POST /api/v1/stocks/{id}/decisions
      manager POST /policies
      manager POST /policies/{name}
      manager POST /policies/{name}/text
      manager POST /policies/{name}/clauses
      manager POST /policies/{name}/review
      manager POST /policies/{name}/simulate
      manager POST /policies/{name}/save
      manager POST /stocks/{id}/example
      manager POST /decisions/{id}/approve
      manager POST /api/v1/decisions/{id}/approvals
      manager POST /decisions/{id}/withdraw
      manager POST /api/v1/decisions/{id}/withdrawals
      viewer POST /sign-out
      """;

  private static final List<String> RANKS = List.of("anyone", "viewer", "analyst", "manager");

  @TempDir static Path folder;
  private static UsersFile users;
  private static Served server;

  @BeforeAll
  static void start() throws Exception {
    Path workspace = folder.resolve("workspace");
    Served.copyStocks(workspace, "kilka.yaml", "kilka.csv");
    Product.write(
        workspace,
        "stocks/cod.yaml",
        "name: Cod\nyear: 2030\nparameters: {management_buffer: 0.25}\nestimates: {msy: 1000, cpue_msy: 1, cpue: 2, previous_tac: 1}\n");
    Product.write(workspace, ".env", "QUARKUS_HTTP_HEADER_FROMENV_VALUE=yes\n");
    Product.write(
        workspace, "config/application.properties", "quarkus.http.header.fromconfig.value=yes\n");
    // A save that was entered, by a server that was stopped before it put the file in place.
    try (Ledger ledger = Ledger.open(workspace.resolve("ledger.db").toString())) {
      Advice kilka = Product.advise(workspace.resolve("stocks/kilka.yaml"));
      ledger.record(kilka, RecordJson.of(kilka), Samples.ANN);
      Samples.savePlan(ledger, workspace, PLAN);
      FencedFile plan = new FencedFile(workspace, "policies/plan.yaml");
      Files.delete(plan.path());
      StagedFile.write(plan, PLAN);
    }
    users = new UsersFile(folder.resolve("users"));
    Stream.of(Role.values()).forEach(role -> users.put(role.word(), role, PASSWORD));
    server =
        Served.start(
            workspace,
            "--separate-approver",
            "--users",
            users.path().toString(),
            "--url",
            "http://advice.example.org");
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
  }

  @Test
  void theTableHasEveryRoute() {
    List<String> routes = new ArrayList<>();
    for (var found : new ClassFileImporter().importPackages("dev.plimsoll.web")) {
      for (Method method :
          found.isAnnotatedWith(jakarta.ws.rs.Path.class)
              ? found.reflect().getMethods()
              : new Method[0]) {
        if (method.isAnnotationPresent(GET.class) || method.isAnnotationPresent(POST.class)) {
          String path =
              Stream.of(found.reflect(), method)
                  .flatMap(each -> Stream.ofNullable(each.getAnnotation(jakarta.ws.rs.Path.class)))
                  .map(jakarta.ws.rs.Path::value)
                  .collect(Collectors.joining("/"));
          routes.add(
              (method.isAnnotationPresent(GET.class) ? "GET " : "POST ") + path.replace("//", "/"));
        }
      }
    }
    assertThat(ROUTES.lines().map(line -> line.split(" ", 2)[1]))
        .containsExactlyInAnyOrderElementsOf(routes);
  }

  @Test
  void eachRoleReachesItsRoutesAndNoOthers() {
    for (String rank : RANKS) {
      Served.Client client = rank.equals("anyone") ? server.client() : signedIn(rank);
      for (String line : ROUTES.lines().toList()) {
        String[] route = line.split(" ", -1);
        Served.Answer answer = call(client, route[1], route[2]);
        String what = rank + " on " + line;
        if (RANKS.indexOf(rank) >= RANKS.indexOf(route[0])) {
          assertThat(answer.status()).as(what).isIn(200, 201, 303, 404, 409, 422);
          assertThat(answer.header("Location")).as(what).doesNotContain("next=");
          if (route[1].equals("GET")
              && !line.contains("policy-changes/")
              && !line.contains("{job}")) {
            assertThat(answer.status()).as(what).isEqualTo(200);
          }
        } else if (!rank.equals("anyone")) {
          assertThat(answer.status()).as(what).isEqualTo(403);
        } else if (line.contains("/api/")) {
          assertThat(answer.status()).as(what).isEqualTo(401);
        } else {
          assertThat(answer.header("Location")).as(what).startsWith("/sign-in");
        }
      }
      assertThat(client.get("/api/v1/stocks").status()).as("signed out").isEqualTo(401);
    }
  }

  @Test
  void aScriptSendsItsPasswordAndTheLedgerHasItsName() {
    Served.Client script = server.client();
    String decision =
        script
            .post(
                "/api/v1/stocks/kilka/decisions",
                "application/json",
                "",
                basic("analyst", PASSWORD))
            .header("Location");
    assertThat(script.get(decision, basic("viewer", PASSWORD)).json().findValuesAsText("by"))
        .contains("analyst");
    assertThat(script.get(decision, basic("viewer", "wrong")).header("WWW-Authenticate"))
        .startsWith("Basic");
  }

  @Test
  void aManagerCannotApproveWhatTheyRecorded() {
    Served.Client manager = signedIn("manager");
    String api =
        manager.post("/api/v1/stocks/kilka/decisions", "application/json", "{}").header("Location");
    String page = api.replace("/api/v1", "");
    assertThat(manager.get(page).body())
        .contains("only another manager")
        .doesNotContain("/approve\"");
    assertThat(manager.submit(page + "/approve").status()).isEqualTo(403);
    assertThat(manager.post(api + "/approvals", "application/json", "{}").status()).isEqualTo(403);
    assertThat(manager.get(api).json().at("/status").asText()).isEqualTo("advised");
  }

  @Test
  void aManagerSeesOverridesAndWarningsAndApprovesOnceAndWithdraws() {
    String api =
        signedIn("analyst")
            .post("/api/v1/stocks/cod/decisions", "application/json", "{}")
            .header("Location");
    String page = api.replace("/api/v1", "");
    Served.Client manager = signedIn("manager");
    assertThat(manager.get(page).body())
        .contains("<bdi>25%</bdi></b> instead of <bdi>0%</bdi>", "likely in another unit");
    assertThat(manager.submit(page + "/approve", "tac", "750000", "reason", "Jobs").body())
        .contains("name=\"confirm\"");
    for (int i = 0; i < 2; i++) {
      assertThat(
              manager
                  .submit(page + "/approve", "tac", "750000", "reason", "Jobs", "confirm", "yes")
                  .status())
          .isEqualTo(303);
    }
    assertThat(manager.get(api).json().at("/approvals")).hasSize(1);
    assertThat(manager.submit(page + "/withdraw").status()).isEqualTo(422);
    manager.submit(page + "/withdraw", "why", "<b>Ruling");
    assertThat(manager.get(page).body()).contains("That approval was withdrawn", "&lt;b&gt;Ruling");
    assertThat(
            manager
                .post(api + "/withdrawals", "application/json", "{\"reason\": \"<b>Ruling\"}")
                .status())
        .isEqualTo(200);
    assertThat(manager.get(api).json().at("/withdrawals")).hasSize(1);
  }

  @Test
  void aSaveThatWasCutShortIsCompletedAtTheStartAndAnEditByHandIsShown() {
    assertThat(server.log()).contains("Completed the save of the policy plan, entry 2");
    Served.Client viewer = signedIn("viewer");
    List<String> pages = List.of("/policies/plan", "/policy-changes", "/policy-changes/2");
    pages.forEach(
        page ->
            assertThat(viewer.get(page).body())
                .contains("Risk of 3%")
                .doesNotContain("not the one last"));
    Product.write(folder, "workspace/policies/plan.yaml", PLAN + "source: By hand\n");
    pages.forEach(
        page -> assertThat(viewer.get(page).body()).contains("is not the one last entered"));
  }

  @Test
  void noSettingIsTakenFromTheWorkspace() {
    assertThat(server.client().get("/sign-in").headers().map())
        .doesNotContainKeys("fromenv", "fromconfig");
    assertThat(server.log())
        .contains(".env is not read", "config/application.properties is not read");
  }

  @Test
  void guessingPasswordsIsStopped() {
    Served.Client client = server.client();
    List<Integer> statuses =
        IntStream.range(0, 6)
            .mapToObj(i -> client.get("/api/v1/stocks", basic("nobody", "guess " + i)).status())
            .toList();
    assertThat(statuses).containsExactly(401, 401, 401, 401, 401, 429);
  }

  @Test
  void aUserWhoIsRemovedIsSignedOut() {
    users.put("مریم", Role.MANAGER, PASSWORD);
    Served.Client client = signedIn("مریم");
    assertThat(client.get("/").body()).contains("مریم");
    users.remove("مریم");
    assertThat(client.get("/").status()).isEqualTo(303);
  }

  @Test
  void signingInLeadsOnlyToThisSite() {
    for (String next :
        List.of(
            "//example.org", "https://example.org", "/\\example.org", "/decisions?stock=kilka")) {
      Served.Answer answer =
          server.client().submit("/sign-in", "name", "viewer", "password", PASSWORD, "next", next);
      assertThat(answer.header("Location")).isEqualTo(next.startsWith("/d") ? next : "/");
      assertThat(answer.headers().allValues("Set-Cookie"))
          .anyMatch(cookie -> cookie.matches("(?i)plimsoll-session=.*httponly; samesite=lax.*"));
    }
  }

  @Test
  void behindAProxyItAnswersToItsOwnNameAlone() throws IOException {
    assertThat(server.statusWithHost("advice.example.org", "/sign-in")).isEqualTo(200);
    assertThat(server.statusWithHost("other.example.org", "/sign-in")).isEqualTo(403);
    assertThat(server.client().get("/sign-in", "Origin", "http://advice.example.org").status())
        .isEqualTo(200);
  }

  private static Served.Answer call(Served.Client client, String method, String route) {
    String path =
        route
            .replace("static/{name}", "static/app.css")
            .replace("{name}", "five-tier")
            .replace("stocks/{id}", "stocks/kilka")
            .replace("{job}", "1")
            .replace("{id}", "1");
    if (method.equals("GET")) {
      return client.get(path + "?value=tac");
    }
    if (path.startsWith("/api/")) {
      return client.post(path, "application/json", "{}");
    }
    return switch (path) {
      case "/upload" -> client.upload("", "a.csv", "year,catch\n2020,1\n");
      case "/sign-in" -> server.client().submit(path, "name", "viewer", "password", PASSWORD);
      case "/stocks/kilka/simulate" -> client.submit(path, "futures", "1", "years", "1");
      default -> client.submit(path);
    };
  }

  private static Served.Client signedIn(String name) {
    Served.Client client = server.client();
    assertThat(client.submit("/sign-in", "name", name, "password", PASSWORD).header("Location"))
        .isEqualTo("/");
    return client;
  }

  private static String[] basic(String name, String password) {
    return new String[] {
      "Authorization",
      "Basic "
          + Base64.getEncoder()
              .encodeToString((name + ":" + password).getBytes(StandardCharsets.UTF_8))
    };
  }
}
