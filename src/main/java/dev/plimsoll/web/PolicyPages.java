package dev.plimsoll.web;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.live.Proposal;
import dev.plimsoll.input.Workspace;
import dev.plimsoll.ledger.FileChange;
import dev.plimsoll.ledger.Filter;
import dev.plimsoll.ledger.PolicyChange;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Range;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.desk.Desk;
import dev.plimsoll.web.desk.Draft;
import dev.plimsoll.web.desk.PolicyEditor;
import dev.plimsoll.web.desk.RefusedException;
import dev.plimsoll.web.desk.Registry;
import dev.plimsoll.web.view.ParameterChange;
import dev.plimsoll.web.view.PolicyForm;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

/** Reading policies, and changing them: a form or the text, then a preview, then the save. */
@Path("/policies")
public class PolicyPages {
  private static final int RECENT_CHANGES = 20;

  private final Desk desk;
  private final PolicyEditor editor;
  private final Registry registry;
  private final Visit visit;

  PolicyPages(Services services, Visit visit) {
    this.desk = services.desk();
    this.editor = services.policies();
    this.registry = services.registry();
    this.visit = visit;
  }

  @GET
  @Needs(Role.VIEWER)
  public Response list() {
    return listPage().done();
  }

  @POST
  @Needs(Role.MANAGER)
  public Response start() {
    return Problem.attempt(
            () ->
                review(
                    editor.start(visit.field("name"), visit.field("title"), visit.field("parent"))),
            problem -> listPage().failing(problem))
        .done();
  }

  @GET
  @Path("{name}")
  @Needs(Role.VIEWER)
  public Response form(@RestPath String name) {
    return formPage(desk.policy(visit.edition(), name)).done();
  }

  @POST
  @Path("{name}")
  @Needs(Role.MANAGER)
  public Response previewForm(@RestPath String name) {
    Policy policy = desk.policy(visit.edition(), name);
    return Problem.attempt(
            () -> {
              // An inherited value that moved meanwhile would otherwise be set back unawares.
              if (!visit.field("base").equals(version(policy))) {
                throw RefusedException.Kind.CONFLICT.because(
                    "Someone else has changed this policy since you opened it. Open it again, and make your change on top of theirs.");
              }
              Document text =
                  new PolicyForm(policy, visit::sent).edited(visit.number("from", Range.YEAR));
              return review(new Draft(text, policy.file().hash()));
            },
            problem -> formPage(policy).with("base", visit.field("base")).failing(problem))
        .done();
  }

  @GET
  @Path("{name}/text")
  @Needs(Role.VIEWER)
  public Response text(@RestPath String name) {
    Draft draft = editor.open(name);
    if (draft.isNew()) {
      throw RefusedException.notFound("policy", name);
    }
    return textPage(draft).done();
  }

  @POST
  @Path("{name}/text")
  @Needs(Role.MANAGER)
  public Response previewText(@RestPath String name) {
    Draft draft = sentDraft(name);
    return visit.sent("edit").isPresent() ? textPage(draft).done() : reviewOrText(draft).done();
  }

  @POST
  @Path("{name}/save")
  @Needs(Role.MANAGER)
  public Response save(@RestPath String name) {
    Draft draft = sentDraft(name);
    return Problem.attempt(
        () -> {
          PolicyChange change =
              editor.save(
                  draft,
                  visit.caller().name(),
                  visit.field("reason"),
                  visit.sent("consent").isPresent());
          return Visit.redirect("/policies/" + Wording.url(name) + "?saved=" + change.id());
        },
        problem -> reviewOrText(draft).failing(problem).done());
  }

  private Draft sentDraft(String name) {
    return editor.open(name).edited(visit.text("text"), visit.field("base"));
  }

  private Visit.View reviewOrText(Draft draft) {
    return Problem.attempt(
        () -> review(draft),
        problem -> textPage(draft).with("line", problem.lineIn(draft.document())).failing(problem));
  }

  private Visit.View review(Draft draft) {
    Proposal proposal = editor.preview(draft);
    String before = proposal.before().map(policy -> policy.file().text()).orElse("");
    return visit
        .page("policy-review")
        .with("draft", draft)
        .with("proposal", proposal)
        .with(
            "differences",
            proposal
                .before()
                .map(old -> ParameterChange.between(old, proposal.after()))
                .orElse(List.of()))
        .with("lines", FileChange.Lines.between(before, draft.document().text()))
        .with("reason", visit.field("reason"));
  }

  private Visit.View listPage() {
    Map<String, List<Stock>> users = stocksByPolicy();
    List<Policy> usedFirst =
        visit.edition().policies().policies().values().stream()
            .sorted(Comparator.comparing(policy -> !users.containsKey(policy.name())))
            .toList();
    return visit
        .page("policies")
        .with("policies", usedFirst)
        .with("failures", visit.edition().policies().failures())
        .with("users", users)
        .with("name", visit.field("name"))
        .with("title", visit.field("title"))
        .with("parent", visit.given("parent").orElse(Workspace.DEFAULT_POLICY));
  }

  private Visit.View formPage(Policy policy) {
    Filter own =
        new Filter(
            Optional.empty(),
            Optional.empty(),
            Optional.of(policy.name()),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            RECENT_CHANGES);
    return visit
        .page("policy")
        .with("policy", policy)
        .with("form", new PolicyForm(policy, visit::sent))
        .with("base", version(policy))
        .with("from", visit.field("from"))
        .with("saved", visit.number("saved", DecisionPages.ENTRY))
        .with("stocks", stocksByPolicy().getOrDefault(policy.name(), List.of()))
        .with("clauses", desk.clauses(policy))
        .with("changes", registry.policyChanges(own).items());
  }

  private Visit.View textPage(Draft draft) {
    return visit.page("policy-text").with("draft", draft).with("line", 0);
  }

  private Map<String, List<Stock>> stocksByPolicy() {
    return desk.states(visit.edition()).stream()
        .flatMap(state -> state.advice().stream())
        .collect(
            Collectors.groupingBy(
                advice -> advice.policy().name(),
                Collectors.mapping(Advice::stock, Collectors.toList())));
  }

  private static String version(Policy policy) {
    return new Document(
            policy.name(),
            policy.lineage().stream().map(Document::hash).collect(Collectors.joining()))
        .hash();
  }
}
