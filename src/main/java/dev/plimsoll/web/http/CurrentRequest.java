package dev.plimsoll.web.http;

import dev.plimsoll.io.text.TypedNumber;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.problem.Location;
import dev.plimsoll.value.Range;
import dev.plimsoll.web.access.Caller;
import dev.plimsoll.workspace.live.WorkspaceVersion;
import io.quarkus.qute.Engine;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/** The request at hand: who made it, what they typed, and the page that answers it. */
@Singleton
public class CurrentRequest {
  private static final String CALLER = "plimsoll.caller";
  private static final String EDITION = "plimsoll.version";

  private final Engine templates;
  private final Services services;

  CurrentRequest(Engine templates, Services services) {
    this.templates = templates;
    this.services = services;
  }

  /** A page whose data are being gathered. */
  public static final class View {
    private final TemplateInstance template;
    private int status = 200;

    private View(TemplateInstance template) {
      this.template = template;
    }

    public View with(String name, Object data) {
      template.data(name, data);
      return this;
    }

    public View status(int code) {
      status = code;
      return this;
    }

    /** Shows the problem above the page, and answers with its status. */
    public View failing(Problem problem) {
      status = problem.status();
      return with("problem", Optional.of(problem));
    }

    public Response done() {
      return Response.status(status)
          .type("text/html;charset=UTF-8")
          .entity(template.render())
          .build();
    }
  }

  public View page(String name) {
    Optional<Caller> caller = Optional.ofNullable(route().get(CALLER));
    return new View(templates.getTemplate("app/" + name + ".html").instance())
        .with("caller", caller)
        .with("signIn", services.exposure().needsSignIn())
        .with(
            "csrf",
            Objects.requireNonNullElse(
                route().<String>get("csrf_token"), cookie("plimsoll-csrf").orElse("")))
        .with("heldBack", caller.flatMap(unused -> version().heldBack()))
        .with("problem", Optional.empty());
  }

  /** The one version that this request works from. */
  public WorkspaceVersion version() {
    return (WorkspaceVersion)
        route().data().computeIfAbsent(EDITION, unused -> services.adviceService().version());
  }

  void admit(Caller caller) {
    route().put(CALLER, caller);
  }

  public Caller caller() {
    return route().get(CALLER);
  }

  /** A field of the query or the form, without the spaces around it; empty if there is none. */
  public String field(String name) {
    return text(name).strip();
  }

  /** The same, unless it is blank. */
  public Optional<String> given(String name) {
    return Optional.of(field(name)).filter(text -> !text.isEmpty());
  }

  /** A field that holds a whole number. */
  public Optional<Integer> number(String name, Range range) {
    return given(name)
        .map(
            text ->
                (int)
                    Node.typed(name, TypedNumber.plain(text, false), Location.of("--" + name))
                        .number(range));
  }

  /** A field exactly as it was sent. */
  public String text(String name) {
    return sent(name).orElse("");
  }

  /** A field, if the request has it at all. */
  public Optional<String> sent(String name) {
    return Optional.ofNullable(CurrentRequestManager.get().getFormData())
        .map(form -> form.getFirst(name))
        .filter(value -> !value.isFileItem())
        .map(FormValue::getValue)
        .or(() -> route().queryParam(name).stream().findFirst());
  }

  public Optional<String> cookie(String name) {
    return Optional.ofNullable(route().request().getCookie(name)).map(Cookie::getValue);
  }

  public String address() {
    return route().request().remoteAddress().hostAddress();
  }

  public RoutingContext route() {
    return CurrentRequestManager.get().unwrap(RoutingContext.class);
  }

  /** The path stays relative to the site, so that it holds behind a proxy. */
  public static Response redirect(String path) {
    return Response.status(Response.Status.SEE_OTHER).header(HttpHeaders.LOCATION, path).build();
  }
}
