package dev.plimsoll.web;

import dev.plimsoll.ledger.Approval;
import dev.plimsoll.ledger.Decision;
import dev.plimsoll.ledger.FileChange;
import dev.plimsoll.ledger.Filter;
import dev.plimsoll.ledger.PolicyChange;
import dev.plimsoll.ledger.Standing;
import dev.plimsoll.value.Range;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.desk.RefusedException;
import dev.plimsoll.web.desk.Registry;
import dev.plimsoll.web.view.ParameterChange;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;

/** Browsing the ledger, and approving decisions. */
@Path("/")
public class DecisionPages {
  static final Range ENTRY = Range.wholeBetween(1, Integer.MAX_VALUE);
  private static final int PAGE = 50;

  private final Registry registry;
  private final Visit visit;

  DecisionPages(Services services, Visit visit) {
    this.registry = services.registry();
    this.visit = visit;
  }

  /** The filter in a request's query. */
  static Filter filter(Visit visit) {
    return new Filter(
        visit.given("stock"),
        visit.number("year", Range.YEAR),
        visit.given("policy"),
        visit.given("status"),
        visit.given("rule"),
        visit.number("before", ENTRY).map(Integer::longValue),
        visit.number("limit", Range.wholeBetween(1, Filter.MOST)).orElse(PAGE));
  }

  @GET
  @Path("decisions")
  @Needs(Role.VIEWER)
  public Response list() {
    Filter filter = filter(visit);
    return visit
        .page("decisions")
        .with("filter", filter)
        .with("statuses", Filter.STATUSES)
        .with("stocks", visit.edition().stocks().keySet())
        .with("listing", registry.decisions(filter))
        .done();
  }

  @GET
  @Path("decisions/{id}")
  @Needs(Role.VIEWER)
  public Response decision(@RestPath long id) {
    return page(id).done();
  }

  @POST
  @Path("decisions/{id}/approve")
  @Needs(Role.MANAGER)
  public Response approve(@RestPath long id) {
    return Problem.attempt(
        () -> {
          registry.approve(id, visit.caller().name(), visit.field("tac"), visit.field("reason"));
          return Visit.redirect("/decisions/" + id);
        },
        problem -> page(id).failing(problem).done());
  }

  @GET
  @Path("policy-changes")
  @Needs(Role.VIEWER)
  public Response policyChanges() {
    return visit
        .page("policy-changes")
        .with("policy", visit.field("policy"))
        .with("listing", registry.policyChanges(filter(visit)))
        .done();
  }

  @GET
  @Path("policy-changes/{id}")
  @Needs(Role.VIEWER)
  public Response policyChange(@RestPath long id) {
    PolicyChange change =
        registry
            .read(ledger -> ledger.entry(id))
            .flatMap(Function.identity())
            .filter(PolicyChange.class::isInstance)
            .map(PolicyChange.class::cast)
            .orElseThrow(() -> RefusedException.notFound("change of policy", String.valueOf(id)));
    String before =
        change.before().flatMap(hash -> registry.read(ledger -> ledger.text(hash))).orElse("");
    String after = registry.read(ledger -> ledger.text(change.after())).orElseThrow();
    return visit
        .page("policy-change")
        .with("change", change)
        .with("differences", ParameterChange.written(before, after))
        .with("lines", FileChange.Lines.between(before, after))
        .done();
  }

  private Visit.View page(long id) {
    Standing standing = registry.decision(id);
    Decision.Summary summary = standing.decision().summary();
    Filter earlier =
        new Filter(
            Optional.of(summary.stock()),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.of(id),
            1);
    Optional<Long> against =
        visit
            .number("against", ENTRY)
            .map(Integer::longValue)
            .or(
                () ->
                    registry.decisions(earlier).items().stream()
                        .map(each -> each.decision().id())
                        .findFirst());
    Optional<Approval> inForce =
        summary
            .year()
            .flatMap(year -> registry.read(ledger -> ledger.approved(summary.stock(), year)))
            .flatMap(Function.identity());
    return visit
        .page("decision")
        .with("standing", standing)
        .with("advice", registry.advice(standing))
        .with("inForce", inForce)
        .with(
            "difference",
            against.flatMap(other -> registry.read(ledger -> ledger.difference(other, id))))
        .with("tac", visit.field("tac"))
        .with("reason", visit.field("reason"));
  }
}
