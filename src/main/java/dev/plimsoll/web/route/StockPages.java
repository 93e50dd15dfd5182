package dev.plimsoll.web.route;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Calculation;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Comparison;
import dev.plimsoll.advice.Derivation;
import dev.plimsoll.advice.RuleOutcome;
import dev.plimsoll.ledger.PreviousDoubts;
import dev.plimsoll.ledger.entry.Decision;
import dev.plimsoll.report.sheet.OnRecord;
import dev.plimsoll.report.sheet.Sheet;
import dev.plimsoll.value.Fact;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.http.CurrentRequest;
import dev.plimsoll.web.http.Problem;
import dev.plimsoll.web.http.RequiresRole;
import dev.plimsoll.web.http.Services;
import dev.plimsoll.web.service.AdviceService;
import dev.plimsoll.web.service.LedgerService;
import dev.plimsoll.web.service.RefusedException;
import dev.plimsoll.web.view.AdviceAndDecisions;
import dev.plimsoll.web.view.TemplateExtensions;
import dev.plimsoll.web.view.WhatIf;
import dev.plimsoll.workspace.live.ServedStock;
import io.quarkus.qute.RawString;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** A stock's advice, its reasons, and what it would be otherwise. */
@Path("/")
public class StockPages {
  private final AdviceService adviceService;
  private final LedgerService ledgerService;
  private final MovedTacs moves;
  private final CurrentRequest current;

  StockPages(Services services, MovedTacs moves, CurrentRequest current) {
    this.moves = moves;
    this.adviceService = services.adviceService();
    this.ledgerService = services.ledgerService();
    this.current = current;
  }

  static String path(String id) {
    return "/stocks/" + TemplateExtensions.url(id);
  }

  @GET
  @Path("stocks/{id}")
  @RequiresRole(Role.VIEWER)
  public Response sheet(@RestPath String id) {
    Optional<Advice> advice = state(id).advice();
    String seen = advice.map(LedgerService::fingerprint).orElse("");
    CurrentRequest.View page = page("stock", id);
    advice.ifPresent(each -> addStanding(page, each, seen));
    return page.with("saved", current.sent("saved").isPresent())
        .with("seen", seen)
        .with(
            "sheet",
            new RawString(
                advice
                    .map(
                        each ->
                            Sheet.body(
                                each,
                                onRecord(each),
                                name -> path(id) + "/why?value=" + TemplateExtensions.url(name)))
                    .orElse("")))
        .done();
  }

  @GET
  @Path("stocks/{id}/sheet.html")
  @RequiresRole(Role.VIEWER)
  public Response download(@RestPath String id) {
    Advice advice = state(id).present();
    return PortfolioPages.download(
        Sheet.page(advice, onRecord(advice)).getBytes(StandardCharsets.UTF_8),
        id + ".html",
        "text/html;charset=UTF-8");
  }

  @GET
  @Path("stocks/{id}/why")
  @RequiresRole(Role.VIEWER)
  public Response why(@RestPath String id) {
    Advice advice = state(id).served();
    String name = current.field("value");
    Fact fact = advice.fact(name).orElseThrow(() -> RefusedException.notFound("value", name));
    return page("why", id)
        .with("advice", advice)
        .with("root", Derivation.of(advice, fact))
        .with("step", advice.stepOf(name))
        .done();
  }

  /** Every rule's fate; or, given a value, that of the rules that could have concluded it. */
  @GET
  @Path("stocks/{id}/rules")
  @RequiresRole(Role.VIEWER)
  public Response rules(@RestPath String id) {
    Optional<String> value = current.given("value");
    List<RuleOutcome> verdicts =
        adviceService.verdicts(
            state(id).served(), rule -> value.map(rule.signature()::sets).orElse(true));
    return page("rules", id)
        .with("value", value.orElse(""))
        .with("fired", verdicts.stream().filter(verdict -> !verdict.firings().isEmpty()).toList())
        .with("unfired", verdicts.stream().filter(verdict -> verdict.firings().isEmpty()).toList())
        .done();
  }

  @GET
  @Path("stocks/{id}/what-if")
  @RequiresRole(Role.VIEWER)
  public Response whatIfForm(@RestPath String id) {
    return whatIfPage(id, new WhatIf(state(id).present(), key -> Optional.empty())).done();
  }

  @POST
  @Path("stocks/{id}/what-if")
  @RequiresRole(Role.VIEWER)
  public Response whatIf(@RestPath String id) {
    Advice now = state(id).present();
    WhatIf form = new WhatIf(now, current::sent);
    CurrentRequest.View page = whatIfPage(id, form);
    return Problem.attempt(
            () -> {
              Choices choices =
                  new Choices(current.given("policy"), Optional.empty(), form.changes(), List.of());
              Comparison comparison =
                  Comparison.of(now, adviceService.whatIf(current.version(), id, choices));
              return page.with("comparison", Optional.of(comparison))
                  .with("pairs", WhatIf.pairs(comparison))
                  .with("working", Calculation.of(comparison.second()));
            },
            page::failing)
        .done();
  }

  @POST
  @Path("stocks/{id}/record")
  @RequiresRole(Role.ANALYST)
  public Response record(@RestPath String id) {
    Decision decision =
        ledgerService.record(
            state(id).present(), Optional.of(current.field("seen")), current.caller().author());
    return CurrentRequest.redirect("/decisions/" + decision.id());
  }

  /** The advice is still shown if the ledger cannot be read. */
  private void addStanding(CurrentRequest.View page, Advice advice, String fingerprint) {
    String id = advice.stock().id();
    try {
      AdviceAndDecisions standing =
          new AdviceAndDecisions(
              Optional.of(advice),
              Optional.ofNullable(ledgerService.ofStocks(List.of(id)).get(id)));
      page.with("standing", standing)
          .with(
              "doubts",
              ledgerService.read(ledger -> PreviousDoubts.of(ledger, advice)).orElse(List.of()))
          .with(
              "moved",
              standing.lastDecided().flatMap(earlier -> moves.since(earlier, advice, fingerprint)))
          .with("ledgerFault", "");
    } catch (RefusedException unavailable) {
      page.with("ledgerFault", unavailable.message());
    }
  }

  /** The advice is shown even while the ledger cannot be read, and then says so. */
  private OnRecord onRecord(Advice advice) {
    try {
      return ledgerService.read(ledger -> OnRecord.in(ledger, advice)).orElse(OnRecord.DRAFT);
    } catch (RefusedException unavailable) {
      return OnRecord.UNKNOWN;
    }
  }

  private CurrentRequest.View whatIfPage(String id, WhatIf form) {
    return page("what-if", id)
        .with("form", form)
        .with("policies", current.version().policies().policies().values())
        .with("chosen", current.field("policy"))
        .with("comparison", Optional.empty());
  }

  private CurrentRequest.View page(String name, String id) {
    return current.page(name).with("state", state(id));
  }

  private ServedStock.State state(String id) {
    return adviceService.state(current.version(), id);
  }
}
