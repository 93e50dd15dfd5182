package dev.plimsoll.web.desk;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Verdict;
import dev.plimsoll.advice.live.Edition;
import dev.plimsoll.advice.live.LiveWorkspace;
import dev.plimsoll.advice.live.Proposal;
import dev.plimsoll.advice.live.ServedStock;
import dev.plimsoll.engine.Clause;
import dev.plimsoll.input.Choices;
import dev.plimsoll.input.Dossier;
import dev.plimsoll.input.StockFile;
import dev.plimsoll.input.file.FencedFile;
import dev.plimsoll.policy.Policy;
import dev.plimsoll.value.Document;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The workspace in service, and advice on it within the server's limits. Thread-safe. */
public final class Desk {
  private static final int MOST_WAITING = 100;
  private static final int MOST_EXAMPLES = 200;

  private final LiveWorkspace live;
  private final Advisor advisor;
  private final Jobs jobs =
      new Jobs(
          2 * Runtime.getRuntime().availableProcessors(), MOST_WAITING, Duration.ofSeconds(30));

  public Desk(Path root, Advisor advisor) {
    this.live = new LiveWorkspace(root, advisor);
    this.advisor = advisor;
  }

  public Edition edition() {
    return live.edition();
  }

  public Advisor advisor() {
    return advisor;
  }

  public List<ServedStock.State> states(Edition edition) {
    return edition.ready() ? edition.states() : jobs.run(edition::states);
  }

  public ServedStock.State state(Edition edition, String id) {
    ServedStock stock = stock(edition, id);
    return stock.ready() ? stock.state() : jobs.run(stock::state);
  }

  /** The advice on a stock with other choices. Nothing is saved. */
  public Advice whatIf(Edition edition, String id, Choices choices) {
    Document text = state(edition, id).present().dossier().sources().stock();
    StockFile file = stock(edition, id).file();
    choices.policy().ifPresent(name -> policy(edition, name));
    return jobs.run(
        () -> advisor.advise(edition.workspace().load(file, text, choices), Effort.deadline()));
  }

  /** The advice on a stock that came with a request, and can name no file. */
  public Advice adviseInline(Edition edition, Document text, Choices choices) {
    choices.policy().ifPresent(name -> policy(edition, name));
    return adviseUnsaved(() -> edition.workspace().loadInline(text, choices));
  }

  public List<Verdict> verdicts(Advice advice, Predicate<Clause> filter) {
    return jobs.run(() -> advisor.verdicts(advice, filter));
  }

  public Policy policy(Edition edition, String name) {
    return edition
        .policies()
        .policy(name)
        .orElseThrow(
            () ->
                edition
                    .policies()
                    .fault(name, advisor)
                    .<RuntimeException>map(fault -> fault)
                    .orElseGet(() -> RefusedException.notFound("policy", name)));
  }

  public List<Clause> clauses(Policy policy) {
    return jobs.run(() -> advisor.rules(policy).clauses());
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
                  Effort.limit("The number of examples", examples.incrementAndGet(), MOST_EXAMPLES);
                  Effort.check(example);
                }));
  }

  Advice adviseUnsaved(Supplier<Dossier> reader) {
    return jobs.run(
        () -> {
          Dossier dossier = reader.get();
          Effort.check(dossier);
          return advisor.advise(dossier, Effort.deadline());
        });
  }

  <T> T job(Supplier<T> work) {
    return jobs.run(work);
  }

  FencedFile file(String name) {
    return new FencedFile(live.root(), name);
  }

  Edition refresh() {
    return live.refresh();
  }

  static ServedStock stock(Edition edition, String id) {
    return edition.stock(id).orElseThrow(() -> RefusedException.notFound("stock", id));
  }
}
