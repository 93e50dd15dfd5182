package dev.plimsoll.web;

import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.access.SignIns;
import dev.plimsoll.web.desk.RefusedException;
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
  private final Visit visit;

  SignInPages(Services services, Visit visit) {
    this.services = services;
    this.visit = visit;
  }

  @GET
  @Path("sign-in")
  @PermitAll
  public Response form() {
    return services.exposure().needsSignIn() ? page().done() : Visit.redirect("/");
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
                              visit.field("name"), visit.text("password"), visit.address()))
                  .orElseThrow(
                      () ->
                          RefusedException.Kind.FORBIDDEN.because(
                              "The name or the password is wrong."));
          setCookie(Guard.SESSION_COOKIE, token, SignIns.SESSION.toSeconds());
          return Visit.redirect(
              visit.given("next").filter(OWN_PATH.asMatchPredicate()).orElse("/"));
        },
        problem -> page().failing(problem).done());
  }

  @POST
  @Path("sign-out")
  @Needs(Role.VIEWER)
  public Response signOut() {
    services
        .signIns()
        .ifPresent(signIns -> visit.cookie(Guard.SESSION_COOKIE).ifPresent(signIns::signOut));
    // Quarkus keeps an OIDC session in cookies whose names start with q_session.
    visit.route().request().cookies().stream()
        .map(Cookie::getName)
        .filter(name -> name.equals(Guard.SESSION_COOKIE) || name.startsWith("q_session"))
        .toList()
        .forEach(name -> setCookie(name, "", 0));
    return Visit.redirect("/sign-in");
  }

  private Visit.View page() {
    return visit
        .page("sign-in")
        .with("passwords", services.signIns().isPresent())
        .with("name", visit.field("name"))
        .with("next", visit.field("next"));
  }

  private void setCookie(String name, String value, long seconds) {
    visit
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
