package dev.plimsoll.web.route;

import dev.plimsoll.io.text.TypedNumber;
import dev.plimsoll.ledger.ApprovalRequest;
import dev.plimsoll.ledger.audit.Difference;
import dev.plimsoll.ledger.audit.FileChange;
import dev.plimsoll.ledger.entry.Approval;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.value.Range;
import dev.plimsoll.value.Vocabulary;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.http.CurrentRequest;
import dev.plimsoll.web.http.EnteredPolicies;
import dev.plimsoll.web.http.Problem;
import dev.plimsoll.web.http.RequiresRole;
import dev.plimsoll.web.http.Services;
import dev.plimsoll.web.service.LedgerService;
import dev.plimsoll.web.service.RefusedException;
import dev.plimsoll.web.view.ParameterChange;
import dev.plimsoll.web.view.RecordedWords;
import dev.plimsoll.workspace.live.PolicySet;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;

/** Browsing the ledger, and approving decisions. */
@Path("/")
public class DecisionPages {
  static final Range ENTRY = Range.wholeBetween(1, Integer.MAX_VALUE);
  private static final int PAGE = 50;

  private final LedgerService ledgerService;
  private final EnteredPolicies entered;
  private final MovedTacs moves;
  private final CurrentRequest current;

  DecisionPages(
      Services services, EnteredPolicies entered, MovedTacs moves, CurrentRequest current) {
    this.entered = entered;
    this.moves = moves;
    this.ledgerService = services.ledgerService();
    this.current = current;
  }

  /** The filter in a request's query. */
  static DecisionFilter filter(CurrentRequest current) {
    return new DecisionFilter(
        current.given("stock"),
        current.number("year", Range.YEAR),
        current.given("policy"),
        current.given("status"),
        current.given("rule"),
        current.number("before", ENTRY).map(Integer::longValue),
        current.number("limit", Range.wholeBetween(1, DecisionFilter.MOST)).orElse(PAGE));
  }

  @GET
  @Path("decisions")
  @RequiresRole(Role.VIEWER)
  public Response list() {
    DecisionFilter filter = filter(current);
    return current
        .page("decisions")
        .with("filter", filter)
        .with("statuses", DecisionFilter.STATUSES)
        .with("stocks", current.version().stocks().keySet())
        .with("listing", ledgerService.decisions(filter))
        .done();
  }

  @GET
  @Path("decisions/{id}")
  @RequiresRole(Role.VIEWER)
  public Response decision(@RestPath long id) {
    return page(id).done();
  }

  @POST
  @Path("decisions/{id}/approve")
  @RequiresRole(Role.MANAGER)
  public Response approve(@RestPath long id) {
    ApprovalRequest request =
        new ApprovalRequest(
            TypedNumber.plain(current.field("tac"), false),
            current.field("reason"),
            current.sent("confirm").isPresent());
    try {
      ledgerService.approve(id, current.caller().author(), request);
      return CurrentRequest.redirect("/decisions/" + id);
    } catch (BadInputException refusal) {
      return page(id)
          .with("unconfirmed", refusal.where().equals(ApprovalRequest.UNCONFIRMED))
          .failing(Problem.of(refusal))
          .done();
    } catch (RefusedException refusal) {
      return page(id).failing(Problem.of(refusal)).done();
    }
  }

  @POST
  @Path("decisions/{id}/withdraw")
  @RequiresRole(Role.MANAGER)
  public Response withdraw(@RestPath long id) {
    return Problem.attempt(
        () -> {
          ledgerService.withdraw(id, current.caller().author(), current.field("why"));
          return CurrentRequest.redirect("/decisions/" + id);
        },
        problem -> page(id).failing(problem).done());
  }

  @GET
  @Path("policy-changes")
  @RequiresRole(Role.VIEWER)
  public Response policyChanges() {
    return current
        .page("policy-changes")
        .with("policy", current.field("policy"))
        .with("listing", ledgerService.policyChanges(filter(current)))
        .done();
  }

  @GET
  @Path("policy-changes/{id}")
  @RequiresRole(Role.VIEWER)
  public Response policyChange(@RestPath long id) {
    PolicyChange change =
        ledgerService
            .read(ledger -> ledger.entry(id))
            .flatMap(Function.identity())
            .filter(PolicyChange.class::isInstance)
            .map(PolicyChange.class::cast)
            .orElseThrow(() -> RefusedException.notFound("change of policy", String.valueOf(id)));
    String before =
        change.before().flatMap(hash -> ledgerService.read(ledger -> ledger.text(hash))).orElse("");
    String after = ledgerService.read(ledger -> ledger.text(change.after())).orElseThrow();
    return current
        .page("policy-change")
        .with("change", change)
        .with("differing", entered.differingAmong(List.of(change)))
        .with("differences", ParameterChange.written(before, after))
        .with("lines", FileChange.Lines.between(before, after))
        .done();
  }

  private CurrentRequest.View page(long id) {
    DecisionStatus standing = ledgerService.decision(id);
    Decision.Summary summary = standing.decision().summary();
    DecisionFilter earlier = DecisionFilter.newest(1).ofStock(summary.stock()).olderThan(id);
    Optional<Long> against =
        current
            .number("against", ENTRY)
            .map(Integer::longValue)
            .or(
                () ->
                    ledgerService.decisions(earlier).items().stream()
                        .map(each -> each.decision().id())
                        .findFirst());
    Optional<Approval> inForce =
        summary
            .year()
            .flatMap(year -> ledgerService.read(ledger -> ledger.approved(summary.stock(), year)))
            .flatMap(Function.identity());
    StoredAdvice advice = ledgerService.advice(standing);
    return current
        .page("decision")
        .with("standing", standing)
        .with("advice", advice)
        .with("words", new RecordedWords(names(summary.policy()), advice))
        .with(
            "needsAnother",
            ledgerService.needsAnotherApprover(standing.decision(), current.caller().author()))
        .with("unconfirmed", false)
        .with("why", current.field("why"))
        .with("inForce", inForce)
        .with(
            "difference",
            against.flatMap(
                other -> ledgerService.read(ledger -> Difference.between(ledger, other, id))))
        .with(
            "moved",
            against.flatMap(other -> moves.between(ledgerService.decision(other), standing)))
        .with("tac", current.field("tac"))
        .with("reason", current.field("reason"));
  }

  /** Today's names, which say what a recorded value means and whether it is a share. */
  private Vocabulary names(String policy) {
    PolicySet policies = current.version().policies();
    return policies
        .policy(policy)
        .map(policies.workspace()::vocabulary)
        .orElse(policies.workspace().vocabulary());
  }
}
