package dev.plimsoll.web.route;

import dev.plimsoll.io.yaml.YamlEdit;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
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
import dev.plimsoll.web.view.AskedValues;
import dev.plimsoll.workspace.draft.PolicyFit;
import dev.plimsoll.workspace.live.ServedStock;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;

/** Adding a stock as text, and changing, renaming or retiring one. */
@Path("/")
public class StockEditPages {
  private final AdviceService adviceService;
  private final LedgerService ledgerService;
  private final StockEditor editor;
  private final CurrentRequest current;

  StockEditPages(Services services, CurrentRequest current) {
    this.adviceService = services.adviceService();
    this.ledgerService = services.ledgerService();
    this.editor = services.stocks();
    this.current = current;
  }

  @GET
  @Path("stocks/{id}/edit")
  @RequiresRole(Role.ANALYST)
  public Response form(@RestPath String id) {
    FileDraft draft = editor.open(id);
    ServedStock.State state = adviceService.state(current.version(), id);
    return editPage(id, draft)
        .with(
            "line",
            state.refusal().map(refusal -> Problem.of(refusal).lineIn(draft.document())).orElse(0))
        .done();
  }

  @POST
  @Path("stocks/{id}/edit")
  @RequiresRole(Role.ANALYST)
  public Response edit(@RestPath String id) {
    if (current.sent("retire").isPresent()) {
      editor.retire(id);
      return CurrentRequest.redirect("/#retired");
    }
    if (current.sent("rename").isPresent()) {
      return Problem.attempt(
          () -> rename(id),
          problem ->
              editPage(id, editor.open(id))
                  .with("notRenamed", Optional.of(problem))
                  .status(problem.status())
                  .done());
    }
    FileDraft draft = editor.open(id).edited(current.text("text"), current.field("base"));
    return submit(editPage(id, draft), () -> draft);
  }

  /**
   * Puts the stock under a policy, with the values that it asks for. If it then lacks others, it
   * asks again.
   */
  @POST
  @Path("stocks/{id}/policy")
  @RequiresRole(Role.ANALYST)
  public Response choosePolicy(@RestPath String id) {
    Policy policy = adviceService.policy(current.version(), current.field("policy"));
    FileDraft draft = editor.open(id);
    return Problem.attempt(
        () -> {
          Document text =
              asked(policy).into(YamlEdit.set(draft.document(), List.of("policy"), policy.name()));
          return PolicyFit.of(editor.save(draft.edited(text.text(), draft.base())))
                  .asked()
                  .isEmpty()
              ? saved(id)
              : CurrentRequest.redirect(StockPages.path(id) + "/edit");
        },
        problem ->
            editPage(id, draft)
                .with("notChosen", Optional.of(problem))
                .status(problem.status())
                .done());
  }

  @GET
  @Path("new-stock")
  @RequiresRole(Role.ANALYST)
  public Response newForm() {
    return page("stock-new", StockEditor.BLANK).with("id", "").done();
  }

  @POST
  @Path("new-stock")
  @RequiresRole(Role.ANALYST)
  public Response add() {
    if (current.given("retired").isPresent()) {
      editor.bringBack(current.field("retired"));
      return CurrentRequest.redirect(StockPages.path(current.field("retired")));
    }
    String id = current.field("id");
    return submit(
        page("stock-new", StockEditor.BLANK.edited(current.text("text"), "")).with("id", id),
        () -> editor.start(id).edited(current.text("text"), ""));
  }

  static Response saved(String id) {
    return CurrentRequest.redirect(StockPages.path(id) + "?saved");
  }

  /** The ledger knows a stock by its id, so one that has decisions keeps it. */
  private Response rename(String id) {
    String newId = current.given("id").orElse(id);
    if (!newId.equals(id) && (hasDecisions(id) || hasDecisions(newId))) {
      throw RefusedException.Kind.CONFLICT.because(
          "Decisions are recorded under the short name "
              + BadInputException.quote(hasDecisions(id) ? id : newId)
              + ", and would be parted from their stock. Change only the name.");
    }
    editor.rename(id, current.field("name"), newId);
    return saved(newId);
  }

  private boolean hasDecisions(String id) {

    return !ledgerService.decisions(DecisionFilter.newest(1).ofStock(id)).items().isEmpty();
  }

  private AskedValues asked(Policy policy) {
    return new AskedValues(policy, current.version().workspace().vocabulary(policy), current::sent);
  }

  private CurrentRequest.View editPage(String id, FileDraft draft) {
    ServedStock.State state = adviceService.state(current.version(), id);
    return page("stock-edit", draft)
        .with("state", state)
        .with("fit", state.advice().map(PolicyFit::of))
        .with(
            "fields",
            state
                .advice()
                .map(advice -> asked(advice.policy()).fields(state.advice()))
                .orElse(List.of()))
        .with("notRenamed", Optional.empty())
        .with("notChosen", Optional.empty());
  }

  /** Saves or only checks. Either way, a refusal comes back with the text that was typed. */
  private Response submit(CurrentRequest.View page, Supplier<FileDraft> typed) {
    return Problem.attempt(
        () -> {
          FileDraft draft = typed.get();
          if (current.sent("save").isEmpty()) {
            return page.with("checked", Optional.of(editor.check(draft))).done();
          }
          editor.save(draft);
          return saved(draft.document().stem());
        },
        problem ->
            page.failing(problem)
                .with(
                    "line",
                    problem
                        .where()
                        .filter(where -> where.file().matches("stocks/.*\\.ya?ml"))
                        .map(Location::line)
                        .orElse(0))
                .done());
  }

  private CurrentRequest.View page(String name, FileDraft draft) {
    return current
        .page(name)
        .with("draft", draft)
        .with("line", 0)
        .with("checked", Optional.empty())
        .with("policies", current.version().policies().policies().values());
  }
}
