package dev.plimsoll.web.route;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.http.CurrentRequest;
import dev.plimsoll.web.http.RequiresRole;
import dev.plimsoll.web.http.Services;
import dev.plimsoll.web.service.AdviceService;
import dev.plimsoll.web.service.FileDraft;
import dev.plimsoll.web.service.PolicyEditor;
import dev.plimsoll.web.service.RefusedException;
import dev.plimsoll.web.view.TemplateExtensions;
import dev.plimsoll.workspace.live.KeptExample;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** Keeping a stock's advice as a worked example. */
@Path("/stocks/{id}/example")
public class ExamplePages {
  private final AdviceService adviceService;
  private final PolicyEditor editor;
  private final CurrentRequest current;

  ExamplePages(Services services, CurrentRequest current) {
    this.adviceService = services.adviceService();
    this.editor = services.policies();
    this.current = current;
  }

  /**
   * Keeps a stock's present advice as a worked example of its policy, and enters that in the
   * ledger.
   */
  @POST
  @RequiresRole(Role.MANAGER)
  public Response keepExample(@RestPath String id) {
    Advice advice = adviceService.state(current.version(), id).present();
    Policy policy = advice.policy();
    FileDraft before = editor.open(policy.name());
    if (!before.document().text().equals(policy.file().text())) {
      throw RefusedException.Kind.CONFLICT.because(
          "The stock's policy is not the file of that name in policies/, or has just changed, so no example was added.");
    }
    KeptExample example = new KeptExample(advice);
    FileDraft draft = before.edited(example.addTo(before.document()).text(), before.base());
    if (editor.preview(draft).trials().stream()
        .noneMatch(trial -> trial.example().equals(example.name()) && trial.passed())) {
      throw RefusedException.Kind.CONFLICT.because(
          "The stock's figures do not give the same advice when they are written into an example, so none was added.");
    }
    PolicyChange change =
        editor.save(
            draft,
            current.caller().author(),
            "Kept as a worked example: " + example.name(),
            Optional.empty(),
            true);
    return CurrentRequest.redirect(
        "/policies/" + TemplateExtensions.url(policy.name()) + "?saved=" + change.id());
  }
}
