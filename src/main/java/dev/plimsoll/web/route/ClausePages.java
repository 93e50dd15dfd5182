package dev.plimsoll.web.route;

import dev.plimsoll.input.policy.ClauseTemplate;
import dev.plimsoll.io.yaml.YamlReader;
import dev.plimsoll.value.Document;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.http.CurrentRequest;
import dev.plimsoll.web.http.Problem;
import dev.plimsoll.web.http.RequiresRole;
import dev.plimsoll.web.http.Services;
import dev.plimsoll.web.service.AdviceService;
import dev.plimsoll.web.service.FileDraft;
import dev.plimsoll.web.service.PolicyEditor;
import dev.plimsoll.web.service.RefusedException;
import dev.plimsoll.web.view.ClauseForm;
import dev.plimsoll.web.view.TrialView;
import dev.plimsoll.workspace.live.KeptExample;
import dev.plimsoll.workspace.live.ServedStock;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** Building a policy from clauses, with each change tried on some stocks as it is typed. */
@Path("/policies/{name}/clauses")
public class ClausePages {
  private final AdviceService adviceService;
  private final PolicyEditor editor;
  private final CurrentRequest current;

  ClausePages(Services services, CurrentRequest current) {
    this.adviceService = services.adviceService();
    this.editor = services.policies();
    this.current = current;
  }

  @GET
  @RequiresRole(Role.VIEWER)
  public Response open(@RestPath String name) {
    FileDraft draft = editor.open(name);
    if (draft.isNew()) {
      throw RefusedException.notFound("policy", name);
    }
    return page(draft).done();
  }

  /** Saves nothing: it gives the form again, with what was typed and what that would do. */
  @POST
  @RequiresRole(Role.MANAGER)
  public Response edit(@RestPath String name) {
    FileDraft sent = editor.open(name).edited(current.text("text"), current.field("base"));
    return Problem.attempt(() -> page(edited(sent)), problem -> page(sent).failing(problem)).done();
  }

  /** The draft with what the form of clauses says. */
  FileDraft edited(FileDraft sent) {
    String action = current.field("action");
    Document file = new ClauseForm(sent.document()).edited(current::sent, action);
    if (action.startsWith("template ")) {
      file = ClauseTemplate.named(action.substring("template ".length())).addTo(file);
    }
    if (action.startsWith("example ")) {
      ServedStock.State tried =
          adviceService
              .tryOn(current.version(), file, List.of(action.substring("example ".length())))
              .effects()
              .get(0)
              .after();
      file = new KeptExample(tried.present()).addTo(file);
    }
    return sent.edited(file.text(), sent.base());
  }

  CurrentRequest.View page(FileDraft draft) {
    CurrentRequest.View page =
        current
            .page("policy-clauses")
            .with("draft", draft)
            .with("form", new ClauseForm(draft.document()))
            .with("templates", ClauseTemplate.all())
            .with("examples", YamlReader.read(draft.document()).itemsOf("examples").size())
            .with("vocabulary", current.version().workspace().vocabulary())
            .with("fault", "")
            .with("faultyLine", "");
    return Problem.attempt(
        () ->
            page.with(
                "trial",
                trial(
                    draft,
                    TrialView.chosen(current.version(), draft.document().stem(), current::sent))),
        problem ->
            page.with(
                    "trial",
                    TrialView.of(
                        current.version(),
                        id -> current.sent("try." + id).isPresent(),
                        Optional.empty()))
                // The file is out of sight here, so its line is quoted and its column left out.
                .with("fault", problem.detail().replaceFirst("^In \\w+, at [^:]*: ", ""))
                .with(
                    "faultyLine",
                    draft
                        .document()
                        .text()
                        .lines()
                        .skip(Math.max(0, problem.lineIn(draft.document()) - 1L))
                        .filter(line -> problem.lineIn(draft.document()) > 0)
                        .findFirst()
                        .orElse("")
                        .strip()));
  }

  TrialView trial(FileDraft draft, List<String> ids) {
    return TrialView.of(
        current.version(),
        ids::contains,
        Optional.of(adviceService.tryOn(current.version(), draft.document(), ids)));
  }
}
