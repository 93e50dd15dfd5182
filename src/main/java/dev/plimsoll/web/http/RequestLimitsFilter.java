package dev.plimsoll.web.http;

import dev.plimsoll.web.access.Exposure;
import dev.plimsoll.web.route.Api;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** What every request passes before any route or body is read: its host, origin, size and type. */
@Singleton
class RequestLimitsFilter {
  /** Ahead of Quarkus's own filters, of which the first is at 300. */
  private static final int PRIORITY = 400;

  private static final long MEGABYTE = 1 << 20;

  /** ECharts sets style attributes. No script may come from anywhere but the server's own files. */
  private static final String CONTENT_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline';"
          + " img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none';"
          + " frame-ancestors 'none'";

  private final Exposure exposure;

  RequestLimitsFilter(Services services) {
    this.exposure = services.exposure();
  }

  void register(@Observes Filters filters) {
    filters.register(this::pass, PRIORITY);
  }

  static boolean isApi(RoutingContext route) {
    return route.normalizedPath().startsWith("/api/");
  }

  private void pass(RoutingContext route) {
    route
        .response()
        .putHeader("Content-Security-Policy", CONTENT_POLICY)
        .putHeader("X-Content-Type-Options", "nosniff")
        .putHeader("Referrer-Policy", "same-origin")
        .putHeader("Cache-Control", "no-store");
    foreign(route.request())
        .or(() -> unfit(route))
        .ifPresentOrElse(problem -> refuse(route, problem), route::next);
  }

  private Optional<Problem> foreign(HttpServerRequest request) {
    String host = header(request, "Host");
    String origin = header(request, "Origin");
    if (!exposure.allowsHost(host)) {
      return problem(
          403,
          "This server does not answer to that host name. Behind a proxy, start it with --url.");
    }
    if (!origin.isEmpty() && !exposure.allowsOrigin(origin, host)) {
      return problem(
          403,
          "The request comes from a page of another site. Behind a proxy, start the server with --url.");
    }
    boolean proxied =
        request.headers().contains("X-Forwarded-For") || request.headers().contains("Forwarded");
    return proxied && !exposure.needsSignIn()
        ? problem(
            403,
            "The request came through a proxy, and this server has no sign-in. Start it with --users or --oidc.")
        : Optional.empty();
  }

  private static Optional<Problem> unfit(RoutingContext route) {
    HttpServerRequest request = route.request();
    if (!request.method().equals(HttpMethod.POST)) {
      return Optional.empty();
    }
    String type = header(request, "Content-Type").toLowerCase(Locale.ROOT).split(";", 2)[0].strip();
    boolean upload = type.equals(MediaType.MULTIPART_FORM_DATA);
    boolean form = upload || type.equals(MediaType.APPLICATION_FORM_URLENCODED);
    long most = isApi(route) ? 1 : upload ? 20 : 4;
    String length = header(request, "Content-Length");
    if (!length.isEmpty() && Long.parseLong(length) > most * MEGABYTE) {
      return problem(413, "The request is larger than the limit of " + most + " MB.");
    }
    if (!isApi(route)) {
      return form ? Optional.empty() : problem(415, "A page takes only its own forms.");
    }
    if (List.of("/api/v1/advice", "/api/v1/options").contains(route.normalizedPath()) && !upload) {
      // It changes nothing, and curl calls any body a form unless it is told otherwise.
      request.headers().set("Content-Type", Api.YAML);
      return Optional.empty();
    }
    // No page of another site can send this type without the browser asking first.
    return type.equals(MediaType.APPLICATION_JSON)
        ? Optional.empty()
        : problem(415, "Send the body itself, with Content-Type: application/json.");
  }

  private static void refuse(RoutingContext route, Problem problem) {
    // A client that is still sending would otherwise never read the answer.
    route.request().resume();
    boolean api = isApi(route);
    route
        .response()
        .setStatusCode(problem.status())
        .putHeader("Content-Type", api ? Problem.TYPE : "text/plain;charset=UTF-8")
        .send(api ? problem.json() : problem.detail(), sent -> {});
  }

  private static Optional<Problem> problem(int status, String detail) {
    return Optional.of(new Problem(status, detail, Optional.empty()));
  }

  private static String header(HttpServerRequest request, String name) {
    return Objects.requireNonNullElse(request.getHeader(name), "");
  }
}
