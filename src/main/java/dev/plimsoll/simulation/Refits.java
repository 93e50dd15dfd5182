package dev.plimsoll.simulation;

import dev.plimsoll.advice.Advisor;
import dev.plimsoll.advice.Dossier;
import dev.plimsoll.engine.Stage;
import dev.plimsoll.model.DataSummary;
import dev.plimsoll.model.Findings;
import dev.plimsoll.model.Progress;
import dev.plimsoll.model.Task;
import dev.plimsoll.model.age.AgeStructured;
import dev.plimsoll.model.pool.Pool;
import dev.plimsoll.model.production.Projection;
import dev.plimsoll.model.production.SurplusProduction;
import dev.plimsoll.model.statespace.StateSpace;
import dev.plimsoll.stock.ModelRequest;
import dev.plimsoll.stock.Stock;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Runs a stock's models for a simulated year, leaving out what its TAC cannot depend on. */
final class Refits {
  static final String AGES = "age_structured";
  private static final String PRODUCTION = "surplus_production";
  private static final Set<String> CATCH_ONLY = Set.of("catch_msy", "richards");

  /** The models that are fitted to no series. */
  private static final Set<String> UNFITTED = Set.of(AGES, "per_recruit");

  private static final Pattern OF_BOOTSTRAP =
      Pattern.compile(
          "(\\w+\\.)?(p_(green|yellow|orange|red)|\\w+_(lower|upper)|projection|\\w*replicates)");
  private static final Pattern OF_DIAGNOSTICS =
      Pattern.compile(".*mohns_rho|state_space\\.(\\w+_p_value|failed_peels|starts_elsewhere)");
  private static final Pattern OF_CATCH_ONLY = Pattern.compile("(catch_msy|richards)\\..*");

  /** About how many plain decisions a fit of each sort takes as long as. */
  private static final int PRODUCTION_COST = 20;

  private static final int RANDOM_DRAWS_COST = 2000;

  private final List<ModelRequest> requests;
  private final boolean bootstrap;
  private final boolean retrospective;
  private final boolean catchOnly;
  private final Map<String, Findings> unchanging = new ConcurrentHashMap<>();

  Refits(PolicyInputs inputs) {
    this.requests = inputs.dossier().stock().models();
    this.bootstrap =
        inputs.matches(Projection.class)
            || inputs.reads(OF_BOOTSTRAP.asMatchPredicate(), Stage.SCREENING);
    this.retrospective = inputs.reads(OF_DIAGNOSTICS.asMatchPredicate(), Stage.SCREENING);
    this.catchOnly = inputs.reads(OF_CATCH_ONLY.asMatchPredicate(), Stage.SCREENING);
  }

  /** The models that are fitted again for each decision. */
  List<String> fitted() {
    return requests.stream()
        .map(ModelRequest::model)
        .filter(model -> !UNFITTED.contains(model) && !leftOut(model))
        .toList();
  }

  /** A decision's work, in plain decisions. */
  int cost() {
    List<String> fitted = fitted();
    if (fitted.contains("catch_msy")
        || fitted.contains(StateSpace.NAME)
        || (fitted.contains(PRODUCTION) && bootstrap)) {
      return RANDOM_DRAWS_COST;
    }
    return fitted.contains(PRODUCTION) || fitted.contains("richards") ? PRODUCTION_COST : 1;
  }

  boolean isSlow() {
    return cost() >= RANDOM_DRAWS_COST;
  }

  List<Findings> findings(Assessor.Evidence evidence) {
    Dossier dossier = evidence.dossier();
    Stock stock = dossier.stock();
    List<Findings> findings =
        new ArrayList<>(List.of(DataSummary.of(stock.history()), new Pool(stock).findings()));
    for (ModelRequest request : stock.models()) {
      String model = request.model();
      if (UNFITTED.contains(model)) {
        Findings once =
            unchanging.computeIfAbsent(
                model, unused -> Advisor.model(dossier, request, Progress.NONE));
        findings.add(
            evidence
                .forecast()
                .filter(unused -> model.equals(AGES))
                .map(forecast -> AgeStructured.withNumbers(once, forecast))
                .orElse(once));
      } else if (model.equals(PRODUCTION)) {
        findings.add(production(dossier, request));
      } else if (model.equals(StateSpace.NAME)) {
        findings.add(stateSpace(dossier, request));
      } else if (!leftOut(model)) {
        findings.add(Advisor.model(dossier, request, Progress.NONE));
      }
    }
    return findings;
  }

  private boolean leftOut(String model) {
    return CATCH_ONLY.contains(model) && !catchOnly;
  }

  private Findings stateSpace(Dossier dossier, ModelRequest request) {
    Set<StateSpace.Part> parts = EnumSet.noneOf(StateSpace.Part.class);
    if (bootstrap) {
      parts.add(StateSpace.Part.DRAWS);
    }
    if (retrospective) {
      parts.add(StateSpace.Part.DIAGNOSTICS);
    }
    Findings found = new Findings(request.model());
    new StateSpace()
        .run(new Task(dossier.stock(), request, dossier.parameters(), Progress.NONE), found, parts);
    return found;
  }

  private Findings production(Dossier dossier, ModelRequest asked) {
    Map<String, ModelRequest.Setting> settings = new HashMap<>(asked.settings());
    if (!bootstrap) {
      settings.put("bootstrap", new ModelRequest.Setting(0.0, asked.where()));
    }
    Findings found = new Findings(PRODUCTION);
    Task task =
        new Task(
            dossier.stock(),
            new ModelRequest(PRODUCTION, asked.where(), settings),
            dossier.parameters(),
            Progress.NONE);
    new SurplusProduction().run(task, found, retrospective);
    return found;
  }
}
