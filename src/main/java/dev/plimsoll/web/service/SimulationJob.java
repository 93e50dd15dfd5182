package dev.plimsoll.web.service;

import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.model.Progress;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.report.SimulationWords;
import dev.plimsoll.simulation.Simulation;
import dev.plimsoll.simulation.SimulationRequest;
import dev.plimsoll.simulation.Simulator;
import dev.plimsoll.stock.Stock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;

/** A simulation that someone has asked the server for, with how far it has come. Thread-safe. */
public final class SimulationJob {
  private static final int MOST_SECONDS = 900;

  /** The ledger takes no more of a test's result. */
  private static final int LONGEST_SUMMARY = 4000;

  /** Where it stands. */
  public enum State {
    WAITING,
    RUNNING,
    DONE,
    CANCELLED,
    FAILED
  }

  /** One stock's results, or why there are none. */
  public record Result(
      String stock, List<Simulation> simulations, Optional<BadInputException> refusal) {}

  /** The part of the work that is under way. */
  public record Step(String work, int done, int total) {}

  private final String id = UUID.randomUUID().toString();
  private final String owner;
  private final List<Map<String, Dossier>> stocks;
  private final SimulationRequest request;
  private final Optional<FileDraft> draft;
  private final AtomicReference<State> state = new AtomicReference<>(State.WAITING);
  private volatile Step step = new Step("Starting", 0, 1);
  private volatile List<Result> results = List.of();
  private volatile String failure = "";

  /**
   * A job that has not started.
   *
   * @param stocks each under every policy to be tested
   * @param draft the change of policy that it tests, if it tests one
   */
  SimulationJob(
      String owner,
      List<Map<String, Dossier>> stocks,
      SimulationRequest request,
      Optional<FileDraft> draft) {
    this.owner = owner;
    this.stocks = stocks;
    this.request = request;
    this.draft = draft;
  }

  public String id() {
    return id;
  }

  public String owner() {
    return owner;
  }

  public Optional<FileDraft> draft() {
    return draft;
  }

  public List<Stock> stocks() {
    return stocks.stream().map(SimulationJob::stockOf).toList();
  }

  public State state() {
    return Objects.requireNonNull(state.get());
  }

  public boolean unfinished() {
    return state() == State.WAITING || state() == State.RUNNING;
  }

  public Step step() {
    return step;
  }

  public List<Result> results() {
    return results;
  }

  /** Why it failed, or the empty text. */
  public String failure() {
    return failure;
  }

  /** Stops it within a moment. One that has ended stays as it is. */
  public void cancel() {
    state.updateAndGet(now -> now == State.WAITING || now == State.RUNNING ? State.CANCELLED : now);
  }

  /** What it found, short enough for the ledger. */
  public String summary() {
    String whole =
        results.stream()
            .map(
                result ->
                    result.stock()
                        + ": "
                        + result
                            .refusal()
                            .map(refusal -> "not simulated. " + refusal.message())
                            .orElseGet(() -> SimulationWords.brief(result.simulations())))
            .collect(Collectors.joining("\n"));
    return whole.length() <= LONGEST_SUMMARY
        ? whole
        : whole.substring(0, whole.lastIndexOf(' ', LONGEST_SUMMARY - 2)) + " …";
  }

  void run(Advisor advisor) {
    if (!state.compareAndSet(State.WAITING, State.RUNNING)) {
      return;
    }
    long start = System.nanoTime();
    try {
      results = stocks.stream().map(dossiers -> simulate(advisor, dossiers, start)).toList();
      state.compareAndSet(State.RUNNING, State.DONE);
    } catch (CancellationException cancelled) {
      cancel();
    } catch (RefusedException refused) {
      failure = refused.message();
    } catch (RuntimeException | OutOfMemoryError fault) {
      Logger.getLogger(SimulationJob.class.getName())
          .log(Level.SEVERE, "A simulation failed", fault);
      failure = "This is a fault in Plimsoll, not in your files. The server's log has more.";
    } finally {
      state.compareAndSet(State.RUNNING, State.FAILED);
    }
  }

  private Result simulate(Advisor advisor, Map<String, Dossier> dossiers, long start) {
    String name = stockOf(dossiers).name();
    Progress progress =
        (work, done, total) -> {
          if (state() == State.CANCELLED) {
            throw new CancellationException();
          }
          WorkLimits.limit(
              "The time in seconds",
              (double) TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start),
              MOST_SECONDS);
          step = new Step(name + ": " + work, done, total);
        };
    try {
      return new Result(
          name, new Simulator(advisor, dossiers, request, progress).run(), Optional.empty());
    } catch (BadInputException refusal) {
      return new Result(name, List.of(), Optional.of(refusal));
    }
  }

  private static Stock stockOf(Map<String, Dossier> dossiers) {
    return dossiers.values().iterator().next().stock();
  }
}
