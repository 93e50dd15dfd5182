package dev.plimsoll.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.support.Served;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server with an OpenID Connect provider. */
class OidcIT {
  @TempDir static Path workspace;
  private static MockProvider provider;
  private static Served server;

  @BeforeAll
  static void start() throws Exception {
    Served.copyStocks(workspace, "kilka.yaml", "kilka.csv");
    provider = new MockProvider();
    server =
        new Served(
            workspace,
            List.of("-XX:TieredStopAtLevel=1"),
            Map.of("PLIMSOLL_OIDC_SECRET", MockProvider.SECRET),
            "--separate-approver",
            "--oidc",
            provider.issuer());
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
    provider.close();
  }

  @Test
  void aBrowserSignsInAtTheProviderAndComesBackToItsPage() {
    Served.Client client = server.client();
    Served.Answer page = signIn(client, "/stocks/kilka", "reza:plimsoll-analyst");
    assertThat(page.body()).contains("Caspian kilka", "<bdi>reza</bdi> · analyst");
    String decision =
        client.submit("/stocks/kilka/record", "seen", page.input("seen")).header("Location");
    assertThat(client.get(decision).body()).contains("Recorded by <bdi>reza</bdi>");
    assertThat(client.submit(decision + "/approve").status()).isEqualTo(403);

    assertThat(client.get(client.submit("/sign-out").header("Location")).status()).isEqualTo(200);
    assertThat(client.get("/").header("Location")).startsWith(provider.issuer());
  }

  @Test
  void anAccountWithNoRoleIsToldSo() {
    Served.Answer page = signIn(server.client(), "/", "sam:manager");
    assertThat(page.status()).isEqualTo(403);
    assertThat(page.body()).contains("none of the roles").doesNotContain("kilka");
  }

  @Test
  void theApiTakesOnlyTokensThatTheProviderMadeForIt() throws Exception {
    assertThat(status(provider.token("script", "plimsoll-viewer", "plimsoll"))).isEqualTo(200);
    assertThat(status(provider.token("script", "plimsoll-viewer", "another-app"))).isEqualTo(401);
    String[] good = provider.token("script", "plimsoll-viewer", "plimsoll").split("\\.", -1);
    String[] greedy = provider.token("script", "plimsoll-manager", "plimsoll").split("\\.", -1);
    assertThat(status(good[0] + "." + greedy[1] + "." + good[2])).isEqualTo(401);
    assertThat(server.client().get("/api/v1/stocks").status()).isEqualTo(401);
    assertThat(server.client().get("/q/health").status()).isEqualTo(200);
  }

  @Test
  void theLedgerKnowsAPersonByTheirSubjectWhateverTheirName() {
    String decision = asManager("7", "mina", "/api/v1/stocks/kilka/decisions").header("Location");
    assertThat(asManager("7", "mina.renamed", decision + "/approvals").status()).isEqualTo(403);
    assertThat(
            asManager("8", "mina", decision + "/approvals").json().at("/approval/subject").asText())
        .isEqualTo(provider.issuer() + " 8");
  }

  private static Served.Answer asManager(String subject, String name, String path) {
    return server
        .client()
        .post(
            path,
            "application/json",
            "{}",
            "Authorization",
            "Bearer " + provider.token(subject, name, "plimsoll-manager", "plimsoll"));
  }

  private static int status(String token) {
    return server.client().get("/api/v1/stocks", "Authorization", "Bearer " + token).status();
  }

  private static Served.Answer signIn(Served.Client client, String path, String code) {
    String away = client.get(path).header("Location");
    assertThat(away)
        .startsWith(provider.issuer() + "/authorize")
        .contains("code_challenge=", "%2Fsigned-in");
    String state = away.replaceFirst(".*[?&]state=([^&]*).*", "$1");
    String back = client.get("/signed-in?code=" + code + "&state=" + state).header("Location");
    assertThat(back).as(server.log()).isEqualTo(server.url(path));
    return client.get(back);
  }
}
