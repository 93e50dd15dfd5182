package dev.plimsoll.web;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Calculation;
import dev.plimsoll.advice.Comparison;
import dev.plimsoll.advice.Derivation;
import dev.plimsoll.advice.Verdict;
import dev.plimsoll.advice.live.ServedStock;
import dev.plimsoll.input.Choices;
import dev.plimsoll.ledger.Decision;
import dev.plimsoll.report.sheet.Sheet;
import dev.plimsoll.value.Fact;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.desk.Desk;
import dev.plimsoll.web.desk.RefusedException;
import dev.plimsoll.web.desk.Registry;
import dev.plimsoll.web.view.WhatIf;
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
  private final Desk desk;
  private final Registry registry;
  private final Visit visit;

  StockPages(Services services, Visit visit) {
    this.desk = services.desk();
    this.registry = services.registry();
    this.visit = visit;
  }

  static String path(String id) {
    return "/stocks/" + Wording.url(id);
  }

  @GET
  @Path("stocks/{id}")
  @Needs(Role.VIEWER)
  public Response sheet(@RestPath String id) {
    Optional<Advice> advice = state(id).advice();
    return page("stock", id)
        .with("saved", visit.sent("saved").isPresent())
        .with("seen", advice.map(Registry::fingerprint).orElse(""))
        .with(
            "sheet",
            new RawString(
                advice
                    .map(
                        each ->
                            Sheet.body(each, name -> path(id) + "/why?value=" + Wording.url(name)))
                    .orElse("")))
        .done();
  }

  @GET
  @Path("stocks/{id}/sheet.html")
  @Needs(Role.VIEWER)
  public Response download(@RestPath String id) {
    return PortfolioPages.download(
        Sheet.page(state(id).present()).getBytes(StandardCharsets.UTF_8),
        id + ".html",
        "text/html;charset=UTF-8");
  }

  @GET
  @Path("stocks/{id}/why")
  @Needs(Role.VIEWER)
  public Response why(@RestPath String id) {
    Advice advice = state(id).served();
    String name = visit.field("value");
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
  @Needs(Role.VIEWER)
  public Response rules(@RestPath String id) {
    Optional<String> value = visit.given("value");
    List<Verdict> verdicts =
        desk.verdicts(
            state(id).served(), clause -> value.map(clause.concludes()::contains).orElse(true));
    return page("rules", id)
        .with("value", value.orElse(""))
        .with("fired", verdicts.stream().filter(verdict -> !verdict.firings().isEmpty()).toList())
        .with("unfired", verdicts.stream().filter(verdict -> verdict.firings().isEmpty()).toList())
        .done();
  }

  @GET
  @Path("stocks/{id}/what-if")
  @Needs(Role.VIEWER)
  public Response whatIfForm(@RestPath String id) {
    return whatIfPage(id, new WhatIf(state(id).present(), key -> Optional.empty())).done();
  }

  @POST
  @Path("stocks/{id}/what-if")
  @Needs(Role.VIEWER)
  public Response whatIf(@RestPath String id) {
    Advice now = state(id).present();
    WhatIf form = new WhatIf(now, visit::sent);
    Visit.View page = whatIfPage(id, form);
    return Problem.attempt(
            () -> {
              Choices choices =
                  new Choices(visit.given("policy"), Optional.empty(), form.changes(), List.of());
              Comparison comparison = Comparison.of(now, desk.whatIf(visit.edition(), id, choices));
              return page.with("comparison", Optional.of(comparison))
                  .with("pairs", WhatIf.pairs(comparison))
                  .with("working", Calculation.of(comparison.second()));
            },
            page::failing)
        .done();
  }

  @POST
  @Path("stocks/{id}/record")
  @Needs(Role.ANALYST)
  public Response record(@RestPath String id) {
    Decision decision =
        registry.record(
            state(id).present(), Optional.of(visit.field("seen")), visit.caller().name());
    return Visit.redirect("/decisions/" + decision.id());
  }

  private Visit.View whatIfPage(String id, WhatIf form) {
    return page("what-if", id)
        .with("form", form)
        .with("policies", visit.edition().policies().policies().values())
        .with("chosen", visit.field("policy"))
        .with("comparison", Optional.empty());
  }

  private Visit.View page(String name, String id) {
    return visit.page(name).with("state", state(id));
  }

  private ServedStock.State state(String id) {
    return desk.state(visit.edition(), id);
  }
}
