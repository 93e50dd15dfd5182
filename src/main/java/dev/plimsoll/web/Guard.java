package dev.plimsoll.web;

import dev.plimsoll.web.access.Caller;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.access.SignIns;
import dev.plimsoll.web.desk.RefusedException;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Finds out who is calling, and lets them through only to the routes of their role. */
class Guard {
  static final String SESSION_COOKIE = "plimsoll-session";
  private static final String BASIC = "Basic ";

  private final Services services;
  private final Visit visit;

  Guard(Services services, Visit visit) {
    this.services = services;
    this.visit = visit;
  }

  @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
  Optional<Response> admit(ResourceInfo resource, RoutingContext route) {
    Method method = resource.getResourceMethod();
    if (method.isAnnotationPresent(PermitAll.class)) {
      return Optional.empty();
    }
    Optional<Caller> caller = identify(route);
    if (caller.isEmpty()) {
      if (Gate.isApi(route)) {
        throw RefusedException.Kind.NOT_SIGNED_IN.because("The request has no valid credentials.");
      }
      return Optional.of(toSignIn(route.request()));
    }
    visit.admit(caller.get());
    Role needed =
        Objects.requireNonNull(method.getAnnotation(Needs.class), "a route with no role").value();
    if (!caller.get().may(needed)) {
      throw RefusedException.Kind.FORBIDDEN.because(
          "This needs the role of %s, and yours is %s."
              .formatted(needed.word(), caller.get().role().word()));
    }
    return Optional.empty();
  }

  private Optional<Caller> identify(RoutingContext route) {
    if (!services.exposure().needsSignIn()) {
      return Optional.of(new Caller(System.getProperty("user.name", "unknown"), Role.MANAGER));
    }
    return services.signIns().isPresent()
        ? withPassword(services.signIns().get(), route)
        : fromProvider(route);
  }

  private Optional<Caller> withPassword(SignIns signIns, RoutingContext route) {
    String header = route.request().getHeader(HttpHeaders.AUTHORIZATION);
    if (header == null || !header.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
      return visit.cookie(SESSION_COOKIE).flatMap(signIns::bySession);
    }
    String[] pair;
    try {
      pair =
          new String(
                  Base64.getDecoder().decode(header.substring(BASIC.length())),
                  StandardCharsets.UTF_8)
              .split(":", 2);
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
    return pair.length < 2
        ? Optional.empty()
        : signIns.byPassword(pair[0], pair[1], visit.address());
  }

  private static Optional<Caller> fromProvider(RoutingContext route) {
    if (!(route.user() instanceof QuarkusHttpUser user)
        || user.getSecurityIdentity().isAnonymous()) {
      return Optional.empty();
    }
    Role role =
        Stream.of(Role.values())
            .filter(each -> user.getSecurityIdentity().hasRole("plimsoll-" + each.word()))
            .max(Comparator.naturalOrder())
            .orElseThrow(
                () ->
                    RefusedException.Kind.FORBIDDEN.because(
                        "Your account has none of the roles plimsoll-viewer, plimsoll-analyst and plimsoll-manager. Ask for one."));
    return Optional.of(new Caller(user.getSecurityIdentity().getPrincipal().getName(), role));
  }

  private static Response toSignIn(HttpServerRequest request) {
    if (request.headers().contains("HX-Request")) {
      return Response.noContent().header("HX-Redirect", "/sign-in").build();
    }
    boolean read = request.method().equals(HttpMethod.GET);
    return Visit.redirect("/sign-in" + (read ? "?next=" + Wording.url(request.uri()) : ""));
  }
}
