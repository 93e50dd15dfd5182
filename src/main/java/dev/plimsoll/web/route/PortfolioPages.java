package dev.plimsoll.web.route;

import dev.plimsoll.ledger.entry.StockDecisions;
import dev.plimsoll.report.Report;
import dev.plimsoll.report.sheet.PortfolioSheet;
import dev.plimsoll.report.table.TacCsv;
import dev.plimsoll.report.table.TacWorkbook;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.http.CurrentRequest;
import dev.plimsoll.web.http.RequiresRole;
import dev.plimsoll.web.http.Services;
import dev.plimsoll.web.service.AdviceService;
import dev.plimsoll.web.service.LedgerService;
import dev.plimsoll.web.service.RefusedException;
import dev.plimsoll.web.service.StockEditor;
import dev.plimsoll.web.view.AdviceAndDecisions;
import dev.plimsoll.web.view.Portfolio;
import dev.plimsoll.web.view.TemplateExtensions;
import dev.plimsoll.workspace.Failure;
import dev.plimsoll.workspace.live.ServedStock;
import io.quarkus.qute.RawString;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** All the stocks at a glance, and as a table to take away. */
@Path("/")
public class PortfolioPages {
  private static final String WORKBOOK =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private final AdviceService adviceService;
  private final LedgerService ledgerService;
  private final StockEditor editor;
  private final CurrentRequest current;

  PortfolioPages(Services services, CurrentRequest current) {
    this.adviceService = services.adviceService();
    this.ledgerService = services.ledgerService();
    this.editor = services.stocks();
    this.current = current;
  }

  @GET
  @RequiresRole(Role.VIEWER)
  public Response portfolio() {
    Portfolio portfolio =
        Portfolio.of(
                adviceService.states(current.version()),
                current.field("search"),
                current.field("sort"))
            .at(current.number("page", DecisionPages.ENTRY).orElse(1));
    Map<String, StockDecisions> decisions = Map.of();
    String ledgerFault = "";
    try {
      decisions =
          ledgerService.ofStocks(
              portfolio.shown().stream().map(line -> line.state().id()).toList());
    } catch (RefusedException unavailable) {
      ledgerFault = unavailable.message();
    }
    Map<String, AdviceAndDecisions> standings = new HashMap<>();
    for (Portfolio.Line line : portfolio.shown()) {
      standings.put(
          line.state().id(),
          new AdviceAndDecisions(
              line.state().advice(), Optional.ofNullable(decisions.get(line.state().id()))));
    }
    return current
        .page("portfolio")
        .with("standings", standings)
        .with("ledgerFault", ledgerFault)
        .with("portfolio", portfolio)
        .with("total", current.version().stocks().size())
        .with("retired", editor.retired())
        .with("ignored", current.version().ignored())
        .with("kobe", new RawString(PortfolioSheet.kobeFigure(portfolio.advice())))
        .done();
  }

  @GET
  @Path("tac.csv")
  @RequiresRole(Role.VIEWER)
  public Response csv() {
    return table(TacCsv::new, "tac.csv", "text/csv;charset=UTF-8");
  }

  @GET
  @Path("tac.xlsx")
  @RequiresRole(Role.VIEWER)
  public Response workbook() {
    return table(TacWorkbook::new, "tac.xlsx", WORKBOOK);
  }

  /** A file carries no notice, so a stock that is broken is listed with its error alone. */
  private Response table(Function<OutputStream, Report> format, String name, String type) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report report = format.apply(out);
    for (ServedStock.State state : adviceService.states(current.version())) {
      state
          .refusal()
          .ifPresentOrElse(
              refusal -> report.add(new Failure(state.id(), refusal)),
              () -> report.add(state.served(), Optional.empty()));
    }
    report.finish();
    return download(out.toByteArray(), name, type);
  }

  static Response download(byte[] content, String name, String type) {
    return Response.ok(content, type)
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            "attachment; filename*=UTF-8''" + TemplateExtensions.url(name).replace("*", "%2A"))
        .build();
  }
}
