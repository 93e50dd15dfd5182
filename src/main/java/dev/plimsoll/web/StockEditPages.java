package dev.plimsoll.web;

import dev.plimsoll.advice.live.ServedStock;
import dev.plimsoll.input.yaml.YamlEdit;
import dev.plimsoll.problem.Location;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.desk.Desk;
import dev.plimsoll.web.desk.Draft;
import dev.plimsoll.web.desk.StockEditor;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;

/** Adding a stock, and changing one, as text. */
@Path("/")
public class StockEditPages {
  private final Desk desk;
  private final StockEditor editor;
  private final Visit visit;

  StockEditPages(Services services, Visit visit) {
    this.desk = services.desk();
    this.editor = services.stocks();
    this.visit = visit;
  }

  @GET
  @Path("stocks/{id}/edit")
  @Needs(Role.ANALYST)
  public Response form(@RestPath String id) {
    Draft draft = editor.open(id);
    ServedStock.State state = desk.state(visit.edition(), id);
    return page("stock-edit", draft)
        .with("state", state)
        .with(
            "line",
            state.refusal().map(refusal -> Problem.of(refusal).lineIn(draft.document())).orElse(0))
        .done();
  }

  @POST
  @Path("stocks/{id}/edit")
  @Needs(Role.ANALYST)
  public Response edit(@RestPath String id) {
    Draft draft = editor.open(id).edited(visit.text("text"), visit.field("base"));
    return submit(
        page("stock-edit", draft).with("state", desk.state(visit.edition(), id)), () -> draft);
  }

  /** Puts the stock under another policy, for those who would rather not edit its text. */
  @POST
  @Path("stocks/{id}/policy")
  @Needs(Role.ANALYST)
  public Response choosePolicy(@RestPath String id) {
    String policy = desk.policy(visit.edition(), visit.field("policy")).name();
    Draft draft = editor.open(id);
    editor.save(
        draft.edited(
            YamlEdit.set(draft.document(), List.of("policy"), policy).text(), draft.base()));
    return saved(id);
  }

  @GET
  @Path("new-stock")
  @Needs(Role.ANALYST)
  public Response newForm() {
    return page("stock-new", StockEditor.BLANK).with("id", "").done();
  }

  @POST
  @Path("new-stock")
  @Needs(Role.ANALYST)
  public Response add() {
    String id = visit.field("id");
    return submit(
        page("stock-new", StockEditor.BLANK.edited(visit.text("text"), "")).with("id", id),
        () -> editor.start(id).edited(visit.text("text"), ""));
  }

  static Response saved(String id) {
    return Visit.redirect(StockPages.path(id) + "?saved");
  }

  /** Saves or only checks. Either way, a refusal comes back with the text that was typed. */
  private Response submit(Visit.View page, Supplier<Draft> typed) {
    return Problem.attempt(
        () -> {
          Draft draft = typed.get();
          if (visit.sent("save").isEmpty()) {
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

  private Visit.View page(String name, Draft draft) {
    return visit
        .page(name)
        .with("draft", draft)
        .with("line", 0)
        .with("checked", Optional.empty())
        .with("policies", visit.edition().policies().policies().values());
  }
}
