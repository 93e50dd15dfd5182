package dev.plimsoll.web.route;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.options.CatchOptions;
import dev.plimsoll.advice.options.OptionsRequest;
import dev.plimsoll.input.options.OptionsRequestReader;
import dev.plimsoll.report.json.OptionsJson;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.http.CurrentRequest;
import dev.plimsoll.web.http.Problem;
import dev.plimsoll.web.http.RequiresRole;
import dev.plimsoll.web.http.Services;
import dev.plimsoll.web.service.AdviceService;
import dev.plimsoll.web.service.FileDraft;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;

/** Catch options in the JSON API, as {@code plimsoll options --format json} gives them. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@APIResponse(
    responseCode = "default",
    description = "An RFC 9457 problem, with the file and line at fault where there is one",
    content = @Content(mediaType = Problem.TYPE))
public class OptionsApi {
  private static final String QUERY =
      "The query may hold catch, f and biomass, each a list parted by commas, and years. It takes"
          + " the same policy, year and set as the advice.";
  private static final String OPTIONS =
      "{format, stock, name, year, policy, model, unit, years, options, notes, warnings}";

  private final AdviceService adviceService;
  private final CurrentRequest current;

  OptionsApi(Services services, CurrentRequest current) {
    this.adviceService = services.adviceService();
    this.current = current;
  }

  @GET
  @Path("stocks/{id}/options")
  @RequiresRole(Role.VIEWER)
  @Operation(summary = "Gives a stock's catch options", description = QUERY)
  @APIResponse(responseCode = "200", description = OPTIONS)
  public Response options(@RestPath String id) {
    OptionsRequest request = request();
    Choices choices = Api.choices(current);
    return answer(
        choices.equals(Choices.NONE)
            ? adviceService.state(current.version(), id).present()
            : adviceService.whatIf(current.version(), id, choices),
        request);
  }

  @POST
  @Path("options")
  @Consumes({Api.YAML, MediaType.APPLICATION_JSON})
  @RequiresRole(Role.VIEWER)
  @Operation(
      summary = "Gives the catch options of a stock in the body, and saves nothing",
      description = QUERY)
  @RequestBody(
      description = "A stock file as YAML or JSON, with its data inline",
      content = {
        @Content(mediaType = Api.YAML, schema = @Schema(type = SchemaType.OBJECT)),
        @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(type = SchemaType.OBJECT))
      })
  @APIResponse(responseCode = "200", description = OPTIONS)
  public Response optionsInline(InputStream body) {
    OptionsRequest request = request();
    return answer(
        adviceService.adviseInline(
            current.version(), FileDraft.document("stock.yaml", body), Api.choices(current)),
        request);
  }

  private OptionsRequest request() {
    return new OptionsRequestReader("")
        .read(
            current.route().queryParam("catch"),
            current.route().queryParam("f"),
            current.route().queryParam("biomass"),
            current.given("years"));
  }

  private static Response answer(Advice advice, OptionsRequest request) {
    CatchOptions options = CatchOptions.of(advice, request);
    return Api.json(json -> new OptionsJson(json, advice).write(options));
  }
}
