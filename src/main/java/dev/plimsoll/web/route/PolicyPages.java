package dev.plimsoll.web.route;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.input.policy.ClauseTemplate;
import dev.plimsoll.ledger.audit.FileChange;
import dev.plimsoll.ledger.entry.DecisionFilter;
import dev.plimsoll.ledger.entry.PolicyChange;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.stock.Stock;
import dev.plimsoll.value.Document;
import dev.plimsoll.value.Range;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.http.CurrentRequest;
import dev.plimsoll.web.http.Problem;
import dev.plimsoll.web.http.RequiresRole;
import dev.plimsoll.web.http.Services;
import dev.plimsoll.web.service.AdviceService;
import dev.plimsoll.web.service.FileDraft;
import dev.plimsoll.web.service.LedgerService;
import dev.plimsoll.web.service.PolicyEditor;
import dev.plimsoll.web.service.RefusedException;
import dev.plimsoll.web.service.SimulationJob;
import dev.plimsoll.web.service.SimulationJobs;
import dev.plimsoll.web.view.ParameterChange;
import dev.plimsoll.web.view.PolicyForm;
import dev.plimsoll.web.view.TemplateExtensions;
import dev.plimsoll.web.view.TrialView;
import dev.plimsoll.workspace.Workspace;
import dev.plimsoll.workspace.live.Proposal;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

/** Reading policies, and changing them: a form or the text, then a preview, then the save. */
@Path("/policies")
public class PolicyPages {
  private static final int RECENT_CHANGES = 20;

  private final AdviceService adviceService;
  private final PolicyEditor editor;
  private final LedgerService ledgerService;
  private final SimulationJobs simulations;
  private final CurrentRequest current;
  private final ClausePages clauses;

  PolicyPages(Services services, SimulationJobs simulations, CurrentRequest current) {
    this.simulations = simulations;
    this.adviceService = services.adviceService();
    this.editor = services.policies();
    this.ledgerService = services.ledgerService();
    this.current = current;
    this.clauses = new ClausePages(services, current);
  }

  @GET
  @RequiresRole(Role.VIEWER)
  public Response list() {
    return listPage().done();
  }

  @POST
  @RequiresRole(Role.MANAGER)
  public Response start() {
    return Problem.attempt(
            () -> {
              FileDraft draft =
                  editor.start(
                      current.field("name"), current.field("title"), current.field("parent"));
              return current
                  .given("template")
                  .map(
                      id ->
                          clauses.page(
                              draft.edited(
                                  ClauseTemplate.named(id).addTo(draft.document()).text(),
                                  draft.base())))
                  .orElseGet(() -> review(draft));
            },
            problem -> listPage().failing(problem))
        .done();
  }

  @GET
  @Path("{name}")
  @RequiresRole(Role.VIEWER)
  public Response form(@RestPath String name) {
    return formPage(adviceService.policy(current.version(), name)).done();
  }

  @POST
  @Path("{name}")
  @RequiresRole(Role.MANAGER)
  public Response previewForm(@RestPath String name) {
    Policy policy = adviceService.policy(current.version(), name);
    return Problem.attempt(
            () -> {
              // An inherited value that moved meanwhile would otherwise be set back unawares.
              if (!current.field("base").equals(version(policy))) {
                throw RefusedException.Kind.CONFLICT.because(
                    "Someone else has changed this policy since you opened it. Open it again, and make your change on top of theirs.");
              }
              Document text =
                  new PolicyForm(policy, current::sent).edited(current.number("from", Range.YEAR));
              return review(new FileDraft(text, policy.file().hash()));
            },
            problem -> formPage(policy).with("base", current.field("base")).failing(problem))
        .done();
  }

  @GET
  @Path("{name}/text")
  @RequiresRole(Role.VIEWER)
  public Response text(@RestPath String name) {
    FileDraft draft = editor.open(name);
    if (draft.isNew()) {
      throw RefusedException.notFound("policy", name);
    }
    return textPage(draft).done();
  }

  @POST
  @Path("{name}/text")
  @RequiresRole(Role.MANAGER)
  public Response previewText(@RestPath String name) {
    FileDraft draft = sentDraft(name);
    return current.sent("edit").isPresent() ? textPage(draft).done() : reviewOrText(draft).done();
  }

  @POST
  @Path("{name}/review")
  @RequiresRole(Role.MANAGER)
  public Response previewClauses(@RestPath String name) {
    FileDraft draft = clauses.edited(sentDraft(name));
    return Problem.attempt(() -> review(draft), problem -> clauses.page(draft).failing(problem))
        .done();
  }

  @POST
  @Path("{name}/simulate")
  @RequiresRole(Role.MANAGER)
  public Response simulate(@RestPath String name) {
    FileDraft draft = sentDraft(name);
    List<String> ids =
        current.version().stocks().keySet().stream()
            .filter(id -> current.sent("test." + id).isPresent())
            .toList();
    return Problem.attempt(
        () ->
            SimulationPages.show(
                simulations.testChange(
                    current.version(),
                    draft,
                    editor.preview(draft),
                    ids,
                    SimulationPages.request(current),
                    current.caller().name())),
        problem -> reviewOrText(draft).failing(problem).done());
  }

  @POST
  @Path("{name}/save")
  @RequiresRole(Role.MANAGER)
  public Response save(@RestPath String name) {
    FileDraft draft = sentDraft(name);
    return Problem.attempt(
        () -> {
          PolicyChange change =
              editor.save(
                  draft,
                  current.caller().author(),
                  current.field("reason"),
                  simulations.testOf(draft, current.caller().name()).map(SimulationJob::summary),
                  current.sent("consent").isPresent());
          return CurrentRequest.redirect(
              "/policies/" + TemplateExtensions.url(name) + "?saved=" + change.id());
        },
        problem -> reviewOrText(draft).failing(problem).done());
  }

  private FileDraft sentDraft(String name) {
    return editor.open(name).edited(current.text("text"), current.field("base"));
  }

  private CurrentRequest.View reviewOrText(FileDraft draft) {
    return Problem.attempt(
        () -> review(draft),
        problem -> textPage(draft).with("line", problem.lineIn(draft.document())).failing(problem));
  }

  private CurrentRequest.View review(FileDraft draft) {
    Proposal proposal = editor.preview(draft);
    String before = proposal.before().map(policy -> policy.file().text()).orElse("");
    return current
        .page("policy-review")
        .with("draft", draft)
        .with("proposal", proposal)
        .with("testable", testable(proposal))
        .with("mostTested", SimulationJobs.MOST_STOCKS)
        .with("tested", simulations.testOf(draft, current.caller().name()))
        .with(
            "differences",
            proposal
                .before()
                .map(old -> ParameterChange.between(old, proposal.after()))
                .orElse(List.of()))
        .with("lines", FileChange.Lines.between(before, draft.document().text()))
        .with(
            "trial",
            clauses.trial(
                draft,
                current.sent("try").isEmpty()
                    ? List.of()
                    : TrialView.chosen(current.version(), draft.document().stem(), current::sent)))
        .with("reason", current.field("reason"));
  }

  /** The stocks that the change governs; or, if there are none, any that could be put under it. */
  private static List<Proposal.Effect> testable(Proposal proposal) {
    List<Proposal.Effect> sound =
        proposal.effects().stream()
            .filter(
                effect -> effect.before().refusal().isEmpty() && effect.after().refusal().isEmpty())
            .toList();
    return sound.stream().anyMatch(Proposal.Effect::governed)
        ? sound.stream().filter(Proposal.Effect::governed).toList()
        : sound;
  }

  private CurrentRequest.View listPage() {
    Map<String, List<Stock>> users = stocksByPolicy();
    List<Policy> usedFirst =
        current.version().policies().policies().values().stream()
            .sorted(Comparator.comparing(policy -> !users.containsKey(policy.name())))
            .toList();
    return current
        .page("policies")
        .with("policies", usedFirst)
        .with("failures", current.version().policies().failures())
        .with("users", users)
        .with("name", current.field("name"))
        .with("title", current.field("title"))
        .with("templates", ClauseTemplate.all())
        .with("parent", current.given("parent").orElse(Workspace.DEFAULT_POLICY));
  }

  private CurrentRequest.View formPage(Policy policy) {
    DecisionFilter own = DecisionFilter.newest(RECENT_CHANGES).underPolicy(policy.name());
    return current
        .page("policy")
        .with("policy", policy)
        .with("form", new PolicyForm(policy, current::sent))
        .with("base", version(policy))
        .with("from", current.field("from"))
        .with("saved", current.number("saved", DecisionPages.ENTRY))
        .with("stocks", stocksByPolicy().getOrDefault(policy.name(), List.of()))
        .with("rules", adviceService.rules(policy))
        .with("changes", ledgerService.policyChanges(own).items());
  }

  private CurrentRequest.View textPage(FileDraft draft) {
    return current.page("policy-text").with("draft", draft).with("line", 0);
  }

  private Map<String, List<Stock>> stocksByPolicy() {
    return adviceService.states(current.version()).stream()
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
