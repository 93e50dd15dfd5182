package dev.plimsoll.web.http;

import dev.plimsoll.ledger.entry.Author;
import dev.plimsoll.web.access.Caller;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.access.SignIns;
import dev.plimsoll.web.service.RefusedException;
import dev.plimsoll.web.view.TemplateExtensions;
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
import java.security.Principal;
import java.util.Base64;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Finds out who is calling, and lets them through only to the routes of their role. */
public class AccessFilter {
  public static final String SESSION_COOKIE = "plimsoll-session";
  private static final String BASIC = "Basic ";

  private final Services services;
  private final CurrentRequest current;

  AccessFilter(Services services, CurrentRequest current) {
    this.services = services;
    this.current = current;
  }

  @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
  Optional<Response> admit(ResourceInfo resource, RoutingContext route) {
    Method method = resource.getResourceMethod();
    if (method.isAnnotationPresent(PermitAll.class)) {
      return Optional.empty();
    }
    Optional<Caller> caller = identify(route);
    if (caller.isEmpty()) {
      if (RequestLimitsFilter.isApi(route)) {
        throw RefusedException.Kind.NOT_SIGNED_IN.because("The request has no valid credentials.");
      }
      return Optional.of(toSignIn(route.request()));
    }
    current.admit(caller.get());
    Role needed =
        Objects.requireNonNull(method.getAnnotation(RequiresRole.class), "a route with no role")
            .value();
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
      return current.cookie(SESSION_COOKIE).flatMap(signIns::bySession);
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
        : signIns.byPassword(pair[0], pair[1], current.address());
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
    Principal principal = user.getSecurityIdentity().getPrincipal();
    return Optional.of(new Caller(new Author(principal.getName(), subject(principal)), role));
  }

  /** Of a token's claims, only the issuer and the subject together stay with one person. */
  private static Optional<String> subject(Principal principal) {
    return principal instanceof JsonWebToken token && token.getSubject() != null
        ? Optional.of(token.getIssuer() + " " + token.getSubject())
        : Optional.empty();
  }

  private static Response toSignIn(HttpServerRequest request) {
    if (request.headers().contains("HX-Request")) {
      return Response.noContent().header("HX-Redirect", "/sign-in").build();
    }
    boolean read = request.method().equals(HttpMethod.GET);
    return CurrentRequest.redirect(
        "/sign-in" + (read ? "?next=" + TemplateExtensions.url(request.uri()) : ""));
  }
}
