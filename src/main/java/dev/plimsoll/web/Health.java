package dev.plimsoll.web;

import dev.plimsoll.ledger.Ledger;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready while the ledger answers. Anyone may ask, so it names no file and no fault. */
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
            () -> services.registry().read(Ledger::size).orElse(0L) >= 0, problem -> false);
    return HealthCheckResponse.named("plimsoll")
        .status(ledger)
        .withData("ledger_usable", ledger)
        .withData("policies_held_back", services.desk().edition().heldBack().isPresent())
        .build();
  }
}
