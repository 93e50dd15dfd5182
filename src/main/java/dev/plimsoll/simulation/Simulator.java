package dev.plimsoll.simulation;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.engine.RuleBatch;
import dev.plimsoll.engine.RuleBook;
import dev.plimsoll.engine.RuleDefinition;
import dev.plimsoll.input.stock.SimulationReader;
import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Progress;
import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import dev.plimsoll.simulation.truth.Truths;
import dev.plimsoll.stock.SimulationSettings;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Units;
import dev.plimsoll.value.Warning;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Tests policies on one stock. They all meet the same futures, whose truth comes of the first
 * dossier. The results are a pure function of the dossiers and the request.
 */
public final class Simulator {
  private static final int USUAL_FUTURES = 1000;
  private static final int USUAL_SLOW_FUTURES = 20;

  /** A policy's real advice, and the findings behind it. */
  private record Today(Advice advice, List<Findings> findings) {}

  private final Advisor advisor;
  private final SimulationRequest request;
  private final Progress progress;
  private final Map<String, Today> policies = new LinkedHashMap<>();
  private final List<Experiment> experiments = new ArrayList<>();
  private final IdentityHashMap<RuleBook, RuleBatch> batches = new IdentityHashMap<>();
  private final IdentityHashMap<Experiment, Performance> unfished = new IdentityHashMap<>();

  /**
   * Settles the scenarios, or refuses them.
   *
   * @param dossiers the one stock under each policy, by the name that its results go under
   * @param progress may throw to stop the work
   */
  public Simulator(
      Advisor advisor,
      Map<String, Dossier> dossiers,
      SimulationRequest request,
      Progress progress) {
    this.advisor = advisor;
    this.request = request;
    this.progress = progress;
    Dossier first = dossiers.values().iterator().next();
    List<SimulationSettings> scenarios =
        Scenarios.chosen(SimulationReader.read(first.sources().stock()), request.scenarios());
    List<Refits> refits =
        dossiers.values().stream()
            .map(each -> new Refits(new PolicyInputs(advisor.rules(each.policy()), each)))
            .toList();
    int usual = refits.stream().anyMatch(Refits::isSlow) ? USUAL_SLOW_FUTURES : USUAL_FUTURES;
    int cost = refits.stream().mapToInt(Refits::cost).sum();
    // What is too much already is refused before any model runs.
    requireWithinLimit(
        scenarios.stream()
            .mapToLong(each -> (long) futures(each, usual) * years(each) * cost)
            .sum(),
        first);
    dossiers.forEach((name, dossier) -> policies.put(name, today(dossier)));
    Advice today = policies.values().iterator().next().advice();
    for (SimulationSettings settings : scenarios) {
      if (settings.has("truth.q") && today.stock().history().indices().size() > 1) {
        throw new BadInputException(
            settings.whereIs("truth.q"),
            "The stock has several indices, and one q cannot serve them all.",
            "Remove it, and each goes on from its last values.");
      }
      policies.values().forEach(policy -> candidate(policy, settings).standingCatch());
      Truths.of(settings, today, progress).stream()
          .map(
              truth ->
                  new Experiment(settings, truth, today, futures(settings, usual), years(settings)))
          .filter(experiment -> Scenarios.wanted(experiment, request.scenarios()))
          .forEach(experiments::add);
    }
    if (experiments.isEmpty()) {
      throw new BadInputException(
          Location.of("--scenario"),
          "The stock has no such range of depletion, or the data rule it out.",
          "Leave out --scenario to see those that it has.");
    }
    requireWithinLimit(
        experiments.stream().mapToLong(each -> (long) each.futures() * each.years() * cost).sum(),
        first);
  }

  /** Every policy in every scenario, a scenario at a time. */
  public List<Simulation> run() {
    return run(policies, 1, "");
  }

  /** One future of the first policy in the first scenario, with each decision's whole advice. */
  public OneFuture future(int number) {
    Experiment experiment = experiments.get(0);
    Map.Entry<String, Today> policy = policies.entrySet().iterator().next();
    Candidate candidate = candidate(policy.getValue(), experiment.settings());
    return OneFuture.run(experiment, number, candidate, decider(candidate), progress);
  }

  /** The names of the scenarios, in their order. */
  public List<String> scenarios() {
    return experiments.stream().map(Experiment::name).toList();
  }

  /** Another dossier of the stock, on the usual futures or on those that are kept for tuning. */
  List<Simulation> run(Dossier dossier, boolean tuning, String work) {
    return run(
        Map.of(dossier.policy().name(), today(dossier)),
        tuning ? Experiment.TUNING_FUTURES_FROM : 1,
        work);
  }

  private List<Simulation> run(Map<String, Today> tested, int firstFuture, String work) {
    int total = tested.size() * experiments.stream().mapToInt(Experiment::futures).sum();
    int before = 0;
    List<Simulation> results = new ArrayList<>();
    for (Experiment experiment : experiments) {
      for (Map.Entry<String, Today> policy : tested.entrySet()) {
        int earlier = before;
        results.add(
            simulate(
                experiment,
                policy.getKey(),
                candidate(policy.getValue(), experiment.settings()),
                firstFuture,
                done -> progress.report(work + "Futures", earlier + done, total)));
        before += experiment.futures();
      }
    }
    return results;
  }

  private Simulation simulate(
      Experiment experiment,
      String name,
      Candidate candidate,
      int firstFuture,
      IntConsumer report) {
    Decider decider = decider(candidate);
    IntConsumer watch = report.andThen(done -> decider.requireProgress());
    Assumptions assumptions = new Assumptions(experiment, candidate);
    List<Warning> warnings = new ArrayList<>(assumptions.warnings());
    Tally tally =
        tally(
            experiment,
            firstFuture,
            future -> Trajectory.fished(experiment, future, candidate, decider::decide),
            watch);
    Performance performance = tally.performance();
    tally
        .firstUnadvised()
        .ifPresent(
            dossier ->
                warnings.add(
                    new Warning(
                        "no-advice",
                        "In %s of the years the policy gave no advice, and the last TAC stayed. One such year was %s: %s"
                            .formatted(
                                Statistic.NO_ADVICE.show(
                                    performance.value(Statistic.NO_ADVICE), Units.DEFAULT),
                                dossier.stock().year().orElseThrow(),
                                decider.whyNoTac(dossier)))));
    RuleBook book = advisor.rules(candidate.today().policy());
    List<Simulation.RuleUse> rules = new ArrayList<>();
    for (RuleDefinition rule : book.deciding(rule -> true)) {
      rules.add(new Simulation.RuleUse(rule, tally.share(rule)));
    }
    double[] limits =
        IntStream.rangeClosed(1, 5)
            .mapToDouble(future -> experiment.draw(future).references().limit())
            .distinct()
            .toArray();
    return new Simulation(
        candidate.today().stock(),
        name,
        experiment.name(),
        experiment.futures(),
        experiment.truth().limit(),
        limits.length == 1 ? OptionalDouble.of(limits[0]) : OptionalDouble.empty(),
        performance,
        unfished.computeIfAbsent(
            experiment,
            unused ->
                tally(experiment, 1, future -> Trajectory.unfished(experiment, future), done -> {})
                    .performance()),
        rules,
        tally.tierShares(),
        assumptions.all(),
        warnings);
  }

  private static Tally tally(
      Experiment experiment, int firstFuture, IntFunction<Trajectory> future, IntConsumer watch) {
    Tally tally = new Tally(experiment);
    FutureRunner.run(firstFuture, experiment.futures(), future, tally::add, watch);
    return tally;
  }

  private Today today(Dossier dossier) {
    List<Findings> findings = advisor.models(dossier, progress);
    return new Today(advisor.decide(dossier, findings), findings);
  }

  private Candidate candidate(Today policy, SimulationSettings settings) {
    return Candidate.of(advisor, policy.advice(), policy.findings(), settings, years(settings));
  }

  private Decider decider(Candidate candidate) {
    return new Decider(
        advisor,
        batches.computeIfAbsent(advisor.rules(candidate.today().policy()), RuleBook::batch),
        candidate.refits());
  }

  private int futures(SimulationSettings settings, int usual) {
    return request
        .futures()
        .or(() -> settings.number("futures").map(Double::intValue))
        .orElse(usual);
  }

  private int years(SimulationSettings settings) {
    return request
        .years()
        .or(() -> settings.number("years").map(Double::intValue))
        .orElse(Experiment.USUAL_YEARS);
  }

  private void requireWithinLimit(long work, Dossier dossier) {
    if (work > request.mostWork()) {
      throw new BadInputException(
          dossier.stock().where(),
          "This is %s times the most work that one simulation may take. The work is futures × years × policies × scenarios, and more where models are fitted again."
              .formatted(Numbers.rounded(Math.ceil(10.0 * work / request.mostWork()) / 10)),
          "Ask for fewer of one of them.");
    }
  }
}
