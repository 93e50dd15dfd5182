package dev.plimsoll.web.service;

import dev.plimsoll.advice.Dossier;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Futures;
import dev.plimsoll.problem.Location;
import dev.plimsoll.simulation.SimulationRequest;
import dev.plimsoll.workspace.live.Proposal;
import dev.plimsoll.workspace.live.WorkspaceVersion;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The server's simulations. One runs at a time, a few wait, and the last results are kept.
 * Thread-safe.
 */
public final class SimulationJobs {
  /** The most work for one stock, in plain decisions. */
  public static final long MOST_WORK = 3_000_000;

  public static final int MOST_STOCKS = 3;
  private static final int MOST_UNFINISHED = 4;
  private static final int MOST_UNFINISHED_EACH = 2;
  private static final int MOST_KEPT = 20;

  private final AdviceService adviceService;
  private final ExecutorService runner =
      Executors.newSingleThreadExecutor(Futures.daemons("simulations"));

  /** The newest first. */
  private final Deque<SimulationJob> jobs = new ArrayDeque<>();

  public SimulationJobs(AdviceService adviceService) {
    this.adviceService = adviceService;
  }

  /** Tests a stock's own policy, beside some others. */
  public SimulationJob testStock(
      WorkspaceVersion version,
      String id,
      List<String> others,
      SimulationRequest request,
      String owner) {
    WorkLimits.limit("The number of policies", others.size() + 1, SimulationRequest.MOST_POLICIES);
    Dossier own = adviceService.state(version, id).present().dossier();
    Map<String, Dossier> dossiers = new LinkedHashMap<>(Map.of(own.policy().name(), own));
    for (String name : others) {
      adviceService.policy(version, name);
      dossiers.putIfAbsent(
          name,
          adviceService.job(
              () ->
                  version
                      .workspace()
                      .load(
                          AdviceService.stock(version, id).file(),
                          own.sources().stock(),
                          own.sources().choices().withPolicy(name))));
    }
    return start(new SimulationJob(owner, List.of(dossiers), request, Optional.empty()));
  }

  /**
   * Tests some stocks as they are now, against a draft. One that it does not govern is put under
   * it.
   */
  public SimulationJob testChange(
      WorkspaceVersion version,
      FileDraft draft,
      Proposal proposal,
      List<String> ids,
      SimulationRequest request,
      String owner) {
    if (ids.isEmpty()) {
      throw new BadInputException(
          Location.of("Stocks"), "No stock is chosen to test the change on.", "Tick one.");
    }
    WorkLimits.limit("The number of stocks", ids.size(), MOST_STOCKS);
    List<Map<String, Dossier>> stocks = new ArrayList<>();
    for (String id : ids) {
      Proposal.Effect effect =
          proposal.effects().stream()
              .filter(each -> each.governed() && each.before().id().equals(id))
              .findFirst()
              .orElseGet(
                  () ->
                      adviceService.tryOn(version, draft.document(), List.of(id)).effects().get(0));
      Map<String, Dossier> both = new LinkedHashMap<>();
      both.put("today's policy", effect.before().present().dossier());
      both.put("the proposal", effect.after().present().dossier());
      stocks.add(both);
    }
    return start(new SimulationJob(owner, stocks, request, Optional.of(draft)));
  }

  /** One of a user's own. Another's may show a draft that is not saved. */
  public synchronized SimulationJob job(String id, String owner) {
    return jobs.stream()
        .filter(job -> job.id().equals(id) && job.owner().equals(owner))
        .findFirst()
        .orElseThrow(
            () ->
                RefusedException.Kind.NOT_FOUND.because(
                    "You have no such simulation. The server keeps only the last "
                        + MOST_KEPT
                        + ", until it stops. Run it again."));
  }

  /** A user's simulations of a stock, the newest first. */
  public synchronized List<SimulationJob> of(String stock, String owner) {
    return jobs.stream()
        .filter(
            job ->
                job.owner().equals(owner)
                    && job.draft().isEmpty()
                    && job.stocks().get(0).id().equals(stock))
        .toList();
  }

  /** A user's last finished test of this very text, from this very base. */
  public synchronized Optional<SimulationJob> testOf(FileDraft draft, String owner) {
    return jobs.stream()
        .filter(
            job ->
                job.owner().equals(owner)
                    && job.state() == SimulationJob.State.DONE
                    && job.draft().equals(Optional.of(draft)))
        .findFirst();
  }

  private synchronized SimulationJob start(SimulationJob job) {
    List<SimulationJob> unfinished = jobs.stream().filter(SimulationJob::unfinished).toList();
    if (unfinished.size() >= MOST_UNFINISHED
        || unfinished.stream().filter(each -> each.owner().equals(job.owner())).count()
            >= MOST_UNFINISHED_EACH) {
      throw RefusedException.Kind.BUSY.because(
          "Other simulations are waiting. Try again when one has ended, or cancel one of yours.");
    }
    jobs.addFirst(job);
    if (jobs.size() > MOST_KEPT) {
      jobs.stream()
          .filter(each -> !each.unfinished())
          .reduce((newer, older) -> older)
          .ifPresent(jobs::remove);
    }
    runner.execute(() -> job.run(adviceService.advisor()));
    return job;
  }
}
