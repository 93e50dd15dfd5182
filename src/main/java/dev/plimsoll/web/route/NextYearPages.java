package dev.plimsoll.web.route;

import dev.plimsoll.value.Document;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.http.CurrentRequest;
import dev.plimsoll.web.http.Problem;
import dev.plimsoll.web.http.RequiresRole;
import dev.plimsoll.web.http.Services;
import dev.plimsoll.web.service.AdviceService;
import dev.plimsoll.web.service.FileDraft;
import dev.plimsoll.web.service.LedgerService;
import dev.plimsoll.web.service.RefusedException;
import dev.plimsoll.web.service.StockEditor;
import dev.plimsoll.workspace.draft.NextYear;
import dev.plimsoll.workspace.live.ServedStock;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** Moving a stock on to its next year. */
@Path("/stocks/{id}/next-year")
public class NextYearPages {
  private final AdviceService adviceService;
  private final LedgerService ledgerService;
  private final StockEditor editor;
  private final CurrentRequest current;

  NextYearPages(Services services, CurrentRequest current) {
    this.adviceService = services.adviceService();
    this.ledgerService = services.ledgerService();
    this.editor = services.stocks();
    this.current = current;
  }

  @GET
  @RequiresRole(Role.ANALYST)
  public Response form(@RestPath String id) {
    ServedStock.State state = adviceService.state(current.version(), id);
    return page(state, editor.nextYear(state.present()), text(state).hash()).done();
  }

  /** Saves the new figures, or only shows the advice that they give. */
  @POST
  @RequiresRole(Role.ANALYST)
  public Response start(@RestPath String id) {
    ServedStock.State state = adviceService.state(current.version(), id);
    NextYear next = editor.nextYear(state.present());
    CurrentRequest.View page = page(state, next, text(state).hash());
    return Problem.attempt(
        () -> {
          if (!current.field("base").equals(text(state).hash())
              || !current.field("year").equals(String.valueOf(next.year()))) {
            throw RefusedException.Kind.CONFLICT.because(
                "The stock has changed since you opened this page, so nothing was saved. Check the figures, and send them again.");
          }
          FileDraft draft = new FileDraft(next.with(current::field), text(state).hash());
          if (current.sent("save").isEmpty()) {
            return page.with("checked", Optional.of(editor.check(draft))).done();
          }
          editor.save(draft);
          return StockEditPages.saved(id);
        },
        // The user has not seen the stock's file, so a line of it would tell them nothing.
        problem ->
            page.failing(new Problem(problem.status(), problem.detail(), Optional.empty())).done());
  }

  private CurrentRequest.View page(ServedStock.State state, NextYear next, String base) {
    Map<String, String> typed = new HashMap<>();
    Stream.concat(
            next.rows().stream().flatMap(row -> row.cells().stream()).map(NextYear.Cell::field),
            next.estimates().stream().map(NextYear.Estimate::field))
        .forEach(field -> typed.put(field, current.field(field)));
    return current
        .page("stock-next-year")
        .with("state", state)
        .with("next", next)
        .with("ending", next.year() - 1)
        .with("base", base)
        .with("typed", typed)
        .with(
            "approved",
            ledgerService
                .read(ledger -> ledger.approved(state.id(), next.year() - 1))
                .flatMap(Function.identity()))
        .with("checked", Optional.empty());
  }

  private static Document text(ServedStock.State state) {
    return state.present().dossier().sources().stock();
  }
}
