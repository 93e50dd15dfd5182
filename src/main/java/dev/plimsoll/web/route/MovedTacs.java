package dev.plimsoll.web.route;

import dev.plimsoll.advice.Advice;
import dev.plimsoll.ledger.audit.TacMove;
import dev.plimsoll.ledger.audit.TacMoves;
import dev.plimsoll.ledger.entry.DecisionStatus;
import dev.plimsoll.report.json.RecordJson;
import dev.plimsoll.web.http.Services;
import dev.plimsoll.web.service.AdviceService;
import dev.plimsoll.workspace.Workspace;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Why TACs moved, for the pages. An answer may take a run of the models, so some are kept. */
@Singleton
class MovedTacs {
  private static final int MOST_KEPT = 500;

  private final Services services;
  private final Map<List<Object>, Optional<TacMove>> kept = new ConcurrentHashMap<>();

  MovedTacs(Services services) {
    this.services = services;
  }

  Optional<TacMove> between(DecisionStatus earlier, DecisionStatus later) {
    return find(earlier, later.decision().id(), moves -> moves.between(earlier, later.decision()));
  }

  /** To the present advice, which has that fingerprint. */
  Optional<TacMove> since(DecisionStatus earlier, Advice advice, String fingerprint) {
    return find(earlier, fingerprint, moves -> moves.since(earlier, advice));
  }

  private Optional<TacMove> find(
      DecisionStatus earlier, Object later, Function<TacMoves, Optional<TacMove>> work) {
    List<Object> key = List.of(earlier.decision().id(), earlier.inForce(), later);
    Optional<TacMove> move = kept.getOrDefault(key, Optional.empty());
    if (move.isEmpty()) {
      AdviceService adviceService = services.adviceService();
      Workspace workspace = adviceService.version().workspace();
      move =
          services
              .ledgerService()
              .read(
                  ledger ->
                      work.apply(
                          new TacMoves(
                              ledger,
                              () -> workspace,
                              adviceService::adviseStored,
                              RecordJson::of)))
              .flatMap(Function.identity());
      if (kept.size() >= MOST_KEPT) {
        kept.clear();
      }
      kept.put(key, move);
    }
    return move;
  }
}
