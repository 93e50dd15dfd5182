package dev.plimsoll.web.http;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.web.access.Exposure;
import dev.plimsoll.web.service.RefusedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Turns whatever a route throws into a page or a problem, and never shows a stack trace. */
class ProblemMapper {
  private static final System.Logger LOG = System.getLogger(ProblemMapper.class.getName());

  private final CurrentRequest current;
  private final Exposure exposure;

  ProblemMapper(CurrentRequest current, Services services) {
    this.current = current;
    this.exposure = services.exposure();
  }

  @ServerExceptionMapper
  Response badInput(BadInputException refusal) {
    return answer(Problem.of(refusal));
  }

  @ServerExceptionMapper
  Response refused(RefusedException refusal) {
    return answer(Problem.of(refusal));
  }

  @ServerExceptionMapper
  Response unrouted(WebApplicationException refusal) {
    int status = refusal.getResponse().getStatus();
    String detail =
        status == 404
            ? "There is nothing at this address."
            : "This address does not take that request.";
    return answer(new Problem(status, detail, Optional.empty()));
  }

  @ServerExceptionMapper
  Response fault(RuntimeException fault) {
    LOG.log(System.Logger.Level.ERROR, "A fault in Plimsoll. Please report it.", fault);
    return answer(
        new Problem(
            500,
            "A fault in Plimsoll, not in your files. The server's log has the details.",
            Optional.empty()));
  }

  /** The CSRF filter refuses with an empty 400. */
  @ServerResponseFilter
  void explainStaleForm(ContainerResponseContext response) {
    if (response.getStatus() == 400 && !response.hasEntity()) {
      response.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, "text/plain;charset=UTF-8");
      response.setEntity(
          "The form is out of date, so nothing was done. Go back, reload the page, and try again.");
    }
  }

  private Response answer(Problem problem) {
    Response.ResponseBuilder response =
        RequestLimitsFilter.isApi(current.route())
            ? Response.status(problem.status()).type(Problem.TYPE).entity(problem.json())
            : Response.fromResponse(current.page("problem").failing(problem).done());
    if (problem.status() == 429) {
      response.header(HttpHeaders.RETRY_AFTER, 60);
    }
    if (problem.status() == 401) {
      response.header(
          HttpHeaders.WWW_AUTHENTICATE,
          exposure.oidc().isPresent() ? "Bearer" : "Basic realm=\"Plimsoll\", charset=\"UTF-8\"");
    }
    return response.build();
  }
}
