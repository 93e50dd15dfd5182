package dev.plimsoll.web.route;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.io.json.Json;
import dev.plimsoll.io.yaml.Node;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.ledger.ApprovalRequest;
import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.entry.Listing;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.ledger.entry.Withdrawal;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.report.json.AdviceJson;
import dev.plimsoll.report.json.LedgerJson;
import dev.plimsoll.report.json.PolicyJson;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Value;
import dev.plimsoll.value.Warning;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.http.CurrentRequest;
import dev.plimsoll.web.http.Problem;
import dev.plimsoll.web.http.RequiresRole;
import dev.plimsoll.web.http.Services;
import dev.plimsoll.web.service.AdviceService;
import dev.plimsoll.web.service.FileDraft;
import dev.plimsoll.web.service.LedgerService;
import dev.plimsoll.workspace.Failure;
import dev.plimsoll.workspace.live.PolicySet;
import dev.plimsoll.workspace.live.ServedStock;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;

/** The JSON API. Its documents are those of the command line's {@code --format json}. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@APIResponse(
    responseCode = "default",
    description = "An RFC 9457 problem, with the file and line at fault where there is one",
    content = @Content(mediaType = Problem.TYPE))
public class Api {
  public static final String YAML = "application/yaml";
  private static final String ADVICE =
      "{format, advice: [{stock, name, year, policy, values, trace, passed_over, warnings}], errors}";

  private final AdviceService adviceService;
  private final LedgerService ledgerService;
  private final CurrentRequest current;

  Api(Services services, CurrentRequest current) {
    this.adviceService = services.adviceService();
    this.ledgerService = services.ledgerService();
    this.current = current;
  }

  @GET
  @Path("stocks")
  @RequiresRole(Role.VIEWER)
  @Operation(summary = "Lists the stocks, each with its main figures")
  @APIResponse(
      responseCode = "200",
      description =
          "{format, stocks: [{stock, name, year, policy, tier, kobe, abc, tac, unit, warnings}], errors}")
  public Response stocks() {
    List<ServedStock.State> states = adviceService.states(current.version());
    return json(
        json -> {
          json.objects(
              "stocks",
              states.stream().flatMap(state -> state.advice().stream()).toList(),
              advice -> outline(json, advice));
          AdviceJson.errors(
              json, "stock", states.stream().flatMap(state -> failures(state).stream()).toList());
        });
  }

  @GET
  @Path("stocks/{id}/advice")
  @RequiresRole(Role.VIEWER)
  @Operation(
      summary = "Gives the advice on a stock",
      description =
          "If an edit on disk is broken, this is the last good advice, and errors says so.")
  @Parameter(
      name = "policy",
      in = ParameterIn.QUERY,
      description = "Another policy, by name",
      schema = @Schema(type = SchemaType.STRING))
  @Parameter(
      name = "year",
      in = ParameterIn.QUERY,
      description = "Another year",
      schema = @Schema(type = SchemaType.INTEGER))
  @Parameter(
      name = "set",
      in = ParameterIn.QUERY,
      description = "NAME=VALUE, for a parameter or an estimate",
      schema = @Schema(type = SchemaType.ARRAY, implementation = String.class))
  @APIResponse(responseCode = "200", description = ADVICE)
  public Response advice(@RestPath String id) {
    Choices choices = choices(current);
    ServedStock.State state = adviceService.state(current.version(), id);
    Advice advice =
        choices.equals(Choices.NONE)
            ? state.served()
            : adviceService.whatIf(current.version(), id, choices);
    return advice(advice, Optional.empty(), failures(state)).build();
  }

  @POST
  @Path("advice")
  @Consumes({YAML, MediaType.APPLICATION_JSON})
  @RequiresRole(Role.VIEWER)
  @Operation(
      summary = "Gives the advice on a stock in the body, and saves nothing",
      description = "It takes the same policy, year and set as the advice on a saved stock.")
  @RequestBody(
      description = "A stock file as YAML or JSON, with its data inline",
      content = {
        @Content(
            mediaType = YAML,
            schema = @Schema(type = SchemaType.OBJECT),
            example = "{name: Hake, year: 2027, estimates: {msy: 500, cpue_msy: 2, cpue: 1.5}}"),
        @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(type = SchemaType.OBJECT))
      })
  @APIResponse(responseCode = "200", description = ADVICE)
  public Response adviseInline(InputStream body) {
    Advice advice =
        adviceService.adviseInline(
            current.version(), FileDraft.document("stock.yaml", body), choices(current));
    return advice(advice, Optional.empty(), List.of()).build();
  }

  @GET
  @Path("policies")
  @RequiresRole(Role.VIEWER)
  @Operation(summary = "Lists the policies, with their parameters")
  @APIResponse(responseCode = "200", description = "{format, policies, errors}")
  public Response policies() {
    PolicySet set = current.version().policies();
    return json(
        json ->
            new PolicyJson(json)
                .list(List.copyOf(set.policies().values()), withHeldBack(set.failures())));
  }

  @GET
  @Path("policies/{name}")
  @RequiresRole(Role.VIEWER)
  @Operation(summary = "Gives one policy, with its rules")
  @APIResponse(responseCode = "200", description = "{format, policies, errors}")
  public Response policy(@RestPath String name) {
    Policy policy = adviceService.policy(current.version(), name);
    List<RuleDefinition> rules = adviceService.rules(policy);
    return json(json -> new PolicyJson(json).policy(policy, rules));
  }

  @GET
  @Path("decisions")
  @RequiresRole(Role.VIEWER)
  @Operation(
      summary = "Lists decisions, newest first",
      description =
          "The query may hold stock, year, policy, status, rule, limit, and before, which takes the next_before of the page before.")
  @APIResponse(responseCode = "200", description = "{format, decisions, next_before}")
  public Response decisions() {
    Listing<DecisionStatus> page = ledgerService.decisions(DecisionPages.filter(current));
    return json(json -> new LedgerJson(json).decisions(page));
  }

  @GET
  @Path("decisions/{id}")
  @RequiresRole(Role.VIEWER)
  @Operation(summary = "Gives one decision, with its advice as it was recorded")
  @APIResponse(responseCode = "200", description = "The decision, its files and its advice")
  public Response decision(@RestPath long id) {
    DecisionStatus standing = ledgerService.decision(id);
    StoredAdvice advice = ledgerService.advice(standing);
    return json(json -> new LedgerJson(json).decision(standing, advice));
  }

  @POST
  @Path("stocks/{id}/decisions")
  @Consumes(MediaType.APPLICATION_JSON)
  @RequiresRole(Role.ANALYST)
  @Operation(summary = "Records the advice on a stock in the ledger; for analysts")
  @APIResponse(
      responseCode = "201",
      description = "The advice, with its id in the ledger as decision")
  public Response record(@RestPath String id) {
    Advice advice = adviceService.state(current.version(), id).present();
    long decision = ledgerService.record(advice, Optional.empty(), current.caller().author()).id();
    return advice(advice, Optional.of(decision), List.of())
        .status(Response.Status.CREATED)
        .header(HttpHeaders.LOCATION, "/api/v1/decisions/" + decision)
        .build();
  }

  @POST
  @Path("decisions/{id}/approvals")
  @Consumes(MediaType.APPLICATION_JSON)
  @RequiresRole(Role.MANAGER)
  @Operation(
      summary = "Approves a decision; for managers",
      description = "A repeated request gives the same approval, and adds none.")
  @RequestBody(
      description =
          "{} for the advised TAC, or {tac, reason} for another, with confirm: true if it looks like a slip of units",
      content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
  @APIResponse(responseCode = "200", description = "{format, approval}")
  public Response approve(@RestPath long id, InputStream body) {
    Node request =
        YamlReader.read(FileDraft.document("request", body))
            .allowing(List.of("tac", "reason", "confirm"));
    Approval approval =
        ledgerService.approve(
            id,
            current.caller().author(),
            new ApprovalRequest(
                request.textOf("tac"),
                request.textOf("reason"),
                request.get("confirm").map(Node::flag).orElse(false)));
    return json(json -> new LedgerJson(json).approval(approval));
  }

  @POST
  @Path("decisions/{id}/withdrawals")
  @Consumes(MediaType.APPLICATION_JSON)
  @RequiresRole(Role.MANAGER)
  @Operation(summary = "Withdraws a decision's approval; for managers")
  @RequestBody(
      description = "{reason}",
      content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
  @APIResponse(responseCode = "200", description = "{format, withdrawal}")
  public Response withdraw(@RestPath long id, InputStream body) {
    Node request = YamlReader.read(FileDraft.document("request", body)).allowing(List.of("reason"));
    Withdrawal withdrawal =
        ledgerService.withdraw(id, current.caller().author(), request.textOf("reason"));
    return json(json -> new LedgerJson(json).withdrawal(withdrawal));
  }

  /** The policy, the year and the settings in a request's query. */
  static Choices choices(CurrentRequest current) {
    Map<String, String> set = new LinkedHashMap<>();
    for (String setting : current.route().queryParam("set")) {
      String[] sides = setting.split("=", 2);
      if (sides.length < 2 || set.put(sides[0].strip(), sides[1]) != null) {
        throw new BadInputException(
            Location.of("--set"),
            "set cannot be " + BadInputException.quote(setting) + ".",
            "Write set=NAME=VALUE, once for each name.");
      }
    }
    return new Choices(current.given("policy"), current.number("year", Range.YEAR), set, List.of());
  }

  private Response.ResponseBuilder advice(
      Advice advice, Optional<Long> decision, List<Failure> failures) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    AdviceJson json = new AdviceJson(out);
    json.add(advice, decision);
    failures.forEach(json::add);
    heldBack(advice.stock().id()).ifPresent(json::add);
    json.finish();
    return Response.ok(out.toByteArray());
  }

  private List<Failure> withHeldBack(List<Failure> failures) {
    Optional<Failure> held =
        current
            .version()
            .heldBack()
            .flatMap(fault -> heldBack(Document.stemOf(fault.where().file())));
    return Stream.concat(failures.stream(), held.stream()).toList();
  }

  private Optional<Failure> heldBack(String id) {
    return current.version().heldBack().map(fault -> stale(id, fault));
  }

  private static List<Failure> failures(ServedStock.State state) {
    return state.refusal().stream()
        .map(
            fault ->
                state.advice().isPresent()
                    ? stale(state.id(), fault)
                    : new Failure(state.id(), fault))
        .toList();
  }

  private static Failure stale(String id, BadInputException fault) {
    return new Failure(
        id,
        new BadInputException(
            fault.where(), fault.message(), "Until then, the last good version is in service."));
  }

  private static void outline(Json json, Advice advice) {
    json.field("stock", advice.stock().id());
    json.field("name", advice.stock().name());
    json.field("year", advice.stock().year());
    json.field("policy", advice.policy().name());
    for (String name : List.of("tier", "kobe", "abc", "tac")) {
      json.field(name, advice.values().get(name).map(Value::content));
    }
    json.field("unit", advice.stock().units().catches());
    json.field("warnings", advice.warnings().stream().map(Warning::code).toList());
  }

  static Response json(Consumer<Json> body) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json json = new Json(out);
    body.accept(json);
    json.finish();
    return Response.ok(out.toByteArray()).build();
  }
}
