package dev.plimsoll.web.route;

import dev.plimsoll.engine.StuckRuns;
import dev.plimsoll.ledger.Ledger;
import dev.plimsoll.web.http.Problem;
import dev.plimsoll.web.http.Services;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/**
 * Ready while the ledger answers, and no rule has looped so often that it is barred. Anyone may
 * ask, so it names no fault but a rule that is stuck.
 */
@Readiness
@Singleton
class Health implements HealthCheck {
  private final Services services;

  Health(Services services) {
    this.services = services;
  }

  @Override
  public HealthCheckResponse call() {
    boolean ledger =
        Problem.attempt(
            () -> services.ledgerService().read(Ledger::size).orElse(0L) >= 0, problem -> false);
    StuckRuns stuck = services.adviceService().advisor().engine().stuckRuns();
    List<String> loops = stuck.descriptions();
    return HealthCheckResponse.named("plimsoll")
        .status(ledger && !stuck.anyRuleBarred())
        .withData("stuck_runs", loops.size())
        .withData("stuck", loops.stream().distinct().collect(Collectors.joining(" ")))
        .withData("ledger_usable", ledger)
        .withData("policies_held_back", services.adviceService().version().heldBack().isPresent())
        .build();
  }
}
