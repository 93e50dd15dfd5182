package dev.plimsoll.web;

import dev.plimsoll.advice.Failure;
import dev.plimsoll.advice.live.ServedStock;
import dev.plimsoll.report.Report;
import dev.plimsoll.report.sheet.PortfolioSheet;
import dev.plimsoll.report.table.TacCsv;
import dev.plimsoll.report.table.TacWorkbook;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.desk.Desk;
import dev.plimsoll.web.view.Portfolio;
import io.quarkus.qute.RawString;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Function;

/** All the stocks at a glance, and as a table to take away. */
@Path("/")
public class PortfolioPages {
  private static final String WORKBOOK =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private final Desk desk;
  private final Visit visit;

  PortfolioPages(Services services, Visit visit) {
    this.desk = services.desk();
    this.visit = visit;
  }

  @GET
  @Needs(Role.VIEWER)
  public Response portfolio() {
    Portfolio portfolio =
        Portfolio.of(desk.states(visit.edition()), visit.field("search"), visit.field("sort"));
    return visit
        .page("portfolio")
        .with("portfolio", portfolio)
        .with("total", visit.edition().stocks().size())
        .with("ignored", visit.edition().ignored())
        .with("kobe", new RawString(PortfolioSheet.kobeFigure(portfolio.advice())))
        .done();
  }

  @GET
  @Path("tac.csv")
  @Needs(Role.VIEWER)
  public Response csv() {
    return table(TacCsv::new, "tac.csv", "text/csv;charset=UTF-8");
  }

  @GET
  @Path("tac.xlsx")
  @Needs(Role.VIEWER)
  public Response workbook() {
    return table(TacWorkbook::new, "tac.xlsx", WORKBOOK);
  }

  /** A file carries no notice, so a stock that is broken is listed with its error alone. */
  private Response table(Function<OutputStream, Report> format, String name, String type) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report report = format.apply(out);
    for (ServedStock.State state : desk.states(visit.edition())) {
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
            "attachment; filename*=UTF-8''" + Wording.url(name).replace("*", "%2A"))
        .build();
  }
}
