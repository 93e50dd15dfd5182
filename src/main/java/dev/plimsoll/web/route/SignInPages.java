package dev.plimsoll.web.route;

import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.access.SignIns;
import dev.plimsoll.web.http.AccessFilter;
import dev.plimsoll.web.http.CurrentRequest;
import dev.plimsoll.web.http.Problem;
import dev.plimsoll.web.http.RequiresRole;
import dev.plimsoll.web.http.Services;
import dev.plimsoll.web.service.RefusedException;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.regex.Pattern;

/** Signing in with a password, and signing out. */
@Path("/")
public class SignInPages {
  /** A path on this site. Two slashes, or a backslash, would lead a browser to another. */
  private static final Pattern OWN_PATH = Pattern.compile("/(?!/)[\\w%./?=&+~*-]*");

  private final Services services;
  private final CurrentRequest current;

  SignInPages(Services services, CurrentRequest current) {
    this.services = services;
    this.current = current;
  }

  @GET
  @Path("sign-in")
  @PermitAll
  public Response form() {
    return services.exposure().needsSignIn() ? page().done() : CurrentRequest.redirect("/");
  }

  @POST
  @Path("sign-in")
  @PermitAll
  public Response signIn() {
    return Problem.attempt(
        () -> {
          String token =
              services
                  .signIns()
                  .flatMap(
                      signIns ->
                          signIns.signIn(
                              current.field("name"), current.text("password"), current.address()))
                  .orElseThrow(
                      () ->
                          RefusedException.Kind.FORBIDDEN.because(
                              "The name or the password is wrong."));
          setCookie(AccessFilter.SESSION_COOKIE, token, SignIns.SESSION.toSeconds());
          return CurrentRequest.redirect(
              current.given("next").filter(OWN_PATH.asMatchPredicate()).orElse("/"));
        },
        problem -> page().failing(problem).done());
  }

  @POST
  @Path("sign-out")
  @RequiresRole(Role.VIEWER)
  public Response signOut() {
    services
        .signIns()
        .ifPresent(
            signIns -> current.cookie(AccessFilter.SESSION_COOKIE).ifPresent(signIns::signOut));
    // Quarkus keeps an OIDC session in cookies whose names start with q_session.
    current.route().request().cookies().stream()
        .map(Cookie::getName)
        .filter(name -> name.equals(AccessFilter.SESSION_COOKIE) || name.startsWith("q_session"))
        .toList()
        .forEach(name -> setCookie(name, "", 0));
    return CurrentRequest.redirect("/sign-in");
  }

  private CurrentRequest.View page() {
    return current
        .page("sign-in")
        .with("passwords", services.signIns().isPresent())
        .with("name", current.field("name"))
        .with("next", current.field("next"));
  }

  private void setCookie(String name, String value, long seconds) {
    current
        .route()
        .response()
        .addCookie(
            Cookie.cookie(name, value)
                .setPath("/")
                .setMaxAge(seconds)
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(services.exposure().secure()));
  }
}
