package dev.plimsoll.web.http;

import dev.plimsoll.ledger.entry.PolicyChange;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;

/** Lets any page that lists changes of policy say which of them the files no longer match. */
@Named("enteredPolicies")
@Singleton
public class EnteredPolicies {
  private final Services services;

  EnteredPolicies(Services services) {
    this.services = services;
  }

  /** The last change of each of these policies, where its file is not as that left it. */
  public List<PolicyChange> differingAmong(List<PolicyChange> shown) {
    return services.policies().notAsEntered().stream()
        .filter(last -> shown.stream().anyMatch(each -> each.policy().equals(last.policy())))
        .toList();
  }
}
