package dev.plimsoll.web.service;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Choices;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.advice.RuleOutcome;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.io.file.FencedFile;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.value.Document;
import dev.plimsoll.workspace.StockFile;
import dev.plimsoll.workspace.live.CarriedValues;
import dev.plimsoll.workspace.live.LiveWorkspace;
import dev.plimsoll.workspace.live.PolicyTrial;
import dev.plimsoll.workspace.live.Proposal;
import dev.plimsoll.workspace.live.ServedStock;
import dev.plimsoll.workspace.live.WorkspaceVersion;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The workspace in service, and advice on it within the server's limits. Thread-safe. */
public final class AdviceService {
  private static final int MOST_WAITING = 100;
  private static final int MOST_EXAMPLES = 200;

  private final LiveWorkspace live;
  private final Advisor advisor;
  private final JobQueue jobs =
      new JobQueue(
          2 * Runtime.getRuntime().availableProcessors(), MOST_WAITING, Duration.ofSeconds(30));

  public AdviceService(Path root, Advisor advisor) {
    this(root, advisor, CarriedValues.NONE);
  }

  public AdviceService(Path root, Advisor advisor, CarriedValues carried) {
    this.live = new LiveWorkspace(root, advisor, carried);
    this.advisor = advisor;
  }

  public WorkspaceVersion version() {
    return live.version();
  }

  /** The workspace's folder. Unlike {@link #version}, it asks nothing of the ledger. */
  Path root() {
    return live.root();
  }

  public Advisor advisor() {
    return advisor;
  }

  public List<ServedStock.State> states(WorkspaceVersion version) {
    return version.ready() ? version.states() : jobs.run(version::states);
  }

  public ServedStock.State state(WorkspaceVersion version, String id) {
    ServedStock stock = stock(version, id);
    return stock.ready() ? stock.state() : jobs.run(stock::state);
  }

  /** The advice on a stock with other choices. Nothing is saved. */
  public Advice whatIf(WorkspaceVersion version, String id, Choices choices) {
    Document text = state(version, id).present().dossier().sources().stock();
    StockFile file = stock(version, id).file();
    choices.policy().ifPresent(name -> policy(version, name));
    return jobs.run(
        () ->
            advisor.advise(
                version.carried().load(each -> version.workspace().load(file, text, each), choices),
                WorkLimits.deadline()));
  }

  /** The advice on a stock that came with a request, and can name no file. */
  public Advice adviseInline(WorkspaceVersion version, Document text, Choices choices) {
    choices.policy().ifPresent(name -> policy(version, name));
    return adviseUnsaved(() -> version.workspace().loadInline(text, choices));
  }

  /** The advice on a stock that a decision or the workspace holds, and so no request has sized. */
  public Advice adviseStored(Dossier dossier) {
    return jobs.run(() -> advisor.advise(dossier));
  }

  public List<RuleOutcome> verdicts(Advice advice, Predicate<RuleDefinition> filter) {
    return jobs.run(() -> advisor.verdicts(advice, filter));
  }

  public Policy policy(WorkspaceVersion version, String name) {
    return version
        .policies()
        .policy(name)
        .orElseThrow(
            () ->
                version
                    .policies()
                    .fault(name, advisor)
                    .<RuntimeException>map(fault -> fault)
                    .orElseGet(() -> RefusedException.notFound("policy", name)));
  }

  public List<RuleDefinition> rules(Policy policy) {
    return jobs.run(() -> advisor.rules(policy).rules());
  }

  /** What a policy's text would do, if it were saved. */
  public Proposal propose(Document draft) {
    AtomicInteger examples = new AtomicInteger();
    return jobs.run(
        () ->
            Proposal.of(
                live.refresh(),
                draft,
                advisor,
                example -> {
                  WorkLimits.limit(
                      "The number of examples", examples.incrementAndGet(), MOST_EXAMPLES);
                  WorkLimits.check(example);
                }));
  }

  /** What a policy's text would give some stocks, whatever policy they now have. */
  public PolicyTrial tryOn(WorkspaceVersion version, Document draft, List<String> ids) {
    return jobs.run(
        () ->
            PolicyTrial.of(
                version,
                draft,
                ids.stream().map(id -> stock(version, id)).toList(),
                advisor,
                WorkLimits.deadline()));
  }

  Advice adviseUnsaved(Supplier<Dossier> reader) {
    return jobs.run(
        () -> {
          Dossier dossier = reader.get();
          WorkLimits.check(dossier);
          return advisor.advise(dossier, WorkLimits.deadline());
        });
  }

  <T> T job(Supplier<T> work) {
    return jobs.run(work);
  }

  FencedFile file(String name) {
    return new FencedFile(live.root(), name);
  }

  WorkspaceVersion refresh() {
    return live.refresh();
  }

  static ServedStock stock(WorkspaceVersion version, String id) {
    return version.stock(id).orElseThrow(() -> RefusedException.notFound("stock", id));
  }
}
