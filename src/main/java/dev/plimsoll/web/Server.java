package dev.plimsoll.web;

import dev.plimsoll.advice.Advisor;
import dev.plimsoll.io.file.Disk;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Futures;
import dev.plimsoll.problem.Location;
import dev.plimsoll.report.text.LedgerText;
import dev.plimsoll.web.access.Exposure;
import dev.plimsoll.web.access.SignIns;
import dev.plimsoll.web.http.Services;
import dev.plimsoll.web.service.AdviceService;
import dev.plimsoll.web.service.ApprovedValues;
import dev.plimsoll.web.service.LedgerService;
import dev.plimsoll.web.service.PolicyEditor;
import dev.plimsoll.web.service.RefusedException;
import dev.plimsoll.web.service.StockEditor;
import dev.plimsoll.web.service.UploadStore;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Starts Quarkus around a workspace that is already open, and hands it to the routes. */
public final class Server {
  private static final String SECRET = "PLIMSOLL_OIDC_SECRET";

  /** Quarkus makes the routes itself, so this is the one way to pass them anything. */
  private static final CompletableFuture<Parts> STARTED = new CompletableFuture<>();

  private record Parts(Services services, Runnable announce) {}

  Server() {}

  /** Serves until the process is told to stop, and says whether all went well. */
  public static boolean run(
      Exposure exposure,
      Path workspace,
      String ledger,
      boolean separateApprover,
      Advisor advisor,
      Consumer<String> tell) {
    int port = freePort(exposure);
    Optional<SignIns> signIns =
        exposure.users().map(file -> new SignIns(file, InstantSource.system()));
    settings(exposure, port).forEach((key, value) -> System.setProperty("quarkus." + key, value));
    LedgerService ledgerService = new LedgerService(ledger, separateApprover);
    AdviceService adviceService =
        new AdviceService(workspace, advisor, ApprovedValues.in(ledgerService));
    StockEditor stocks = new StockEditor(adviceService);
    try (ledgerService;
        UploadStore uploads = new UploadStore(adviceService, stocks)) {
      System.setProperty("quarkus.http.body.uploads-directory", uploads.folder().toString());
      PolicyEditor policies = new PolicyEditor(adviceService, ledgerService);
      reconcile(policies, tell);
      ConfigSources.ignored()
          .forEach(
              file ->
                  tell.accept(
                      "warning: "
                          + file
                          + " is not read. Give the server's settings as flags, or in its environment."));
      Futures.daemons("first-advice").newThread(() -> adviceService.version().states()).start();
      String host = exposure.host().contains(":") ? "[" + exposure.host() + "]" : exposure.host();
      String address = "http://" + host + ":" + port + "/";
      STARTED.complete(
          new Parts(
              new Services(
                  exposure, signIns, adviceService, ledgerService, stocks, policies, uploads),
              () ->
                  tell.accept(
                      "Serving "
                          + workspace
                          + ". Open "
                          + address
                          + " in a browser. Ctrl+C stops the server.")));
      if (!exposure.address().isLoopbackAddress() && !exposure.secure()) {
        tell.accept(
            "warning: sign-ins cross the network unencrypted. Put an HTTPS proxy in front, and name it with --url.");
      }
      AtomicBoolean clean = new AtomicBoolean();
      Quarkus.run(Running.class, (code, failure) -> clean.set(failure == null));
      return clean.get();
    }
  }

  @Produces
  @Singleton
  static Services services() {
    return Futures.await(STARTED).services();
  }

  /** After Ctrl+C, the process may end before {@link #run} has returned. */
  static void stop(@Observes ShutdownEvent event, Services services) {
    services.uploads().close();
  }

  /** Runs once the port is open. */
  public static final class Running implements QuarkusApplication {
    @Override
    public int run(String... args) {
      Futures.await(STARTED).announce().run();
      Quarkus.waitForExit();
      return 0;
    }
  }

  private static void reconcile(PolicyEditor policies, Consumer<String> tell) {
    try {
      policies
          .settle()
          .forEach(
              change ->
                  tell.accept(
                      "Completed the save of the policy %s, entry %s, which had been cut short."
                          .formatted(change.policy(), change.id())));
      policies
          .notAsEntered()
          .forEach(change -> tell.accept("warning: " + LedgerText.notAsEntered(change)));
    } catch (RefusedException unavailable) {
      tell.accept(
          "warning: the policies could not be compared with the ledger. " + unavailable.message());
    }
  }

  /** Tries the port first, since Quarkus would answer a taken one with a stack trace. */
  private static int freePort(Exposure exposure) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(exposure.address(), exposure.port()));
      return socket.getLocalPort();
    } catch (IOException taken) {
      throw new BadInputException(
          Location.of("--port"),
          "Port %s on %s cannot be used: %s."
              .formatted(exposure.port(), exposure.host(), Disk.reason(taken)),
          "Stop what is using it, or choose another with --port.");
    }
  }

  private static Map<String, String> settings(Exposure exposure, int port) {
    Map<String, String> settings = new HashMap<>();
    settings.put("http.host", exposure.address().getHostAddress());
    settings.put("http.port", String.valueOf(port));

    settings.put("rest-csrf.cookie-force-secure", String.valueOf(exposure.secure()));
    exposure.oidc().ifPresent(provider -> settings.putAll(oidc(provider, exposure.secure())));
    return settings;
  }

  private static Map<String, String> oidc(Exposure.Provider provider, boolean secure) {
    String secret = System.getenv().getOrDefault(SECRET, "");
    if (secret.isEmpty()) {
      throw new BadInputException(
          Location.of("--oidc"), SECRET + " is not set.", "Set it to the client's secret.");
    }
    return Map.ofEntries(
        Map.entry("oidc.tenant-enabled", "true"),
        Map.entry("oidc.auth-server-url", provider.issuer().toString()),
        Map.entry("oidc.client-id", provider.client()),
        Map.entry("oidc.credentials.secret", "${" + SECRET + "}"),
        Map.entry("oidc.application-type", "hybrid"),
        Map.entry("oidc.token.audience", provider.client()),
        Map.entry("oidc.token.refresh-expired", "true"),
        Map.entry("oidc.roles.role-claim-path", provider.rolesClaim()),
        Map.entry("oidc.authentication.scopes", "profile"),
        Map.entry("oidc.authentication.pkce-required", "true"),
        Map.entry("oidc.authentication.redirect-path", "/signed-in"),
        Map.entry("oidc.authentication.restore-path-after-redirect", "true"),
        Map.entry("oidc.authentication.session-age-extension", "12H"),
        Map.entry("oidc.authentication.force-redirect-https-scheme", String.valueOf(secure)),
        Map.entry("oidc.authentication.cookie-force-secure", String.valueOf(secure)),
        // This only sends browsers to the provider. AccessFilter checks every route, these too.
        Map.entry("http.auth.permission.pages.paths", "/*"),
        Map.entry("http.auth.permission.pages.policy", "authenticated"),
        Map.entry("http.auth.permission.others.paths", "/api/*,/static/*,/q/*,/sign-in"),
        Map.entry("http.auth.permission.others.policy", "permit"));
  }
}
